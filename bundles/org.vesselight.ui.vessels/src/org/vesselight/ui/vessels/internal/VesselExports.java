package org.vesselight.ui.vessels.internal;

import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.vesselight.formats.VolumeFiles;
import org.vesselight.vessels.VesselReport;
import org.vesselight.volume.Progress;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.LatestJob;

/** The Export menu of the Vessels view. */
final class VesselExports {
    private static final Dialogs.FileType CSV = new Dialogs.FileType("CSV tables", "*.csv");
    private static final Dialogs.FileType VOLUME =
            new Dialogs.FileType("NIfTI and NRRD volumes", "*.nii.gz;*.nii;*.nrrd");

    private interface Writer {
        void write(VesselSession.Result result, Path file, Progress progress);
    }

    private VesselExports() {}

    static Menu menu(Control owner, VesselSession session) {
        Menu menu = new Menu(owner);
        owner.addListener(SWT.Dispose, event -> menu.dispose());
        add(
                menu,
                session,
                "Stenoses as CSV",
                "stenoses.csv",
                (result, file, progress) -> VesselReport.writeStenoses(result.stenoses(), file));
        add(
                menu,
                session,
                "Centrelines as CSV",
                "centrelines.csv",
                (result, file, progress) -> VesselReport.writeCentrelines(result.analysis(), file));
        add(
                menu,
                session,
                "Mask as NIfTI",
                "vessel-mask.nii.gz",
                (result, file, progress) ->
                        VolumeFiles.write(result.analysis().mask().toVolume(), file, progress));
        add(
                menu,
                session,
                "Diameter Map as NIfTI",
                "diameters.nii.gz",
                (result, file, progress) -> VolumeFiles.write(
                        result.analysis()
                                .diameterMap(
                                        result.colouring().measure(),
                                        result.colouring().metric(),
                                        progress),
                        file,
                        progress));
        return menu;
    }

    private static void add(Menu menu, VesselSession session, String title, String name, Writer writer) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(title + "…");
        boolean table = name.endsWith(".csv");
        item.addListener(
                SWT.Selection,
                event -> Dialogs.chooseNewFile("Export " + title, name, table ? CSV : VOLUME)
                        .ifPresent(file -> session.result()
                                .get()
                                .ifPresent(result -> LatestJob.visible("Exporting")
                                        .submit(
                                                progress -> {
                                                    writer.write(result, file, progress);
                                                    return file;
                                                },
                                                written -> {}))));
    }
}
