package org.vesselight.ui.estimation.internal;

import java.util.List;
import java.util.Locale;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.FittedClass;
import org.vesselight.transfer.Tissue;
import org.vesselight.transfer.Verdict;
import org.vesselight.volume.Numbers;
import org.vesselight.workbench.Styles;

/** Lays out an estimate: the verdict and its reasons, the breakpoints, and the start and end of the fit. */
final class EstimateReport {
    private EstimateReport() {}

    static void fill(Composite parent, Estimate estimate) {
        Labels.clear(parent);
        new VerdictBanner(parent, estimate.verdict());
        for (String reason : estimate.reasons()) {
            Labels.paragraph(parent, reason, estimate.verdict() == Verdict.GOOD ? Styles.FAINT : Styles.PLAIN);
        }
        Composite table = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(4).spacing(12, 2).applyTo(table);
        GridDataFactory.fillDefaults().grab(true, false).indent(0, 2).applyTo(table);
        name(table, "Breakpoints", Styles.HEADING);
        Breakpoints ramp = estimate.breakpoints();
        Label ends = Labels.cell(
                table, Numbers.brief(ramp.low()) + " to " + Numbers.brief(ramp.high()), Styles.PLAIN, SWT.RIGHT);
        ends.setToolTipText("Where the method starts and ends the opacity ramp");
        GridDataFactory.fillDefaults().span(3, 1).applyTo(ends);
        List<Tissue> fitted =
                estimate.classes().stream().map(FittedClass::tissue).toList();
        if (!fitted.containsAll(List.of(estimate.background(), estimate.vessel()))) {
            heading(table, "Found", false);
            row(table, "Background", estimate.background(), "", Styles.PLAIN);
            row(table, "Vessel", estimate.vessel(), "", Styles.PLAIN);
        }
        section(table, "Fitted", estimate.classes(), Styles.PLAIN);
        section(table, "Start", estimate.startClasses(), Styles.FAINT);
    }

    private static void section(Composite table, String title, List<FittedClass> classes, Styles style) {
        if (!classes.isEmpty()) {
            heading(table, title, true);
            classes.forEach(fitted -> row(table, fitted.name(), fitted.tissue(), share(fitted.share()), style));
        }
    }

    private static String share(double share) {
        return share > 0 && share < 0.00005 ? "<0.0001" : String.format(Locale.ROOT, "%.4f", share);
    }

    private static void heading(Composite table, String title, boolean withShare) {
        List<Label> cells = List.of(
                name(table, title, Styles.HEADING),
                symbol(table, "E", "The mean, in the scanner's units"),
                symbol(table, "σ", "The standard deviation, in the scanner's units"),
                symbol(table, withShare ? "δ" : "", withShare ? "The share of the modelled voxels" : ""));
        cells.forEach(cell -> ((GridData) cell.getLayoutData()).verticalIndent = 6);
    }

    private static Label symbol(Composite table, String symbol, String meaning) {
        Label label = Labels.cell(table, symbol, Styles.FAINT, SWT.RIGHT);
        label.setToolTipText(meaning);
        return label;
    }

    private static void row(Composite table, String name, Tissue tissue, String share, Styles style) {
        name(table, name, style);
        for (String text : List.of(Numbers.brief(tissue.mean()), Numbers.brief(tissue.sd()), share)) {
            Labels.cell(table, text, style, SWT.RIGHT);
        }
    }

    private static Label name(Composite table, String text, Styles style) {
        Label label = Labels.cell(table, text, style, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(label);
        return label;
    }
}
