package org.vesselight.ui.transfer.internal.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.ui.transfer.internal.FunctionEdits;
import org.vesselight.ui.transfer.internal.plot.Handle.Kind;
import org.vesselight.volume.Bins;
import org.vesselight.volume.CodeCounts;
import org.vesselight.volume.Histogram;
import org.vesselight.volume.ValueScale;

class PlotTest {
    private static final List<Axis> RANGES =
            List.of(new Axis(0, 1), new Axis(-1024, 3071), new Axis(-5e-6, -1e-6), new Axis(1e8, 9e8));

    @Test
    void ticksAreRoundInAnyRange() {
        assertEquals(List.of(0.0, 0.2, 0.4, 0.6, 0.8, 1.0), new Axis(-0.02, 1.02).ticks(8));
        assertEquals(List.of(-1000.0, 0.0, 1000.0, 2000.0, 3000.0), new Axis(-1024, 3071).ticks(6));
    }

    @Test
    void showsTypedNumbersWholeAndComputedOnesRounded() {
        assertEquals("255.25", new Axis(0, 3000).format(255.25));
        assertEquals("333.3", new Axis(0, 3000).format(1000 / 3.0));
        assertEquals("0.3333", new Axis(0, 1).format(1 / 3.0));
        assertEquals("-1000", new Axis(-1024, 3071).format(-1000));
    }

    @Test
    void findsEachHandleWhereItIsDrawn() {
        for (Axis axis : RANGES) {
            PlotLayout layout = new PlotLayout(new Point(780, 180), new Point(7, 14), axis, ramp(axis), List.of());
            int low = layout.x(axis.valueAt(0.25));
            int high = layout.x(axis.valueAt(0.5));
            assertEquals(new Handle(Kind.OPACITY_POINT, 1), layout.handleAt(high + 2, layout.y(0.5) - 2));
            assertEquals(new Handle(Kind.COLOUR_POINT, 1), layout.handleAt(high, layout.colourBar().y + 5));
            assertEquals(Kind.LOW_BREAKPOINT, layout.handleAt(low - 10, 10).kind());
            assertEquals(
                    Kind.HIGH_BREAKPOINT, layout.handleAt(high, layout.y(0.9)).kind());
            assertEquals(
                    Kind.OPACITY_LINE,
                    layout.handleAt((low + high) / 2, layout.y(0.25)).kind());
            assertEquals(
                    Kind.RAMP, layout.handleAt((low + high) / 2, layout.y(0.8)).kind());
            assertEquals(Handle.NONE, layout.handleAt(high + 80, layout.y(0.9)));
        }
    }

    @Test
    void aDragLandsWithinAPixelAndStopsAtTheNeighbour() {
        for (Axis axis : RANGES) {
            Handle low = Handle.of(Kind.LOW_BREAKPOINT);
            Breakpoints moved = FunctionEdits.ramp(Moves.moved(ramp(axis), low, axis, 0.1 * axis.span(), 0));
            assertEquals(0.35, axis.share(moved.low()), 0.001);
            for (Handle handle : List.of(low, new Handle(Kind.OPACITY_POINT, 0))) {
                Breakpoints squeezed = FunctionEdits.ramp(Moves.moved(ramp(axis), handle, axis, axis.span(), 0));
                assertEquals(axis.valueAt(0.5), squeezed.high());
                assertEquals(0.5, axis.share(squeezed.low()), 0.0011);
            }
        }
    }

    @Test
    void barsHaveNoCombAtAnyZoom() {
        char[] codes = new char[1200];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = (char) (100 + 16 * i);
        }
        CodeCounts counts = CodeCounts.of(codes, new ValueScale(0.5, -1000));
        for (Axis axis : List.of(new Axis(-2000, 12000), new Axis(0, 5000), new Axis(300, 420))) {
            Histogram bars = Bars.of(counts, axis, 370);
            assertEquals(
                    1,
                    Arrays.stream(bars.counts(), 0, bars.size() - 1).distinct().count());
        }
        assertEquals(codes.length, Bars.of(counts, new Axis(-2000, 12000), 370).total());
    }

    @Test
    void aSpikeDoesNotFlattenALinearHistogram() {
        Histogram masked = new Histogram(new Bins(0, 1, 1, 3, ValueScale.IDENTITY), new double[] {1e6, 100, 50});
        assertEquals(120, Bars.ceiling(masked, false));
        assertEquals(1e6, Bars.ceiling(masked, true));
    }

    private static TransferFunction ramp(Axis axis) {
        return TransferFunction.thesisRamp(new Breakpoints(axis.valueAt(0.25), axis.valueAt(0.5)));
    }
}
