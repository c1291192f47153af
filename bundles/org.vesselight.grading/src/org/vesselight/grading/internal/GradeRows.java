package org.vesselight.grading.internal;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vesselight.cases.SceneJson;
import org.vesselight.grading.Criterion;
import org.vesselight.grading.Grade;
import org.vesselight.grading.GradeTable;
import org.vesselight.grading.Protocol;
import org.vesselight.grading.Showing;
import org.vesselight.grading.internal.CsvSheet.Cells;
import org.vesselight.grading.internal.CsvSheet.Column;
import org.vesselight.text.JsonValue;
import org.vesselight.volume.BadInputException;

/** Makes grades of a sheet's rows. What it cannot be sure of, it refuses with the line or states in a note. */
public final class GradeRows {
    /** Also as spreadsheets spell it: 3.0, 3,00, +3 and '3. */
    private static final Pattern WHOLE_NUMBER = Pattern.compile("'?([+-]?\\d{1,9})(?:[.,]0*)?");

    private static final Set<String> NO_VALUE =
            Set.of("", "na", "n/a", "#n/a", "nan", "null", "none", ".", "-", "\u2013", "\u2014");
    private static final Set<String> CANNOT_ASSESS = Set.of("x", "cannot assess");

    private final CsvSheet sheet;
    private final Protocol protocol;
    private final boolean namesFixed;
    private final boolean criteriaFixed;
    private final Instant now = Instant.ofEpochMilli(System.currentTimeMillis());
    private final Map<Column, Map<String, String>> spellings = new EnumMap<>(Column.class);
    private final Map<Grade.Slot, Grade> grades = new LinkedHashMap<>();
    private final Map<Grade.Slot, Integer> timesSeen = new HashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<Long> repeatLines = new ArrayList<>();
    private final List<Long> blankLines = new ArrayList<>();

    /**
     * @param study the study that the grades are for, if any; its criteria are then the only ones allowed
     * @param namesFixed whether the study's cases and methods are the only ones allowed too
     */
    public GradeRows(CsvSheet sheet, Protocol protocol, Optional<GradeTable> study, boolean namesFixed) {
        this.sheet = sheet;
        this.protocol = protocol;
        this.namesFixed = namesFixed;
        criteriaFixed = study.isPresent();
        study.ifPresent(table -> {
            table.readers().forEach(name -> spelling(Column.READER, name));
            table.cases().forEach(name -> spelling(Column.CASE, name));
            table.methods().forEach(name -> spelling(Column.METHOD, name));
            protocol.criterionNames().forEach(name -> spelling(Column.CRITERION, name));
        });
    }

    public GradeTable table() {
        if (sheet.encodingGuessed()) {
            notes.add(
                    "The file is not Unicode and was read as Windows-1252. If names look wrong, save it as UTF-8 or name its encoding.");
        }
        sheet.forEachRow(this::take);
        if (grades.isEmpty()) {
            throw new BadInputException(sheet.file(), "it has a header but no grades");
        }
        if (!blankLines.isEmpty()) {
            notes.add(Names.counted(blankLines.size(), "row") + " without a grade, first on line " + blankLines.get(0)
                    + ", counted as not graded.");
        }
        if (!repeatLines.isEmpty()) {
            notes.add(Names.counted(repeatLines.size(), "row") + " with the same reader, case and method as an earlier"
                    + " one, first on line " + repeatLines.get(0) + ", taken for repeats: they count only in the"
                    + " agreement within a reader.");
        }
        List<Criterion> criteria = names(Column.CRITERION).stream()
                .map(name -> new Criterion(name, ""))
                .toList();
        return new GradeTable(
                new Protocol(protocol.title(), criteria, protocol.scale(), protocol.seed(), protocol.repeatShare()),
                names(Column.READER),
                names(Column.CASE),
                names(Column.METHOD),
                List.copyOf(grades.values()),
                List.copyOf(notes));
    }

    private void take(Cells cells) {
        if (cells.name(Column.SUPERSEDED).equalsIgnoreCase("true")) {
            return;
        }
        String reader = name(cells, Column.READER, false);
        String caseName = name(cells, Column.CASE, namesFixed);
        String method = name(cells, Column.METHOD, namesFixed);
        String criterion = criterion(cells);
        Limits.exceededBy(count(Column.READER), count(Column.CASE), count(Column.METHOD), count(Column.CRITERION))
                .ifPresent(reason -> {
                    throw cells.fault(reason);
                });
        String answer = cells.name(Column.GRADE).toLowerCase(Locale.ROOT);
        boolean noValue = NO_VALUE.contains(answer);
        boolean cannotAssess = CANNOT_ASSESS.contains(answer)
                || noValue && cells.name(Column.ASSESSABLE).equalsIgnoreCase("false");
        if (noValue && !cannotAssess) {
            blankLines.add(cells.row().line());
            return;
        }
        int number = showingNumber(cells, new Grade.Slot(new Showing(reader, caseName, method, 1), criterion));
        Grade grade = new Grade(
                new Showing(reader, caseName, method, number),
                criterion,
                cannotAssess ? OptionalInt.empty() : OptionalInt.of(value(cells)),
                cells.text(Column.COMMENT),
                time(cells),
                viewing(cells));
        if (grades.containsKey(grade.slot())) {
            throw cells.fault("an earlier row has the same reader, case, method, criterion and showing");
        }
        grades.put(grade.slot(), grade);
    }

    private String criterion(Cells cells) {
        if (!cells.name(Column.CRITERION).isEmpty()) {
            return name(cells, Column.CRITERION, criteriaFixed);
        }
        if (protocol.criteria().size() > 1) {
            throw cells.fault("it names no criterion, and the study has " + Names.listed(protocol.criterionNames()));
        }
        return spelling(Column.CRITERION, protocol.criteria().get(0).name());
    }

    private String name(Cells cells, Column column, boolean mustBeKnown) {
        String typed = cells.name(column);
        if (typed.isEmpty()) {
            throw cells.fault("the " + column.heading() + " is empty");
        }
        if (mustBeKnown && !spellingsOf(column).containsKey(Names.key(typed))) {
            throw cells.fault(
                    "the study has no " + column.heading() + " '" + typed + "'; it has " + Names.listed(names(column)));
        }
        String name = spelling(column, typed);
        if (!name.equals(typed)) {
            notes.add("The " + column.heading() + " '" + typed + "' was taken for '" + name + "'.");
        }
        return name;
    }

    /** The first spelling of a name stands for all that have its key. */
    private String spelling(Column column, String name) {
        return spellingsOf(column).computeIfAbsent(Names.key(name), key -> name);
    }

    private Map<String, String> spellingsOf(Column column) {
        return spellings.computeIfAbsent(column, key -> new LinkedHashMap<>());
    }

    private List<String> names(Column column) {
        return List.copyOf(spellingsOf(column).values());
    }

    private int count(Column column) {
        return spellingsOf(column).size();
    }

    private int showingNumber(Cells cells, Grade.Slot first) {
        int seen = timesSeen.merge(first, 1, (earlier, one) -> earlier + one);
        if (cells.name(Column.SHOWING).isEmpty()) {
            if (seen > 1) {
                repeatLines.add(cells.row().line());
            }
            return seen;
        }
        int number = wholeNumber(cells, Column.SHOWING);
        if (number < 1) {
            throw cells.fault("the showing is " + number + ", but showings count from 1");
        }
        return number;
    }

    private int value(Cells cells) {
        int value = wholeNumber(cells, Column.GRADE);
        if (!protocol.scale().contains(value)) {
            throw cells.fault("the grade " + value + " is outside the scale of "
                    + protocol.scale().range());
        }
        return value;
    }

    private int wholeNumber(Cells cells, Column column) {
        Matcher matcher = WHOLE_NUMBER.matcher(cells.name(column).replace('\u2212', '-'));
        if (!matcher.matches()) {
            throw cells.fault("the " + column.heading() + " '" + cells.name(column) + "' is not a whole number"
                    + (column == Column.GRADE
                            ? " on the scale of " + protocol.scale().range()
                            : ""));
        }
        return Integer.parseInt(matcher.group(1));
    }

    /** Only our own export's form is read; any other "time" column may mean anything. */
    private Instant time(Cells cells) {
        String text = cells.name(Column.TIME);
        try {
            return text.matches("\\d{4}-.*Z") ? Instant.parse(text) : now;
        } catch (DateTimeException e) {
            return now;
        }
    }

    private static Optional<Grade.Viewing> viewing(Cells cells) {
        if (cells.text(Column.CAMERA).isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(new Grade.Viewing(
                    Double.parseDouble(cells.name(Column.SECONDS).replace(',', '.')),
                    SceneJson.camera(JsonValue.parse(cells.text(Column.CAMERA))),
                    cells.name(Column.RENDERER)));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
