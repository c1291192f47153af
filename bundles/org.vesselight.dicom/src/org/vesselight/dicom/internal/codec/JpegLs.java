package org.vesselight.dicom.internal.codec;

import java.io.IOException;
import java.util.Arrays;

/** Decodes one greyscale JPEG-LS image, lossless or near-lossless (ITU-T T.87, annex A). */
final class JpegLs {
    private static final int REGULAR_CONTEXTS = 365;

    /** The order of each run-length code: J in A.2.1. */
    private static final int[] RUN_ORDER = {
        0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 9, 10, 11, 12, 13, 14, 15
    };

    private final JpegLsParameters parameters;
    private final JpegLsBits bits;
    private final int width;
    private final int range;
    private final int qbpp;
    private final int limit;
    private final int errorStep;

    // By context: A, B, C, N and Nn of the standard. Two more contexts serve the sample that ends a run.
    private final long[] errorSum = new long[REGULAR_CONTEXTS + 2];
    private final int[] bias = new int[REGULAR_CONTEXTS];
    private final int[] correction = new int[REGULAR_CONTEXTS];
    private final int[] seen = new int[REGULAR_CONTEXTS + 2];
    private final int[] negatives = new int[2];
    private int runIndex;

    JpegLs(JpegStream stream) throws IOException {
        parameters = JpegLsParameters.of(stream);
        bits = new JpegLsBits(stream);
        width = stream.width();
        range = parameters.range();
        qbpp = parameters.qbpp();
        limit = parameters.limit();
        errorStep = 2 * parameters.near() + 1;
        Arrays.fill(errorSum, Math.max(2, (range + 32) / 64));
        Arrays.fill(seen, 1);
    }

    void decode(int[] samples) throws IOException {
        // Each line has a spare sample at either end for the neighbours of its edge.
        int[] above = new int[width + 2];
        int[] line = new int[width + 2];
        for (int start = 0; start < samples.length; start += width) {
            above[width + 1] = above[width];
            line[0] = above[1];
            decodeLine(above, line);
            System.arraycopy(line, 1, samples, start, width);
            int[] spare = above;
            above = line;
            line = spare;
        }
        bits.requireEnd();
    }

    private void decodeLine(int[] above, int[] line) throws IOException {
        int x = 1;
        while (x <= width) {
            int left = line[x - 1];
            int context = 81 * parameters.quantise(above[x + 1] - above[x])
                    + 9 * parameters.quantise(above[x] - above[x - 1])
                    + parameters.quantise(above[x - 1] - left);
            if (context == 0) {
                x = decodeRun(above, line, x);
            } else {
                line[x] = decodeRegular(context, predict(left, above[x], above[x - 1]));
                x++;
            }
        }
    }

    /** The edge-detecting predictor (A.4.1), which is the median of left, above and their plane. */
    private static int predict(int left, int above, int corner) {
        return Math.max(Math.min(left, above), Math.min(Math.max(left, above), left + above - corner));
    }

    /** A.4 to A.6. */
    private int decodeRegular(int signedContext, int predicted) throws IOException {
        int sign = Integer.signum(signedContext);
        int context = Math.abs(signedContext);
        int corrected = clamp(predicted + sign * correction[context]);
        int k = golombOrder(seen[context], errorSum[context]);
        int mapped = readMappedError(k, limit);
        int error = mapped >> 1 ^ -(mapped & 1);
        if (k == 0 && errorStep == 1 && 2 * bias[context] <= -seen[context]) {
            error = -error - 1;
        }
        update(context, error);
        return reconstruct(corrected, sign * error);
    }

    private void update(int context, int error) {
        errorSum[context] += Math.abs(error);
        int drift = bias[context] + error * errorStep;
        if (seen[context] == parameters.reset()) {
            errorSum[context] >>= 1;
            seen[context] >>= 1;
            drift >>= 1;
        }
        int count = ++seen[context];
        if (drift <= -count) {
            drift = Math.max(drift + count, 1 - count);
            correction[context] = Math.max(Byte.MIN_VALUE, correction[context] - 1);
        } else if (drift > 0) {
            drift = Math.min(drift - count, 0);
            correction[context] = Math.min(Byte.MAX_VALUE, correction[context] + 1);
        }
        bias[context] = drift;
    }

    /** A.7.1. Returns the place after the run and the sample that ended it. */
    private int decodeRun(int[] above, int[] line, int start) throws IOException {
        int value = line[start - 1];
        int x = start;
        while (x <= width && bits.read(1) == 1) {
            x += 1 << RUN_ORDER[runIndex];
            if (x <= width + 1 && runIndex < RUN_ORDER.length - 1) {
                runIndex++;
            }
        }
        if (x > width) {
            Arrays.fill(line, start, width + 1, value);
            return x;
        }
        x += bits.read(RUN_ORDER[runIndex]);
        if (x > width) {
            throw Compression.corrupt("JPEG-LS");
        }
        Arrays.fill(line, start, x, value);
        line[x] = decodeInterruption(value, above[x]);
        runIndex = Math.max(0, runIndex - 1);
        return x + 1;
    }

    /** A.7.2. */
    private int decodeInterruption(int left, int above) throws IOException {
        int type = Math.abs(left - above) <= parameters.near() ? 1 : 0;
        int context = REGULAR_CONTEXTS + type;
        int k = golombOrder(seen[context], errorSum[context] + type * (seen[context] >> 1));
        int mapped = readMappedError(k, limit - RUN_ORDER[runIndex] - 1);
        boolean odd = (mapped + type & 1) == 1;
        int size = (mapped + type + 1) / 2;
        int error = odd == (k != 0 || 2 * negatives[type] >= seen[context]) ? -size : size;
        negatives[type] += error < 0 ? 1 : 0;
        errorSum[context] += mapped + 1 - type >> 1;
        if (seen[context] == parameters.reset()) {
            errorSum[context] >>= 1;
            seen[context] >>= 1;
            negatives[type] >>= 1;
        }
        seen[context]++;
        return type == 1 ? reconstruct(left, error) : reconstruct(above, above < left ? -error : error);
    }

    private int readMappedError(int k, int longestCode) throws IOException {
        long mapped = bits.golomb(k, longestCode, qbpp);
        if (mapped > 2L * range) {
            throw Compression.corrupt("JPEG-LS");
        }
        return (int) mapped;
    }

    private static int golombOrder(long count, long sum) {
        int k = 0;
        while (count << k < sum) {
            k++;
        }
        return k;
    }

    /** Undoes the quantisation and the modulo reduction of an error (A.4.4, A.4.5). */
    private int reconstruct(int predicted, int error) {
        int value = predicted + error * errorStep;
        if (value < -parameters.near()) {
            value += range * errorStep;
        } else if (value > parameters.maxVal() + parameters.near()) {
            value -= range * errorStep;
        }
        return clamp(value);
    }

    private int clamp(int value) {
        return Math.max(0, Math.min(parameters.maxVal(), value));
    }
}
