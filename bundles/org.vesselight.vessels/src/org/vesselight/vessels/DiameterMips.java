package org.vesselight.vessels;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.vesselight.render.Annotations;
import org.vesselight.render.Camera;
import org.vesselight.render.Frame;
import org.vesselight.render.FrameFiles;
import org.vesselight.render.FrameOptions;
import org.vesselight.render.Renderers;
import org.vesselight.render.Scene;
import org.vesselight.render.StandardView;
import org.vesselight.transfer.RenderMode;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;

/** The colour-coded MIPs of the diameter thesis's section 3.8. */
public final class DiameterMips {
    /** The turns about the head-foot axis, from the front towards the patient's left. */
    public static final List<Integer> ANGLES_DEGREES = List.of(0, 45, 90, 135);

    private static final double MARGIN = 1.12;
    private static final int PIXELS = 800;

    private DiameterMips() {}

    /** A scene of the analysed volume as a coloured MIP. Blocks, and polls for cancellation. */
    public static Scene scene(Scene plain, VesselAnalysis analysis, DiameterColouring colouring, Progress progress) {
        return colouring.applyTo(plain.withPreset(plain.preset().withMode(RenderMode.MIP)), analysis, progress);
    }

    /**
     * Writes {@code mip-000.png} to {@code mip-135.png} of a coloured scene into a folder. Blocks, and polls for cancellation.
     *
     * @throws BadInputException if a file cannot be written
     */
    public static void write(
            Scene coloured, VesselAnalysis analysis, Renderers renderers, Path folder, Progress progress) {
        for (int degrees : ANGLES_DEGREES) {
            write(
                    coloured.withCamera(camera(analysis, degrees)),
                    renderers,
                    folder.resolve(String.format(Locale.ROOT, "mip-%03d.png", degrees)),
                    progress);
        }
    }

    /** Writes one such picture, with its legend, from the scene's own camera. */
    public static void write(Scene scene, Renderers renderers, Path file, Progress progress) {
        Frame frame = renderers.render(scene, FrameOptions.of(scene.volume().grid(), PIXELS, PIXELS), progress);
        FrameFiles.writePng(Annotations.draw(frame, scene), file);
    }

    /** An orthographic view that holds all the vessels, at the same scale for every angle. */
    public static Camera camera(VesselAnalysis analysis, double degrees) {
        List<Vec3> points = analysis.vessels().stream()
                .flatMap(vessel -> vessel.points().stream())
                .map(CentrelinePoint::lps)
                .toList();
        List<Vec3> shown = points.isEmpty() ? analysis.volume().grid().corners() : points;
        DoubleSummaryStatistics x = shown.stream().mapToDouble(Vec3::x).summaryStatistics();
        DoubleSummaryStatistics y = shown.stream().mapToDouble(Vec3::y).summaryStatistics();
        DoubleSummaryStatistics z = shown.stream().mapToDouble(Vec3::z).summaryStatistics();
        Vec3 low = new Vec3(x.getMin(), y.getMin(), z.getMin());
        Vec3 size = new Vec3(x.getMax(), y.getMax(), z.getMax()).minus(low);
        double fieldMm = MARGIN * Math.max(size.z(), Math.hypot(size.x(), size.y()))
                + 20 * analysis.volume().grid().smallestSpacingMm();
        return new Camera(low.plus(size.times(0.5)), StandardView.ANTERIOR.forward(), Vec3.SUPERIOR, fieldMm, false)
                .orbited(Vec3.SUPERIOR, Math.toRadians(degrees));
    }
}
