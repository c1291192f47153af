package org.vesselight.ui.vessels.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vesselight.render.LabelLayer;
import org.vesselight.text.Json;
import org.vesselight.text.JsonValue;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.RenderMode;
import org.vesselight.vessels.DiameterColouring;
import org.vesselight.vessels.Stenosis;
import org.vesselight.vessels.VesselAnalysis;
import org.vesselight.vessels.VesselReport;
import org.vesselight.vessels.VesselSettings;
import org.vesselight.volume.Volume;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.CasePart;
import org.vesselight.workbench.LatestJob;
import org.vesselight.workbench.Property;
import org.vesselight.workbench.UiThread;

/** The open case's vessels: what the user chose, what came of it, and its section of a saved case. UI thread only. */
@Component(service = {VesselSession.class, CasePart.class})
public final class VesselSession implements CasePart {
    static final String OWNER = "org.vesselight.ui.vessels";
    private static final String STENOSES = "stenoses";

    /** An analysis with what it was made from, so that new colours need no new analysis. */
    private record Found(Estimate estimate, VesselSettings settings, VesselAnalysis analysis) {}

    /** What the views show. */
    record Result(
            VesselAnalysis analysis,
            List<Stenosis> stenoses,
            DiameterColouring colouring,
            RenderMode mode,
            LabelLayer layer) {}

    private final CaseModel model;
    private final LatestJob job = LatestJob.visible("Finding vessels");
    private final Property<VesselChoices> choices = new Property<>(VesselChoices.DEFAULTS);
    private final Property<Optional<Result>> result = new Property<>(Optional.empty());
    private final Property<String> problem = new Property<>("");
    private final VesselFocus focus;
    private Optional<Found> found = Optional.empty();
    private boolean started;
    private RenderMode requestedMode = RenderMode.COMPOSITE;
    private Optional<JsonArray> measurements = Optional.empty();
    private boolean measurementsRestored;

    @Activate
    public VesselSession(@Reference CaseModel model) {
        this.model = model;
        focus = new VesselFocus(model, result, choices);
        model.openVolume().onChange(this::reset);
        model.estimate().onChange(this::changedByUser);
        model.preset().onChange(() -> {
            if (model.preset().get().mode() != requestedMode
                    && (result.get().isPresent() || job.running().get())) {
                update();
            }
        });
        job.running().onChange(() -> UiThread.later(this::dropIfCancelled));
    }

    Property<VesselChoices> choices() {
        return choices;
    }

    Property<Optional<Result>> result() {
        return result;
    }

    /** Why there is no result, or what is wrong with it; empty if nothing is. */
    Property<String> problem() {
        return problem;
    }

    LatestJob job() {
        return job;
    }

    VesselFocus focus() {
        return focus;
    }

    /** From now on, every change of the choices or the estimate updates the result. */
    void start() {
        started = true;
        choices.update(now -> now.withColoured(true));
        changedByUser();
    }

    void change(UnaryOperator<VesselChoices> change) {
        VesselChoices before = choices.get();
        choices.update(change);
        if (!choices.get().equals(before)) {
            changedByUser();
        }
    }

    private void changedByUser() {
        measurements = Optional.empty();
        measurementsRestored = false;
        update();
    }

    private void update() {
        Optional<Volume> volume = model.volume();
        Optional<Estimate> estimate = model.estimate().get();
        if (!started || volume.isEmpty() || estimate.isEmpty()) {
            return;
        }
        VesselChoices wanted = choices.get();
        RenderMode mode = model.preset().get().mode();
        requestedMode = mode;
        Optional<VesselAnalysis> reusable = found.filter(
                        last -> last.estimate.equals(estimate.get()) && last.settings.equals(wanted.finding()))
                .map(Found::analysis);
        Optional<LabelLayer> sameLayer = result.get()
                .filter(last -> reusable.equals(Optional.of(last.analysis))
                        && last.colouring.equals(wanted.colouring())
                        && last.mode == mode)
                .map(Result::layer);
        problem.set("");
        job.submit(
                progress -> {
                    VesselAnalysis analysis = reusable.orElseGet(() ->
                            VesselAnalysis.of(volume.get(), estimate.get(), wanted.finding(), progress.part(0, 0.95)));
                    LabelLayer layer =
                            sameLayer.orElseGet(() -> wanted.colouring().layer(analysis, mode, progress.part(0.95, 1)));
                    return new Result(analysis, analysis.stenoses(wanted.grading()), wanted.colouring(), mode, layer);
                },
                made -> {
                    found = Optional.of(new Found(estimate.get(), wanted.finding(), made.analysis));
                    record(made.stenoses);
                    show(Optional.of(made));
                },
                message -> {
                    problem.set(message);
                    show(Optional.empty());
                });
    }

    /** A reopened case keeps the figures that it was saved with until the user changes something. */
    private void record(List<Stenosis> stenoses) {
        if (!measurementsRestored) {
            measurements = Optional.of(Json.array(stenoses, VesselReport::json));
            return;
        }
        measurements
                .map(saved -> JsonValue.of(saved)
                        .list(each -> Math.round(each.get("percent").number())))
                .filter(saved -> !saved.equals(stenoses.stream()
                        .map(each -> Math.round(
                                VesselReport.json(each).get("percent").getAsDouble()))
                        .toList()))
                .ifPresent(saved -> problem.set("The stenoses now measure differently. The case was saved with "
                        + (saved.isEmpty()
                                ? "none"
                                : saved.stream().map(percent -> percent + " %").collect(Collectors.joining(", ")))
                        + "."));
    }

    private void show(Optional<Result> made) {
        result.set(made);
        model.setLayer(OWNER, made.filter(any -> choices.get().coloured()).map(Result::layer));
    }

    /** After a cancellation the old result would not belong to the settings on show. */
    private void dropIfCancelled() {
        boolean current = found.filter(
                        last -> last.settings.equals(choices.get().finding())
                                && model.estimate().get().equals(Optional.of(last.estimate)))
                .isPresent();
        if (!job.running().get() && !current) {
            show(Optional.empty());
        }
    }

    private void reset() {
        started = false;
        job.cancel();
        found = Optional.empty();
        measurements = Optional.empty();
        problem.set("");
        show(Optional.empty());
        choices.set(VesselChoices.DEFAULTS);
    }

    @Override
    public String id() {
        return "vessels";
    }

    @Override
    public Optional<JsonObject> save() {
        if (!started && choices.get().equals(VesselChoices.DEFAULTS)) {
            return Optional.empty();
        }
        JsonObject json = choices.get().toJson();
        json.addProperty("analysed", started);
        measurements.ifPresent(stenoses -> json.add(STENOSES, stenoses));
        return Optional.of(json);
    }

    @Override
    public void restore(JsonValue section) {
        VesselChoices saved = VesselChoices.of(section);
        section.find(STENOSES)
                .ifPresent(stenoses -> stenoses.list(each -> each.get("percent").number()));
        started = section.get("analysed").bool();
        measurements = section.find(STENOSES).map(stenoses -> stenoses.element().getAsJsonArray());
        measurementsRestored = true;
        choices.set(saved);
        update();
    }
}
