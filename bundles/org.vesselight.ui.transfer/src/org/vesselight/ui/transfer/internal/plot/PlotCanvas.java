package org.vesselight.ui.transfer.internal.plot;

import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.vesselight.statistics.Peak;
import org.vesselight.transfer.OpacityPoint;
import org.vesselight.volume.Histogram;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.Volume;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Palette;
import org.vesselight.workbench.Property;

/** The histogram with the transfer function on top, edited in place. */
public final class PlotCanvas extends Canvas {
    private static final int BAR_WIDTH = 2;

    private record Binned(Axis axis, int width, Histogram bars) {}

    private final CaseModel model;
    private final PlotState state;
    private final FunctionEditor editor;
    private final PlotMouse mouse;
    private final Font font;
    private final Point digit;
    private @Nullable Binned binned;

    public PlotCanvas(Composite parent, CaseModel model, PlotState state, FunctionEditor editor) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        this.model = model;
        this.state = state;
        this.editor = editor;
        setData("name", "transfer plot");
        font = JFaceResources.managerFor(this)
                .create(JFaceResources.getDialogFontDescriptor().increaseHeight(-2));
        GC gc = new GC(this);
        gc.setFont(font);
        digit = gc.textExtent("0");
        gc.dispose();
        mouse = new PlotMouse(this, state, editor);
        new PlotKeys(this, state, editor, mouse);
        new PlotMenu(this, model, state, editor);
        addPaintListener(event -> paint(event.gc));
        List.<Property<?>>of(
                        model.preset(),
                        model.estimate(),
                        editor.selection(),
                        state.axis(),
                        state.logarithmic(),
                        state.classesShown(),
                        state.alphaCurve())
                .forEach(property -> property.onChange(this, this::redraw));
        model.openVolume().onChange(this, this::caseChanged);
        caseChanged();
    }

    private void caseChanged() {
        binned = null;
        setEnabled(model.volume().isPresent());
        redraw();
    }

    PlotLayout places() {
        return new PlotLayout(
                getSize(),
                digit,
                state.axis().get(),
                editor.function(),
                state.alphaCurve().get().map(AlphaCurve::peaks).orElse(List.of()));
    }

    private void paint(GC gc) {
        Palette palette = Palette.current();
        gc.setBackground(palette.plot());
        gc.fillRectangle(getClientArea());
        gc.setAntialias(SWT.ON);
        model.volume().ifPresentOrElse(volume -> paintPlot(gc, volume), () -> {
            String text = "Open a scan to see its histogram and shape its transfer function.";
            Point size = gc.textExtent(text);
            gc.setForeground(palette.faintText());
            gc.drawString(text, Math.max(4, (getSize().x - size.x) / 2), (getSize().y - size.y) / 2, true);
        });
    }

    private void paintPlot(GC gc, Volume volume) {
        gc.setFont(font);
        PlotLayout layout = places();
        Histogram bars = bars(volume, layout);
        Handle hover = mouse.hover();
        HistogramPainter data =
                new HistogramPainter(gc, layout, bars, state.logarithmic().get());
        FunctionPainter function =
                new FunctionPainter(gc, layout, hover, editor.selection().get());
        data.scales("CT".equals(volume.modality()) ? "HU" : "");
        data.bars();
        function.colours();
        model.estimate().get().filter(estimate -> state.classesShown().get()).ifPresent(data::classes);
        state.alphaCurve().get().ifPresent(curve -> data.alpha(curve, hover));
        function.ramp();
        function.curves();
        function.points();
        mouse.pointer()
                .ifPresentOrElse(
                        pointer -> {
                            function.preview(pointer.x);
                            String reading = reading(layout, bars, hover, pointer);
                            String hint = hover.kind().hint();
                            function.remark(
                                    hint.isEmpty() || reading.isEmpty()
                                            ? List.of(reading + hint)
                                            : List.of(reading + "   ·   " + hint, hint));
                        },
                        () -> function.legend(state.alphaCurve()
                                .get()
                                .filter(curve -> curve.alpha() > 1)
                                .isPresent()));
    }

    private static String reading(PlotLayout layout, Histogram bars, Handle hover, Point pointer) {
        Axis axis = layout.axis();
        if (hover.kind() == Handle.Kind.PEAK) {
            Peak peak = layout.peaks().get(hover.index());
            return "Peak at " + axis.format(axis.rounded(peak.apex())) + ", confidence "
                    + Math.round(100 * peak.confidence()) + " %";
        }
        if (hover.kind() == Handle.Kind.OPACITY_POINT) {
            OpacityPoint point = layout.function().opacity().get(hover.index());
            return Numbers.brief(100 * point.opacity()) + " % at " + axis.format(point.value());
        }
        if (hover.kind() != Handle.Kind.BACKGROUND || !layout.area().contains(pointer)) {
            return "";
        }
        double value = layout.value(pointer.x);
        long bin = Math.round(bars.bins().binOfValue(value));
        double count = bin >= 0 && bin < bars.size() ? bars.count((int) bin) : 0;
        return String.format(Locale.ROOT, "%s: %,.0f voxels", axis.format(axis.rounded(value)), count);
    }

    private Histogram bars(Volume volume, PlotLayout layout) {
        Binned known = binned;
        int width = layout.area().width;
        if (known == null || !known.axis().equals(layout.axis()) || known.width() != width) {
            known = new Binned(layout.axis(), width, Bars.of(volume.codeCounts(), layout.axis(), width / BAR_WIDTH));
            binned = known;
        }
        return known.bars();
    }
}
