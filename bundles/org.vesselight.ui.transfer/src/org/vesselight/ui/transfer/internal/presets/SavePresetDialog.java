package org.vesselight.ui.transfer.internal.presets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.Landmarks;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.PresetFiles;
import org.vesselight.transfer.PresetFormat;
import org.vesselight.transfer.Verdict;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Numbers;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.Styles;

/** Names a preset, ties it to landmarks or not, and writes it. After a failure it stays open. */
final class SavePresetDialog extends Dialog {
    private static final String TITLE = "Save Preset";
    private static final int ELSEWHERE_ID = IDialogConstants.CLIENT_ID;
    private static final int WIDTH = 430;

    private final Preset preset;
    private final Estimate estimate;
    private final Optional<Landmarks> landmarks;
    private String name;
    private boolean tied;

    SavePresetDialog(Shell parent, Preset preset, Estimate estimate) {
        super(parent);
        this.preset = preset;
        this.estimate = estimate;
        landmarks = PresetPlacer.landmarks(estimate);
        name = preset.name();
        tied = landmarks.isPresent();
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText(TITLE);
        Composite grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(16, 16, 16, 0)
                .spacing(10, 8)
                .applyTo(grid);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
        new Label(grid, SWT.NONE).setText("Name");
        Text nameField = new Text(grid, SWT.BORDER);
        nameField.setData("name", "preset name");
        nameField.setText(name);
        nameField.selectAll();
        nameField.addListener(SWT.Modify, event -> {
            name = nameField.getText().strip();
            getButton(IDialogConstants.OK_ID).setEnabled(!name.isEmpty());
            getButton(ELSEWHERE_ID).setEnabled(!name.isEmpty());
        });
        GridDataFactory.fillDefaults().grab(true, false).applyTo(nameField);
        Button tie = new Button(grid, SWT.CHECK);
        tie.setText("Adapt to each scan");
        tie.setEnabled(tied);
        tie.setSelection(tied);
        GridDataFactory.swtDefaults().span(2, 1).applyTo(tie);
        Label meaning = new Label(grid, SWT.WRAP);
        Styles.FAINT.applyTo(meaning);
        GridDataFactory.fillDefaults().span(2, 1).hint(WIDTH, SWT.DEFAULT).applyTo(meaning);
        meaning.setText(landmarks
                .map(this::explain)
                .orElse("No lumen was found in this scan, so the preset can only keep its intensities as they are."));
        tie.addListener(SWT.Selection, event -> tied = tie.getSelection());
        return grid;
    }

    private String explain(Landmarks found) {
        return "Ties the preset to this scan's background (" + Numbers.brief(found.background()) + ") and lumen ("
                + Numbers.brief(found.lumen())
                + "), so that it moves onto those of the next. Turn it off to keep fixed intensities, as for CT."
                + (estimate.verdict() == Verdict.GOOD ? "" : " Both values are doubtful in this scan.");
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, ELSEWHERE_ID, "Save as File…", false);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
        createButton(parent, IDialogConstants.OK_ID, "Save to Gallery", true)
                .setToolTipText(Dialogs.literal("In " + PresetShelf.folder()));
    }

    @Override
    protected void buttonPressed(int id) {
        String fileName = PresetShelf.fileStem(name) + PresetFormat.VESSELIGHT.ending();
        if (id == IDialogConstants.CANCEL_ID) {
            cancelPressed();
        } else if (id == ELSEWHERE_ID) {
            Dialogs.chooseNewFile(TITLE, fileName, new Dialogs.FileType("Vesselight presets", "*.json"))
                    .ifPresent(this::save);
        } else {
            Path file = PresetShelf.folder().resolve(fileName);
            if (!Files.exists(file)
                    || MessageDialog.openQuestion(
                            getShell(),
                            TITLE,
                            Dialogs.literal("The gallery already has " + fileName + ". Replace it?"))) {
                save(file);
            }
        }
    }

    private void save(Path file) {
        try {
            PresetFiles.write(
                    preset.withName(name).withLandmarks(landmarks.filter(found -> tied)),
                    file,
                    PresetFormat.VESSELIGHT);
            okPressed();
        } catch (BadInputException e) {
            Dialogs.error(TITLE, e.getMessage());
        }
    }
}
