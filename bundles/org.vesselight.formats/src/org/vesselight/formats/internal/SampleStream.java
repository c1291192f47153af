package org.vesselight.formats.internal;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.vesselight.volume.Progress;

/** The bytes of one volume, out of data that may span several files and hold other volumes in between. */
final class SampleStream implements Closeable {
    private final Storage storage;
    private final long partBytes;
    private final long runBytes;
    private final long volume;
    private final Progress progress;
    private final byte[] buffer = new byte[1 << 16];
    private InputStream part = InputStream.nullInputStream();
    private int partIndex = -1;
    /** The buffer holds this stretch of the whole data. */
    private long bufferStart;

    private long bufferEnd;

    SampleStream(ImageHeader header, int volume, Progress progress) {
        storage = header.storage();
        partBytes = storage.totalBytes(header.grid()) / storage.parts().size();
        runBytes = storage.volumes() == 1 ? Long.MAX_VALUE : storage.runBytes(header.grid());
        this.volume = volume;
        this.progress = progress;
    }

    /** Reads from a position in the volume's own bytes. Positions must not go back. */
    void read(long position, byte[] into, int length) throws IOException {
        int done = 0;
        while (done < length) {
            long inRun = (position + done) % runBytes;
            long at = ((position + done) / runBytes * storage.volumes() + volume) * runBytes + inRun;
            if (at >= bufferEnd) {
                fillFrom(at);
            }
            int count = (int) Math.min(Math.min(length - done, runBytes - inRun), bufferEnd - at);
            System.arraycopy(buffer, (int) (at - bufferStart), into, done, count);
            done += count;
        }
    }

    private void fillFrom(long at) throws IOException {
        if (at / partBytes != partIndex) {
            finishPart();
            part.close();
            partIndex = (int) (at / partBytes);
            part = storage.parts().get(partIndex).open(storage.encoding());
            bufferEnd = partIndex * partBytes;
        }
        skipTo(at);
        int length = (int) Math.min(buffer.length, (partIndex + 1) * partBytes - at);
        if (part.readNBytes(buffer, 0, length) < length) {
            throw new EOFException();
        }
        bufferStart = at;
        bufferEnd = at + length;
    }

    private void skipTo(long at) throws IOException {
        while (bufferEnd < at) {
            progress.checkCancelled();
            int length = (int) Math.min(at - bufferEnd, buffer.length);
            if (storage.encoding() == Encoding.RAW) {
                part.skipNBytes(length);
            } else if (part.readNBytes(buffer, 0, length) < length) {
                throw new EOFException();
            }
            bufferEnd += length;
        }
    }

    /** Reads compressed data on to its checksum, without which damaged voxels would pass for sound ones. */
    void finishPart() throws IOException {
        if (partIndex >= 0 && storage.encoding() == Encoding.DEFLATE) {
            skipTo((partIndex + 1) * partBytes);
            part.readNBytes(buffer, 0, buffer.length);
        }
    }

    @Override
    public void close() throws IOException {
        part.close();
    }
}
