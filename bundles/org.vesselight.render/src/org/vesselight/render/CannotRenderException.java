package org.vesselight.render;

/** A renderer cannot draw a scene. The message is a full sentence for the user. */
public final class CannotRenderException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public CannotRenderException(String message) {
        super(message);
    }

    public CannotRenderException(String message, Throwable cause) {
        super(message, cause);
    }
}
