package org.vesselight.dicom.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.vesselight.dicom.internal.Scans.assertContains;
import static org.vesselight.dicom.internal.Scans.fixture;
import static org.vesselight.dicom.internal.Scans.scan;
import static org.vesselight.dicom.internal.Scans.write;
import static org.vesselight.dicom.internal.Scans.zip;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.vesselight.dicom.internal.TestImage.Syntax;
import org.vesselight.dicom.internal.part10.Tag;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Catalog;
import org.vesselight.volume.Progress;
import org.vesselight.volume.VolumeEntry;

/** Damaged files may load or be refused, but only by our own exception, and never slowly. */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("vesselight.fuzz.rounds", 150);
    private static final int[] EDGES = {0, 1, 0x7F, 0x80, 0xFE, 0xFF};

    @TempDir
    Path folder;

    static Stream<Arguments> seeds() {
        Stream<Arguments> built = Stream.of(Syntax.values())
                .flatMap(syntax -> Stream.of(
                        Arguments.of(
                                "sequences " + syntax,
                                EncodingTest.withSequences()
                                        .set(Tag.CHARACTER_SET, "\\ISO 2022 IR 87")
                                        .set(Tag.PATIENT_NAME, "\u001B$B;3ED\u001B(B")
                                        .bytes(syntax)),
                        Arguments.of(
                                "enhanced " + syntax,
                                EncodingTest.enhanced().withDefinedLengths().bytes(syntax))));
        Stream<Arguments> compressed = Stream.of(
                        "rle-frames",
                        "big-endian-8",
                        "jpeg-ls-12",
                        "jpeg-ls-near2",
                        "jpeg-ls-thresholds",
                        "jpeg-lossless-13-restarts",
                        "jpeg-lossless-fragments",
                        "jpeg-baseline",
                        "jpeg2000",
                        "jpeg2000-jp2-tiles")
                .map(name -> Arguments.of(name, fixture(name + ".dcm")));
        Stream<Arguments> containers = Stream.of(
                Arguments.of("zip", zip(FoldersTest.mixedSeries(), StandardCharsets.UTF_8, 1)),
                Arguments.of(
                        "DICOMDIR",
                        new TestImage()
                                .set(Tag.MEDIA_SOP_CLASS, "1.2.840.10008.1.3.10")
                                .items(Tag.DIRECTORY_RECORDS, List.of(new TestImage().set(Tag.REFERENCED_FILE, "A\\B")))
                                .bytes(Syntax.EXPLICIT)));
        return Stream.of(built, compressed, containers).flatMap(seeds -> seeds);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("seeds")
    void survivesMutation(String name, byte[] seed) {
        Random random = new Random(name.hashCode());
        for (int round = 0; round < ROUNDS; round++) {
            Path file = write(folder.resolve("file"), mutated(seed, random));
            assertTimeoutPreemptively(Duration.ofSeconds(30), () -> open(file), "Round " + round);
        }
    }

    private static byte[] mutated(byte[] seed, Random random) {
        byte[] bytes = seed.clone();
        // Half of the rounds keep to the headers, where the sizes are.
        int reach = random.nextBoolean() ? bytes.length : Math.min(bytes.length, 700);
        for (int change = random.nextInt(4); change >= 0; change--) {
            int at = random.nextInt(reach - 4);
            switch (random.nextInt(4)) {
                case 0 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
                case 1 -> bytes[at] = (byte) EDGES[random.nextInt(EDGES.length)];
                case 2 -> System.arraycopy(seed, random.nextInt(seed.length - 4), bytes, at, 4);
                default -> bytes[at] = (byte) ('0' + random.nextInt(10));
            }
        }
        return random.nextInt(10) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
    }

    private static void open(Path file) {
        Catalog catalog = scan(file);
        assertFalse(catalog.entries().isEmpty() && catalog.skipped().isEmpty());
        for (VolumeEntry entry : catalog.entries()) {
            try {
                assertEquals(
                        entry.info().grid().voxelCount(),
                        entry.load(Progress.NONE).codes().length);
            } catch (BadInputException refused) {
                assertContains(file.toString(), refused.getMessage());
            }
        }
    }
}
