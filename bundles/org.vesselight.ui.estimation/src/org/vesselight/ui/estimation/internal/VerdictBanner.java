package org.vesselight.ui.estimation.internal;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.vesselight.transfer.Verdict;
import org.vesselight.workbench.Palette;

/** The verdict in a band of its colour: a tint when it is good, and solid when it is not. */
final class VerdictBanner extends Canvas {
    private static final int PADDING = 6;

    private final Verdict verdict;
    private final Font font;

    VerdictBanner(Composite parent, Verdict verdict) {
        super(parent, SWT.NO_FOCUS);
        this.verdict = verdict;
        font = JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT);
        setData("name", "verdict " + verdict.id());
        getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = headline(verdict)));
        GC gc = new GC(this);
        gc.setFont(font);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(0, gc.getFontMetrics().getHeight() + 2 * PADDING)
                .applyTo(this);
        gc.dispose();
        addPaintListener(event -> paint(event.gc));
    }

    private static String headline(Verdict verdict) {
        return switch (verdict) {
            case GOOD -> "Good";
            case DOUBTFUL -> "Doubtful: check the picture";
            case FAILED -> "Failed: only a fallback is shown";
        };
    }

    private void paint(GC gc) {
        Palette palette = Palette.current();
        boolean good = verdict == Verdict.GOOD;
        Point size = getSize();
        gc.setBackground(getParent().getBackground());
        gc.fillRectangle(getClientArea());
        gc.setAntialias(SWT.ON);
        gc.setBackground(palette.of(verdict));
        gc.setAlpha(good ? 40 : 255);
        gc.fillRoundRectangle(0, 0, size.x, size.y, 8, 8);
        gc.setAlpha(255);
        gc.setForeground(good ? palette.good() : palette.plot());
        gc.setLineWidth(2);
        gc.setLineCap(SWT.CAP_ROUND);
        int y = size.y / 2;
        switch (verdict) {
            case GOOD -> gc.drawPolyline(new int[] {10, y, 14, y + 4, 21, y - 4});
            case DOUBTFUL -> {
                gc.drawLine(15, y - 6, 15, y + 1);
                gc.drawLine(15, y + 5, 15, y + 6);
            }
            case FAILED -> {
                gc.drawLine(11, y - 4, 19, y + 4);
                gc.drawLine(11, y + 4, 19, y - 4);
            }
        }
        gc.setFont(font);
        gc.drawString(headline(verdict), 29, PADDING, true);
    }
}
