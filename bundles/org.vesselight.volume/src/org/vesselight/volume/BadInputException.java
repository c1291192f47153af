package org.vesselight.volume;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A fault in what the user supplied. The message is shown as it is, so it names the file and the cause. */
public class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String reason;

    /** For a fault that belongs to no file. */
    public BadInputException(String message) {
        super(message);
        reason = message;
    }

    public BadInputException(Path file, String reason) {
        super(file + ": " + reason);
        this.reason = reason;
    }

    public BadInputException(Path file, String reason, Throwable cause) {
        super(file + ": " + reason, cause);
        this.reason = reason;
    }

    /** Puts a failed read or write into plain words. */
    public static BadInputException of(Path file, IOException cause) {
        return new BadInputException(file, describe(cause), cause);
    }

    private static String describe(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof EOFException) {
            return "the file ends early; it may be truncated";
        }
        String text = cause instanceof FileSystemException fault ? fault.getReason() : cause.getMessage();
        return text == null ? cause.getClass().getSimpleName() : text;
    }

    /** The cause without the file's name. */
    public String reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
