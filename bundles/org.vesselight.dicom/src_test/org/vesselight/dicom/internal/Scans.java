package org.vesselight.dicom.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Catalog;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeEntry;
import org.vesselight.volume.VolumeLibrary;

/** Scanning and checking, as the tests of this bundle share it. */
final class Scans {
    private Scans() {}

    static Catalog scan(Path path) {
        return new VolumeLibrary(List.of(new DicomSource())).scan(path, Progress.NONE);
    }

    static VolumeEntry only(Path path) {
        Catalog catalog = scan(path);
        assertEquals(1, catalog.entries().size(), () -> descriptions(catalog) + " " + catalog.skipped());
        return catalog.entries().get(0);
    }

    static Volume load(Path path) {
        return only(path).load(Progress.NONE);
    }

    static List<String> descriptions(Catalog catalog) {
        return catalog.entries().stream()
                .map(entry -> entry.info().description())
                .toList();
    }

    /** Why a lone file gives no volume, whether the scan or the load finds out. */
    static String refusal(Path file) {
        BadInputException fault = assertThrows(
                BadInputException.class, () -> scan(file).numbered(1).load(Progress.NONE));
        assertTrue(fault.getMessage().startsWith(file.toString()), fault.getMessage());
        return fault.reason();
    }

    static void assertContains(String part, Object whole) {
        assertTrue(whole.toString().contains(part), () -> "'" + part + "' is not in " + whole);
    }

    /** Each plane is the pattern of {@link TestImage#slice} on its base. */
    static void assertBases(VolumeEntry entry, int... bases) {
        Volume volume = entry.load(Progress.NONE);
        assertEquals(entry.info().grid(), volume.grid());
        assertArrayEquals(
                IntStream.of(TestImage.pattern(bases)).asDoubleStream().toArray(), values(volume), 1e-3);
    }

    static double[] values(Volume volume) {
        return IntStream.range(0, volume.grid().voxelCount())
                .mapToDouble(volume::value)
                .toArray();
    }

    /** Under names that are in no useful order. */
    static void writeAll(Path folder, List<TestImage> images) {
        for (int at = 0; at < images.size(); at++) {
            images.get(at).write(folder.resolve("IM" + Integer.reverse(at + 1)));
        }
    }

    /** Slices 2 mm apart, with bases that rise by 100. */
    static List<TestImage> stack(int count, int firstBase, ObjIntConsumer<TestImage> change) {
        List<TestImage> images = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            images.add(TestImage.slice(2 * k, firstBase + 100 * k));
            change.accept(images.get(k), k);
        }
        return images;
    }

    static Path write(Path file, byte[] bytes) {
        try {
            Files.createDirectories(file.getParent());
            return Files.write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] fixture(String name) {
        try (InputStream in = Scans.class.getResourceAsStream("fixtures/" + name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] join(byte[]... parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Stream.of(parts).forEach(out::writeBytes);
        return out.toByteArray();
    }

    static byte[] zip(Map<String, byte[]> files, Charset names, int level) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes, names)) {
            out.setLevel(level);
            for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
                out.putNextEntry(entry);
                out.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
