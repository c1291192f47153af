package org.vesselight.ui.tests;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.vesselight.phantom.AsymmetricPhantom;
import org.vesselight.render.Camera;
import org.vesselight.render.SlicePlane;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.Tissue;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.transfer.Verdict;
import org.vesselight.volume.LoadedVolume;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeInfo;
import org.vesselight.volume.VolumeRef;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Perspectives;
import org.vesselight.workbench.VolumeCanvas;

/** The 3D and slice views, showing the three-ball phantom. */
final class ViewerPage {
    static final Vec3 LEFT_BALL = AsymmetricPhantom.LEFT.centre();
    static final Volume BALLS =
            AsymmetricPhantom.generate(AsymmetricPhantom.Slicing.SAGITTAL, true).volume();
    static final Preset RAMP = Preset.of("Ramp", TransferFunction.thesisRamp(new Breakpoints(300, 500)));

    final CaseModel model = Ui.model();
    final VolumeCanvas volume;
    final Canvas coronal;

    ViewerPage() {
        open("Doe^Jane", Verdict.GOOD, List.of());
        Ui.run(() -> Perspectives.show(Perspectives.TUNING));
        Ui.showView("org.vesselight.views.slices");
        Ui.showView("org.vesselight.views.volume");
        volume = Ui.named(VolumeCanvas.class, "volume");
        coronal = Ui.named(Canvas.class, "coronal");
        awaitPicture();
    }

    void open(String patient, Verdict verdict, List<String> warnings) {
        VolumeInfo info = new VolumeInfo("balls", patient, "Study", "Three balls", "MR", BALLS.grid(), warnings, 0);
        VolumeRef ref = new VolumeRef(Path.of("balls.nii"), "balls", Optional.empty(), Optional.empty());
        Estimate estimate = new Estimate(
                "percentile",
                verdict,
                List.of("The classes overlap."),
                new Tissue(0, 10),
                new Tissue(800, 100),
                new Breakpoints(300, 500),
                RAMP,
                List.of(),
                List.of());
        Ui.run(() -> model.open(new LoadedVolume(ref, info, BALLS), estimate, Settings.DEFAULTS));
    }

    void awaitPicture() {
        Ui.waitUntil("the 3D picture is refined", volume::isRefined);
    }

    Point inVolume(Vec3 lps) {
        return place(model.camera().get(), lps, Ui.call(volume::getSize));
    }

    /** For the coronal pane while it shows its whole slice. */
    Point inCoronal(Vec3 lps) {
        Point size = Ui.call(coronal::getSize);
        return place(SlicePlane.CORONAL.fitting(BALLS.grid(), lps, size.x, size.y), lps, size);
    }

    void clickVolume(Vec3 lps) {
        Point at = inVolume(lps);
        Input.click(volume, at.x, at.y);
    }

    /** Presses a key with the focus in a picture. */
    static void press(Control picture, int key) {
        Ui.run(picture::forceFocus);
        Input.press(key);
    }

    static RGB colourAt(Control control, Point at) {
        ImageData shot = Ui.screenshot(control);
        return shot.palette.getRGB(shot.getPixel(at.x, at.y));
    }

    private static Point place(Camera camera, Vec3 lps, Point size) {
        Vec3 at = camera.project(lps, size.x, size.y);
        return new Point((int) at.x(), (int) at.y());
    }
}
