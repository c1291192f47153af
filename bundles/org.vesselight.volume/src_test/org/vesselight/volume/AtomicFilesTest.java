package org.vesselight.volume;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("kept.txt"), "old");
        BadInputException fault = assertThrows(
                BadInputException.class,
                () -> AtomicFiles.write(file, out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }));
        assertEquals(file + ": No space left on device", fault.getMessage());
        assertEquals("old", Files.readString(file));
        assertArrayEquals(new String[] {"kept.txt"}, folder.toFile().list());
    }

    @Test
    void aLinkIsWrittenThrough() throws IOException {
        Path file = Files.writeString(folder.resolve("real.txt"), "old");
        AtomicFiles.writeString(Files.createSymbolicLink(folder.resolve("link.txt"), file), "new");
        assertEquals("new", Files.readString(file));
    }
}
