package org.vesselight.ui.vessels.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.vesselight.vessels.CentrelinePoint;
import org.vesselight.vessels.Stenosis;
import org.vesselight.vessels.Vessel;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.Vec3;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Palette;

/** The smallest and the mean diameter along the chosen vessel. A click or drag moves the crosshair along it. */
final class DiameterPlot extends Canvas {
    private static final int LEFT = 30;
    private static final int RIGHT = 10;
    private static final int STRIP = 5;

    private final CaseModel model;
    private final VesselSession session;
    private OptionalInt pointerX = OptionalInt.empty();
    private int lineHeight;
    private double lengthMm = 1;
    private double topMm = 1;

    DiameterPlot(Composite parent, CaseModel model, VesselSession session) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.model = model;
        this.session = session;
        setData("name", "diameter plot");
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.MouseDown, event -> point(event.x, event.button == 1));
        addListener(SWT.MouseMove, event -> point(event.x, (event.stateMask & SWT.BUTTON1) != 0));
        addListener(SWT.MouseExit, event -> {
            pointerX = OptionalInt.empty();
            redraw();
        });
        session.focus().onChange(this, this::redraw);
        model.crosshair().onChange(this, this::redraw);
    }

    private void point(int x, boolean pressed) {
        pointerX = OptionalInt.of(x);
        if (pressed) {
            session.focus()
                    .vessel()
                    .ifPresent(vessel -> model.crosshair().set(under(vessel, x).lps()));
        }
        redraw();
    }

    private CentrelinePoint under(Vessel vessel, int x) {
        return Collections.min(vessel.points(), Comparator.comparingInt(point -> Math.abs(x(point.distanceMm()) - x)));
    }

    private int x(double distanceMm) {
        return LEFT + (int) Math.round(distanceMm / lengthMm * (getSize().x - LEFT - RIGHT));
    }

    private int y(double diameterMm) {
        int bottom = getSize().y - lineHeight - STRIP - 2;
        return bottom - (int) Math.round(diameterMm / topMm * (bottom - lineHeight - 4));
    }

    private void paint(GC gc) {
        Palette palette = Palette.current();
        gc.setBackground(palette.plot());
        gc.fillRectangle(getClientArea());
        gc.setAntialias(SWT.ON);
        lineHeight = gc.getFontMetrics().getHeight();
        session.focus().vessel().ifPresent(vessel -> {
            List<Stenosis> stenoses = session.focus().stenosesOfVessel();
            lengthMm = Math.max(vessel.lengthMm(), 1e-3);
            topMm = 1.1
                    * DoubleStream.concat(
                                    vessel.points().stream().mapToDouble(CentrelinePoint::meanDiameterMm),
                                    stenoses.stream().mapToDouble(Stenosis::referenceDiameterMm))
                            .max()
                            .orElse(1);
            paintAxes(gc, palette);
            paintColours(gc, vessel);
            stenoses.forEach(stenosis -> paintStenosis(gc, palette, stenosis));
            paintCurve(gc, vessel, palette.faintText(), 1, CentrelinePoint::meanDiameterMm);
            paintCurve(gc, vessel, palette.accent(), 2, CentrelinePoint::minDiameterMm);
            paintReading(gc, palette, vessel);
        });
    }

    private void paintAxes(GC gc, Palette palette) {
        double step = roundStep(topMm * 1.3 * lineHeight / Math.max(1, y(0) - y(topMm)));
        for (int tick = 0; tick * step <= topMm; tick++) {
            String label = Numbers.brief(tick * step);
            gc.setForeground(palette.grid());
            gc.drawLine(LEFT, y(tick * step), x(lengthMm), y(tick * step));
            gc.setForeground(palette.faintText());
            gc.drawText(label, LEFT - 4 - gc.textExtent(label).x, y(tick * step) - lineHeight / 2, true);
        }
        String unit = "mm along";
        int unitX = getSize().x - 4 - gc.textExtent(unit).x;
        gc.drawText(unit, unitX, getSize().y - lineHeight, true);
        step = roundStep(lengthMm * 50 / Math.max(1, x(lengthMm) - LEFT));
        for (int tick = 0; x(tick * step) < unitX - 20 && tick * step <= lengthMm; tick++) {
            String label = Numbers.brief(tick * step);
            gc.drawText(label, x(tick * step) - gc.textExtent(label).x / 2, getSize().y - lineHeight, true);
        }
    }

    private static double roundStep(double atLeast) {
        double decade = Math.pow(10, Math.floor(Math.log10(atLeast)));
        return decade
                * IntStream.of(1, 2, 5)
                        .filter(round -> round * decade >= atLeast)
                        .findFirst()
                        .orElse(10);
    }

    /** A strip in the colours of the 3D view ties the plot to the picture. */
    private void paintColours(GC gc, Vessel vessel) {
        session.result()
                .get()
                .ifPresent(result -> result.layer().legend().ifPresent(legend -> {
                    for (CentrelinePoint point : vessel.points()) {
                        int band = (int) (legend.colours().size()
                                * result.colouring().measure().of(point)
                                / legend.max());
                        gc.setBackground(Palette.colour(legend.colours()
                                .get(Math.min(band, legend.colours().size() - 1))));
                        gc.fillRectangle(x(point.distanceMm()), y(0) + 1, x(lengthMm) - x(point.distanceMm()), STRIP);
                    }
                }));
    }

    private void paintStenosis(GC gc, Palette palette, Stenosis stenosis) {
        Color colour = stenosis.uncertain() ? palette.warning() : palette.bad();
        int from = x(stenosis.fromMm());
        int to = x(stenosis.toMm());
        int reference = y(stenosis.referenceDiameterMm());
        gc.setBackground(colour);
        gc.setAlpha(45);
        gc.fillRectangle(from, reference, to - from, y(0) - reference);
        gc.setAlpha(255);
        gc.setForeground(colour);
        gc.setLineStyle(SWT.LINE_DASH);
        gc.drawLine(Math.max(LEFT, 2 * from - to), reference, Math.min(x(lengthMm), 2 * to - from), reference);
        gc.setLineStyle(SWT.LINE_SOLID);
        gc.drawText(Texts.percent(stenosis), to + 4, y(0) - lineHeight - 1, true);
    }

    /** Dotted where a value is taken over from its neighbours, and pale where the lumen is under three voxels wide. */
    private void paintCurve(
            GC gc, Vessel vessel, Color colour, int width, ToDoubleFunction<CentrelinePoint> diameterMm) {
        gc.setForeground(colour);
        gc.setBackground(colour);
        gc.setLineWidth(width);
        for (int n = 1; n < vessel.points().size(); n++) {
            CentrelinePoint from = vessel.points().get(n - 1);
            CentrelinePoint to = vessel.points().get(n);
            int toY = y(diameterMm.applyAsDouble(to));
            gc.setAlpha(to.uncertain() ? 150 : 255);
            if (to.measured() && from.measured()) {
                gc.drawLine(x(from.distanceMm()), y(diameterMm.applyAsDouble(from)), x(to.distanceMm()), toY);
            } else {
                gc.fillRectangle(x(to.distanceMm()), toY, width, width);
            }
        }
        gc.setAlpha(255);
        gc.setLineWidth(1);
    }

    /** The values under the pointer, or else at the crosshair if that is in the vessel. */
    private void paintReading(GC gc, Palette palette, Vessel vessel) {
        Vec3 crosshair = model.crosshair().get();
        Optional<CentrelinePoint> read = pointerX.isPresent()
                ? Optional.of(under(vessel, pointerX.getAsInt()))
                : Optional.of(vessel.nearest(crosshair))
                        .filter(point -> point.lps().distanceTo(crosshair) <= point.meanDiameterMm());
        read.ifPresent(point -> {
            gc.setForeground(palette.text());
            gc.drawLine(x(point.distanceMm()), y(topMm), x(point.distanceMm()), y(0));
        });
        int at = key(
                gc,
                palette.accent(),
                4,
                "Smallest"
                        + read.map(point -> " " + Texts.mm(point.minDiameterMm()))
                                .orElse(""));
        at = key(
                gc,
                palette.faintText(),
                at,
                "Mean"
                        + read.map(point -> " " + Texts.mm(point.meanDiameterMm()))
                                .orElse("") + " (mm)");
        key(
                gc,
                palette.warning(),
                at,
                read.filter(CentrelinePoint::uncertain)
                        .map(point -> point.measured() ? "under 3 voxels" : "not measured here")
                        .orElse(""));
    }

    private static int key(GC gc, Color colour, int x, String text) {
        gc.setForeground(colour);
        gc.drawText(text, x, 1, true);
        return x + gc.textExtent(text).x + 14;
    }
}
