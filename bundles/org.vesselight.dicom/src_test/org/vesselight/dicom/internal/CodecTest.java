package org.vesselight.dicom.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.vesselight.dicom.internal.Scans.assertContains;
import static org.vesselight.dicom.internal.Scans.fixture;
import static org.vesselight.dicom.internal.Scans.join;
import static org.vesselight.dicom.internal.Scans.only;
import static org.vesselight.dicom.internal.Scans.refusal;
import static org.vesselight.dicom.internal.Scans.values;
import static org.vesselight.dicom.internal.Scans.write;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesselight.volume.Progress;
import org.vesselight.volume.SliceRange;
import org.vesselight.volume.VolumeEntry;

/** Every codec against files that other programs compressed from a known pattern. */
class CodecTest {
    private static final int COLUMNS = 33;
    private static final int ROWS = 21;

    @TempDir
    Path folder;

    /** Flat rows for run coding, the largest possible jumps, and noise. */
    private static int pattern(int x, int y, int frame, int bits) {
        if (y < 3) {
            return 100;
        }
        if (y < 9 && x < 12) {
            return x == 5 ? 1 << bits - 1 : 0;
        }
        return (x * x * 7 + y * 131 + frame * 17 + x * y * 7919 % 61) * (bits == 16 ? 29 : 1) % (1 << bits);
    }

    @ParameterizedTest
    @CsvSource({
        "rle-8, 8, 1, 0",
        "rle-frames, 16, 3, 0",
        "deflated, 16, 3, 0",
        "big-endian-8, 8, 3, 0",
        "jpeg-lossless-predictor1, 16, 1, 0",
        "jpeg-lossless-predictor2, 16, 1, 0",
        "jpeg-lossless-predictor3, 16, 1, 0",
        "jpeg-lossless-predictor4, 16, 1, 0",
        "jpeg-lossless-predictor5, 16, 1, 0",
        "jpeg-lossless-predictor6, 16, 1, 0",
        "jpeg-lossless-predictor7, 16, 1, 0",
        "jpeg-lossless-8, 8, 1, 0",
        "jpeg-lossless-signed, 16, 1, 0",
        "jpeg-lossless-13-restarts, 13, 1, 0",
        "jpeg-lossless-point-transform, 12, 1, 3",
        "jpeg-lossless-fragments, 16, 3, 0",
        "jpeg-baseline, 8, 1, 2",
        "jpeg-ls-8, 8, 1, 0",
        "jpeg-ls-12, 12, 1, 0",
        "jpeg-ls-fragments, 16, 3, 0",
        "jpeg-ls-near2, 12, 1, 2",
        "jpeg-ls-thresholds, 12, 1, 0",
        "jpeg2000, 16, 1, 0",
        "jpeg2000-jp2-tiles, 8, 1, 0"
    })
    void decodes(String name, int bits, int frames, int tolerance) {
        VolumeEntry entry = only(copy(name));
        double[] expected = IntStream.range(0, COLUMNS * ROWS * frames)
                .map(at -> pattern(at % COLUMNS, at / COLUMNS % ROWS, at / COLUMNS / ROWS, bits))
                .mapToDouble(value -> name.endsWith("signed") ? (short) value : value)
                .toArray();
        assertArrayEquals(expected, values(entry.load(Progress.NONE)), tolerance);
        assertArrayEquals(
                Arrays.copyOfRange(expected, COLUMNS * ROWS * (frames / 2), COLUMNS * ROWS * (frames / 2 + 1)),
                values(entry.load(new SliceRange(frames / 2 + 1, frames / 2 + 1), Progress.NONE)),
                tolerance);
    }

    @ParameterizedTest
    @CsvSource({"jpeg-baseline, true", "jpeg-ls-near2, true", "jpeg-ls-12, false"})
    void warnsOfLoss(String name, boolean lossy) {
        assertEquals(lossy, only(copy(name)).info().warnings().toString().contains("Lossy"));
    }

    @Test
    void refusesTwelveBitLossyJpeg() {
        assertContains("12-bit lossy JPEG", refusal(copy("jpeg-extended-12")));
    }

    /** The libraries would return a partly blank or blurred picture. */
    @ParameterizedTest
    @CsvSource({
        "rle-8, 0",
        "jpeg-lossless-predictor1, 0",
        "jpeg-lossless-predictor1, 4",
        "jpeg-baseline, 4",
        "jpeg-ls-12, 4",
        "jpeg2000, 0",
        "jpeg2000, 4"
    })
    void refusesAStreamThatLostBytesInsideASoundFile(String name, int keptAtEnd) {
        ByteBuffer file = ByteBuffer.wrap(fixture(name + ".dcm")).order(ByteOrder.LITTLE_ENDIAN);
        int end = file.capacity() - 8;
        int item = end - 8;
        while (file.getInt(item) != 0xE000FFFE) {
            item--;
        }
        int lost = 100;
        file.putInt(item + 4, file.getInt(item + 4) - lost);
        byte[] cut = join(
                Arrays.copyOf(file.array(), end - keptAtEnd - lost),
                Arrays.copyOfRange(file.array(), end - keptAtEnd, file.capacity()));
        assertContains("corrupt or cut short", refusal(write(folder.resolve("cut"), cut)));
    }

    private Path copy(String name) {
        return write(folder.resolve(name), fixture(name + ".dcm"));
    }
}
