package org.vesselight.dicom.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vesselight.dicom.internal.Scans.assertBases;
import static org.vesselight.dicom.internal.Scans.assertContains;
import static org.vesselight.dicom.internal.Scans.descriptions;
import static org.vesselight.dicom.internal.Scans.load;
import static org.vesselight.dicom.internal.Scans.only;
import static org.vesselight.dicom.internal.Scans.scan;
import static org.vesselight.dicom.internal.Scans.stack;
import static org.vesselight.dicom.internal.Scans.values;
import static org.vesselight.dicom.internal.Scans.writeAll;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesselight.dicom.internal.part10.Tag;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.SliceRange;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeEntry;

/** Every voxel lies where its file says, however the slices are placed. */
class GeometryTest {
    @TempDir
    Path folder;

    /** The pixels rise by 100 a millimetre of z, so that linear interpolation has one right answer. */
    private VolumeEntry at(double... positions) {
        writeAll(
                folder,
                Arrays.stream(positions)
                        .mapToObj(z -> TestImage.slice(z, (int) Math.round(100 * z)))
                        .toList());
        return only(folder);
    }

    @Test
    void jitterAndRoundedCosinesAreAcceptedAndObliquityIsKept() {
        Vec3 axis = new Vec3(1, 2, 3);
        Vec3 across = Vec3.LEFT.rotated(axis, 0.4);
        Vec3 down = Vec3.POSTERIOR.rotated(axis, 0.4);
        Vec3 step = across.cross(down).times(1.2);
        Random random = new Random(1);
        writeAll(folder, stack(20, 0, (image, k) -> {
            double rounding = k % 2 == 0 ? 1e3 : 1e6;
            image.set(
                            Tag.IMAGE_ORIENTATION,
                            Stream.of(across, down)
                                    .flatMapToDouble(unit -> Arrays.stream(unit.toArray()))
                                    .mapToObj(cosine -> Math.rint(cosine * rounding) / rounding)
                                    .toArray())
                    .set(
                            Tag.IMAGE_POSITION,
                            Arrays.stream(step.times(k).toArray())
                                    .mapToObj(mm -> mm + random.nextDouble(-0.001, 0.001))
                                    .toArray());
        }));
        assertEquals(List.of(), only(folder).info().warnings());
        assertTrue(only(folder)
                .info()
                .grid()
                .matches(new Grid(6, 4, 20, Vec3.ZERO, across.times(0.5), down.times(0.75), step), 0.02));
    }

    @Test
    void missingSlicesAreInterpolatedAndLocated() {
        VolumeEntry entry = at(0, 2, 4, 10, 12);
        assertBases(entry, 0, 200, 400, 600, 800, 1000, 1200);
        assertEquals(2, entry.info().grid().spacingMm().z(), 1e-9);
        assertContains(
                "Missing slices: 2 between slice 3 (z = 4 mm) and slice 6 (z = 10 mm)",
                entry.info().warnings());
    }

    @Test
    void aWideGapIsLeftBlank() {
        VolumeEntry entry = at(1, 3, 5, 25, 27);
        Volume volume = entry.load(Progress.NONE);
        assertEquals(100, volume.valueAt(new Vec3(-9, 20.75, 15)));
        assertEquals(2512, volume.valueAt(new Vec3(-9, 20.75, 25)));
        assertContains("left blank", entry.info().warnings());
    }

    @Test
    void unevenStepsAreResampledNotAveraged() {
        VolumeEntry entry = at(0, 1.3, 2.6, 3.9, 7, 10.1);
        Volume volume = entry.load(Progress.NONE);
        for (int k = 0; k < volume.grid().nz(); k++) {
            assertEquals(100 * volume.grid().toPatient(0, 0, k).z() + 12, volume.value(2, 1, k), 0.5 + 1e-6);
            assertArrayEquals(
                    values(volume.slices(new SliceRange(k + 1, k + 1))),
                    values(entry.load(new SliceRange(k + 1, k + 1), Progress.NONE)));
        }
        assertEquals(10.1, volume.grid().toPatient(0, 0, volume.grid().nz() - 1).z(), 1e-9);
        assertContains("3.1 mm from slice 4 (z = 3.9 mm)", entry.info().warnings());
    }

    @Test
    void aTiltedGantryShearsTheGridAndLeavesTheVoxels() {
        writeAll(folder, stack(4, 0, (image, k) -> image.set(Tag.IMAGE_ORIENTATION, 1, 0, 0, 0, 0.96, -0.28)));
        assertBases(only(folder), 0, 100, 200, 300);
        assertEquals(
                0,
                only(folder)
                        .info()
                        .grid()
                        .toPatient(2, 3, 3)
                        .distanceTo(new Vec3(-9, 20 + 2.25 * 0.96, 6 - 2.25 * 0.28)),
                1e-9);
        assertContains("Gantry tilt of 16.3 degrees", only(folder).info().warnings());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2, 4})
    void aSliceOutOfLineIsMovedIntoPlace(int moved) {
        writeAll(folder, stack(5, 0, (image, k) -> image.set(Tag.IMAGE_POSITION, k == moved ? -9 : -10, 20, 2 * k)));
        Volume volume = load(folder);
        for (int k = 0; k < 5; k++) {
            assertEquals(100 * k + (k == moved ? 1 : 3), volume.valueAt(new Vec3(-8.5, 20, 2 * k)), 1e-6);
        }
        assertContains(
                "side of the stack at slice " + (moved + 1), only(folder).info().warnings());
    }

    @Test
    void distantGroupsOfSlicesAreApart() {
        writeAll(
                folder,
                DoubleStream.of(0, 1, 2, 500, 501)
                        .mapToObj(z -> TestImage.slice(z, 0))
                        .toList());
        assertEquals(List.of("Scan (stack 1)", "Scan (stack 2)"), descriptions(scan(folder)));
    }
}
