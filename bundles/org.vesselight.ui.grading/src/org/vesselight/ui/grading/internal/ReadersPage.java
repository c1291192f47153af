package org.vesselight.ui.grading.internal;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.vesselight.grading.Study;
import org.vesselight.grading.StudyDesigner;
import org.vesselight.volume.BadInputException;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.Styles;

/** Who grades, in what order, and where the study is kept. */
final class ReadersPage extends StudyPage {
    private List<String> names = List.of("Reader 1");
    private String folder = "";
    private String title = "";
    private int seed = 1;
    private int repeatPercent;
    private boolean copiesImages = true;

    ReadersPage() {
        super("Readers and folder", "Name the readers, and choose a new folder for the study.");
    }

    @Override
    void fill(Composite page) {
        Forms.paragraph(page, Styles.PLAIN, "Readers, one a line. More can be added later.");
        Text readers = Forms.text(page, "reader names", SWT.MULTI | SWT.V_SCROLL);
        readers.setText(String.join("\n", names));
        onEdit(readers, () -> names = Forms.lines(readers));
        Composite form = Forms.grid(page, 2);
        Forms.label(form, "Repeats (%)");
        Composite repeatRow = Forms.grid(form, 2);
        Spinner repeats = Forms.spinner(repeatRow, "repeats", 0, repeatPercent, 100);
        onEdit(repeats, () -> repeatPercent = repeats.getSelection());
        Styles.FAINT.applyTo(Forms.label(repeatRow, "Shown a second time, to measure each reader's consistency"));
        Forms.label(form, "Seed");
        Composite seedRow = Forms.grid(form, 2);
        Spinner seeds = Forms.spinner(seedRow, "seed", 0, seed, 999_999);
        onEdit(seeds, () -> seed = seeds.getSelection());
        Styles.FAINT.applyTo(Forms.label(seedRow, "With the reader's name, it decides the order of the pictures"));
        Forms.label(form, "Folder");
        Composite folderRow = Forms.grid(form, 2);
        Text place = Forms.text(folderRow, "study folder", SWT.SINGLE);
        place.setMessage("A new or empty folder");
        onEdit(place, () -> folder = place.getText().strip());
        Forms.button(
                folderRow,
                "Browse…",
                "Choose the study's folder",
                () -> Dialogs.chooseFolder("The study's folder").ifPresent(chosen -> place.setText(chosen.toString())));
        Forms.label(form, "Title");
        Text heading = Forms.text(form, "study title", SWT.SINGLE);
        heading.setMessage("The folder's name");
        onEdit(heading, () -> title = heading.getText().strip());
        Button copy = new Button(page, SWT.CHECK);
        copy.setText("Copy the volumes into the folder, without patient names, so that it can move on its own");
        copy.setSelection(copiesImages);
        copy.addListener(SWT.Selection, event -> copiesImages = copy.getSelection());
    }

    private void onEdit(Control field, Runnable take) {
        field.addListener(SWT.Modify, event -> {
            take.run();
            changed();
        });
    }

    @Override
    void check() {
        StudyDesigner.requireNames("reader", names);
        if (folder.isEmpty()) {
            throw new BadInputException("Choose a folder for the study");
        }
        Study.requireVacant(folder());
    }

    List<String> names() {
        return names;
    }

    /** A bare name is taken to be in the home folder, since a desktop program's working folder could be anywhere. */
    Path folder() {
        return Path.of(System.getProperty("user.home")).resolve(folder.replaceFirst("^~[/\\\\]", ""));
    }

    String title() {
        return title.isEmpty() ? String.valueOf(folder().getFileName()) : title;
    }

    long seed() {
        return seed;
    }

    double repeatShare() {
        return repeatPercent / 100.0;
    }

    boolean copiesImages() {
        return copiesImages;
    }
}
