package org.vesselight.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.vesselight.phantom.AsymmetricPhantom;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.Rgb;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.volume.Grid;
import org.vesselight.volume.ValueScale;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

class SlicesTest {
    private static final int SIZE = 120;
    private static final GreyWindow WINDOW = new GreyWindow(510, 1020);

    /** One millimetre a pixel, with the patient's origin at pixel (60, 60). */
    private static Camera camera(Volume volume, SlicePlane plane) {
        return plane.fitting(volume.grid(), Vec3.ZERO, SIZE, SIZE)
                .withTarget(Vec3.ZERO)
                .withFieldMm(SIZE);
    }

    private static double valueShown(Volume volume, SlicePlane plane, int right, int up) {
        return 4
                * (Slices.draw(volume, camera(volume, plane), WINDOW, SIZE, SIZE)
                                .pixel(60 + right, 60 - up)
                        & 255);
    }

    private static Frame middle(Volume volume, SlicePlane plane, int width, int height) {
        Camera camera = plane.fitting(volume.grid(), volume.grid().centre(), width, height);
        return Slices.draw(volume, camera, Slices.automaticWindow(volume), width, height);
    }

    private static Volume stored() {
        return AsymmetricPhantom.generate(AsymmetricPhantom.Slicing.AXIAL, false)
                .volume();
    }

    private static void assertRadiological(Volume volume) {
        // The balls: 1000 at 28 mm left, 800 at 34 mm towards the head, 600 at 26 mm in front.
        assertEquals(1000, valueShown(volume, SlicePlane.AXIAL, 28, 0), 8);
        assertEquals(0, valueShown(volume, SlicePlane.AXIAL, -28, 0), 8);
        assertEquals(600, valueShown(volume, SlicePlane.AXIAL, 0, 26), 8);
        assertEquals(1000, valueShown(volume, SlicePlane.CORONAL, 28, 0), 8);
        assertEquals(0, valueShown(volume, SlicePlane.CORONAL, -28, 0), 8);
        assertEquals(800, valueShown(volume, SlicePlane.CORONAL, 0, 34), 8);
        assertEquals(600, valueShown(volume, SlicePlane.SAGITTAL, -26, 0), 8);
        assertEquals(0, valueShown(volume, SlicePlane.SAGITTAL, 26, 0), 8);
        assertEquals(800, valueShown(volume, SlicePlane.SAGITTAL, 0, 34), 8);
    }

    @Test
    void leftIsLeftHoweverTheVolumeIsStored() {
        for (AsymmetricPhantom.Slicing slicing : AsymmetricPhantom.Slicing.values()) {
            assertRadiological(AsymmetricPhantom.generate(slicing, false).volume());
            assertRadiological(AsymmetricPhantom.generate(slicing, true).volume());
        }
    }

    @Test
    void anObliqueShearedVolumeIsCutInThePatientsPlanes() {
        Vec3 axis = new Vec3(1, 2, 3);
        Vec3 i = new Vec3(2, 0, 0).rotated(axis, 0.7);
        Vec3 j = new Vec3(0, -1.8, 0).rotated(axis, 0.7);
        Vec3 k = new Vec3(0.4, 0, 2.2).rotated(axis, 0.7);
        Grid grid = new Grid(60, 60, 60, i.plus(j).plus(k).times(-30), i, j, k);
        Volume source = stored();
        float[] values = new float[grid.voxelCount()];
        for (int at = 0; at < values.length; at++) {
            values[at] = (float) source.valueAt(grid.toPatient(at % 60, at / 60 % 60, at / 3600));
        }
        assertRadiological(Volume.ofValues(grid, values));
    }

    @Test
    void theAutomaticWindowGivesOnePictureInAnyUnit() {
        Volume usual = stored();
        Frame expected = middle(usual, SlicePlane.CORONAL, 64, 64);
        assertEquals(
                255,
                Arrays.stream(expected.pixels()).map(pixel -> pixel & 255).max().orElseThrow());
        for (ValueScale scale : List.of(new ValueScale(0.001, 0), new ValueScale(3, -5000))) {
            Frame frame = middle(Volume.ofCodes(usual.grid(), usual.codes(), scale), SlicePlane.CORONAL, 64, 64);
            for (int at = 0; at < 64 * 64; at++) {
                assertEquals(expected.pixels()[at] & 255, frame.pixels()[at] & 255, 1);
            }
        }
    }

    @Test
    void hounsfieldUnitsGetAnAngiographyWindowUnlessTheScanIsMr() {
        Volume units = Volume.ofCodes(stored().grid(), stored().codes(), new ValueScale(3, -1024));
        assertEquals(new GreyWindow(200, 800), Slices.automaticWindow(units));
        assertEquals(3000, Slices.automaticWindow(units.withModality("MR")).width(), 1);
    }

    @Test
    void oneVoxelStillHasAPicture() {
        Volume voxel = Volume.ofValues(Grid.axial(1, 1, 1, new Vec3(1, 1, 1)), new float[] {-7});
        assertEquals(0x808080, middle(voxel, SlicePlane.SAGITTAL, 9, 9).pixel(4, 4));
    }

    @Test
    void theFunctionTintsOnlyWhatItShowsAndTheLaterLayerWins() {
        Volume volume = stored();
        Camera camera = camera(volume, SlicePlane.CORONAL);
        Optional<TransferFunction> function = Optional.of(TransferFunction.thesisRamp(new Breakpoints(850, 950)));
        Frame tinted = Slices.draw(volume, camera, WINDOW, List.of(), function, SIZE, SIZE);
        assertTrue(Rgb.of(tinted.pixel(88, 60)).red()
                > Rgb.of(tinted.pixel(88, 60)).blue() + 0.3);
        assertEquals(200 * 0x010101, tinted.pixel(60, 26));

        byte[] everywhere = new byte[volume.grid().voxelCount()];
        byte[] brightest = new byte[everywhere.length];
        for (int at = 0; at < everywhere.length; at++) {
            everywhere[at] = 1;
            brightest[at] = (byte) (volume.value(at) > 900 ? 1 : 0);
        }
        List<LabelLayer> layers = List.of(layer(everywhere, 0x0000ff), layer(brightest, 0x00ff00));
        Frame layered = Slices.draw(volume, camera, WINDOW, layers, Optional.empty(), SIZE, SIZE);
        assertEquals(1, Rgb.of(layered.pixel(88, 60)).green(), 0.02);
        assertTrue(Rgb.of(layered.pixel(88, 60)).blue() < 0.6);
        assertTrue(Rgb.of(layered.pixel(32, 60)).blue() > 0.3);
    }

    private static LabelLayer layer(byte[] labels, int colour) {
        return new LabelLayer(
                labels, List.of(new LabelStyle(Rgb.of(colour), OptionalDouble.empty())), false, Optional.empty());
    }

    @Test
    void scrollingLandsOnStoredSlicesAndStopsAtTheEnds() {
        Grid grid = Grid.axial(4, 4, 6, new Vec3(1, 1, 2.5));
        Vec3 up = SlicePlane.AXIAL.stepped(grid, new Vec3(1, -1, 0), 1);
        assertEquals(0, up.distanceTo(new Vec3(1, -1, 1.25)), 1e-9);
        assertEquals(3.75, SlicePlane.AXIAL.stepped(grid, up, 1).z(), 1e-9);
        assertEquals(-1.25, SlicePlane.AXIAL.stepped(grid, up, -1).z(), 1e-9);
        assertEquals(6.25, SlicePlane.AXIAL.stepped(grid, up, 10).z(), 1e-9);
        assertEquals(-6.25, SlicePlane.AXIAL.stepped(grid, up, -10).z(), 1e-9);
    }
}
