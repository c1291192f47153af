package org.vesselight.render;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.Rgb;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

class AnnotationsTest {
    private static final Volume VOLUME = Volume.ofValues(Grid.axial(2, 2, 2, new Vec3(1, 1, 1)), new float[8]);
    private static final Preset PRESET = Preset.of("Ramp", TransferFunction.thesisRamp(new Breakpoints(0, 1)));

    /** Notes where each text goes, and the strokes. */
    private static final class Recorder implements Pen {
        final Map<String, Vec3> texts = new HashMap<>();
        final List<double[]> strokes = new ArrayList<>();

        @Override
        public double width() {
            return 600;
        }

        @Override
        public double height() {
            return 400;
        }

        @Override
        public void stroke(Rgb colour, double thickness, double... xy) {
            strokes.add(xy);
        }

        @Override
        public void fill(Rgb colour, double opacity, double... xy) {
            // No test looks at areas.
        }

        @Override
        public void text(Rgb colour, String text, double x, double y, Anchor anchor) {
            texts.put(text, new Vec3(x, y, 0));
        }

        @Override
        public double textWidth(String text) {
            return 7 * text.length();
        }
    }

    private static Scene from(StandardView view) {
        return Scene.of(VOLUME, PRESET, Camera.fitting(VOLUME.grid(), view).withFieldMm(200));
    }

    private static Recorder painted(Scene scene) {
        Recorder pen = new Recorder();
        Annotations.paint(pen, scene);
        return pen;
    }

    @Test
    void theCubeShowsTheSideThatIsLookedAt() {
        for (StandardView view : StandardView.values()) {
            assertEquals(
                    Set.of(view.name().substring(0, 1), "50 mm"),
                    painted(from(view)).texts.keySet());
        }
    }

    @Test
    void fromTheFrontLeftTheLeftFaceIsOnThePicturesRight() {
        Camera camera = new Camera(Vec3.ZERO, new Vec3(-1, 1, 0), Vec3.SUPERIOR, 200, false);
        Map<String, Vec3> texts = painted(Scene.of(VOLUME, PRESET, camera)).texts;
        assertTrue(texts.get("L").x() > texts.get("A").x());
    }

    @Test
    void sliceLettersAreRadiologicalAndTheBarIsAsLongAsItSays() {
        Map<SlicePlane, String> leftRightTopBottom =
                Map.of(SlicePlane.AXIAL, "RLAP", SlicePlane.CORONAL, "RLSI", SlicePlane.SAGITTAL, "APSI");
        leftRightTopBottom.forEach((plane, letters) -> {
            Recorder pen = new Recorder();
            Annotations.paintSlice(
                    pen, plane.fitting(VOLUME.grid(), Vec3.ZERO, 600, 400).withFieldMm(200));
            assertTrue(pen.texts.get(letters.substring(0, 1)).x() < 20);
            assertTrue(pen.texts.get(letters.substring(1, 2)).x() > 580);
            assertTrue(pen.texts.get(letters.substring(2, 3)).y() < 20);
            assertTrue(pen.texts.get(letters.substring(3)).y() > 380);
            assertTrue(pen.texts.containsKey("50 mm"));
            assertEquals(100, pen.strokes.get(0)[6] - pen.strokes.get(0)[0], 1e-9);
        });
    }

    @Test
    void aRulerStatesItsTrueLengthNotItsForeshortenedOne() {
        Recorder pen = new Recorder();
        Annotations.paintRuler(pen, from(StandardView.ANTERIOR).camera(), new Ruler(Vec3.ZERO, new Vec3(30, 40, 0)));
        assertEquals(Set.of("50.0 mm"), pen.texts.keySet());
        assertArrayEquals(new double[] {300, 200, 360, 200}, pen.strokes.get(0), 1e-9);
    }

    @Test
    void aLegendRunsUpFromItsMinimumInACopyOfTheFrame() {
        Legend legend = new Legend("Diameter (mm)", List.of(Rgb.of(0xff0000), Rgb.of(0x0000ff)), 0, 20);
        Scene scene = from(StandardView.ANTERIOR)
                .withLayers(List.of(new LabelLayer(new byte[8], List.of(), false, Optional.of(legend))));
        Map<String, Vec3> texts = painted(scene).texts;
        assertTrue(texts.get("0").y() > texts.get("20").y());

        Frame black = new Frame(560, 560, new int[560 * 560], "cpu");
        Frame drawn = Annotations.draw(black, scene);
        assertEquals(0xff0000, drawn.pixel(544, 330));
        assertEquals(0x0000ff, drawn.pixel(544, 230));
        assertEquals(0, drawn.pixel(280, 280));
        assertEquals(0, black.pixel(544, 330));
    }
}
