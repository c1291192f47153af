package org.example.isodata;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.ValueScale;
import org.vesselight.volume.Volume;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.LatestJob;
import org.vesselight.workbench.ModelView;

/** How much of the scan the transfer function shows, following every edit. */
public final class VisibleVolumeView extends ModelView {
    @Override
    protected void createContent(Composite parent, CaseModel model) {
        Label label = new Label(parent, SWT.WRAP);
        LatestJob job = LatestJob.quiet("Measuring the visible volume").ownedBy(label);
        Runnable refresh = () -> {
            TransferFunction function = model.preset().get().function();
            job.cancel();
            model.volume()
                    .ifPresentOrElse(
                            volume -> job.submit(
                                    progress -> Numbers.brief(visibleMl(volume, function)) + " ml are visible.",
                                    label::setText),
                            () -> label.setText("Open a scan first."));
        };
        refresh.run();
        model.openVolume().onChange(label, refresh);
        model.preset().onChange(label, refresh);
    }

    private static double visibleMl(Volume volume, TransferFunction function) {
        long voxels = 0;
        for (int code = 0; code < ValueScale.CODES; code++) {
            if (function.opacityAt(volume.scale().toValue(code)) > 0) {
                voxels += volume.codeCounts().count(code);
            }
        }
        return voxels * volume.grid().voxelVolumeMm3() / 1000;
    }
}
