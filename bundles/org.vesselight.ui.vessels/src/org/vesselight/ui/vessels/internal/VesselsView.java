package org.vesselight.ui.vessels.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.vesselight.vessels.Stenosis;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.ModelView;
import org.vesselight.workbench.Property;
import org.vesselight.workbench.Styles;

/** The table of stenoses and the diameter plot, under the buttons that find and edit the vessels. */
public final class VesselsView extends ModelView {
    private final VesselSession session = service(VesselSession.class);

    @Override
    protected void createContent(Composite parent, CaseModel model) {
        Composite root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(6, 3)
                .spacing(10, 3)
                .applyTo(root);
        new VesselActions(root, model, session);
        Label status = new Label(root, SWT.NONE);
        status.setData("name", "vessels status");
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(50, SWT.DEFAULT)
                .applyTo(status);
        Label notice = new Label(root, SWT.WRAP);
        notice.setData("name", "vessels notice");
        SashForm results = new SashForm(root, SWT.HORIZONTAL);
        new StenosisTable(results, session);
        addPlot(results, model);
        results.setSashWidth(8);
        results.setWeights(42, 58);

        Runnable refresh = () -> {
            Optional<VesselSession.Result> result = session.result().get();
            String trouble = Stream.concat(
                            Stream.of(session.problem().get()),
                            result.stream().flatMap(shown -> shown.analysis().warnings().stream()))
                    .collect(Collectors.joining(" "))
                    .strip();
            String text = trouble.isEmpty() && result.isEmpty() ? invitation(model) : trouble;
            status.setText(
                    session.job().running().get()
                            ? "Working…"
                            : result.map(VesselsView::summary).orElse(""));
            status.setToolTipText(status.getText());
            notice.setText(Dialogs.literal(text));
            (trouble.isEmpty() ? Styles.FAINT : Styles.WARNING).applyTo(notice);
            notice.setVisible(!text.isEmpty());
            results.setVisible(result.isPresent());
            GridDataFactory.fillDefaults()
                    .span(2, 1)
                    .grab(true, false)
                    .hint(50, SWT.DEFAULT)
                    .exclude(text.isEmpty())
                    .applyTo(notice);
            GridDataFactory.fillDefaults()
                    .span(2, 1)
                    .grab(true, true)
                    .hint(50, 50)
                    .exclude(result.isEmpty())
                    .applyTo(results);
            root.layout();
        };
        List.<Property<?>>of(session.result(), session.problem(), session.job().running(), model.openVolume())
                .forEach(property -> property.onChange(root, refresh));
        refresh.run();
    }

    private static String invitation(CaseModel model) {
        return (model.volume().isEmpty() ? "Open a scan first. " : "")
                + "Find Vessels traces the arteries, colours them by diameter so that a narrowing shows from every side, and lists the stenoses here, worst first. It needs no settings.";
    }

    private static String summary(VesselSession.Result result) {
        return "Found " + Texts.count(result.analysis().vessels().size(), "vessel", "vessels") + " and "
                + Texts.count(result.stenoses().size(), "stenosis", "stenoses");
    }

    private void addPlot(Composite parent, CaseModel model) {
        Composite column = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 2).applyTo(column);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(new DiameterPlot(column, model, session));
        Composite side = new Composite(column, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(side);
        GridDataFactory.fillDefaults().applyTo(side);
        Combo vessels = new Combo(side, SWT.READ_ONLY);
        vessels.setData("name", "vessels list");
        vessels.setToolTipText("The vessel to plot, with its typical diameter. Pick chooses one by a click.");
        GridDataFactory.fillDefaults().hint(168, SWT.DEFAULT).applyTo(vessels);
        new Label(side, SWT.NONE).setText("Reference (mm)");
        VesselFocus focus = session.focus();
        NumberField reference = new NumberField(
                side,
                "vessels reference",
                "The healthy diameter for this stenosis alone. Empty: by the rule in the Diameters view.",
                value -> focus.stenosis()
                        .ifPresent(stenosis -> session.change(
                                now -> now.withGrading(now.grading().withReference(stenosis, value)))),
                session.problem()::set);
        vessels.addListener(
                SWT.Selection,
                event -> session.result()
                        .get()
                        .ifPresent(shown -> focus.choose(shown.analysis().vessel(vessels.getSelectionIndex() + 1))));
        Runnable refresh = () -> {
            String[] names = session.result().get().stream()
                    .flatMap(shown -> shown.analysis().vessels().stream())
                    .map(Texts::vessel)
                    .toArray(String[]::new);
            if (!Arrays.equals(names, vessels.getItems())) {
                vessels.setItems(names);
            }
            focus.vessel().ifPresent(vessel -> vessels.select(vessel.id() - 1));
            Optional<Stenosis> stenosis = focus.stenosis();
            reference.control().setEnabled(stenosis.isPresent());
            reference.show(
                    stenosis.filter(Stenosis::referenceSetByUser).stream()
                            .mapToDouble(Stenosis::referenceDiameterMm)
                            .findFirst(),
                    stenosis.map(shown -> shown.referenceSetByUser()
                                    ? "auto"
                                    : "auto: " + Texts.mm(shown.referenceDiameterMm()))
                            .orElse(""));
        };
        focus.onChange(column, refresh);
        refresh.run();
    }
}
