package org.vesselight.render.gl.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vesselight.render.gl.internal.Pictures.grey;
import static org.vesselight.render.gl.internal.Specimens.cube;
import static org.vesselight.render.gl.internal.Specimens.fromFront;
import static org.vesselight.render.gl.internal.Specimens.inside;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vesselight.render.Camera;
import org.vesselight.render.Clipping;
import org.vesselight.render.Frame;
import org.vesselight.render.FrameOptions;
import org.vesselight.render.LabelLayer;
import org.vesselight.render.LabelStyle;
import org.vesselight.render.Renderer;
import org.vesselight.render.Scene;
import org.vesselight.render.StandardView;
import org.vesselight.transfer.ColourMap;
import org.vesselight.transfer.Lighting;
import org.vesselight.transfer.OpacityPoint;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.RenderMode;
import org.vesselight.transfer.Rgb;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/** What every renderer must draw, against values worked out by hand. Pictures have 1 mm pixels unless they say so. */
abstract class RendererContract {
    private static final int SIDE = 65;
    private static final int MIDDLE = SIDE / 2;
    private static final FrameOptions PLAIN = new FrameOptions(SIDE, SIDE, 0.5, true);
    private static final Volume BALL = cube(lps -> 1000 * inside(14, lps.length()));

    /** A dimmer ball in front of a brighter one. */
    private static final Volume TWO_BALLS = cube(lps -> 600 * inside(5, lps.distanceTo(new Vec3(0, -12, 0)))
            + 1000 * inside(7, lps.distanceTo(new Vec3(0, 10, 0))));

    abstract Renderer renderer();

    abstract Renderer withoutSkipping();

    private Frame plain(Scene scene) {
        return renderer().render(scene, PLAIN, Progress.NONE);
    }

    private Frame full(Scene scene, int side) {
        return renderer().render(scene, FrameOptions.of(scene.volume().grid(), side, side), Progress.NONE);
    }

    /** That a white surface under the matt headlight is lit as if it leant so far from the eye. */
    private static void assertNormal(double radians, int grey, double toleranceDegrees) {
        assertEquals(Math.toDegrees(radians), Math.toDegrees(Math.acos((grey / 255.0 - 0.2) / 0.8)), toleranceDegrees);
    }

    @Test
    void opacityFollowsTheLengthOfTheRayWhateverTheStep() {
        Scene scene = fromFront(BALL, Specimens.white(500, 0.2).withUnitDistanceMm(5), SIDE);
        for (double stepMm : new double[] {0.1, 0.5, 1}) {
            Frame frame = renderer().render(scene, PLAIN.withStepMm(stepMm), Progress.NONE);
            for (int offset : new int[] {0, 6, 10}) {
                double chordMm = 2 * Math.sqrt(14 * 14 - offset * offset);
                assertEquals(255 * (1 - Math.pow(0.8, chordMm / 5)), grey(frame, MIDDLE + offset, MIDDLE), 1.5);
            }
        }
    }

    @Test
    void whatIsInFrontHidesWhatIsBehind() {
        TransferFunction function = Specimens.white(300, 0.9).function().withColours(ColourMap.GREY.points(0, 1020));
        Scene front = fromFront(TWO_BALLS, Preset.of("Solid", function), SIDE);
        int dim = grey(plain(front), MIDDLE, MIDDLE);
        int bright = grey(plain(front.withCamera(front.camera().lookingFrom(StandardView.POSTERIOR))), MIDDLE, MIDDLE);
        assertTrue(dim > 75 && dim < bright && bright < 250, dim + " and " + bright);
    }

    @Test
    void projectionsShowTheBrightestTheNearestOrTheSlabs() {
        assertEquals(
                250, grey(plain(fromFront(TWO_BALLS, Specimens.quarterGrey(RenderMode.MIP), SIDE)), MIDDLE, MIDDLE));
        Preset shown = Specimens.quarterGrey(RenderMode.CLOSEST_VESSEL);
        shown = shown.withFunction(
                shown.function().withOpacity(Specimens.white(300, 1).function().opacity()));
        assertEquals(150, grey(plain(fromFront(TWO_BALLS, shown, SIDE)), MIDDLE, MIDDLE));
        Scene slab = fromFront(TWO_BALLS, Specimens.quarterGrey(RenderMode.SLAB_MIP), SIDE)
                .withClipping(Clipping.NONE.withSlabMm(4));
        assertEquals(0, grey(plain(slab.withCamera(slab.camera().withTarget(new Vec3(0, -2, 0)))), MIDDLE, MIDDLE));
        assertEquals(150, grey(plain(slab.withCamera(slab.camera().withTarget(new Vec3(0, -12, 0)))), MIDDLE, MIDDLE));
    }

    @Test
    void anIsosurfaceIsLambertsSphere() {
        Preset preset =
                Specimens.white(500, 0.01).withMode(RenderMode.ISOSURFACE).withLighting(Lighting.HEADLIGHT);
        Frame frame = plain(fromFront(BALL, preset, SIDE));
        for (int offset = 3; offset <= 12; offset++) {
            assertNormal(Math.asin(offset / 14.0), grey(frame, MIDDLE, MIDDLE - offset), 2);
        }
        assertEquals(0, grey(frame, MIDDLE + 15, MIDDLE));
    }

    @Test
    void aBallIsRoundOnAnObliqueShearedGridOfUnequalVoxels() {
        Vec3 i = new Vec3(0.7, 0.3, 0.1);
        Vec3 j = new Vec3(-0.4, 1, 0.3);
        Vec3 k = new Vec3(0.5, 0.6, -1.8);
        Grid grid = new Grid(61, 45, 27, i.times(-30).minus(j.times(22)).minus(k.times(13)), i, j, k);
        // Differences of a quadratic are exact on any grid, so only the geometry is on trial. It is 500 at 14 mm.
        Volume volume = Specimens.volume(grid, lps -> Math.max(0, 696 - lps.dot(lps)));
        Preset preset = Specimens.white(500, 1).withMode(RenderMode.ISOSURFACE).withLighting(Lighting.HEADLIGHT);
        for (StandardView view : StandardView.values()) {
            Frame frame =
                    plain(Scene.of(volume, preset, Camera.fitting(grid, view).withFieldMm(SIDE)));
            for (int[] way : new int[][] {{1, 0}, {0, 1}, {-1, 0}, {0, -1}}) {
                assertNormal(Math.asin(0.5), grey(frame, MIDDLE + 7 * way[0], MIDDLE + 7 * way[1]), 2);
                assertTrue(grey(frame, MIDDLE + 13 * way[0], MIDDLE + 13 * way[1]) > 0);
                assertEquals(0, grey(frame, MIDDLE + 15 * way[0], MIDDLE + 15 * way[1]));
            }
        }
    }

    @Test
    void inPerspectiveANearBallIsLarger() {
        Volume volume = cube(lps -> 1000 * inside(5, lps.distanceTo(new Vec3(0, -12, 0))));
        Scene scene = fromFront(volume, Specimens.white(500, 1), 24);
        double flat = Pictures.countBrighter(full(scene, 160), 127);
        double near =
                Pictures.countBrighter(full(scene.withCamera(scene.camera().withPerspective(true)), 160), 127);
        // The eye is 48 mm from the target and 36 mm from the ball.
        assertEquals(48 / Math.sqrt(36 * 36 - 5 * 5), Math.sqrt(near / flat), 0.02);
    }

    @Test
    void theCropBoxAndTheClipPlaneShortenRays() {
        Scene scene = fromFront(cube(lps -> 1000), Specimens.white(500, 0.03), SIDE);
        FrameOptions fine = PLAIN.withStepMm(0.1);
        Clipping crop = Clipping.NONE.withCrop(new Vec3(0.5, 0.25, 0), new Vec3(1, 1, 0.75));
        Frame cropped = renderer().render(scene.withClipping(crop), fine, Progress.NONE);
        assertEquals(255 * (1 - Math.pow(0.97, 30)), grey(cropped, MIDDLE + 5, MIDDLE - 9), 1);
        assertEquals(0, grey(cropped, MIDDLE - 1, MIDDLE));
        assertEquals(0, grey(cropped, MIDDLE + 5, MIDDLE - 11));
        for (Vec3 normal : List.of(new Vec3(1, 1, 0), new Vec3(1, -1, 0))) {
            Clipping clip = Clipping.NONE.withPlane(Optional.of(new Clipping.Plane(Vec3.ZERO, normal)));
            Frame clipped = renderer().render(scene.withClipping(clip), fine, Progress.NONE);
            assertEquals(255 * (1 - Math.pow(0.97, 10)), grey(clipped, MIDDLE + 10, MIDDLE), 1.5);
        }
        Clipping sideways = Clipping.NONE.withPlane(Optional.of(new Clipping.Plane(Vec3.ZERO, Vec3.LEFT)));
        Frame half = plain(scene.withClipping(sideways));
        assertTrue(grey(half, MIDDLE - 2, MIDDLE) > 100 && grey(half, MIDDLE + 2, MIDDLE) == 0);
    }

    @Test
    void gradientOpacityScalesByIntensityPerMillimetre() {
        Volume slope =
                Specimens.volume(Grid.axial(21, 21, 21, new Vec3(2, 1, 1)), lps -> 600 + 20 * Math.max(0, lps.x()));
        TransferFunction solid = Specimens.white(500, 0.1).function();
        List<OpacityPoint> factors = List.of(new OpacityPoint(0, 0), new OpacityPoint(80, 1));
        Preset preset = Preset.of("Edges", new TransferFunction(solid.opacity(), solid.colours(), factors));
        Frame frame = renderer().render(fromFront(slope, preset, SIDE), PLAIN.withStepMm(0.1), Progress.NONE);
        assertEquals(255 * (1 - Math.pow(1 - 0.1 * 20 / 80, 20)), grey(frame, MIDDLE + 10, MIDDLE), 1.5);
        assertEquals(0, grey(frame, MIDDLE - 10, MIDDLE));
    }

    @Test
    void aWallThinnerThanTheStepShowsNoWoodGrain() {
        // The wall is tilted, so that the samples meet it at every phase along the row; single samples would
        // miss it altogether at some.
        Volume wall = cube(lps -> 1000 + 40 * (lps.y() + 0.07 * lps.x()));
        List<OpacityPoint> band =
                List.of(new OpacityPoint(990, 0), new OpacityPoint(1000, 0.9), new OpacityPoint(1010, 0));
        Preset preset =
                Specimens.RAMP.withFunction(new TransferFunction(band, ColourMap.GREY.points(980, 1010), List.of()));
        Frame frame = renderer().render(fromFront(wall, preset, 30), PLAIN.withStepMm(0.625), Progress.NONE);
        IntSummaryStatistics row =
                IntStream.range(0, SIDE).map(x -> grey(frame, x, MIDDLE)).summaryStatistics();
        assertTrue(row.getMin() > 40 && row.getMax() - row.getMin() <= 5, row.toString());
    }

    @Test
    void noiseLeavesASurfaceSmooth() {
        Random noise = new Random(2);
        Volume ball = cube(lps -> 300 + 1000 * inside(14, lps.length()) + 70 * noise.nextGaussian());
        Scene scene = fromFront(ball, Specimens.white(800, 0.9).withLighting(Lighting.HEADLIGHT), SIDE);
        Frame frame = full(scene, SIDE);
        Frame clean = full(fromFront(BALL, Specimens.white(500, 0.9).withLighting(Lighting.HEADLIGHT), SIDE), SIDE);
        for (int at = 0; at < 15 * 15; at++) {
            int x = MIDDLE - 7 + at % 15;
            int y = MIDDLE - 7 + at / 15;
            assertEquals(grey(clean, x, y), grey(frame, x, y), 12);
        }
    }

    @Test
    void aDimRampIsExposedAndTheGainOfTheScannerDoesNotMatter() {
        Volume volume = Specimens.ANGIOGRAM;
        Volume louder = Specimens.volume(volume.grid(), lps -> 7 * volume.valueAt(lps));
        for (RenderMode mode : List.of(RenderMode.COMPOSITE, RenderMode.MIP)) {
            Preset preset = Specimens.RAMP.withMode(mode);
            Frame frame = full(fromFront(volume, preset, SIDE), SIDE);
            assertTrue(Pictures.brightest(plain(fromFront(volume, preset, SIDE))) < 140);
            assertTrue(Pictures.countBrighter(frame, 200) > 250, mode.id());
            assertTrue(Pictures.countBrighter(frame, 254) < 250, mode.id());
            Frame other =
                    full(fromFront(louder, preset.withFunction(preset.function().rescaled(7, 0)), SIDE), SIDE);
            assertTrue(Pictures.psnr(frame.pixels(), other.pixels()) > 48);
        }
    }

    @Test
    void labelsHaveTheirOwnColourAndOpacityAndTheLaterLayerWins() {
        LabelStyle red = new LabelStyle(new Rgb(1, 0, 0), OptionalDouble.of(0.05));
        LabelStyle green = new LabelStyle(new Rgb(0, 1, 0), OptionalDouble.of(0.05));
        LabelLayer slab = Specimens.layer(BALL.grid(), lps -> Math.abs(lps.y()) < 5 ? 1 : 0, false, red);
        LabelLayer left =
                Specimens.layer(BALL.grid(), lps -> Math.abs(lps.y()) < 5 && lps.x() > 0 ? 1 : 0, false, green);
        Scene scene = fromFront(BALL, Specimens.white(5000, 1), SIDE).withLayers(List.of(slab, left));
        Frame frame = renderer().render(scene, PLAIN.withStepMm(0.2), Progress.NONE);
        double expected = 255 * (1 - Math.pow(0.95, 9));
        assertEquals(expected, frame.pixel(MIDDLE - 18, MIDDLE) / (double) 0x10000, 3);
        assertEquals(expected, frame.pixel(MIDDLE + 18, MIDDLE) / (double) 0x100, 3);
    }

    @Test
    void aLayerCanHideTheRestAndColourAProjection() {
        LabelStyle blue = new LabelStyle(new Rgb(0, 0, 1), OptionalDouble.empty());
        for (RenderMode mode : List.of(RenderMode.COMPOSITE, RenderMode.MIP)) {
            for (boolean hides : new boolean[] {false, true}) {
                LabelLayer left = Specimens.layer(BALL.grid(), lps -> lps.x() > 0 ? 1 : 0, hides, blue);
                Frame frame = plain(fromFront(BALL, Specimens.white(500, 1).withMode(mode), SIDE)
                        .withLayers(List.of(left)));
                assertEquals(0x0000ff, frame.pixel(MIDDLE + 6, MIDDLE));
                assertEquals(hides ? 0 : 0xffffff, frame.pixel(MIDDLE - 6, MIDDLE));
            }
        }
    }

    @Test
    void aLabelIsRoundShadedAndNeverTooThinToShow() {
        Volume empty = cube(lps -> 0);
        LabelStyle solid = new LabelStyle(Rgb.WHITE, OptionalDouble.of(0.99));
        Preset lit = Specimens.white(500, 1).withLighting(Lighting.HEADLIGHT);
        LabelLayer ball = Specimens.layer(empty.grid(), lps -> lps.length() < 12 ? 1 : 0, true, solid);
        Frame frame = full(fromFront(empty, lit, 32).withLayers(List.of(ball)), 256);
        for (int degrees = 0; degrees < 360; degrees += 5) {
            double x = 8 * Math.cos(Math.toRadians(degrees));
            double y = 8 * Math.sin(Math.toRadians(degrees));
            assertEquals(255 * (0.2 + 0.8 * Math.sqrt(0.75)), grey(frame, 128 + 6 * x, 128 + 6 * y), 12);
            assertTrue(grey(frame, 128 + 11.5 * x, 128 + 11.5 * y) > 40);
            assertEquals(0, grey(frame, 128 + 12.6 * x, 128 + 12.6 * y));
        }
        LabelLayer thread = Specimens.layer(empty.grid(), lps -> lps.x() == 4 && lps.y() == 4 ? 1 : 0, true, solid);
        assertTrue(grey(plain(fromFront(empty, lit, SIDE).withLayers(List.of(thread))), MIDDLE + 4, MIDDLE) > 50);
    }

    @Test
    void skippingChangesNothing() {
        Renderer reference = withoutSkipping();
        Specimens.everyKind().forEach((name, scene) -> {
            FrameOptions options = FrameOptions.of(scene.volume().grid(), 83, 70);
            Frame skipped = renderer().render(scene, options, Progress.NONE);
            assertTrue(Pictures.brightest(skipped) > 30, name);
            assertEquals(
                    0,
                    Pictures.largestDifference(skipped, reference.render(scene, options, Progress.NONE)),
                    rounding(),
                    name);
        });
    }

    /** How many grey levels the renderer's arithmetic may move a pixel by. */
    abstract int rounding();

    @Test
    void drawsSingleSlicesSingleVoxelsAndNothingAtAll() {
        for (Grid grid : List.of(Grid.axial(9, 1, 17, new Vec3(1, 1, 1)), Grid.axial(1, 1, 1, new Vec3(1, 1, 1)))) {
            for (RenderMode mode : RenderMode.values()) {
                Scene scene = fromFront(
                        Specimens.volume(grid, lps -> 700),
                        Specimens.white(500, 1).withMode(mode),
                        SIDE);
                assertTrue(grey(plain(scene), MIDDLE, MIDDLE) > 0, mode.id());
                assertEquals(
                        0,
                        Pictures.brightest(
                                full(scene.withPreset(Specimens.white(5000, 1).withMode(mode)), 9)));
                assertEquals(
                        0,
                        Pictures.brightest(plain(scene.withCamera(scene.camera().withTarget(new Vec3(900, 0, 0))))));
            }
        }
    }

    @Test
    void aWidePictureHasNoSeams() {
        Scene scene = fromFront(cube(lps -> 1000), Specimens.quarterGrey(RenderMode.MIP), 5);
        Frame frame = renderer().render(scene, new FrameOptions(1100, 270, 4, true), Progress.NONE);
        assertEquals(renderer().id(), frame.renderer());
        assertEquals(
                List.of(0xfafafa),
                Arrays.stream(frame.pixels()).distinct().boxed().toList());
    }

    @Test
    void stopsWhenCancelledMidFrameAndDrawsTheNext() {
        Scene scene = fromFront(Specimens.ANGIOGRAM, Specimens.WARM, SIDE);
        Progress cancelsOnceBegun = new Progress() {
            private volatile boolean begun;

            @Override
            public void report(double fraction, String activity) {
                begun = true;
            }

            @Override
            public boolean isCancelled() {
                return begun;
            }
        };
        FrameOptions tall = new FrameOptions(40, 600, 0.5, false);
        assertThrows(CancellationException.class, () -> renderer().render(scene, tall, cancelsOnceBegun));
        assertTrue(Pictures.brightest(full(scene, SIDE)) > 100);
    }

    @Test
    void callersAtOnceEachGetTheirOwnPicture() throws Exception {
        List<Scene> scenes = List.of(
                fromFront(Specimens.ANGIOGRAM, Specimens.WARM, SIDE),
                fromFront(Specimens.ANGIOGRAM, Specimens.FOG, SIDE),
                fromFront(cube(lps -> 1000 * inside(9, lps.length())), Specimens.WARM, SIDE));
        ExecutorService callers = Executors.newFixedThreadPool(4);
        try {
            List<Future<Frame>> frames = callers.invokeAll(IntStream.range(0, 12)
                    .mapToObj(at -> (Callable<Frame>) () -> full(scenes.get(at % 3), SIDE))
                    .toList());
            for (int at = 0; at < frames.size(); at++) {
                assertArrayEquals(
                        full(scenes.get(at % 3), SIDE).pixels(),
                        frames.get(at).get().pixels());
            }
        } finally {
            callers.shutdown();
        }
    }

    @Test
    void twentyVolumesInTurnLeaveNothingBehind() throws InterruptedException {
        Volume kept = cube(lps -> 800);
        full(fromFront(kept, Specimens.WARM, SIDE), 16);
        int before = renderer().cachedVolumes();
        List<Volume> volumes = new ArrayList<>();
        for (int at = 0; at < 20; at++) {
            volumes.add(Specimens.volume(Grid.axial(9, 9, 9, new Vec3(1, 1, 1)), lps -> 800));
            full(fromFront(volumes.get(at), Specimens.WARM.withMode(RenderMode.MIP), SIDE), 16);
        }
        assertTrue(renderer().cachedVolumes() > 20);
        volumes.clear();
        for (int round = 0; round < 100 && renderer().cachedVolumes() > before; round++) {
            System.gc();
            Thread.sleep(50);
        }
        assertTrue(renderer().cachedVolumes() <= before);
        assertTrue(Pictures.brightest(full(fromFront(kept, Specimens.WARM, SIDE), 16)) > 0);
    }
}
