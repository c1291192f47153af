package org.vesselight.cli;

/** The options make no sense together, or one has an impossible value. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        super(message);
    }
}
