package org.vesselight.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.vesselight.volume.Faults;

/** The dialogs that every view needs. They block, on the UI thread. */
public final class Dialogs {
    /** A kind of file, such as "Presets" with the pattern {@code *.json;*.vp}. */
    public record FileType(String label, String patterns) {}

    private static String lastFolder = System.getProperty(Files.isWritable(Path.of("")) ? "user.dir" : "user.home");

    private Dialogs() {}

    /** The parent for a new dialog. */
    public static Shell shell() {
        Shell active = PlatformUI.getWorkbench().getDisplay().getActiveShell();
        return active != null
                ? active
                : PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
    }

    public static void error(String title, String message) {
        MessageDialog.openError(shell(), title, literal(message));
    }

    /** Keeps an ampersand in a user's text from becoming a mnemonic in a label, button or menu. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    /** A failure in the user's words; one that is not the input's fault is logged too. Safe on any thread. */
    public static String describe(Throwable fault) {
        if (!Faults.isUnexpected(fault)) {
            return Faults.describe(fault);
        }
        ILog.of(Dialogs.class).error("Unexpected failure", fault);
        return Faults.describe(fault) + ". The log, which Help > About names, has the details.";
    }

    public static Optional<Path> chooseFolder(String title) {
        DirectoryDialog dialog = new DirectoryDialog(shell());
        dialog.setText(title);
        dialog.setFilterPath(lastFolder);
        return remembered(Optional.ofNullable(dialog.open()));
    }

    public static Optional<Path> chooseFile(String title, FileType... types) {
        return remembered(Optional.ofNullable(fileDialog(SWT.OPEN, title, types).open()));
    }

    /** The name always has an ending of one of the types. Asks before it returns a file that exists. */
    public static Optional<Path> chooseNewFile(String title, String suggestedName, FileType... types) {
        FileDialog dialog = fileDialog(SWT.SAVE, title, types);
        dialog.setFileName(suggestedName);
        dialog.setOverwrite(true);
        return remembered(Optional.ofNullable(dialog.open())).flatMap(typed -> {
            Path named = withEnding(typed, types);
            return named.equals(typed) || !Files.exists(named) || mayReplace(named)
                    ? Optional.of(named)
                    : Optional.empty();
        });
    }

    /** Asks whether to overwrite a file that exists. */
    public static boolean mayReplace(Path file) {
        return MessageDialog.openQuestion(shell(), "Replace", literal(file + " exists. Replace it?"));
    }

    /** The folder of the file that the user chose last. */
    public static Path lastFolder() {
        return Path.of(lastFolder);
    }

    /** GTK adds no ending, and of a double one such as .vp.json it lets typing replace the first half. */
    private static Path withEnding(Path typed, FileType... types) {
        List<String> endings = Arrays.stream(types)
                .flatMap(type -> Arrays.stream(type.patterns().split(";")))
                .map(pattern -> pattern.replace("*", ""))
                .toList();
        String name = typed.getFileName().toString();
        if (endings.isEmpty() || endings.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith)) {
            return typed;
        }
        String ending = endings.get(0);
        String tail = ending.substring(ending.lastIndexOf('.'));
        return typed.resolveSibling(
                (name.endsWith(tail) ? name.substring(0, name.length() - tail.length()) : name) + ending);
    }

    private static FileDialog fileDialog(int style, String title, FileType... types) {
        FileDialog dialog = new FileDialog(shell(), style);
        dialog.setText(title);
        dialog.setFilterPath(lastFolder);
        dialog.setFilterNames(Arrays.stream(types).map(FileType::label).toArray(String[]::new));
        dialog.setFilterExtensions(Arrays.stream(types).map(FileType::patterns).toArray(String[]::new));
        return dialog;
    }

    private static Optional<Path> remembered(Optional<String> chosen) {
        Optional<Path> path = chosen.map(Path::of);
        path.map(Path::getParent).ifPresent(parent -> lastFolder = parent.toString());
        return path;
    }
}
