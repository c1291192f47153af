package org.vesselight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.vesselight.workbench.Perspectives;
import org.vesselight.workbench.Services;
import org.vesselight.workbench.VolumeCanvas;

/** The Grading perspective, its wizard and the reading window. */
final class GradingPage {
    private static final String COMMANDS = "org.vesselight.commands.study.";

    private GradingPage() {}

    static void show() {
        Ui.run(() -> Perspectives.show("org.vesselight.perspective.grading"));
    }

    /** Runs a command of the Study menu with the path that its file dialog would give. */
    static void command(String name, Path path) {
        Ui.run(() -> assertDoesNotThrow(() -> Services.get(IHandlerService.class)
                .executeCommand(
                        ParameterizedCommand.generateCommand(
                                Services.get(ICommandService.class).getCommand(COMMANDS + name),
                                Map.of("path", path.toString())),
                        null)));
    }

    /** Drops all that the workbench knows of the study, as the end of the program would: windows, views and model. */
    static void discardEverything() {
        Ui.run(() -> Ui.visible(Shell.class).stream()
                .filter(shell ->
                        shell.getText().startsWith("Reading") || shell.getText().equals("New Study"))
                .forEach(Shell::dispose));
        Ui.command(COMMANDS + "close");
        Ui.button("New Study…");
        Ui.run(() -> Ui.page().resetPerspective());
    }

    static void press(String button) {
        Button found = Ui.button(button);
        Ui.waitUntil(button + " is enabled", found::isEnabled);
        Ui.pause(150);
        Input.click(found);
    }

    /** As pasting would; paths hold characters that cannot be typed on every keyboard. */
    static void paste(String field, String text) {
        Text found = Ui.named(Text.class, field);
        Ui.run(() -> found.setText(text));
    }

    static List<List<String>> rows(String table) {
        Table found = Ui.named(Table.class, table);
        return Ui.call(() -> rows(found));
    }

    private static List<List<String>> rows(Table table) {
        return Stream.of(table.getItems())
                .map(row -> IntStream.range(0, table.getColumnCount())
                        .mapToObj(row::getText)
                        .toList())
                .toList();
    }

    static void awaitCell(String table, String text) {
        Table found = Ui.named(Table.class, table);
        Ui.waitUntil(table + " shows " + text, () -> rows(found).stream().anyMatch(row -> row.contains(text)));
    }

    /** Clicks the check box of a row. */
    static void tick(String table, String name) {
        Table found = Ui.named(Table.class, table);
        TableItem row = Ui.call(() -> Stream.of(found.getItems())
                .filter(item -> item.getText().equals(name))
                .findFirst()
                .orElseThrow());
        Rectangle cell = Ui.call(() -> row.getBounds(0));
        Input.click(found, 12, cell.y + cell.height / 2);
        Ui.waitUntil(name + " is ticked", row::getChecked);
    }

    static VolumeCanvas stimulus() {
        return Ui.named(VolumeCanvas.class, "stimulus");
    }

    /** Waits until the picture takes keys. Without a window manager, the keyboard follows the pointer. */
    static void awaitPicture(int number) {
        Ui.labelContaining("Picture " + number + " of");
        Label status = Ui.named(Label.class, "reading status");
        Ui.waitUntil(
                "picture " + number + " takes keys", () -> status.getText().matches("(?s).*(Ready|Grade again).*"));
        Input.moveTo(stimulus(), 30, 30);
    }

    /** Queues presses all at once, so that none is handled before the last is made. */
    static void strike(char... keys) {
        Ui.run(() -> {
            for (char key : keys) {
                for (int type : new int[] {SWT.KeyDown, SWT.KeyUp}) {
                    Event event = new Event();
                    event.type = type;
                    event.keyCode = key;
                    event.character = key;
                    assertTrue(Ui.display().post(event));
                }
            }
        });
    }

    static void pauseReading() {
        Input.press(SWT.ESC);
        Ui.named(Table.class, "readers");
    }

    /** Every title, text and tooltip on the screen. A kind of widget that it cannot read fails the test. */
    static String visibleText() {
        return Ui.call(() -> Ui.visible(Control.class).stream()
                .map(control -> textOf(control) + "\n" + Objects.toString(control.getToolTipText(), ""))
                .collect(Collectors.joining("\n")));
    }

    private static String textOf(Control control) {
        if (control instanceof Shell shell) {
            assertNull(shell.getMenuBar());
            return shell.getText();
        }
        if (control instanceof Label label) {
            return label.getText();
        }
        if (control instanceof Button button) {
            return button.getText();
        }
        if (control instanceof Text text) {
            return text.getText() + text.getMessage();
        }
        String kind = control.getClass().getSimpleName();
        assertTrue(
                Set.of("Composite", "ScrolledComposite", "ProgressBar", "VolumeCanvas")
                        .contains(kind),
                kind);
        return "";
    }
}
