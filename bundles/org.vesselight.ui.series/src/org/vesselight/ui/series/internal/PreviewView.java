package org.vesselight.ui.series.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.vesselight.ui.series.internal.Selection.Choice;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.CaseOpener;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.ModelView;
import org.vesselight.workbench.Property;
import org.vesselight.workbench.Styles;

/** The slices of the chosen series, its warnings, and the choices that go into opening it. */
public final class PreviewView extends ModelView {
    private static final int WARNINGS_SHOWN = 3;

    @Override
    protected void createContent(Composite parent, CaseModel model) {
        Selection selection = service(Selection.class);
        Composite root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        PreviewCanvas canvas =
                new PreviewCanvas(root, selection, service(CaseOpener.class).opening());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas.control());

        Composite form = Widgets.row(root, 1);
        GridLayoutFactory.fillDefaults()
                .extendedMargins(10, 10, 2, 10)
                .spacing(0, 6)
                .applyTo(form);
        createSlider(form, selection, canvas.slice());
        Label title = Widgets.paragraph(form, "", Styles.HEADING);
        Label facts = Widgets.paragraph(form, "", Styles.FAINT);
        Label warnings = Widgets.paragraph(form, "", Styles.WARNING);
        new OpeningOptions(form, selection, canvas.slice());
        Runnable update = () -> {
            selection.choice().get().map(choice -> choice.entry().info()).ifPresent(info -> {
                title.setText(Dialogs.literal(info.description()));
                facts.setText(Widgets.size(info.grid()) + " voxels of " + Widgets.spacing(info.grid()) + " mm");
                showWarnings(warnings, info.warnings());
            });
            Widgets.show(form, selection.choice().get().isPresent());
            root.layout(true, true);
        };
        selection.choice().onChange(root, update);
        update.run();
    }

    private static void showWarnings(Label label, List<String> warnings) {
        String more = warnings.size() > WARNINGS_SHOWN
                ? "\nPoint here for " + (warnings.size() - WARNINGS_SHOWN) + " more."
                : "";
        label.setText(Dialogs.literal(warnings.stream()
                        .limit(WARNINGS_SHOWN)
                        .map(warning -> "⚠ " + warning)
                        .collect(Collectors.joining("\n"))
                + more));
        label.setToolTipText(Dialogs.literal(String.join("\n", warnings)));
        Widgets.show(label, !warnings.isEmpty());
    }

    private static void createSlider(Composite parent, Selection selection, Property<Integer> slice) {
        Composite row = Widgets.row(parent, 2);
        Scale scale = new Scale(row, SWT.HORIZONTAL);
        scale.setData("name", "preview slice");
        scale.setToolTipText("The slice shown; the mouse wheel over the picture moves it too");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(scale);
        Label place = Widgets.label(row, "Slice 8888 of 8888", Styles.FAINT);
        place.setAlignment(SWT.RIGHT);
        GridDataFactory.swtDefaults()
                .hint(place.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
                .applyTo(place);
        scale.addListener(SWT.Selection, event -> slice.set(scale.getSelection() + 1));
        Runnable update = () -> selection.choice().get().map(Choice::entry).ifPresent(entry -> {
            int count = entry.info().grid().nz();
            scale.setEnabled(count > 1);
            scale.setMaximum(Math.max(1, count - 1));
            scale.setSelection(slice.get() - 1);
            place.setText("Slice " + slice.get() + " of " + count);
        });
        slice.onChange(row, update);
        selection.choice().onChange(row, update);
        update.run();
    }
}
