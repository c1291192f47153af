package org.vesselight.dicom.internal.codec;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The marker segments of a JPEG (T.81) or JPEG-LS (T.87) stream with one scan. */
final class JpegStream {
    static final int LOSSLESS = 0xC3;
    static final int HUFFMAN_TABLES = 0xC4;
    static final int START_OF_IMAGE = 0xD8;
    static final int END_OF_IMAGE = 0xD9;
    static final int START_OF_SCAN = 0xDA;
    static final int RESTART_INTERVAL = 0xDD;
    static final int LS = 0xF7;
    static final int LS_PARAMETERS = 0xF8;

    private static final int FRAME_BYTES = 9;
    private static final int SCAN_BYTES = 6;
    private static final int MAX_SEGMENTS = 1000;

    /** A marker with the place and length of what follows its length field. */
    record Segment(int marker, int start, int length) {}

    private final byte[] data;
    private final List<Segment> segments = new ArrayList<>();
    private final Segment frame;
    private final Segment scan;
    private final int end;

    JpegStream(byte[] data) throws IOException {
        this.data = data;
        scan = readSegments();
        frame = segments.stream()
                .filter(segment -> isFrame(segment.marker()))
                .findFirst()
                .orElseThrow(() -> Compression.corrupt("JPEG"));
        int last = data.length - 2;
        while (last >= scanStart() && wordAt(last) != (0xFF00 | END_OF_IMAGE)) {
            last--;
        }
        end = last;
        if (end < scanStart()
                || frame.length() < FRAME_BYTES
                || scan.length() < SCAN_BYTES
                || precision() < 2
                || precision() > Short.SIZE) {
            throw Compression.corrupt("JPEG");
        }
    }

    private Segment readSegments() throws IOException {
        int at = 2;
        boolean started = data.length > 2 && wordAt(0) == (0xFF00 | START_OF_IMAGE);
        while (started && at + 4 <= data.length && byteAt(at) == 0xFF && segments.size() < MAX_SEGMENTS) {
            if (byteAt(at + 1) == 0xFF) {
                at++;
                continue;
            }
            Segment segment = new Segment(byteAt(at + 1), at + 4, wordAt(at + 2) - 2);
            at = segment.start() + segment.length();
            if (segment.length() < 0 || at > data.length) {
                break;
            }
            segments.add(segment);
            if (segment.marker() == START_OF_SCAN) {
                return segment;
            }
        }
        throw Compression.corrupt("JPEG");
    }

    private static boolean isFrame(int marker) {
        return marker == LS || marker >> 4 == 0xC && marker != HUFFMAN_TABLES && marker != 0xC8 && marker != 0xCC;
    }

    byte[] data() {
        return data;
    }

    int byteAt(int at) {
        return data[at] & 0xFF;
    }

    int wordAt(int at) {
        return byteAt(at) << 8 | byteAt(at + 1);
    }

    List<Segment> segments() {
        return segments;
    }

    Segment frame() {
        return frame;
    }

    /** The start-of-frame marker, which names the coding process. */
    int process() {
        return frame.marker();
    }

    int precision() {
        return byteAt(frame.start());
    }

    int height() {
        return wordAt(frame.start() + 1);
    }

    int width() {
        return wordAt(frame.start() + 3);
    }

    int components() {
        return byteAt(frame.start() + 5);
    }

    /** The component's table selector. */
    int tables() {
        return byteAt(scan.start() + 2);
    }

    /** The predictor of lossless JPEG, and NEAR in JPEG-LS. */
    int selector() {
        return byteAt(scan.start() + 3);
    }

    int pointTransform() {
        return byteAt(scan.start() + 5) & 0x0F;
    }

    /** In samples; 0 for none. */
    int restartInterval() {
        return segments.stream()
                .filter(segment -> segment.marker() == RESTART_INTERVAL && segment.length() >= 2)
                .mapToInt(segment -> wordAt(segment.start() + segment.length() - 2))
                .max()
                .orElse(0);
    }

    int scanStart() {
        return scan.start() + scan.length();
    }

    /** The place of the end-of-image marker. */
    int scanEnd() {
        return end;
    }
}
