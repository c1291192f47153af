package org.vesselight.ui.viewer.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.Verdict;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.Styles;

/** Says, above the picture, why it may mislead. It takes no room while there is nothing to say. */
final class WarningBar {
    private final Composite bar;
    private final Label verdict;
    private final Label volume;
    private final Label renderer;

    WarningBar(Composite parent) {
        bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .extendedMargins(8, 8, 0, 4)
                .spacing(0, 2)
                .applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(bar);
        verdict = line("verdict-warning");
        volume = line("volume-warning");
        renderer = line("renderer-notice");
    }

    void show(CaseModel model, Optional<String> rendererNotice) {
        Optional<Estimate> poor = model.estimate().get().filter(estimate -> estimate.verdict() != Verdict.GOOD);
        boolean failed =
                poor.filter(estimate -> estimate.verdict() == Verdict.FAILED).isPresent();
        String lead = failed
                ? "The estimate failed, so this picture is not standardised."
                : "The estimate is doubtful: check the vessels' width in the slices.";
        boolean changed = set(
                verdict,
                poor.map(estimate -> lead).orElse(""),
                poor.map(Estimate::reasons).orElse(List.of()),
                failed ? Styles.BAD : Styles.WARNING);
        changed |= set(
                volume,
                "",
                model.openVolume().get().map(loaded -> loaded.info().warnings()).orElse(List.of()),
                Styles.WARNING);
        changed |= set(renderer, "", rendererNotice.stream().toList(), Styles.WARNING);
        if (changed) {
            setShown(bar, verdict.getVisible() || volume.getVisible() || renderer.getVisible());
            bar.getParent().layout(true, true);
        }
    }

    /** Shows or hides a control in a grid, with its room. */
    static void setShown(Control control, boolean shown) {
        ((GridData) control.getLayoutData()).exclude = !shown;
        control.setVisible(shown);
    }

    private Label line(String name) {
        Label label = new Label(bar, SWT.WRAP);
        label.setData("name", name);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
        setShown(label, false);
        return label;
    }

    private static boolean set(Label label, String lead, List<String> details, Styles style) {
        String more = details.size() > 1 ? " (" + (details.size() - 1) + " more: point here)" : "";
        String words = (lead + " " + (details.isEmpty() ? "" : details.get(0)) + more).strip();
        String text = words.isEmpty() ? "" : Dialogs.literal("⚠ " + words);
        label.setToolTipText(Dialogs.literal(String.join("\n", details)));
        if (text.equals(label.getText())) {
            return false;
        }
        label.setText(text);
        style.applyTo(label);
        setShown(label, !text.isEmpty());
        return true;
    }
}
