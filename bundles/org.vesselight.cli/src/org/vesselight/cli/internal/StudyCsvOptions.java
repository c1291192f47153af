package org.vesselight.cli.internal;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.vesselight.cli.UsageException;
import org.vesselight.grading.GradeCsv;
import org.vesselight.grading.GradeTable;
import org.vesselight.grading.Scale;
import org.vesselight.grading.Study;
import picocli.CommandLine.Option;

/** How a CSV file of grades is read. */
final class StudyCsvOptions {
    @Option(
            names = "--scale",
            paramLabel = "LOW,HIGH",
            description = "The scale of a CSV file's grades (default: 1,5).")
    private @Nullable String range;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Its code page, such as windows-1251 (default: Unicode, or else windows-1252).")
    private @Nullable Charset encoding;

    GradeTable read(Path file) {
        String given = range;
        return GradeCsv.read(file, given == null ? Scale.of(1, 5) : StudyDesignOptions.scale(given), encoding());
    }

    GradeTable readFor(Study study, Path file) {
        requireScaleOf(study);
        return GradeCsv.readFor(study, file, encoding());
    }

    void requireScaleOf(Study study) {
        String given = range;
        String own = study.protocol().scale().range();
        if (given != null && !StudyDesignOptions.scale(given).range().equals(own)) {
            throw new UsageException("The study has its own scale of " + own + ", which --scale cannot change");
        }
    }

    private Optional<Charset> encoding() {
        Charset given = encoding;
        return given == null ? Optional.empty() : Optional.of(given);
    }
}
