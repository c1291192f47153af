package org.vesselight.ui.grading.internal;

import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.vesselight.grading.Scale;

/** The reader's keyboard, wherever the focus is in the window. A key that is held down counts once. */
final class ReadingKeys {
    private final Set<Integer> held = new HashSet<>();
    private final Shell shell;
    private final ScorePanel panel;
    private final Scale scale;
    private final ReaderActions actions;

    ReadingKeys(Shell shell, ScorePanel panel, Scale scale, ReaderActions actions) {
        this.shell = shell;
        this.panel = panel;
        this.scale = scale;
        this.actions = actions;
        Display display = shell.getDisplay();
        Listener down = this::pressed;
        Listener up = event -> held.remove(event.keyCode);
        display.addFilter(SWT.KeyDown, down);
        display.addFilter(SWT.KeyUp, up);
        shell.addListener(SWT.Deactivate, event -> held.clear());
        shell.addListener(SWT.Dispose, event -> {
            display.removeFilter(SWT.KeyDown, down);
            display.removeFilter(SWT.KeyUp, up);
        });
    }

    private void pressed(Event event) {
        if (!(event.widget instanceof Control control) || control.getShell() != shell) {
            return;
        }
        boolean repeated = !held.add(event.keyCode);
        if ((event.stateMask & (SWT.CTRL | SWT.ALT | SWT.COMMAND)) != 0) {
            // macOS sends no release for a key that was pressed with Command.
            held.remove(event.keyCode);
            return;
        }
        // The key that opened the comment must not fill it while it is still down.
        boolean typing = control instanceof Text && !(repeated && event.keyCode == 'c');
        Optional<Runnable> action = typing ? inComment(event) : action(event);
        action.ifPresent(run -> {
            event.doit = false;
            event.type = SWT.None;
            if (!repeated) {
                run.run();
            }
        });
    }

    private Optional<Runnable> inComment(Event event) {
        boolean leaves = event.character == SWT.ESC || event.character == SWT.CR && (event.stateMask & SWT.SHIFT) == 0;
        return leaves ? Optional.of(actions::endComment) : Optional.empty();
    }

    private Optional<Runnable> action(Event event) {
        if (event.character >= '0' && event.character <= '9') {
            int grade = event.character == '0' && !scale.contains(0) ? 10 : event.character - '0';
            return scale.contains(grade) ? Optional.of(() -> actions.answer(OptionalInt.of(grade))) : Optional.empty();
        }
        return switch (event.keyCode) {
            case 'x' -> Optional.of(() -> actions.answer(OptionalInt.empty()));
            case 'c' -> Optional.of(panel::focusComment);
            case 'r' -> Optional.of(actions::resetView);
            case SWT.ARROW_LEFT, SWT.BS -> Optional.of(actions::back);
            case SWT.ARROW_RIGHT -> Optional.of(actions::forward);
            case SWT.ARROW_UP -> Optional.of(() -> actions.chooseCriterion(panel.criterionIndex() - 1));
            case SWT.ARROW_DOWN -> Optional.of(() -> actions.chooseCriterion(panel.criterionIndex() + 1));
            case SWT.ESC -> Optional.of(actions::pause);
            default -> Optional.empty();
        };
    }
}
