package org.vesselight.formats.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.HexFormat;

/** Turns samples written as decimal or hexadecimal text into bytes. */
final class TextSamples extends InputStream {
    private static final int LONGEST_NUMBER = 400;

    private final InputStream text;
    private final boolean hex;
    private final ByteBuffer pending = ByteBuffer.allocate(Float.BYTES).limit(0);

    TextSamples(InputStream text, boolean hex) {
        this.text = text;
        this.hex = hex;
    }

    @Override
    public int read() throws IOException {
        if (!pending.hasRemaining()) {
            String token = nextToken(hex ? 2 : LONGEST_NUMBER);
            if (token.isEmpty()) {
                return -1;
            }
            pending.clear();
            if (hex) {
                pending.put((byte) HexFormat.fromHexDigits(token));
            } else {
                pending.putFloat((float) HeaderFields.parseNumber("the voxel data", token));
            }
            pending.flip();
        }
        return pending.get() & 0xFF;
    }

    private String nextToken(int longest) throws IOException {
        StringBuilder token = new StringBuilder();
        while (token.length() < longest) {
            int next = text.read();
            if (next > ' ' && next != ',') {
                token.append((char) next);
            } else if (next < 0 || !hex && !token.isEmpty()) {
                break;
            }
        }
        return token.toString();
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
