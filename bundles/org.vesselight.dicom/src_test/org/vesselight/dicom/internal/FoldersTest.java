package org.vesselight.dicom.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.vesselight.dicom.internal.Scans.assertBases;
import static org.vesselight.dicom.internal.Scans.assertContains;
import static org.vesselight.dicom.internal.Scans.descriptions;
import static org.vesselight.dicom.internal.Scans.fixture;
import static org.vesselight.dicom.internal.Scans.only;
import static org.vesselight.dicom.internal.Scans.refusal;
import static org.vesselight.dicom.internal.Scans.scan;
import static org.vesselight.dicom.internal.Scans.stack;
import static org.vesselight.dicom.internal.Scans.write;
import static org.vesselight.dicom.internal.Scans.writeAll;
import static org.vesselight.dicom.internal.Scans.zip;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesselight.dicom.internal.TestImage.Syntax;
import org.vesselight.dicom.internal.part10.Tag;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Catalog;
import org.vesselight.volume.Progress;
import org.vesselight.volume.ScanListener;
import org.vesselight.volume.SkippedFile;
import org.vesselight.volume.VolumeEntry;
import org.vesselight.volume.VolumeLibrary;

/** Folders, archives and indexes, and what happens to the files in them that are of no use. */
class FoldersTest {
    @TempDir
    Path folder;

    static Map<String, byte[]> mixedSeries() {
        Map<String, byte[]> files = new TreeMap<>();
        for (Syntax syntax : Syntax.values()) {
            files.put(
                    "Bilder ä/" + syntax,
                    TestImage.slice(syntax.ordinal(), 100 * syntax.ordinal()).bytes(syntax));
        }
        return files;
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "IBM437"})
    void readsAZip(String names) {
        Map<String, byte[]> files = mixedSeries();
        files.put("notes.txt", new byte[] {'h', 'i'});
        files.put("z", fixture("jpeg-ls-fragments.dcm"));
        Path zip = write(folder.resolve("export"), zip(files, Charset.forName(names), 6));
        Catalog catalog = scan(zip);
        assertEquals(3, catalog.numbered(1).load(Progress.NONE).grid().nz());
        assertBases(catalog.numbered(2), 0, 100, 200, 300);
        assertEquals(
                List.of(zip.resolve("notes.txt")),
                catalog.skipped().stream().map(SkippedFile::file).toList());
    }

    @Test
    void aDamagedZipIsNotMisread() {
        byte[] image = TestImage.slice(0, 0).bytes(Syntax.EXPLICIT);
        byte[] zip = zip(Map.of("a", image), StandardCharsets.UTF_8, 0);
        assertContains("damaged", refusal(write(folder.resolve("cut.zip"), Arrays.copyOf(zip, zip.length / 2))));
        zip[image.length + 20] ^= 1;
        assertContains("checksum", refusal(write(folder.resolve("flipped.zip"), zip)));
    }

    @Test
    void aDicomdirOpensItsFilesWhateverTheirCase() {
        TestImage.slice(0, 0).write(folder.resolve("st1/im1"));
        TestImage.slice(2, 100).write(folder.resolve("st1/im2."));
        TestImage.slice(4, 200).write(folder.resolve("unlisted"));
        List<TestImage> records = Stream.of("ST1\\IM1", "ST1\\IM2", "ST1\\IM3", "ST1\\..\\UNLISTED")
                .map(id -> new TestImage().set(Tag.REFERENCED_FILE, id))
                .toList();
        Path index = new TestImage()
                .set(Tag.MEDIA_SOP_CLASS, "1.2.840.10008.1.3.10")
                .items(Tag.DIRECTORY_RECORDS, records)
                .write(folder.resolve("DICOMDIR"));
        assertBases(only(index), 0, 100);
        assertEquals(2, scan(index).skipped().size());
        assertContains("ST1/IM3, which is missing", scan(index).skipped());
        assertBases(only(folder), 0, 100, 200);
    }

    @Test
    void oneSliceOpensItsOwnStack() {
        writeAll(folder, stack(3, 0, (image, k) -> image.series(2, "Other")));
        TestImage.slice(0, 7).write(folder.resolve("a"));
        assertBases(only(TestImage.slice(2, 107).write(folder.resolve("b"))), 7, 107);
    }

    @ParameterizedTest
    @EnumSource
    void aTruncatedFileIsNamedAndTheRestLoads(Syntax syntax) {
        writeAll(folder, stack(3, 0, (image, k) -> {}));
        byte[] whole = TestImage.slice(0, 0).series(2, "Other").bytes(syntax);
        for (int length = 0; length < whole.length - 2; length += 7) {
            Path cut = write(folder.resolve("cut"), Arrays.copyOf(whole, length));
            Catalog catalog = scan(folder);
            assertEquals(
                    List.of(cut),
                    catalog.skipped().stream().map(SkippedFile::file).toList());
            assertFalse(catalog.skipped().toString().contains("Secret"));
            assertEquals(List.of("Scan"), descriptions(catalog));
        }
        assertContains("truncated", refusal(folder.resolve("cut")));
        assertBases(only(folder), 0, 100, 200);
    }

    static Stream<Arguments> outOfScope() {
        return Stream.of(
                Arguments.of("colour", TestImage.slice(0, 0).set(Tag.SAMPLES_PER_PIXEL, 3)),
                Arguments.of("colour", TestImage.slice(0, 0).set(Tag.PHOTOMETRIC, "PALETTE COLOR")),
                Arguments.of("mosaic", TestImage.slice(0, 0).set(Tag.IMAGE_TYPE, "ORIGINAL\\PRIMARY\\M\\MOSAIC")),
                Arguments.of(
                        "structured report",
                        TestImage.slice(0, 0)
                                .without(Tag.PIXEL_DATA)
                                .set(Tag.SOP_CLASS, "1.2.840.10008.5.1.4.1.1.88.22")),
                Arguments.of("look-up table", TestImage.slice(0, 0).items(Tag.MODALITY_LUT, List.of(new TestImage()))),
                Arguments.of("segmentation", TestImage.slice(0, 0).set(Tag.MODALITY, "SEG")),
                Arguments.of("orientation", TestImage.slice(0, 0).set(Tag.IMAGE_ORIENTATION, 1, 0, 0, 1, 0, 0)),
                Arguments.of("position", TestImage.slice(0, 0).set(Tag.IMAGE_POSITION, 1, "x", 0)),
                Arguments.of("spacing", TestImage.slice(0, 0).set(Tag.PIXEL_SPACING, 0, 1)),
                Arguments.of("slope", TestImage.slice(0, 0).set(Tag.RESCALE_SLOPE, "one")),
                Arguments.of(
                        "bytes of pixels",
                        TestImage.slice(0, 0).set(Tag.BITS_ALLOCATED, 8).set(Tag.BITS_STORED, 8)),
                Arguments.of("describes 5 frames", EncodingTest.enhanced().set(Tag.NUMBER_OF_FRAMES, 4)));
    }

    @ParameterizedTest
    @MethodSource("outOfScope")
    void whatIsOutOfScopeGetsItsReason(String reason, TestImage image) {
        assertContains(reason, refusal(image.write(folder.resolve("x"))));
    }

    @Test
    void aFileThatVanishesAfterTheScanIsNamed() throws IOException {
        Path file = TestImage.slice(0, 0).write(folder.resolve("x"));
        VolumeEntry entry = only(folder);
        Files.delete(file);
        assertContains(
                file + ": no such file",
                assertThrows(BadInputException.class, () -> entry.load(Progress.NONE))
                        .getMessage());
    }

    @Test
    void aLongScanIsPreviewedAndCanBeCancelled() {
        writeAll(folder, stack(200, 0, (image, k) -> {}));
        List<VolumeEntry> previewed = new ArrayList<>();
        ScanListener listener = new ScanListener() {
            @Override
            public void preview(List<VolumeEntry> soFar) {
                previewed.addAll(soFar);
            }

            @Override
            public void found(VolumeEntry entry) {
                fail("The scan was cancelled");
            }

            @Override
            public void skipped(SkippedFile file) {
                fail(file.reason());
            }
        };
        Progress untilPreviewed = new Progress() {
            @Override
            public void report(double fraction, String activity) {
                assertTrue(fraction < 1);
            }

            @Override
            public boolean isCancelled() {
                return !previewed.isEmpty();
            }
        };
        assertThrows(
                CancellationException.class,
                () -> new VolumeLibrary(List.of(new DicomSource())).scan(folder, listener, untilPreviewed));
        assertContains("slices may be missing", previewed.get(0).info().warnings());
        assertThrows(CancellationException.class, () -> only(folder).load(untilPreviewed));
    }
}
