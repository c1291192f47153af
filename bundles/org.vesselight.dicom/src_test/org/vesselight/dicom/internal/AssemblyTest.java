package org.vesselight.dicom.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vesselight.dicom.internal.Scans.assertBases;
import static org.vesselight.dicom.internal.Scans.assertContains;
import static org.vesselight.dicom.internal.Scans.descriptions;
import static org.vesselight.dicom.internal.Scans.load;
import static org.vesselight.dicom.internal.Scans.only;
import static org.vesselight.dicom.internal.Scans.scan;
import static org.vesselight.dicom.internal.Scans.stack;
import static org.vesselight.dicom.internal.Scans.writeAll;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesselight.dicom.internal.part10.Tag;
import org.vesselight.volume.Catalog;
import org.vesselight.volume.Grid;
import org.vesselight.volume.SkippedFile;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeEntry;

/** Which images make which volume. */
class AssemblyTest {
    @TempDir
    Path folder;

    @SafeVarargs
    private Catalog assemble(List<TestImage>... parts) {
        List<TestImage> images = new ArrayList<>();
        for (List<TestImage> part : parts) {
            images.addAll(part);
        }
        writeAll(folder, images);
        return scan(folder);
    }

    private static List<TestImage> numbered(int count, int firstBase, IntUnaryOperator instance) {
        return stack(count, firstBase, (image, k) -> image.set(Tag.INSTANCE_NUMBER, instance.applyAsInt(k)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void acquisitionNumbersInsideASoundStackDoNotSplitIt(boolean interleaved) {
        Catalog catalog = assemble(stack(
                6,
                0,
                (image, k) -> image.set(Tag.ACQUISITION_NUMBER, interleaved ? k % 2 : k / 3)
                        .set(Tag.TRIGGER_TIME, k)
                        .set(Tag.ACQUISITION_TIME, 120_000 + k)));
        assertEquals(List.of("Scan"), descriptions(catalog));
        assertBases(catalog.numbered(1), 0, 100, 200, 300, 400, 500);
        assertEquals(List.of(), catalog.numbered(1).info().warnings());
    }

    @Test
    void overlappingSlabsAreJoinedInTheMiddleOfTheOverlap() {
        Catalog catalog = assemble(
                stack(5, 0, (image, k) -> image.set(Tag.ACQUISITION_NUMBER, 1)),
                stack(8, 1, (image, k) -> image.set(Tag.ACQUISITION_NUMBER, 2)).subList(3, 8));
        assertBases(only(folder), 0, 100, 200, 300, 401, 501, 601, 701);
        assertEquals(2, catalog.skipped().size());
    }

    @ParameterizedTest
    @CsvSource({
        "TEMPORAL_POSITION, phase 2",
        "ACQUISITION_NUMBER, phase 2",
        "TRIGGER_TIME, phase 2",
        "ACQUISITION_TIME, phase 2",
        "ECHO_NUMBER, echo 2",
        "ECHO_TIME, 'echo 2, TE 7 ms'"
    })
    void repeatedPositionsWithUnequalCountsGiveOneLabelledVolumeEach(Tag tag, String label) {
        Catalog catalog = assemble(
                stack(4, 2, (image, k) -> image.set(tag, 7)),
                stack(4, 1, (image, k) -> image.set(tag, 3)).subList(1, 4));
        assertEquals("Scan (" + label + ")", descriptions(catalog).get(1));
        // Stored cases and studies find a volume by this key, so a label cannot be reworded without a migration.
        assertEquals(
                "dicom:" + UUID.nameUUIDFromBytes(("2.25.1\n2.25.1.1\n1\n" + label).getBytes(StandardCharsets.UTF_8)),
                catalog.numbered(2).info().key());
        assertBases(catalog.numbered(1), 101, 201, 301);
        assertBases(catalog.numbered(2), 2, 102, 202, 302);
        assertEquals(List.of(), catalog.skipped());
    }

    @ParameterizedTest
    @CsvSource({"1, 4", "2, 1", "-1, 4"})
    void aHoleInOnePhaseIsNotFilledFromTheNext(int perSlice, int perPhase) {
        Catalog catalog = assemble(
                numbered(4, 1, k -> 10 + perSlice * k).subList(1, 4),
                numbered(4, 2, k -> 10 + perSlice * k + perPhase));
        assertBases(catalog.numbered(1), 101, 201, 301);
        assertBases(catalog.numbered(2), 2, 102, 202, 302);
        assertEquals(List.of(), catalog.numbered(1).info().warnings());
    }

    @Test
    void phasesThatNothingTellsApartAreFlagged() {
        assertContains(
                "may mix phases",
                assemble(numbered(3, 1, k -> k), numbered(3, 2, k -> k))
                        .numbered(1)
                        .info()
                        .warnings());
    }

    @Test
    void echoesOfPhasesOfSlabs() {
        List<TestImage> images = new ArrayList<>();
        for (int volume = 0; volume < 4; volume++) {
            int phase = volume % 2;
            int echo = volume / 2;
            images.addAll(stack(
                    4,
                    volume,
                    (image, k) -> image.set(Tag.ECHO_NUMBER, echo).set(Tag.ACQUISITION_NUMBER, 2 * phase + k / 2)));
        }
        Catalog catalog = assemble(images);
        assertEquals(
                List.of(
                        "Scan (echo 1, phase 1)",
                        "Scan (echo 1, phase 2)",
                        "Scan (echo 2, phase 1)",
                        "Scan (echo 2, phase 2)"),
                descriptions(catalog));
        IntStream.range(0, 4).forEach(at -> assertBases(catalog.numbered(at + 1), at, 100 + at, 200 + at, 300 + at));
    }

    @ParameterizedTest
    @CsvSource({"ACQUISITION_NUMBER, 0.3", "TEMPORAL_POSITION, 1"})
    void phasesBetweenWhichTheTableMovedAreNotInterleaved(Tag tag, double shiftMm) {
        Catalog catalog = assemble(
                stack(4, 1, (image, k) -> image.set(tag, 1)),
                stack(4, 2, (image, k) -> image.set(tag, 2).set(Tag.IMAGE_POSITION, -10, 20, 2 * k + shiftMm)));
        assertBases(catalog.numbered(2), 2, 102, 202, 302);
    }

    @Test
    void stationsSideBySideAreApart() {
        Catalog catalog = assemble(
                stack(3, 1, (image, k) -> {}),
                stack(3, 2, (image, k) -> image.set(Tag.IMAGE_POSITION, -10, 320, 2 * k)));
        assertEquals(List.of("Scan (stack 1)", "Scan (stack 2)"), descriptions(catalog));
        assertBases(catalog.numbered(2), 2, 102, 202);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void magnitudeAndPhaseAreApartAndMagnitudeIsPreferred(boolean ge) {
        Catalog catalog = assemble(
                stack(
                        4,
                        2000,
                        (image, k) -> image.set(Tag.MANUFACTURER, ge ? "GE MEDICAL SYSTEMS" : "")
                                .set(Tag.GE_IMAGE_TYPE, 1)
                                .set(Tag.IMAGE_TYPE, "ORIGINAL", "PRIMARY", ge ? "OTHER" : "P")),
                stack(3, 0, (image, k) -> {}));
        assertEquals(List.of("Scan (magnitude)", "Scan (phase image)"), descriptions(catalog));
        assertBases(catalog.likeliestAngiogram(), 0, 100, 200);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void orderAndSpacingComeFromPositionsAlone(boolean repeated) {
        assemble(stack(
                4,
                0,
                (image, k) -> image.set(Tag.INSTANCE_NUMBER, repeated ? 1 : 4 - k)
                        .set(Tag.SOP_INSTANCE, "2.25.9")
                        .set(Tag.SPACING_BETWEEN_SLICES, -3)
                        .set(Tag.SLICE_THICKNESS, 5)));
        assertBases(only(folder), 0, 100, 200, 300);
        assertTrue(only(folder)
                .info()
                .grid()
                .matches(
                        new Grid(
                                6,
                                4,
                                4,
                                new Vec3(-10, 20, 0),
                                new Vec3(0.5, 0, 0),
                                new Vec3(0, 0.75, 0),
                                new Vec3(0, 0, 2)),
                        1e-9));
    }

    @Test
    void slopesThatDifferBySliceGiveOneScale() {
        assemble(stack(3, 0, (image, k) -> image.set(Tag.RESCALE_SLOPE, 0.3 + k).set(Tag.RESCALE_INTERCEPT, -50 * k)));
        Volume volume = load(folder);
        for (int k = 0; k < 3; k++) {
            double expected = (100 * k + 12) * (0.3 + k) - 50 * k;
            assertEquals(expected, volume.value(2, 1, k), 1e-4);
            assertEquals(
                    expected,
                    volume.scale().toValue(volume.codes()[volume.grid().index(2, 1, k)]),
                    0.01);
        }
    }

    static Stream<TestImage> strays() {
        return Stream.of(
                TestImage.slice(4, 9).set(Tag.IMAGE_TYPE, "ORIGINAL\\PRIMARY\\LOCALIZER"),
                TestImage.slice(10, 9).set(Tag.IMAGE_TYPE, "DERIVED\\SECONDARY\\PROJECTION IMAGE\\IVI"),
                TestImage.slice(4, 9).set(Tag.IMAGE_TYPE, "DERIVED\\PRIMARY\\MIP_TRA"),
                TestImage.slice(4, 9).set(Tag.IMAGE_ORIENTATION, 0, 1, 0, 0, 0, -1),
                TestImage.slice(4, 9).set(Tag.ROWS, 6).set(Tag.COLUMNS, 4),
                TestImage.slice(3, 9).set(Tag.IMAGE_TYPE, "DERIVED\\SECONDARY"),
                TestImage.slice(3, 9).set(Tag.SLICE_THICKNESS, 80),
                TestImage.slice(4, 9).set(Tag.INSTANCE_NUMBER, 0),
                TestImage.slice(4, 9).set(Tag.INSTANCE_NUMBER, 6),
                TestImage.slice(900, 9));
    }

    @ParameterizedTest
    @MethodSource("strays")
    void aLocaliserOrProjectionInsideTheSeriesIsSetAside(TestImage stray) {
        Path file = stray.write(folder.resolve("A"));
        Catalog catalog = assemble(numbered(5, 0, k -> k + 1));
        assertEquals(List.of("Scan"), descriptions(catalog));
        assertBases(catalog.numbered(1), 0, 100, 200, 300, 400);
        assertEquals(
                List.of(file), catalog.skipped().stream().map(SkippedFile::file).toList());
    }

    @Test
    void filesCopiedTwiceAreListedAndTheStackIsWhole() {
        writeAll(folder.resolve("copy"), numbered(3, 0, k -> k));
        Catalog catalog = assemble(numbered(3, 0, k -> k));
        assertBases(only(folder), 0, 100, 200);
        assertEquals(
                3,
                catalog.skipped().stream()
                        .filter(file -> file.reason().contains("duplicate"))
                        .count());
    }

    @Test
    void aTimeSeriesOfOneSliceIsNoVolume() {
        Catalog catalog = assemble(
                stack(4, 0, (image, k) -> image.set(Tag.IMAGE_POSITION, 0, 0, 0).set(Tag.ACQUISITION_NUMBER, k)));
        assertEquals(List.of(), catalog.entries());
        assertContains("4 images of its series lie at one position", catalog.skipped());
    }

    @Test
    void keysAreUniqueAnonymousAndSurviveAMove() throws IOException {
        List<TestImage> images = new ArrayList<>(stack(2, 0, (image, k) -> image.series(10, "Ten")));
        images.addAll(stack(2, 0, (image, k) -> image.series(9, "Nine")));
        images.addAll(
                stack(2, 0, (image, k) -> image.series(9, "Other patient").set(Tag.PATIENT_NAME, "Another^Name")));
        writeAll(folder.resolve("here"), images);
        Collections.reverse(images);
        writeAll(folder.resolve("there"), images);
        Catalog here = scan(folder.resolve("here"));
        assertEquals(List.of("Other patient", "Nine", "Ten"), descriptions(here));
        assertEquals(
                here.entries().stream().map(VolumeEntry::info).toList(),
                scan(folder.resolve("there")).entries().stream()
                        .map(VolumeEntry::info)
                        .toList());
        // Studies store this: the name-based UUID of "2.25.1\n2.25.1.10\n10\n".
        assertEquals(
                "dicom:3073cb45-fc82-328f-8c86-eca3fe557e63",
                here.numbered(3).info().key());
    }

    @ParameterizedTest
    @CsvSource({
        "3-plane localizer, ''",
        "CE-MRA_MIP_COR, Gd",
        "ce_mra_cor_pre, Gd",
        "t1_vibe_post, Gd",
        "t2_haste, ''",
        "Care Bolus MRA, Gd"
    })
    void theAngiogramWinsOverALargerSeries(String other, String agent) {
        Catalog catalog = assemble(
                stack(10, 5000, (image, k) -> image.series(1, other).set(Tag.CONTRAST_AGENT, agent)),
                stack(
                        8,
                        0,
                        (image, k) -> image.series(2, agent.isEmpty() ? "TOF_3D" : "ce_mra_cor")
                                .set(Tag.CONTRAST_AGENT, agent)));
        assertSame(catalog.numbered(2), catalog.likeliestAngiogram());
    }

    @Test
    void ofPhasesWithLikeHeadersTheBrightestIsLikeliest() {
        int[] brightness = {0, 30, 900, 400};
        Catalog catalog = assemble(IntStream.range(0, 4)
                .boxed()
                .flatMap(phase ->
                        stack(3, brightness[phase], (image, k) -> image.set(Tag.TEMPORAL_POSITION, phase)).stream())
                .toList());
        assertEquals("Scan (phase 3)", catalog.likeliestAngiogram().info().description());
    }
}
