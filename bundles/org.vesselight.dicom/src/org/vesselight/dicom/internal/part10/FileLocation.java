package org.vesselight.dicom.internal.part10;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** A file on disk or, where {@code entry} is not empty, an entry of the ZIP archive at that path. */
public record FileLocation(Path file, String entry) {
    public static FileLocation of(Path file) {
        return new FileLocation(file, "");
    }

    public boolean zipped() {
        return !entry.isEmpty();
    }

    /** The name for messages, in which an archive looks like a folder. Nothing is ever opened or written by it. */
    public Path shown() {
        if (!zipped()) {
            return file;
        }
        String relative = entry.replaceAll("^[/\\\\]+", "");
        try {
            return file.resolve(relative);
        } catch (InvalidPathException e) {
            return file.resolve(relative.replaceAll("[^\\w./ -]", "_").strip());
        }
    }
}
