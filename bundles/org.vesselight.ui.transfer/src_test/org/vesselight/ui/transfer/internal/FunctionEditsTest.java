package org.vesselight.ui.transfer.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.ColourMap;
import org.vesselight.transfer.ColourPoint;
import org.vesselight.transfer.OpacityPoint;
import org.vesselight.transfer.Rgb;
import org.vesselight.transfer.TransferFunction;

class FunctionEditsTest {
    private static final TransferFunction THESIS = TransferFunction.thesisRamp(new Breakpoints(200, 600));

    @Test
    void movedBreakpointsGiveTheThesisCurvesOfThoseBreakpoints() {
        for (Breakpoints target : List.of(new Breakpoints(-900, -100), new Breakpoints(0.125, 0.75))) {
            assertEquals(TransferFunction.thesisRamp(target), FunctionEdits.withRamp(THESIS, target));
        }
        assertEquals(
                TransferFunction.thesisRamp(new Breakpoints(400, 600)),
                FunctionEdits.withOpacityPoint(THESIS, 0, new OpacityPoint(400, 0)));
    }

    @Test
    void theRampIsTheLargestRise() {
        assertEquals(
                new Breakpoints(300, 500),
                FunctionEdits.ramp(opacity(0, 0, 100, 0.05, 300, 0.05, 400, 0.5, 500, 0.7, 900, 0.2)));
    }

    @Test
    void aStepOrASinglePointCanStillBeShifted() {
        for (TransferFunction function : List.of(opacity(300, 0, 300, 1), opacity(300, 0.5))) {
            Breakpoints ramp = FunctionEdits.ramp(function);
            TransferFunction shifted =
                    FunctionEdits.withRamp(function, new Breakpoints(ramp.low() + 50, ramp.high() + 50));
            assertEquals(350, shifted.opacity().get(0).value(), 1e-9);
        }
    }

    @Test
    void stretchingLeavesTheGradientOpacity() {
        List<OpacityPoint> edges = List.of(new OpacityPoint(10, 0), new OpacityPoint(90, 1));
        TransferFunction function = new TransferFunction(THESIS.opacity(), THESIS.colours(), edges);
        assertEquals(
                edges,
                FunctionEdits.withRamp(function, new Breakpoints(0, 5000)).gradientOpacity());
    }

    @Test
    void coloursThatDoNotStartWithTheRampStayWhenAPointMoves() {
        TransferFunction function = THESIS.withColours(ColourMap.ICE.points(0, 900));
        assertEquals(
                function.colours(),
                FunctionEdits.withOpacityPoint(function, 1, new OpacityPoint(700, 1))
                        .colours());
    }

    @Test
    void recognisesAColourMapUntilAColourChanges() {
        assertEquals(Optional.of(ColourMap.GREY), FunctionEdits.colourMap(THESIS));
        for (ColourMap map : ColourMap.values()) {
            TransferFunction mapped = FunctionEdits.withColourMap(THESIS, map);
            assertEquals(Optional.of(map), FunctionEdits.colourMap(mapped));
            assertEquals(
                    Optional.empty(),
                    FunctionEdits.colourMap(
                            FunctionEdits.withColourPoint(mapped, 0, new ColourPoint(200, new Rgb(0, 1, 0)))));
        }
    }

    private static TransferFunction opacity(double... pairs) {
        List<OpacityPoint> points = new ArrayList<>();
        for (int at = 0; at < pairs.length; at += 2) {
            points.add(new OpacityPoint(pairs[at], pairs[at + 1]));
        }
        return THESIS.withOpacity(points);
    }
}
