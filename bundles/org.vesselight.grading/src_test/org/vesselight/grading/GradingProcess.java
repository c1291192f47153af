package org.vesselight.grading;

import java.nio.file.Path;
import java.util.OptionalInt;
import org.vesselight.render.Camera;
import org.vesselight.volume.Vec3;

/** Grades without end, and prints each grade's comment once the study has confirmed it. */
public final class GradingProcess {
    private GradingProcess() {}

    /** The arguments are the study, the reader and a name for this run. */
    public static void main(String[] arguments) {
        Reading reading = Reading.resume(Study.open(Path.of(arguments[0])), arguments[1]);
        Grade.Viewing viewing =
                new Grade.Viewing(1, new Camera(Vec3.LEFT, Vec3.POSTERIOR, Vec3.SUPERIOR, 100, false), "cpu");
        // A failed write to the parent ends it, so that it cannot outlive the test.
        for (int count = 0; !System.out.checkError(); count++) {
            String comment = arguments[2] + "-" + count;
            Reading open = reading.showing().isPresent() ? reading : reading.back();
            reading = open.answered(Criterion.OVERALL, OptionalInt.of(1 + count % 5), comment, viewing)
                    .atFirstOpen();
            System.out.println(comment);
        }
    }
}
