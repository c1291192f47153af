package org.vesselight.ui.vessels.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.vesselight.vessels.DiameterColouring;
import org.vesselight.vessels.DiameterMeasure;
import org.vesselight.vessels.DiameterPalette;
import org.vesselight.vessels.DistanceMetric;
import org.vesselight.vessels.Labelled;
import org.vesselight.vessels.NoiseFilter;
import org.vesselight.vessels.ReferenceRule;
import org.vesselight.vessels.StenosisSettings;
import org.vesselight.vessels.VesselSettings;
import org.vesselight.volume.Numbers;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.ModelView;
import org.vesselight.workbench.Property;
import org.vesselight.workbench.Styles;

/** The form for how vessels are found, coloured and graded. */
public final class SettingsView extends ModelView {
    static final String ID = "org.vesselight.views.vesselSettings";

    private final VesselSession session = service(VesselSession.class);
    private final List<Runnable> refreshers = new ArrayList<>();

    @Override
    protected void createContent(Composite parent, CaseModel model) {
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        Composite form = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(10, 6)
                .spacing(8, 3)
                .applyTo(form);
        addColours(form);
        addFinding(form, model);
        addGrading(form);
        scroller.setContent(form);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.getVerticalBar().setIncrement(20);
        scroller.addListener(SWT.Resize, event -> scroller.setMinHeight(form.computeSize(SWT.DEFAULT, SWT.DEFAULT).y));
        Runnable refresh = () -> {
            Stream.of(form.getChildren())
                    .forEach(control -> control.setEnabled(
                            control instanceof Label || model.volume().isPresent()));
            refreshers.forEach(Runnable::run);
        };
        List.<Property<?>>of(session.choices(), session.result(), model.estimate())
                .forEach(property -> property.onChange(form, refresh));
        refresh.run();
    }

    private void addColours(Composite form) {
        heading(form, "Colours");
        choice(
                form,
                "Colour by",
                "The smallest diameter shows a flattened stenosis from every side. The distance transform is the thesis's measure.",
                DiameterMeasure.values(),
                () -> colouring().measure(),
                value -> recolour(now -> now.withMeasure(value, now.metric())));
        Combo metric = choice(
                form,
                "Metric",
                "For the distance transform: exact, or steps to 6, 18 or 26 neighbours.",
                DistanceMetric.values(),
                () -> colouring().metric(),
                value -> recolour(now -> now.withMeasure(now.measure(), value)));
        choice(
                form,
                "Colour map",
                "The continuous and stepped maps read with any colour vision.",
                DiameterPalette.values(),
                () -> colouring().palette(),
                value -> recolour(now -> now.withPalette(value)));
        number(
                form,
                "Maximum (mm)",
                "The diameter at the end of the colour map. Lower it to spread the colours over small vessels.",
                () -> colouring().maxMm(),
                () -> session.result()
                        .get()
                        .flatMap(shown -> shown.layer().legend())
                        .map(legend -> "auto: " + Numbers.brief(legend.max()))
                        .orElse("auto"),
                value -> recolour(now -> now.withMaxMm(value)));
        Text highlight = number(
                form,
                "Highlight (mm)",
                "The diameter that the single-highlight map shows in red.",
                () -> colouring().highlightMm(),
                () -> "the maximum",
                value -> recolour(now -> now.withHighlightMm(value)));
        number(
                form,
                "Opacity (0–1)",
                "A uniform opacity per mm, which also shows faint branches. Empty: the transfer function's opacity at each grey value.",
                () -> colouring().opacity(),
                () -> "from grey value",
                value -> recolour(now -> now.withOpacity(value)));
        refreshers.add(() -> {
            metric.setEnabled(colouring().measure() == DiameterMeasure.DISTANCE);
            highlight.setEnabled(colouring().palette() == DiameterPalette.HIGHLIGHT);
        });
    }

    private void addFinding(Composite form, CaseModel model) {
        heading(form, "Segmentation");
        choice(
                form,
                "Noise filter",
                "Applied before the threshold. Diameters are measured on the unfiltered scan.",
                NoiseFilter.values(),
                () -> finding().filter(),
                value -> refind(now -> now.withFilter(value)));
        number(
                form,
                "Threshold",
                "In the scanner's units. Empty: halfway from the estimated background to the lumen.",
                () -> finding().threshold(),
                () -> model.estimate()
                        .get()
                        .map(estimate -> "auto: " + Numbers.brief(VesselSettings.automaticThreshold(estimate)))
                        .orElse("auto"),
                value -> refind(now -> now.withThreshold(value)));
        Button vesselness = new Button(form, SWT.CHECK);
        vesselness.setText("Vesselness: tubes only");
        vesselness.setToolTipText("Keeps faint branches, and drops kidneys and fat, by their shape (Frangi's filter).");
        GridDataFactory.fillDefaults().span(2, 1).applyTo(vesselness);
        vesselness.addListener(SWT.Selection, event -> refind(now -> now.withVesselness(vesselness.getSelection())));
        refreshers.add(() -> vesselness.setSelection(finding().vesselness()));
    }

    private void addGrading(Composite form) {
        heading(form, "Stenoses");
        choice(
                form,
                "Reference",
                "The healthy diameter that each stenosis is held against. Set a single one above the diameter plot.",
                ReferenceRule.values(),
                () -> session.choices().get().grading().rule(),
                value -> session.change(now -> now.withGrading(now.grading().withRule(value))));
        double usual = StenosisSettings.DEFAULTS.leastPercent();
        number(
                form,
                "List from (%)",
                "The mildest diameter reduction to list, from 10 to 95.",
                () -> DoubleStream.of(session.choices().get().grading().leastPercent())
                        .filter(percent -> percent != usual)
                        .findFirst(),
                () -> Numbers.brief(usual),
                value -> session.change(now -> now.withGrading(now.grading().withLeastPercent(value.orElse(usual)))));
    }

    private DiameterColouring colouring() {
        return session.choices().get().colouring();
    }

    private VesselSettings finding() {
        return session.choices().get().finding();
    }

    private void recolour(UnaryOperator<DiameterColouring> change) {
        session.change(now -> now.withColouring(change.apply(now.colouring())));
    }

    private void refind(UnaryOperator<VesselSettings> change) {
        session.change(now -> now.withFinding(change.apply(now.finding())));
    }

    private static void heading(Composite form, String text) {
        Label label = new Label(form, SWT.NONE);
        label.setText(text);
        Styles.HEADING.applyTo(label);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .indent(0, form.getChildren().length > 1 ? 6 : 0)
                .applyTo(label);
    }

    private static void caption(Composite form, String text, String tip) {
        Label label = new Label(form, SWT.NONE);
        label.setText(text);
        label.setToolTipText(tip);
    }

    private <@NonNull T extends Labelled> Combo choice(
            Composite form, String caption, String tip, T[] options, Supplier<T> current, Consumer<T> taker) {
        caption(form, caption, tip);
        Combo combo = new Combo(form, SWT.READ_ONLY);
        combo.setData("name", "vessels " + caption);
        combo.setToolTipText(tip);
        Stream.of(options).forEach(option -> combo.add(option.label()));
        GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT).applyTo(combo);
        combo.addListener(SWT.Selection, event -> taker.accept(options[combo.getSelectionIndex()]));
        // The wheel scrolls the form; over a combo it would change a setting in passing.
        combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = combo.isFocusControl());
        refreshers.add(() -> combo.select(List.of(options).indexOf(current.get())));
        return combo;
    }

    private Text number(
            Composite form,
            String caption,
            String tip,
            Supplier<OptionalDouble> current,
            Supplier<String> whenEmpty,
            Consumer<OptionalDouble> taker) {
        caption(form, caption, tip);
        NumberField field = new NumberField(form, "vessels " + caption, tip, taker, message -> {
            session.problem().set(message);
            getViewSite().getActionBars().getStatusLineManager().setErrorMessage(message.isEmpty() ? null : message);
        });
        refreshers.add(() -> field.show(current.get(), whenEmpty.get()));
        return field.control();
    }
}
