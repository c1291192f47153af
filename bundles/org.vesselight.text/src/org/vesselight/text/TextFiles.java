package org.vesselight.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.vesselight.volume.BadInputException;

/** Reads text as people save it: UTF-8, UTF-16 or UTF-32 with or without a byte-order mark, or a Windows code page. */
public final class TextFiles {
    private static final int LIMIT_MEGABYTES = 64;

    /** @param guessed the bytes were not Unicode and were read as Windows-1252, so other alphabets come out wrong */
    public record Decoded(String text, boolean guessed) {}

    private TextFiles() {}

    /** @throws BadInputException if the file is unreadable or over 64 MB */
    public static String read(Path file) {
        return decode(bytes(file)).text();
    }

    /** @throws BadInputException if the file is unreadable or over 64 MB */
    public static byte[] bytes(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(LIMIT_MEGABYTES << 20);
            if (in.read() >= 0) {
                throw new BadInputException(
                        file, "it is larger than the limit of " + LIMIT_MEGABYTES + " MB for a text file");
            }
            return bytes;
        } catch (IOException e) {
            throw BadInputException.of(file, e);
        }
    }

    public static Decoded decode(byte[] bytes) {
        try {
            String text = unicodeForm(bytes)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            return new Decoded(text.startsWith("\uFEFF") ? text.substring(1) : text, false);
        } catch (CharacterCodingException e) {
            return new Decoded(new String(bytes, Charset.forName("windows-1252")), true);
        }
    }

    /** Without a mark, the zero bytes of a Latin first character tell the forms apart. */
    private static Charset unicodeForm(byte[] bytes) {
        if (bytes.length < 4) {
            return StandardCharsets.UTF_8;
        }
        short first = ByteBuffer.wrap(bytes).getShort(0);
        if (first == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (ByteBuffer.wrap(bytes).getShort(2) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (first == (short) 0xFEFF || bytes[0] == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return first == (short) 0xFFFE || bytes[1] == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }
}
