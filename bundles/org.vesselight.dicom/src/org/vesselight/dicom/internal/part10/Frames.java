package org.vesselight.dicom.internal.part10;

import java.io.IOException;
import org.vesselight.dicom.internal.codec.PixelFormat;

/** The pixel data of one file. It holds no open file and no pixels. Safe on any thread. */
public interface Frames {
    /** Takes one frame's samples, row by row. The array is reused afterwards. */
    @FunctionalInterface
    interface Sink {
        void accept(int frame, int[] samples);
    }

    FileLocation location();

    PixelFormat format();

    int count();

    boolean lossy();

    /** Whether a frame can be reached without reading those before it. */
    boolean seekable();

    /**
     * Decodes frames, given in ascending order and counted from 0. Integer samples come as stored, unused bits
     * included; floating-point samples come as the bits of a float.
     */
    void read(int[] frames, ReadBuffers buffers, OpenFiles files, Sink sink) throws IOException;
}
