package org.vesselight.dicom.internal.part10;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.jdt.annotation.Nullable;

/** Reads forward through a file, a ZIP entry or a deflated stream, and knows its position. */
final class Cursor implements Closeable {
    private static final int BUFFER_BYTES = 8192;
    private static final long UNKNOWN_SIZE = Long.MAX_VALUE;

    private final byte[] buffer = new byte[BUFFER_BYTES];
    private final Deque<Closeable> resources = new ArrayDeque<>();
    private InputStream in;
    private @Nullable SeekableByteChannel channel;
    private @Nullable CheckedInputStream checked;
    private long expectedCrc;
    private long size;
    private long bufferStart;
    private int at;
    private int end;

    private Cursor(InputStream in, long size) {
        this.in = in;
        this.size = size;
        resources.push(in);
    }

    static Cursor over(SeekableByteChannel channel) throws IOException {
        Cursor cursor = new Cursor(Channels.newInputStream(channel), channel.size());
        cursor.channel = channel;
        return cursor;
    }

    static Cursor over(ZipFile zip, ZipEntry entry) throws IOException {
        CheckedInputStream checked = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
        Cursor cursor = new Cursor(checked, entry.getSize());
        cursor.checked = checked;
        cursor.expectedCrc = entry.getCrc();
        return cursor;
    }

    /** From here on the stream is raw deflate, and positions count inflated bytes. */
    void inflate() {
        InputStream buffered = new ByteArrayInputStream(Arrays.copyOfRange(buffer, at, end));
        Inflater inflater = new Inflater(true);
        resources.push(inflater::end);
        in = new InflaterInputStream(new SequenceInputStream(buffered, new Unclosed(in)), inflater, BUFFER_BYTES);
        channel = null;
        size = UNKNOWN_SIZE;
        end = at;
    }

    long position() {
        return bufferStart + at;
    }

    boolean seekable() {
        return channel != null;
    }

    /** Whether that many bytes, at most a few hundred, can be peeked at. */
    boolean has(int bytes) throws IOException {
        if (end - at < bytes) {
            System.arraycopy(buffer, at, buffer, 0, end - at);
            bufferStart += at;
            end -= at;
            at = 0;
            int read = 0;
            while (end < bytes && read >= 0) {
                read = in.read(buffer, end, buffer.length - end);
                end += Math.max(0, read);
            }
        }
        return end - at >= bytes;
    }

    int peek(int offset) {
        return buffer[at + offset] & 0xFF;
    }

    int unsignedShort(boolean bigEndian) throws IOException {
        if (!has(2)) {
            throw new EOFException();
        }
        int value = bigEndian ? peek(0) << 8 | peek(1) : peek(1) << 8 | peek(0);
        at += 2;
        return value;
    }

    long unsignedInt(boolean bigEndian) throws IOException {
        long first = unsignedShort(bigEndian);
        long second = unsignedShort(bigEndian);
        return bigEndian ? first << 16 | second : second << 16 | first;
    }

    void read(byte[] into, int offset, int length) throws IOException {
        int buffered = Math.min(length, end - at);
        System.arraycopy(buffer, at, into, offset, buffered);
        at += buffered;
        int rest = length - buffered;
        if (rest > 0 && in.readNBytes(into, offset + buffered, rest) < rest) {
            throw new EOFException();
        }
        bufferStart += rest;
    }

    /** Fails at once, without reading, where the length is known to fall short or is past the limit. */
    void require(long bytes) throws IOException {
        if (bytes > size - position()) {
            throw new EOFException();
        }
        if (!seekable() && position() + bytes > Limits.INFLATED_BYTES) {
            throw new IOException("it inflates to more than the limit of " + (Limits.INFLATED_BYTES >> 30) + " GB");
        }
    }

    void skip(long bytes) throws IOException {
        require(bytes);
        long target = position() + bytes;
        SeekableByteChannel file = channel;
        if (file != null && bytes > end - at) {
            file.position(target);
            bufferStart = target;
            at = 0;
            end = 0;
        }
        while (position() < target) {
            if (!has(1)) {
                throw new EOFException();
            }
            at += (int) Math.min(target - position(), end - at);
        }
    }

    /** Makes sure that the bytes are there, by the cheapest means. Nothing more may be read. */
    void confirm(long bytes) throws IOException {
        if (size == UNKNOWN_SIZE) {
            skip(bytes);
        } else {
            require(bytes);
        }
    }

    /** Reads a ZIP entry to its end and compares its checksum, which {@link ZipFile} does not. */
    void verifyChecksum() throws IOException {
        CheckedInputStream entry = checked;
        if (entry != null) {
            long drained = 0;
            for (int read = 0; read >= 0 && drained <= Limits.INFLATED_BYTES; read = entry.read(buffer)) {
                drained += read;
            }
            if (entry.getChecksum().getValue() != expectedCrc) {
                throw new IOException("its checksum in the archive is wrong; the archive is damaged");
            }
        }
    }

    @Override
    public void close() throws IOException {
        for (Closeable resource : resources) {
            resource.close();
        }
    }

    /** {@link SequenceInputStream} closes a stream at its end, before the checksum is compared. */
    private static final class Unclosed extends FilterInputStream {
        Unclosed(InputStream in) {
            super(in);
        }

        @Override
        public void close() {
            // The cursor closes it.
        }
    }
}
