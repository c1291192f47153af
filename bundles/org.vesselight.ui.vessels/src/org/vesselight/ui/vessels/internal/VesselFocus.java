package org.vesselight.ui.vessels.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.vesselight.render.Camera;
import org.vesselight.transfer.Rgb;
import org.vesselight.vessels.CentrelinePoint;
import org.vesselight.vessels.DiameterMips;
import org.vesselight.vessels.Stenosis;
import org.vesselight.vessels.Vessel;
import org.vesselight.volume.Vec3;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Outline;
import org.vesselight.workbench.Property;

/** The chosen vessel and stenosis, and their marks in the 3D and slice views. */
final class VesselFocus {
    private static final Rgb MARK = Rgb.of(0xffffff);
    private static final Rgb CHOSEN = Rgb.of(0x5ff2e0);
    private static final double CLOSE_UP_DIAMETERS = 12;
    private static final int FLIGHT_STEPS = 8;
    private static final int FLIGHT_STEP_MS = 35;

    private final CaseModel model;
    private final Property<Optional<VesselSession.Result>> result;
    private final Property<VesselChoices> choices;

    /** Kept as a position, since the numbers of vessels change with the settings. */
    private final Property<Optional<Vec3>> place = new Property<>(Optional.empty());

    VesselFocus(CaseModel model, Property<Optional<VesselSession.Result>> result, Property<VesselChoices> choices) {
        this.model = model;
        this.result = result;
        this.choices = choices;
        model.openVolume().onChange(this::clear);
        List.<Property<?>>of(result, choices, place).forEach(property -> property.onChange(this::mark));
    }

    void onChange(Widget owner, Runnable listener) {
        result.onChange(owner, listener);
        place.onChange(owner, listener);
    }

    /** The one that the user chose, or else the one with the worst stenosis, or else the trunk. */
    Optional<Vessel> vessel() {
        return result.get()
                .flatMap(shown -> chosenStenosis()
                        .map(stenosis -> shown.analysis().vessel(stenosis.vessel()))
                        .or(() -> place.get().flatMap(shown.analysis()::vesselAt))
                        .or(() -> shown.stenoses().stream()
                                .findFirst()
                                .map(worst -> shown.analysis().vessel(worst.vessel())))
                        .or(() -> shown.analysis().vessels().stream().findFirst()));
    }

    /** The one that the user chose, or else the worst of the vessel. */
    Optional<Stenosis> stenosis() {
        return chosenStenosis().or(() -> stenosesOfVessel().stream().findFirst());
    }

    List<Stenosis> stenosesOfVessel() {
        int id = vessel().map(Vessel::id).orElse(0);
        return stenoses().stream().filter(stenosis -> stenosis.vessel() == id).toList();
    }

    Optional<Stenosis> chosenStenosis() {
        return place.get()
                .flatMap(lps -> stenoses().stream()
                        .filter(stenosis -> stenosis.throat().lps().distanceTo(lps)
                                <= stenosis.throat().meanDiameterMm())
                        .findFirst());
    }

    private List<Stenosis> stenoses() {
        return result.get().map(VesselSession.Result::stenoses).orElse(List.of());
    }

    void choose(Vec3 lps) {
        place.set(Optional.of(lps));
    }

    void choose(Vessel vessel) {
        List<CentrelinePoint> own =
                vessel.points().stream().filter(CentrelinePoint::measured).toList();
        own.stream().skip(own.size() / 2).findFirst().ifPresent(middle -> choose(middle.lps()));
    }

    void clear() {
        place.set(Optional.empty());
    }

    void flyTo(Stenosis stenosis) {
        Vec3 throat = stenosis.throat().lps();
        choose(throat);
        model.crosshair().set(throat);
        fly(model.camera().get(), throat, CLOSE_UP_DIAMETERS * stenosis.referenceDiameterMm(), FLIGHT_STEPS);
    }

    void flyToWhole() {
        clear();
        result.get()
                .map(shown -> DiameterMips.camera(shown.analysis(), 0))
                .ifPresent(whole -> fly(model.camera().get(), whole.target(), whole.fieldMm(), FLIGHT_STEPS));
    }

    /** Each step covers its share of what is left. It gives way if anything else moves the camera. */
    private void fly(Camera from, Vec3 target, double fieldMm, int stepsLeft) {
        if (stepsLeft > 0 && model.camera().get().equals(from)) {
            Camera next = from.withTarget(
                            from.target().plus(target.minus(from.target()).times(1.0 / stepsLeft)))
                    .withFieldMm(from.fieldMm() * Math.pow(fieldMm / from.fieldMm(), 1.0 / stepsLeft));
            model.camera().set(next);
            Display.getCurrent().timerExec(FLIGHT_STEP_MS, () -> fly(next, target, fieldMm, stepsLeft - 1));
        }
    }

    private void mark() {
        List<Outline> outlines = new ArrayList<>();
        if (choices.get().coloured()) {
            // A line over a chosen stenosis would hide the very place that the user came to see.
            vessel().filter(any -> place.get().isPresent() && chosenStenosis().isEmpty())
                    .ifPresent(vessel -> outlines.add(new Outline(
                            vessel.points().stream().map(CentrelinePoint::lps).toList(), CHOSEN, "")));
            for (Stenosis stenosis : stenoses()) {
                outlines.add(new Outline(
                        List.of(stenosis.throat().lps()),
                        chosenStenosis().equals(Optional.of(stenosis)) ? CHOSEN : MARK,
                        Texts.percent(stenosis)));
            }
        }
        model.setOutlines(VesselSession.OWNER, outlines);
    }
}
