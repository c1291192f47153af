package org.vesselight.dicom.internal.codec;

import java.io.IOException;
import java.util.Arrays;
import org.vesselight.dicom.internal.codec.JpegStream.Segment;

/** The coding parameters of a JPEG-LS scan, under their names in T.87, C.2.4.1.1. */
record JpegLsParameters(int maxVal, int near, int t1, int t2, int t3, int reset) {
    private static final int PRESET_ID = 1;
    private static final int PRESET_BYTES = 11;
    private static final int DEFAULT_RESET = 64;

    static JpegLsParameters of(JpegStream stream) throws IOException {
        if (stream.tables() != 0 || stream.pointTransform() != 0 || stream.restartInterval() != 0) {
            throw new IOException("JPEG-LS with mapping tables, a point transform or restart markers is not supported");
        }
        int[] preset = new int[5];
        for (Segment segment : stream.segments()) {
            if (segment.marker() == JpegStream.LS_PARAMETERS
                    && segment.length() >= PRESET_BYTES
                    && stream.byteAt(segment.start()) == PRESET_ID) {
                Arrays.setAll(preset, field -> stream.wordAt(segment.start() + 1 + 2 * field));
            }
        }
        int maxVal = preset[0] > 0 ? preset[0] : (1 << stream.precision()) - 1;
        int near = stream.selector();
        int t1 = preset[1] > 0 ? preset[1] : threshold(maxVal, 3, 2, 3 * near, near + 1);
        int t2 = preset[2] > 0 ? preset[2] : threshold(maxVal, 7, 3, 5 * near, t1);
        int t3 = preset[3] > 0 ? preset[3] : threshold(maxVal, 21, 4, 7 * near, t2);
        if (near > maxVal / 2) {
            throw Compression.corrupt("JPEG-LS");
        }
        return new JpegLsParameters(maxVal, near, t1, t2, t3, preset[4] > 0 ? preset[4] : DEFAULT_RESET);
    }

    private static int threshold(int maxVal, int basic, int least, int nearTerm, int floor) {
        int value = maxVal >= 128
                ? (Math.min(maxVal, 4095) + 128) / 256 * (basic - least) + least + nearTerm
                : Math.max(least, basic / (256 / (maxVal + 1)) + nearTerm);
        return value > maxVal || value < floor ? floor : value;
    }

    /** The number of possible prediction errors (A.2.1). */
    int range() {
        return (maxVal + 2 * near) / (2 * near + 1) + 1;
    }

    /** The bits of an error in an escape code. */
    int qbpp() {
        return Integer.SIZE - Integer.numberOfLeadingZeros(range() - 1);
    }

    /** The length of the longest code. */
    int limit() {
        int bpp = Math.max(2, Integer.SIZE - Integer.numberOfLeadingZeros(maxVal));
        return 2 * (bpp + Math.max(8, bpp));
    }

    /** The region, from -4 to 4, of a local gradient (A.3.3). */
    int quantise(int gradient) {
        int size = Math.abs(gradient);
        int region = size <= near ? 0 : size < t1 ? 1 : size < t2 ? 2 : size < t3 ? 3 : 4;
        return gradient < 0 ? -region : region;
    }
}
