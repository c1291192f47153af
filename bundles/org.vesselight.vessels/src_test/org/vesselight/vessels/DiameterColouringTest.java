package org.vesselight.vessels;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vesselight.phantom.TubePhantom;
import org.vesselight.render.Camera;
import org.vesselight.render.Frame;
import org.vesselight.render.FrameOptions;
import org.vesselight.render.LabelLayer;
import org.vesselight.render.Renderers;
import org.vesselight.render.Scene;
import org.vesselight.transfer.Lighting;
import org.vesselight.transfer.RenderMode;
import org.vesselight.transfer.Rgb;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

class DiameterColouringTest {
    private static final Volume FLATTENED = TubePhantom.straight(10)
            .withFlattenedStenosis(60)
            .withLength(70)
            .generate()
            .volume();
    private static final VesselAnalysis ANALYSIS = Shapes.analyse(FLATTENED);
    private static final DiameterColouring TO_TWELVE = DiameterColouring.DEFAULTS.withMaxMm(OptionalDouble.of(12));

    private static Frame fromTheFront(DiameterColouring colouring, RenderMode mode) {
        Camera camera = new Camera(Vec3.ZERO, Vec3.POSTERIOR, Vec3.SUPERIOR, 50, false);
        Scene scene = Scene.of(
                FLATTENED, Shapes.estimate(FLATTENED).preset().withMode(mode).withLighting(Lighting.NONE), camera);
        return Renderers.cpuOnly()
                .render(
                        colouring.applyTo(scene, ANALYSIS, Progress.NONE),
                        FrameOptions.of(FLATTENED.grid(), 100, 100),
                        Progress.NONE);
    }

    /** The diameter whose colour has the pixel's hue. */
    private static double readOff(int pixel) {
        List<Rgb> colours = TO_TWELVE.legend(ANALYSIS).colours();
        Function<Rgb, Vec3> hue = rgb -> new Vec3(rgb.red(), rgb.green(), rgb.blue()).unit();
        return 12.0
                / colours.size()
                * colours.indexOf(Collections.max(
                        colours,
                        Comparator.comparingDouble(colour -> hue.apply(colour).dot(hue.apply(Rgb.of(pixel))))));
    }

    @ParameterizedTest
    @EnumSource(names = {"COMPOSITE", "MIP"})
    void aFlatteningShowsInColourFromTheSideThatHidesIt(RenderMode mode) {
        Frame frame = fromTheFront(TO_TWELVE, mode);
        assertEquals(10, readOff(frame.pixel(50, 10)), 0.6);
        assertEquals(4, readOff(frame.pixel(50, 50)), 0.6);
        assertEquals(4, readOff(frame.pixel(44, 50)), 0.6, "out to the side of the section");
        assertEquals(frame.pixel(0, 10), frame.pixel(38, 10), "and no wider than the vessel");
    }

    @Test
    void theThesisMipShowsTheWidestBallOnEachRay() {
        Frame frame =
                fromTheFront(TO_TWELVE.withMeasure(DiameterMeasure.DISTANCE, DistanceMetric.EUCLIDEAN), RenderMode.MIP);
        assertEquals(10, readOff(frame.pixel(50, 10)), 1.2);
        assertEquals(4, readOff(frame.pixel(50, 50)), 1.2);
        assertTrue(readOff(frame.pixel(43, 10)) < 5);
    }

    @Test
    void aUniformOpacityLabelsTheMaskAlone() {
        LabelLayer layer =
                TO_TWELVE.withOpacity(OptionalDouble.of(0.3)).layer(ANALYSIS, RenderMode.COMPOSITE, Progress.NONE);
        assertArrayEquals(
                ANALYSIS.mask().indices().toArray(),
                IntStream.range(0, layer.labels().length)
                        .filter(n -> layer.labels()[n] != 0)
                        .toArray());
        assertTrue(layer.styles().stream().allMatch(style -> style.opacity().equals(OptionalDouble.of(0.3))));
    }

    @Test
    void theMapHoldsEachMeasureInMillimetres() {
        Volume smallest = ANALYSIS.diameterMap(DiameterMeasure.MIN, DistanceMetric.EUCLIDEAN, Progress.NONE);
        assertEquals(4, smallest.valueAt(Shapes.at(3, 0, 0)), 0.3);
        assertEquals(10, smallest.valueAt(Shapes.at(0, 0, 33)), 0.3, "up to the face of the volume");
        assertEquals(0, smallest.valueAt(Shapes.at(0, 4, 0)));
        assertEquals(
                Math.sqrt(40),
                ANALYSIS.diameterMap(DiameterMeasure.MEAN, DistanceMetric.EUCLIDEAN, Progress.NONE)
                        .valueAt(Vec3.ZERO),
                0.3);
    }

    @Test
    void palettesAreContinuousSteppedOrHighlighted() {
        List<Rgb> continuous = TO_TWELVE.legend(ANALYSIS).colours();
        double[] lightness = continuous.stream()
                .mapToDouble(rgb -> 0.299 * rgb.red() + 0.587 * rgb.green() + 0.114 * rgb.blue())
                .toArray();
        assertTrue(
                IntStream.range(1, lightness.length).allMatch(n -> lightness[n] < lightness[n - 1]),
                "it reads without hue");
        assertEquals(
                6,
                new HashSet<>(TO_TWELVE
                                .withPalette(DiameterPalette.STEPPED)
                                .legend(ANALYSIS)
                                .colours())
                        .size());
        List<Rgb> marked = TO_TWELVE
                .withPalette(DiameterPalette.HIGHLIGHT)
                .withHighlightMm(OptionalDouble.of(3))
                .legend(ANALYSIS)
                .colours();
        assertEquals(
                3,
                IntStream.range(0, marked.size())
                                .filter(n -> marked.get(n).red() > marked.get(n).blue())
                                .average()
                                .orElseThrow()
                        * 12
                        / marked.size(),
                0.1);
        assertEquals(10, DiameterColouring.DEFAULTS.legend(ANALYSIS).max());
    }
}
