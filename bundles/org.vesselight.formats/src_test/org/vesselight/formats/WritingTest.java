package org.vesselight.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

class WritingTest {
    private static final Grid GRID = Grid.axial(3, 2, 1, new Vec3(1, 2, 3));

    @TempDir
    Path folder;

    @Test
    void realValuesSurviveEveryFormat() {
        float[][] cases = {
            {0, 1, 0, 1, 255, 0},
            {-1024, 0, 3000, 1, 2, 3},
            {0, 65535, 1, 2, 3, 4},
            {-1, 40000, 1, 2, 3, 4},
            {0, 0.25f, 1, 1e-7f, -3, 1e30f}
        };
        for (String extension : VolumeFiles.WRITTEN_EXTENSIONS) {
            for (float[] values : cases) {
                Volume volume = Volume.ofValues(GRID, values.clone()).withModality("CT");
                Volume read = roundTrip(volume, "a" + extension);
                assertArrayEquals(Samples.values(volume), Samples.values(read));
                assertEquals("CT", read.modality());
            }
        }
    }

    @Test
    void sformQformAndNrrdAllKeepAnyOrientation() throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 40; round++) {
            Vec3 axis = round < 3
                    ? List.of(Vec3.LEFT, Vec3.POSTERIOR, Vec3.SUPERIOR).get(round)
                    : new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
            double angle = round < 3 ? Math.PI : random.nextDouble(2 * Math.PI);
            Grid grid = new Grid(
                    4,
                    3,
                    2,
                    axis.times(50),
                    GRID.stepI().rotated(axis, angle),
                    GRID.stepJ().rotated(axis, angle),
                    GRID.stepK().rotated(axis, angle).times(round % 2 == 0 ? 1 : -1));
            Volume volume = Volume.ofValues(grid, new float[24]);
            assertTrue(grid.matches(roundTrip(volume, "a.nrrd").grid(), 1e-9));
            assertTrue(grid.matches(roundTrip(volume, "a.nii").grid(), 1e-4));

            // Near a half turn, three floats fix a rotation only to 0.001 rad, which is 0.005 mm on this grid.
            byte[] withoutSform = Files.readAllBytes(folder.resolve("a.nii"));
            withoutSform[254] = 0;
            assertTrue(grid.matches(
                    VolumeFiles.read(Files.write(folder.resolve("q.nii"), withoutSform))
                            .grid(),
                    5e-3));
        }
    }

    @Test
    void aShearedGridGetsNoQform() throws IOException {
        Volume sheared = VolumeFiles.read(Samples.fixture("sheared.nii"));
        assertTrue(sheared.grid().matches(roundTrip(sheared, "a.nii").grid(), 1e-4));
        assertEquals(0, Files.readAllBytes(folder.resolve("a.nii"))[252]);
    }

    @Test
    void cancellingLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("a.nii"), "old");
        Progress cancelled = new Progress() {
            @Override
            public void report(double fraction, String activity) {
                fail("Work went on");
            }

            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        assertThrows(
                CancellationException.class,
                () -> VolumeFiles.write(Volume.ofValues(GRID, new float[6]), file, cancelled));
        assertEquals("old", Files.readString(file));
    }

    private Volume roundTrip(Volume volume, String name) {
        VolumeFiles.write(volume, folder.resolve(name));
        return VolumeFiles.read(folder.resolve(name));
    }
}
