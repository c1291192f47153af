package org.vesselight.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Catalog;
import org.vesselight.volume.Progress;
import org.vesselight.volume.SkippedFile;
import org.vesselight.volume.Volume;

class BadFilesTest {
    private static final int MUTATIONS = 250;
    private static final List<String> HOSTILE_WORDS = List.of(
            "-1", "0", "99999999999", "2147483647", "1e308", "nan", "", "(", "none", "LIST", "%s%n", "a%d 1 999999 1");

    @TempDir
    Path folder;

    @Test
    void saysWhyAFileIsRefused() throws IOException {
        assertRefused("colour", Samples.patched("sform.nii", folder, bytes -> bytes.putShort(70, (short) 128)));
        assertRefused("Analyze", Samples.patched("sform.nii", folder, bytes -> bytes.putInt(344, 0)));
        assertRefused("truncated", Samples.patched("sform.nii", folder, bytes -> bytes.putShort(42, (short) 30_000)));
        assertRefused(
                "limit is 10000",
                Samples.patched(
                        "sform.nii",
                        folder,
                        bytes -> bytes.putShort(40, (short) 4).putShort(48, (short) 10_001)));
        assertRefused("'bzip2'", Samples.edited("RAS.nrrd", folder, "encoding: raw", "encoding: bzip2"));
        assertRefused("no 'endian'", Samples.edited("RAS.nrrd", folder, "endian: little\n", ""));
        assertRefused("voxels", Samples.edited("RAS.nrrd", folder, "5 4 3", "99999 99999 99999"));
        assertRefused("'itk.raw' is missing", Samples.edited("itk.mhd", folder));
        assertRefused(
                "do not span",
                Samples.edited("itk.mha", folder, "TransformMatrix.*", "TransformMatrix = 1 0 0 1 0 0 0 0 1"));
        assertRefused("4 MB", Files.writeString(folder.resolve("long.mha"), "x".repeat(5 << 20)));
        assertRefused("truncated", Files.writeString(folder.resolve("empty.nii"), ""));
        assertRefused("no such file", folder.resolve("absent.nrrd"));
    }

    @Test
    void aWrongChecksumIsNoticed() throws IOException {
        for (String name : List.of("qform.nii.gz", "phases.nii.gz", "gzip.nrrd")) {
            assertRefused("damaged", Samples.patched(name, folder, bytes -> bytes.putInt(bytes.limit() - 8, 1)));
        }
    }

    @Test
    void aBadFileLeavesItsNeighboursReadable() throws IOException {
        Path bad = Files.writeString(folder.resolve("bad.nrrd"), "text");
        Samples.edited("RAS.nrrd", folder);
        Catalog catalog = Samples.scan(folder);
        assertEquals(List.of(new SkippedFile(bad, "it does not start with an NRRD header")), catalog.skipped());
        assertEquals(64, catalog.numbered(1).load(Progress.NONE).max());
    }

    @Test
    void noTruncatedFileLoads() throws IOException {
        for (String name : List.of("sform.nii", "qform.nii.gz", "RAS.nrrd", "gzip.nrrd", "itk.mha")) {
            byte[] whole = Files.readAllBytes(Samples.fixture(name));
            for (int length = whole.length - 1; length >= 0; length -= 7) {
                assertRefused("", Files.write(folder.resolve(name), Arrays.copyOf(whole, length)));
            }
        }
    }

    @Test
    void mutatedFilesLoadOrGetOurOwnException() throws IOException {
        try (Stream<Path> fixtures = Files.list(Samples.fixture(""))) {
            for (Path fixture : fixtures.toList()) {
                Files.copy(fixture, folder.resolve(fixture.getFileName()));
            }
        }
        Random random = new Random(3);
        for (String name : List.of(
                "sform.nii",
                "half-turn.nii",
                "version2.nii",
                "phases.nii.gz",
                "pair.hdr",
                "RAS.nrrd",
                "gzip.nrrd",
                "ascii.nrrd",
                "hex.nrrd",
                "pattern.nhdr",
                "list.nhdr",
                "itk.mha",
                "vtk.mhd")) {
            byte[] sound = Files.readAllBytes(Samples.fixture(name));
            int refused = assertTimeoutPreemptively(Duration.ofMinutes(2), () -> {
                int count = 0;
                for (int round = 0; round < MUTATIONS; round++) {
                    count += isRefused(Files.write(folder.resolve(name), mutated(sound, random))) ? 1 : 0;
                }
                return count;
            });
            assertTrue(refused > 0 && refused < MUTATIONS, name + " was refused " + refused + " times");
        }
    }

    private static byte[] mutated(byte[] sound, Random random) {
        if (random.nextBoolean()) {
            String[] pieces = new String(sound, StandardCharsets.ISO_8859_1).split("(?<=[ \n,(])|(?=[ \n,)])");
            pieces[random.nextInt(pieces.length)] = HOSTILE_WORDS.get(random.nextInt(HOSTILE_WORDS.size()));
            return String.join("", pieces).getBytes(StandardCharsets.ISO_8859_1);
        }
        byte[] bytes = sound.clone();
        for (int count = 1 + random.nextInt(4); count > 0; count--) {
            bytes[random.nextInt(bytes.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt() : 0x7F + 0x80 * random.nextInt(2));
        }
        return bytes;
    }

    private static boolean isRefused(Path file) {
        try {
            assertTrue(Double.isFinite(VolumeFiles.read(file).scale().slope()));
            return false;
        } catch (BadInputException e) {
            return true;
        }
    }

    @Test
    void aVolumeTooLargeForTheHeapIsRefusedBeforeItIsAllocated() throws Exception {
        Path large = Samples.edited("itk.mhd", folder, "5 4 3", "512 512 256");
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.resolve("itk.raw").toFile(), "rw")) {
            sparse.setLength(2L * 512 * 512 * 256);
        }
        String classPath = Stream.of(SmallHeap.class, VolumeFiles.class, Volume.class)
                .map(type -> Path.of(URI.create(type.getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toString()))
                        .toString())
                .collect(Collectors.joining(File.pathSeparator));
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx32m",
                        "-cp",
                        classPath,
                        SmallHeap.class.getName(),
                        large.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, java.waitFor(), output);
        assertTrue(output.contains("needs 128 MB"), output);
    }

    static final class SmallHeap {
        private SmallHeap() {}

        public static void main(String[] arguments) {
            try {
                VolumeFiles.read(Path.of(arguments[0]));
            } catch (BadInputException e) {
                System.out.println(e.getMessage());
            }
        }
    }

    private static void assertRefused(String reason, Path file) {
        String message = assertThrows(BadInputException.class, () -> VolumeFiles.read(file))
                .getMessage();
        assertTrue(message.startsWith(file + ": ") && message.contains(reason), message);
    }
}
