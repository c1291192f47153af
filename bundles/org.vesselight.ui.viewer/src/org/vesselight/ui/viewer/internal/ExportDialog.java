package org.vesselight.ui.viewer.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.vesselight.volume.BadInputException;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.LatestJob;

/** Asks how to export a picture or an orbit, then writes it in the background. */
@NonNullByDefault({})
final class ExportDialog extends Dialog {
    private final ViewerState state;
    private final boolean orbit;
    private final String title;
    private ExportForm form;

    private ExportDialog(ViewerState state, boolean orbit) {
        super(Dialogs.shell());
        this.state = state;
        this.orbit = orbit;
        title = orbit ? "Export Orbit" : "Export Picture";
    }

    static void ask(ViewerState state, boolean orbit) {
        new ExportDialog(state, orbit).open();
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(title);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        form = new ExportForm(area, orbit);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "Export", true);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    }

    @Override
    protected void okPressed() {
        // A number that was typed counts only once its field has lost the focus.
        getButton(IDialogConstants.OK_ID).setFocus();
        try {
            state.model()
                    .scene()
                    .map(scene -> form.export(state, scene))
                    .filter(this::mayReplace)
                    .ifPresent(export -> {
                        LatestJob.visible(title).submit(export::write, ExportDialog::announce);
                        close();
                    });
        } catch (BadInputException e) {
            Dialogs.error(title, e.getMessage());
        }
    }

    private boolean mayReplace(Export export) {
        List<Path> taken = export.files().stream()
                .filter(file -> Files.exists(file) && !form.wasConfirmed(file))
                .toList();
        return taken.isEmpty()
                || MessageDialog.openQuestion(getShell(), title, Dialogs.literal("Replace " + named(taken) + "?"));
    }

    private static void announce(List<Path> files) {
        IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
        if (page != null && page.getActivePart() instanceof IViewPart view) {
            view.getViewSite().getActionBars().getStatusLineManager().setMessage("Exported " + named(files));
        }
    }

    private static String named(List<Path> files) {
        return files.get(0) + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : "");
    }
}
