package org.vesselight.grading;

import java.util.List;
import org.vesselight.grading.internal.Names;

/**
 * The grades that stand, from a study or a CSV file, with everything that could have been graded.
 *
 * @param grades at most one for each slot
 * @param notes what a reader of the results should know about how the grades were read
 */
public record GradeTable(
        Protocol protocol,
        List<String> readers,
        List<String> cases,
        List<String> methods,
        List<Grade> grades,
        List<String> notes) {
    public GradeTable {
        readers = List.copyOf(readers);
        cases = List.copyOf(cases);
        methods = List.copyOf(methods);
        grades = List.copyOf(grades);
        notes = List.copyOf(notes);
    }

    /** Such as "2 readers, 11 cases, 8 methods, graded 1 to 5". */
    public String outline() {
        return Names.counted(readers.size(), "reader") + ", " + Names.counted(cases.size(), "case") + ", "
                + Names.counted(methods.size(), "method") + ", graded "
                + protocol.scale().range();
    }
}
