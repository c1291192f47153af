package org.vesselight.grading;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.vesselight.render.Camera;
import org.vesselight.render.StandardView;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.transfer.Verdict;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.VolumeRef;

/** Made-up studies and grades. */
final class Synthetic {
    static final Grid GRID = Grid.axial(8, 8, 8, new Vec3(1, 1, 1));
    static final Grade.Viewing VIEWING = new Grade.Viewing(2.5, Camera.fitting(GRID, StandardView.LEFT), "cpu");
    static final Preset PRESET = Preset.of("Ramp", TransferFunction.thesisRamp(new Breakpoints(100, 400)));

    private Synthetic() {}

    static List<String> names(String prefix, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> prefix + number)
                .toList();
    }

    /** Readers R1 and R2, cases C1 on and methods M1 on. The images do not exist. */
    static Study study(Path folder, int cases, int methods) {
        return Study.create(
                folder,
                Protocol.standard("Synthetic", 7),
                names("R", 2),
                cases(names("C", cases), names("M", methods)));
    }

    static List<PreparedCase> cases(List<String> names, List<String> methods) {
        List<Stimulus> stimuli = methods.stream()
                .map(method -> new Stimulus(method, PRESET, Verdict.GOOD, List.of()))
                .toList();
        VolumeRef source =
                new VolumeRef(Path.of("/scans/synthetic.nrrd"), "synthetic", Optional.empty(), Optional.empty());
        Camera camera = Camera.fitting(GRID, StandardView.ANTERIOR);
        return names.stream()
                .map(name -> new PreparedCase(new StudyCase(name, source, "0".repeat(64), GRID, camera), stimuli))
                .toList();
    }

    static Grade grade(String reader, String caseName, String method, int value, long second) {
        return new Grade(
                new Showing(reader, caseName, method, 1),
                "overall",
                OptionalInt.of(value),
                "",
                Instant.ofEpochSecond(1_700_000_000 + second),
                Optional.of(VIEWING));
    }

    static Reading answer(Reading reading, int value) {
        return reading.answered(Criterion.OVERALL, OptionalInt.of(value), "", VIEWING)
                .atFirstOpen();
    }

    static List<Integer> values(List<Grade> grades) {
        return grades.stream().map(grade -> grade.value().orElse(-1)).toList();
    }

    static Path fixture(String name, Path folder) throws IOException {
        try (InputStream in = Synthetic.class.getResourceAsStream("fixtures/" + name)) {
            return Files.write(folder.resolve(name), in.readAllBytes());
        }
    }

    static void assertRefused(String words, Runnable action) {
        String message = assertThrows(BadInputException.class, action::run).getMessage();
        assertTrue(message.contains(words), message);
    }
}
