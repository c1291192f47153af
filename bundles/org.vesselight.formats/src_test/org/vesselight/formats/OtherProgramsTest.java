package org.vesselight.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.vesselight.testing.TestData;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.SkippedFile;
import org.vesselight.volume.SliceRange;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeEntry;
import org.vesselight.volume.VolumeInfo;

/** Every voxel has the value and the place that nibabel or ITK gives it. */
class OtherProgramsTest {
    @TestFactory
    Stream<DynamicTest> readsWhatTheyRead() throws IOException {
        return Files.readAllLines(Samples.fixture("expected.csv")).stream()
                .map(line -> line.split(","))
                .map(row -> DynamicTest.dynamicTest(row[0] + " " + row[2] + " as " + row[1], () -> check(row)));
    }

    private static void check(String[] row) {
        double[] numbers =
                Arrays.stream(row).skip(3).mapToDouble(Double::parseDouble).toArray();
        IntFunction<Vec3> column = at -> new Vec3(numbers[3 * at], numbers[3 * at + 1], numbers[3 * at + 2]);
        Grid expected = new Grid(5, 4, 3, column.apply(3), column.apply(0), column.apply(1), column.apply(2));
        VolumeEntry entry = Samples.scan(Samples.fixture(row[0])).numbered(Integer.parseInt(row[2]));
        Volume volume = entry.load(Progress.NONE);
        assertTrue(expected.matches(volume.grid(), 1e-4), volume.grid().toString());
        assertArrayEquals(Arrays.copyOfRange(numbers, 12, 72), Samples.values(volume), 1e-4);
        assertEquals(row[0].equals("vtk.mhd") ? 1 : 0, entry.info().warnings().size());

        Volume middle = entry.load(new SliceRange(2, 2), Progress.NONE);
        assertArrayEquals(Arrays.copyOfRange(numbers, 32, 52), Samples.values(middle), 1e-4);
        assertEquals(0, middle.grid().origin().distanceTo(expected.toPatient(0, 0, 1)), 1e-4);
    }

    @Test
    void dataFilesBelongToTheirHeaders() {
        assertEquals(
                List.of(Samples.fixture("expected.csv")),
                Samples.scan(Samples.fixture("")).skipped().stream()
                        .map(SkippedFile::file)
                        .toList());
    }

    @Test
    void aRealScanIsTheSameAsNiftiAndAsNrrd() {
        Volume nifti = VolumeFiles.read(TestData.require("angio/fnndsc_avf_mra/avf_float_32.nii.gz"));
        Volume nrrd = VolumeFiles.read(TestData.require("angio/fnndsc_avf_mra/avf_float_32.nrrd"));
        assertTrue(nifti.grid().matches(nrrd.grid(), 1e-3));
        assertEquals(nifti.contentHash(), nrrd.contentHash());
    }

    @Test
    void theScanIsPreferredToItsMask() {
        VolumeInfo rabbit = Samples.scan(TestData.require("angio/vmr0066_rabbit_aorta_mra"))
                .likeliestAngiogram()
                .info();
        assertEquals("image.mha", rabbit.key());
        assertTrue(rabbit.warnings().toString().contains("centimetres"));
        assertEquals(
                "ct_cropped.nii.gz",
                Samples.scan(TestData.require("angio/totalseg_aorta_cta"))
                        .likeliestAngiogram()
                        .info()
                        .key());
    }
}
