package org.vesselight.grading;

import java.time.Instant;
import java.util.Optional;
import java.util.OptionalInt;
import org.vesselight.render.Camera;

/**
 * One answer.
 *
 * @param value empty for "cannot assess"
 * @param viewing empty for a grade from a file that does not tell
 */
public record Grade(
        Showing showing, String criterion, OptionalInt value, String comment, Instant time, Optional<Viewing> viewing) {
    /** What a grade answers. A later grade in the same slot corrects the earlier one. */
    public record Slot(Showing showing, String criterion) {}

    /**
     * How the reader saw the picture.
     *
     * @param seconds from the picture's appearance to the answer
     * @param camera at the moment of the answer
     */
    public record Viewing(double seconds, Camera camera, String renderer) {}

    public Slot slot() {
        return new Slot(showing, criterion);
    }
}
