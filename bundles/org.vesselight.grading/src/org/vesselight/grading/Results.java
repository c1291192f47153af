package org.vesselight.grading;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vesselight.grading.internal.Analyser;
import org.vesselight.grading.internal.HtmlReport;
import org.vesselight.grading.internal.Names;
import org.vesselight.volume.AtomicFiles;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Progress;

/**
 * The statistics of a table of grades.
 *
 * @param reference the method that the curves compare the others with
 * @param analyses one for each criterion
 */
public record Results(GradeTable table, String reference, List<Analysis> analyses) {
    public Results {
        analyses = List.copyOf(analyses);
    }

    /**
     * Blocks, and polls for cancellation. The same grades and seed give the same figures.
     *
     * @param reference empty for the first method
     * @throws BadInputException if the reference is not one of the methods
     */
    public static Results of(GradeTable table, Optional<String> reference, Progress progress) {
        String chosen = reference.map(Names::tidy).orElse(table.methods().get(0));
        if (!table.methods().contains(chosen)) {
            throw new BadInputException("There is no method '" + chosen + "' to compare with; choose from "
                    + Names.listed(table.methods()));
        }
        List<Analysis> analyses = new ArrayList<>();
        List<String> criteria = table.protocol().criterionNames();
        for (String criterion : criteria) {
            double share = 1.0 / criteria.size();
            Progress part = progress.part(analyses.size() * share, (analyses.size() + 1) * share);
            analyses.add(new Analyser(table, criterion).run(chosen, part));
        }
        return new Results(table, chosen, analyses);
    }

    /** Writes one page that needs no other file. Blocks on the disk, and throws {@link BadInputException}. */
    public void writeHtml(Path file) {
        GradeCsv.requireNoStudy(file);
        AtomicFiles.writeString(file, new HtmlReport(this).page());
    }
}
