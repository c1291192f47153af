package org.vesselight.dicom.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vesselight.dicom.internal.Scans.assertContains;
import static org.vesselight.dicom.internal.Scans.descriptions;
import static org.vesselight.dicom.internal.Scans.fixture;
import static org.vesselight.dicom.internal.Scans.load;
import static org.vesselight.dicom.internal.Scans.only;
import static org.vesselight.dicom.internal.Scans.scan;
import static org.vesselight.dicom.internal.Scans.write;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesselight.formats.VolumeFiles;
import org.vesselight.testing.TestData;
import org.vesselight.volume.Catalog;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeEntry;
import org.vesselight.volume.VolumeLibrary;

/** Public scans against what other programs make of them: the same values in the same patient positions. */
class ReferenceVolumesTest {
    private static final String TRUTH = "_ground_truth.nii.gz";

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> vendorsMatchTheirGroundTruth() throws IOException {
        Path root = TestData.require("dicom/dicom2nifti_vendors");
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(file -> file.toString().endsWith(TRUTH)).sorted().toList().stream()
                    .map(truth -> DynamicTest.dynamicTest(root.relativize(truth).toString(), () -> {
                        List<VolumeEntry> expected = new VolumeLibrary(VolumeFiles.sources())
                                .scan(truth, Progress.NONE)
                                .entries();
                        List<VolumeEntry> found = scan(Path.of(truth.toString().replace(TRUTH, "")))
                                .entries();
                        assertEquals(expected.size(), found.size());
                        for (int at = 0; at < found.size(); at++) {
                            assertSameVoxels(
                                    expected.get(at).load(Progress.NONE),
                                    found.get(at).load(Progress.NONE));
                        }
                    }));
        }
    }

    @Test
    void twoVolumesInOneSeries() {
        Path set = TestData.require("dicom/ge_two_volumes_one_series");
        Catalog catalog = scan(set.resolve("dicom"));
        assertEquals(2, catalog.entries().size());
        assertSameVoxels(
                VolumeFiles.read(set.resolve("reference/GE_6_CV_Neuro_HH_Adv_fieldmaphz.nii")),
                catalog.numbered(1).load(Progress.NONE));
        assertSameVoxels(
                VolumeFiles.read(set.resolve("reference/GE_6_CV_Neuro_HH_Adv.nii")),
                catalog.numbered(2).load(Progress.NONE));
    }

    @TestFactory
    Stream<DynamicTest> setsWithoutAReferenceMatchTheMomentsThatOtherToolsGive() {
        Map<String, List<String[]>> rows = new String(fixture("reference-moments.tsv"), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\t"))
                .collect(Collectors.groupingBy(row -> row[0], TreeMap::new, Collectors.toList()));
        return rows.entrySet().stream()
                .map(set -> DynamicTest.dynamicTest(set.getKey(), () -> {
                    List<double[]> expected = set.getValue().stream()
                            .map(row -> Stream.of(row)
                                    .skip(2)
                                    .mapToDouble(Double::parseDouble)
                                    .toArray())
                            .sorted(Comparator.comparingDouble(row -> row[1]))
                            .toList();
                    List<double[]> found = scan(TestData.require("dicom/" + set.getKey())).entries().stream()
                            .map(entry -> moments(entry.load(Progress.NONE)))
                            .sorted(Comparator.comparingDouble(row -> row[1]))
                            .toList();
                    assertEquals(expected.size(), found.size());
                    // Decoders of irreversible JPEG 2000 may round differently.
                    double share = set.getKey().endsWith("J2KI.dcm") ? 1e-4 : 1e-6;
                    for (int at = 0; at < found.size(); at++) {
                        assertEquals(expected.get(at)[1], found.get(at)[1], share * expected.get(at)[1]);
                        found.get(at)[1] = expected.get(at)[1];
                        assertArrayEquals(expected.get(at), found.get(at), 0.002);
                    }
                }));
    }

    @ParameterizedTest
    @CsvSource({"pydicom_small, MR_small, 8", "pydicom_data_enhanced_j2k, emri_small, 5"})
    void everyTransferSyntaxGivesTheSamePixels(String set, String stem, int count) throws IOException {
        try (Stream<Path> files = Files.list(TestData.require("dicom/" + set))) {
            List<String> hashes = files.filter(
                            file -> file.getFileName().toString().startsWith(stem))
                    .map(file -> alone(file).contentHash())
                    .toList();
            assertEquals(Collections.nCopies(count, hashes.get(0)), hashes);
        }
    }

    /** Each file, read alone, must be found in its place in the resampled stack. */
    @ParameterizedTest
    @CsvSource({"ge_ct_tilt_uneven_spacing/dicom, 0.1", "dicom2nifti_vendors/failing/sliceincrement/001, 1e-4"})
    void resampledStacksHoldEverySliceInItsPlace(String set, double share) throws IOException {
        Path path = TestData.require("dicom/" + set);
        VolumeEntry entry = only(path);
        Volume stack = entry.load(Progress.NONE);
        for (Path file : entry.files()) {
            Volume slice = alone(file);
            Vec3 oneStepOff =
                    stack.grid().stepK().unit().times(file == entry.files().get(0) ? 4 : -4);
            // Against the error of being one slice out, since resampling blurs a little.
            assertTrue(
                    difference(slice, stack, Vec3.ZERO) <= 3 * share * difference(slice, stack, oneStepOff),
                    file.toString());
        }
    }

    private static double difference(Volume slice, Volume stack, Vec3 offset) {
        return IntStream.range(0, slice.grid().voxelCount() / 37)
                .map(at -> 37 * at)
                .mapToDouble(at -> Math.abs(slice.value(at)
                        - stack.valueAt(slice.grid()
                                .toPatient(
                                        at % slice.grid().nx(),
                                        at / slice.grid().nx(),
                                        0)
                                .plus(offset))))
                .average()
                .orElseThrow();
    }

    @Test
    void mosaicsAreListedNotMisread() {
        Catalog catalog = scan(TestData.require("dicom/siemens_mosaic_9_syntaxes/dicom"));
        assertEquals(
                9,
                catalog.skipped().stream()
                        .filter(file -> file.reason().contains("mosaic"))
                        .count());
    }

    @Test
    void aDicomdirListsWhatItsFolderDoes() {
        Path set = TestData.require("dicom/pydicom_dicomdir");
        assertContains("Routine Brain", descriptions(scan(set)));
        assertEquals(descriptions(scan(set)), descriptions(scan(set.resolve("DICOMDIR"))));
    }

    private Volume alone(Path file) {
        return load(write(folder.resolve("alone"), assertDoesNotThrow(() -> Files.readAllBytes(file))));
    }

    private static double[] moments(Volume volume) {
        Grid grid = volume.grid();
        double sum = 0;
        Vec3 index = Vec3.ZERO;
        for (int at = 0; at < grid.voxelCount(); at++) {
            double weight = volume.value(at) * volume.value(at);
            sum += weight;
            index = index.plus(
                    new Vec3(at % grid.nx(), at / grid.nx() % grid.ny(), at / grid.nx() / grid.ny()).times(weight));
        }
        Vec3 centroid = grid.toPatient(index.x() / sum, index.y() / sum, index.z() / sum);
        return new double[] {grid.voxelCount(), sum, centroid.x(), centroid.y(), centroid.z()};
    }

    private static void assertSameVoxels(Volume expected, Volume found) {
        Grid grid = expected.grid();
        assertEquals(grid.voxelCount(), found.grid().voxelCount());
        for (int at = 0; at < grid.voxelCount(); at++) {
            Vec3 lps = grid.toPatient(at % grid.nx(), at / grid.nx() % grid.ny(), at / grid.nx() / grid.ny());
            Vec3 index = found.grid().toIndex(lps);
            int i = (int) Math.round(index.x());
            int j = (int) Math.round(index.y());
            int k = (int) Math.round(index.z());
            assertEquals(0, found.grid().toPatient(i, j, k).distanceTo(lps), 0.01);
            assertEquals(expected.value(at), found.value(i, j, k), 1e-6 * Math.abs(expected.value(at)));
        }
    }
}
