package org.vesselight.ui.grading.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.vesselight.grading.Criterion;
import org.vesselight.grading.Grade;
import org.vesselight.grading.PreparedCase;
import org.vesselight.grading.Protocol;
import org.vesselight.grading.Reading;
import org.vesselight.grading.Study;
import org.vesselight.render.Camera;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.LatestJob;
import org.vesselight.workbench.Styles;
import org.vesselight.workbench.UiThread;
import org.vesselight.workbench.VolumeCanvas;

/** A blinded reading. It moves on only after the study has confirmed a grade. */
final class ReadingWindow implements ReaderActions {
    /** Nobody judges a picture this fast, so a key within it was meant for the picture before. */
    private static final int SETTLING_MS = 500;

    private static final int SLOW_SAVE_MS = 600;

    private record Start(Reading reading, List<PreparedCase> cases) {}

    /** The picture that the reader can see. */
    private record Seen(Camera start, String renderer, long sinceNanos) {}

    private static final LatestJob OPENING = LatestJob.visible("Starting the reading");

    private final Shell shell = new Shell(Display.getCurrent(), SWT.SHELL_TRIM);
    private final VolumeCanvas canvas;
    private final ScorePanel panel;
    private final PictureQueue queue;
    private final LatestJob saving = LatestJob.quiet("Saving a grade");
    private final List<Criterion> criteria;
    private final Map<Integer, String> draftComments = new HashMap<>();
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private Reading reading;
    private Optional<Seen> seen = Optional.empty();
    private Optional<PictureQueue.Picture> awaitingPaint = Optional.empty();
    private boolean takesKeys;

    private boolean saveFailed;
    private boolean imagesFailed;
    private String lastSaved = "";
    private String abandonedComment = "";

    static void open(StudyModel model, Study study, String reader) {
        model.stopChecking();
        OPENING.submit(progress -> new Start(Reading.resume(study, reader), study.cases()), start -> {
            // Two readings would hide each other.
            if (Stream.of(Display.getCurrent().getShells())
                    .noneMatch(open -> open.getData() instanceof ReadingWindow)) {
                new ReadingWindow(model, reader, start);
            }
        });
    }

    private ReadingWindow(StudyModel model, String reader, Start start) {
        reading = start.reading();
        Protocol protocol = reading.study().protocol();
        criteria = protocol.criteria();
        Shell workbench = Dialogs.shell();
        shell.setText("Reading: " + reader);
        shell.setData(this);
        shell.setImages(workbench.getImages());
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(shell);
        canvas = new VolumeCanvas(shell);
        canvas.setData("name", "stimulus");
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        // A canvas takes the focus only if it listens to keys.
        canvas.addListener(SWT.KeyDown, event -> {});
        canvas.addListener(SWT.MouseDown, event -> canvas.setFocus());
        canvas.onPainted((scene, renderer) -> painted(renderer));
        panel = new ScorePanel(shell, protocol, this);
        queue = new PictureQueue(model.images(), start.cases(), canvas, this::arrived, this::unavailable);
        new ReadingKeys(shell, panel, protocol.scale(), this);
        shell.addListener(SWT.Close, event -> {
            event.doit = false;
            pause();
        });
        shell.addListener(
                SWT.Dispose,
                event -> UiThread.later(() -> {
                    model.refresh();
                    if (imagesFailed) {
                        model.checkImages();
                    }
                }));
        shell.setBounds(workbench.getMonitor().getClientArea());
        shell.setMaximized(true);
        shell.open();
        Blind.allBut(shell);
        shell.forceActive();
        present();
    }

    private void present() {
        canvas.clear();
        canvas.update();
        seen = Optional.empty();
        awaitingPaint = Optional.empty();
        takesKeys = false;
        saveFailed = false;
        panel.setComment(draftComments.getOrDefault(reading.position(), reading.comment()));
        panel.show(reading, firstOpenCriterion());
        if (reading.showing().isPresent()) {
            panel.say(Styles.FAINT, lastSaved + "Loading…");
        } else {
            panel.say(Styles.GOOD, "Every picture is graded and saved. Thank you.");
        }
        canvas.setFocus();
        queue.want(reading.showing(), reading.upcoming());
    }

    private void arrived(PictureQueue.Picture picture) {
        awaitingPaint = Optional.of(picture);
        canvas.setScene(picture.scene(), picture.frame());
    }

    private void unavailable() {
        imagesFailed = true;
        panel.say(
                Styles.BAD,
                "This picture cannot be shown: its images are missing, changed or too large for the memory."
                        + " Your grades are saved. Pause, and the Study view shows the cause.");
    }

    private void painted(String renderer) {
        if (awaitingPaint.isEmpty()) {
            seen = seen.map(old -> new Seen(old.start(), renderer, old.sinceNanos()));
            return;
        }
        long now = System.nanoTime();
        seen = Optional.of(new Seen(awaitingPaint.get().scene().camera(), renderer, now));
        awaitingPaint = Optional.empty();
        queue.lookAhead();
        // Keys that queued up while the UI thread was busy are dispatched before work that is posted after them.
        shell.getDisplay()
                .timerExec(
                        SETTLING_MS,
                        () -> UiThread.later(() -> {
                            if (!shell.isDisposed()
                                    && seen.filter(picture -> picture.sinceNanos() == now)
                                            .isPresent()) {
                                takesKeys = true;
                                panel.say(
                                        Styles.FAINT,
                                        lastSaved
                                                + (reading.isAnswered()
                                                        ? "Grade again to correct, or go forward."
                                                        : "Ready for your grade."));
                            }
                        }));
    }

    private int firstOpenCriterion() {
        return IntStream.range(0, criteria.size())
                .filter(at -> reading.answer(criteria.get(at)).isEmpty())
                .findFirst()
                .orElse(0);
    }

    private Optional<Grade.Viewing> viewing() {
        return seen.flatMap(picture -> canvas.scene()
                .map(scene -> new Grade.Viewing(
                        (System.nanoTime() - picture.sinceNanos()) / 1_000_000 / 1000.0,
                        scene.camera(),
                        picture.renderer())));
    }

    @Override
    public void answer(OptionalInt value) {
        canvas.setFocus();
        if (takesKeys) {
            int position = reading.position();
            // A quick second key waits for the first one's save, and counts only if the picture is still the same.
            whenIdle(() -> {
                if (takesKeys && reading.position() == position) {
                    record(value);
                }
            });
        }
    }

    private void record(OptionalInt value) {
        Criterion criterion = criteria.get(panel.criterionIndex());
        int criterionIndex = panel.criterionIndex();
        String comment = panel.comment();
        boolean staysToCorrect = reading.isAnswered() && criteria.size() > 1;
        viewing()
                .ifPresent(viewing ->
                        save("grade", before -> before.answered(criterion, value, comment, viewing), () -> {
                            if (reading.isAnswered() && !staysToCorrect) {
                                lastSaved = "Picture " + (reading.position() + 1) + " is saved.\n";
                                moveTo(reading.atFirstOpen());
                            } else {
                                panel.show(reading, staysToCorrect ? criterionIndex : firstOpenCriterion());
                                panel.say(Styles.FAINT, "The grade is saved.");
                            }
                        }));
    }

    private void save(String what, UnaryOperator<Reading> step, Runnable then) {
        Reading before = reading;
        shell.getDisplay().timerExec(SLOW_SAVE_MS, () -> {
            if (saving.running().get() && reading == before) {
                panel.say(Styles.WARNING, "Saving…");
            }
        });
        saving.submit(
                progress -> step.apply(before),
                after -> {
                    reading = after;
                    saveFailed = false;
                    then.run();
                    runWaiting();
                },
                message -> {
                    saveFailed = true;
                    waiting.clear();
                    // The study's path may name what is being compared.
                    String cause = message.replace(before.study().file() + ": ", "");
                    panel.say(
                            Styles.BAD,
                            "This " + what + " was NOT saved: " + cause + ". Try again when that is put right.");
                    shell.getDisplay().beep();
                });
    }

    private void afterSavingComment(Runnable then) {
        canvas.setFocus();
        String comment = panel.comment();
        Optional<Grade.Viewing> viewing = viewing();
        if (saveFailed || viewing.isEmpty() || comment.strip().equals(reading.comment())) {
            then.run();
        } else {
            save("comment", before -> before.commented(comment, viewing.get()), then);
        }
    }

    private void moveTo(Reading there) {
        draftComments.remove(reading.position());
        if (!panel.comment().strip().equals(reading.comment())) {
            draftComments.put(reading.position(), panel.comment());
        }
        reading = there;
        present();
    }

    private void step(UnaryOperator<Reading> move) {
        if (move.apply(reading).position() != reading.position()) {
            lastSaved = "";
            afterSavingComment(() -> moveTo(move.apply(reading)));
        }
    }

    @Override
    public void chooseCriterion(int index) {
        canvas.setFocus();
        panel.show(reading, Math.floorMod(index, criteria.size()));
    }

    @Override
    public void back() {
        whenIdle(() -> step(Reading::back));
    }

    @Override
    public void forward() {
        whenIdle(() -> step(Reading::forward));
    }

    @Override
    public void resetView() {
        seen.ifPresent(
                picture -> canvas.scene().ifPresent(scene -> canvas.setScene(scene.withCamera(picture.start()))));
    }

    @Override
    public void endComment() {
        canvas.setFocus();
        whenIdle(() -> {
            saveFailed = false;
            afterSavingComment(() -> {
                if (takesKeys) {
                    panel.say(Styles.FAINT, reading.isAnswered() ? "The comment is saved." : "Ready for your grade.");
                }
            });
        });
    }

    @Override
    public void pause() {
        whenIdle(() -> afterSavingComment(() -> {
            draftComments.remove(reading.position());
            String here = panel.comment().strip();
            String unsaved =
                    (here.equals(reading.comment()) ? "" : "\n" + here) + String.join("\n", draftComments.values());
            if (unsaved.isEmpty() || unsaved.equals(abandonedComment)) {
                UiThread.later(shell::dispose);
            } else {
                abandonedComment = unsaved;
                panel.say(
                        Styles.WARNING,
                        "A comment is saved with a grade, and one has none yet. Pause again to leave without it.");
            }
        }));
    }

    private void whenIdle(Runnable action) {
        waiting.add(action);
        runWaiting();
    }

    private void runWaiting() {
        while (!saving.running().get() && !waiting.isEmpty() && !shell.isDisposed()) {
            waiting.remove().run();
        }
    }
}
