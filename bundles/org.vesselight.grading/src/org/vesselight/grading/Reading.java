package org.vesselight.grading;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.vesselight.grading.internal.GradeLog;
import org.vesselight.volume.BadInputException;

/**
 * One reader's place in a study. It is immutable: a step gives a new reading, so a grade that could not be stored
 * leaves the reader where they were.
 */
public final class Reading {
    private final Study study;
    private final List<Showing> order;
    private final Map<Grade.Slot, Grade> answers;
    private final int position;

    private Reading(Study study, List<Showing> order, Map<Grade.Slot, Grade> answers, int position) {
        this.study = study;
        this.order = order;
        this.answers = answers;
        this.position = position;
    }

    /**
     * Starts at the reader's first picture that lacks an answer. Blocks on the disk.
     *
     * @throws BadInputException if the study has no pictures for that reader
     */
    public static Reading resume(Study study, String reader) {
        List<Showing> order = study.order(reader);
        if (order.isEmpty()) {
            throw new BadInputException(study.file(), "it has no pictures for a reader named " + reader);
        }
        return new Reading(study, order, GradeLog.standing(study.history()), 0).atFirstOpen();
    }

    public Study study() {
        return study;
    }

    /** From 0; equal to {@link #pictures()} past the last one. */
    public int position() {
        return position;
    }

    public int pictures() {
        return order.size();
    }

    public int picturesDone() {
        return (int) order.stream().filter(this::isDone).count();
    }

    /** Empty past the last picture. */
    public Optional<Showing> showing() {
        return position < order.size() ? Optional.of(order.get(position)) : Optional.empty();
    }

    /** The picture that follows once this one is graded. */
    public Optional<Showing> upcoming() {
        return IntStream.range(0, order.size())
                .filter(at -> at != position && !isDone(order.get(at)))
                .mapToObj(order::get)
                .findFirst();
    }

    /** The answer that stands for this picture. */
    public Optional<Grade> answer(Criterion criterion) {
        return showing().map(showing -> answers.get(new Grade.Slot(showing, criterion.name())));
    }

    /** The stored comment on this picture. */
    public String comment() {
        return answersHere().stream()
                .map(Grade::comment)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** Whether every criterion of this picture has an answer. */
    public boolean isAnswered() {
        return showing().filter(this::isDone).isPresent();
    }

    /**
     * Stores an answer for this picture and stays on it. Blocks until the answer is on the disk.
     *
     * @param value empty for "cannot assess"
     * @throws BadInputException if it could not be stored
     */
    public Reading answered(Criterion criterion, OptionalInt value, String comment, Grade.Viewing viewing) {
        List<Grade> grades = recommented(comment, viewing);
        grades.removeIf(grade -> grade.criterion().equals(criterion.name()));
        grades.add(grade(criterion.name(), value, comment, viewing));
        return recorded(grades);
    }

    /** Stores a changed comment with the answers that this picture has. Blocks and throws as {@link #answered}. */
    public Reading commented(String comment, Grade.Viewing viewing) {
        List<Grade> grades = recommented(comment, viewing);
        return grades.isEmpty() ? this : recorded(grades);
    }

    public Reading back() {
        return new Reading(study, order, answers, Math.max(0, position - 1));
    }

    /** One picture on, but never past one that lacks an answer. */
    public Reading forward() {
        return isAnswered() ? new Reading(study, order, answers, position + 1) : this;
    }

    /** At the first picture that lacks an answer, or past the last. */
    public Reading atFirstOpen() {
        return new Reading(study, order, answers, (int)
                order.stream().takeWhile(this::isDone).count());
    }

    private boolean isDone(Showing showing) {
        return study.isDone(showing, answers.keySet());
    }

    private List<Grade> answersHere() {
        return study.protocol().criteria().stream()
                .flatMap(each -> answer(each).stream())
                .toList();
    }

    private List<Grade> recommented(String comment, Grade.Viewing viewing) {
        List<Grade> grades = new ArrayList<>();
        for (Grade earlier : answersHere()) {
            if (!earlier.comment().equals(comment.strip())) {
                grades.add(grade(earlier.criterion(), earlier.value(), comment, viewing));
            }
        }
        return grades;
    }

    private Grade grade(String criterion, OptionalInt value, String comment, Grade.Viewing viewing) {
        Instant now = Instant.ofEpochMilli(System.currentTimeMillis());
        return new Grade(showing().orElseThrow(), criterion, value, comment.strip(), now, Optional.of(viewing));
    }

    private Reading recorded(List<Grade> grades) {
        study.record(grades);
        Map<Grade.Slot, Grade> changed = new HashMap<>(answers);
        grades.forEach(grade -> changed.put(grade.slot(), grade));
        return new Reading(study, order, changed, position);
    }
}
