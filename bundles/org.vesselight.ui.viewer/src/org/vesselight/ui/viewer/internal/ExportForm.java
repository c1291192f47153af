package org.vesselight.ui.viewer.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.vesselight.render.Renderers;
import org.vesselight.render.Scene;
import org.vesselight.render.SlicePlane;
import org.vesselight.volume.BadInputException;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.Services;

/** The fields of the export dialog. */
final class ExportForm {
    private static final int LARGEST_SIDE = 16384;
    private static final int GIF = 0;

    private static Optional<Path> lastFolder = Optional.empty();

    private final Composite form;
    private final boolean orbit;
    private final Combo kind;
    private final Spinner width;
    private final Spinner height;
    private final Optional<Spinner> frames;
    private final Optional<Spinner> seconds;
    private final Button annotated;
    private final Button marked;
    private final Button identified;
    private final Text file;

    ExportForm(Composite parent, boolean orbit) {
        this.orbit = orbit;
        form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(10, 6).applyTo(form);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(form);

        caption(orbit ? "Format" : "Picture of");
        kind = new Combo(form, SWT.READ_ONLY);
        kind.setData("name", "export-kind");
        GridDataFactory.swtDefaults().span(2, 1).applyTo(kind);
        if (orbit) {
            kind.setItems("Animated GIF", "Numbered PNG frames");
        } else {
            kind.add("3D view");
            Arrays.stream(SlicePlane.values()).forEach(plane -> kind.add(plane.label() + " slice"));
        }
        kind.select(0);
        width = number("Width (pixels)", "export-width", orbit ? 720 : 1920, 1, LARGEST_SIDE);
        height = number("Height (pixels)", "export-height", orbit ? 720 : 1080, 1, LARGEST_SIDE);
        frames = orbit ? Optional.of(number("Frames in a turn", "export-frames", 60, 2, 720)) : Optional.empty();
        seconds = orbit ? Optional.of(number("Seconds for a turn", "export-seconds", 6, 1, 120)) : Optional.empty();
        annotated = choice("Include", "Orientation, scale bar and legend", true);
        marked = choice("", "Rulers and marks", true);
        identified = choice("", "Patient and study (identifies the patient)", false);

        caption("File");
        file = new Text(form, SWT.BORDER);
        file.setData("name", "export-file");
        file.setText(lastFolder
                .orElseGet(Dialogs::lastFolder)
                .resolve((orbit ? "orbit" : "picture") + extension())
                .toString());
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(320, SWT.DEFAULT)
                .applyTo(file);
        Button browse = new Button(form, SWT.PUSH);
        browse.setText("Browse…");
        browse.addListener(SWT.Selection, event -> browse());
        kind.addListener(SWT.Selection, event -> {
            file.setText(withExtension(file.getText()));
            seconds.ifPresent(field -> field.setEnabled(kind.getSelectionIndex() == GIF));
        });
    }

    /** @throws BadInputException if the file has no usable name, or the picture cannot fit in memory */
    Export export(ViewerState state, Scene scene) {
        CaseModel model = state.model();
        String caption = model.openVolume()
                .get()
                .filter(loaded -> identified.getSelection())
                .map(loaded -> String.join(
                                "   ",
                                loaded.info().patient(),
                                loaded.info().study(),
                                loaded.info().description())
                        .strip())
                .orElse("");
        Marks marks = marked.getSelection() ? Marks.of(model) : Marks.NONE;
        Export.Look look =
                new Export.Look(width.getSelection(), height.getSelection(), annotated.getSelection(), marks, caption);
        Path path = path();
        look.requireMemory(path);
        lastFolder = Optional.of(path.resolveSibling(""));
        return new Export(
                orbit || kind.getSelectionIndex() == 0
                        ? Export.ofVolume(Services.get(Renderers.class), scene, look)
                        : Export.ofSlice(state, scene, SlicePlane.values()[kind.getSelectionIndex() - 1], look),
                path,
                frames.map(Spinner::getSelection).orElse(1),
                seconds.map(Spinner::getSelection).orElse(0));
    }

    private Path path() {
        String typed = file.getText().strip();
        try {
            if (typed.isEmpty() || Files.isDirectory(Path.of(typed))) {
                throw new BadInputException("Give the file a name.");
            }
            return Path.of(withExtension(typed)).toAbsolutePath();
        } catch (InvalidPathException e) {
            throw new BadInputException(typed + " is not a file name: " + e.getReason());
        }
    }

    private String extension() {
        return orbit && kind.getSelectionIndex() == GIF ? ".gif" : ".png";
    }

    private String withExtension(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(extension())
                ? name
                : name.replaceFirst("(?i)\\.(png|gif)$", "") + extension();
    }

    private void browse() {
        Dialogs.chooseNewFile(
                        "Export",
                        (orbit ? "orbit" : "picture") + extension(),
                        new Dialogs.FileType("Pictures", "*" + extension()))
                .ifPresent(chosen -> {
                    file.setText(chosen.toString());
                    file.setData(chosen);
                });
    }

    /** Whether the file dialog has already asked about replacing this file. */
    boolean wasConfirmed(Path path) {
        return file.getData() instanceof Path chosen && chosen.equals(path);
    }

    private void caption(String text) {
        new Label(form, SWT.NONE).setText(text);
    }

    private Spinner number(String text, String name, int initial, int least, int most) {
        caption(text);
        Spinner field = new Spinner(form, SWT.BORDER);
        field.setData("name", name);
        field.setValues(initial, least, most, 0, 1, 10);
        field.setToolTipText(least + " to " + most);
        GridDataFactory.swtDefaults().span(2, 1).applyTo(field);
        return field;
    }

    private Button choice(String heading, String text, boolean on) {
        caption(heading);
        Button box = new Button(form, SWT.CHECK);
        box.setText(text);
        box.setSelection(on);
        GridDataFactory.swtDefaults().span(2, 1).applyTo(box);
        return box;
    }
}
