package org.vesselight.dicom.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.vesselight.dicom.internal.Scans.assertContains;
import static org.vesselight.dicom.internal.Scans.join;
import static org.vesselight.dicom.internal.Scans.refusal;
import static org.vesselight.dicom.internal.Scans.write;
import static org.vesselight.dicom.internal.Scans.zip;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesselight.dicom.internal.TestImage.Syntax;
import org.vesselight.dicom.internal.part10.Tag;

/** Small files that claim a great deal are refused before the memory is asked for. */
class LimitsTest {
    @TempDir
    Path folder;

    /** Runs in a JVM with a small heap, which exits on the first OutOfMemoryError, caught or not. */
    public static void main(String[] arguments) {
        for (String file : arguments) {
            System.out.println(Path.of(file).getFileName() + ": " + refusal(Path.of(file)));
        }
    }

    @Test
    void refusesPastEachLimitUnderASmallHeap() throws IOException, InterruptedException {
        Map<String, byte[]> files = hostileFiles();
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx48m",
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                System.getProperty("java.class.path"),
                getClass().getName()));
        files.forEach((reason, bytes) ->
                command.add(write(folder.resolve(reason).resolve("file"), bytes).toString()));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), output);
        Iterator<String> lines =
                output.lines().filter(line -> line.startsWith("file: ")).iterator();
        files.keySet().forEach(reason -> assertContains(reason, lines.next()));
    }

    private static Map<String, byte[]> hostileFiles() {
        byte[] open = join(TestImage.head(0x00091010, "SQ", -1, Syntax.EXPLICIT), item(-1));
        byte[] groups = TestImage.head(Tag.PER_FRAME_GROUPS.number(), "SQ", -1, Syntax.EXPLICIT);
        TestImage large = TestImage.slice(0, 0).set(Tag.ROWS, 8000).set(Tag.COLUMNS, 8000);
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("MB of memory", compressed(large, 1));
        files.put(
                "and the limit is",
                compressed(TestImage.slice(0, 0).set(Tag.ROWS, 512).set(Tag.COLUMNS, 512), 4000));
        files.put("gives no volume", compressed(large, 40));
        files.put(
                "past the limit",
                TestImage.slice(0, 0)
                        .set(Tag.ROWS, 65535)
                        .set(Tag.COLUMNS, 65535)
                        .bytes(Syntax.EXPLICIT));
        files.put(
                "frames and the limit",
                TestImage.slice(0, 0)
                        .set(Tag.NUMBER_OF_FRAMES, Integer.MAX_VALUE)
                        .bytes(Syntax.EXPLICIT));
        files.put("nested deeper", deflated(repeat(open, 100_000)));
        files.put("header is longer", deflated(TestImage.head(0x00091010, "OB", 1 << 30, Syntax.EXPLICIT)));
        files.put("attributes need more memory", deflated(join(groups, repeat(item(0), 2_000_000))));
        files.put(
                "short attribute", deflated(TestImage.head(Tag.PATIENT_NAME.number(), "UN", 1 << 28, Syntax.EXPLICIT)));
        files.put(
                "inflates to more",
                deflated(join(
                        TestImage.slice(0, 0)
                                .set(Tag.ROWS, 21_845)
                                .set(Tag.COLUMNS, 1)
                                .set(Tag.NUMBER_OF_FRAMES, 98_305)
                                .without(Tag.PIXEL_DATA)
                                .dataSet(Syntax.EXPLICIT),
                        TestImage.head(Tag.PIXEL_DATA.number(), "OW", -2, Syntax.EXPLICIT))));
        files.put(
                "fragments than the limit",
                zip(Map.of("a", compressed(TestImage.slice(0, 0), 1_000_001)), StandardCharsets.UTF_8, 1));
        files.put(
                "more memory than",
                deflated(join(
                        groups,
                        repeat(
                                join(
                                        item(60_008),
                                        TestImage.head(Tag.PATIENT_NAME.number(), "PN", 60_000, Syntax.EXPLICIT),
                                        new byte[60_000]),
                                400))));
        files.put(
                "frames that the memory allows",
                zip(
                        Map.of(
                                "a",
                                TestImage.slice(0, 0)
                                        .set(Tag.ROWS, 1)
                                        .set(Tag.COLUMNS, 1)
                                        .set(Tag.NUMBER_OF_FRAMES, 200_000)
                                        .pixels(new int[200_000])
                                        .bytes(Syntax.EXPLICIT)),
                        StandardCharsets.UTF_8,
                        1));
        return files;
    }

    /** Empty fragments, one a frame for as many frames as are allowed. */
    private static byte[] compressed(TestImage image, int fragments) {
        return join(
                TestImage.header("1.2.840.10008.1.2.5"),
                image.set(Tag.NUMBER_OF_FRAMES, Math.min(fragments, 4000))
                        .without(Tag.PIXEL_DATA)
                        .dataSet(Syntax.EXPLICIT),
                TestImage.head(Tag.PIXEL_DATA.number(), "OB", -1, Syntax.EXPLICIT),
                repeat(item(0), fragments + 1),
                TestImage.head(0xFFFEE0DD, "", 0, Syntax.EXPLICIT));
    }

    private static byte[] deflated(byte[] dataSet) {
        return join(TestImage.header(Syntax.DEFLATED.uid), TestImage.deflate(dataSet));
    }

    private static byte[] item(int length) {
        return TestImage.head(0xFFFEE000, "", length, Syntax.EXPLICIT);
    }

    private static byte[] repeat(byte[] bytes, int times) {
        return join(Collections.nCopies(times, bytes).toArray(byte[][]::new));
    }
}
