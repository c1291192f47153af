package org.vesselight.render.casting;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.vesselight.render.FrameOptions;
import org.vesselight.render.LabelLayer;
import org.vesselight.render.Scene;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/** What is worked out once for a volume. It is kept as long as the volume is, and never refers to it. */
public final class Survey {
    private static final WeakCache<Volume, Survey> SURVEYS = new WeakCache<>();

    /** Room for a gallery of thumbnails beside the coarse and the fine frames of a view. */
    private static final int KEPT_LOOKS = 20;

    private static final int KEPT_PAINTS = 2;
    private static final int NOISE_PROBES = 2048;

    private final BlockRanges ranges;
    private final Smoothing smoothing;
    private final GradientFrame gradientFrame;
    private final double noiseGradient;
    private final RecentCache<Look.Key, Look> looks = new RecentCache<>(KEPT_LOOKS);
    private final RecentCache<List<LabelLayer>, Paint> paints = new RecentCache<>(KEPT_PAINTS);

    private Survey(Volume volume) {
        ranges = BlockRanges.of(volume);
        smoothing = new Smoothing(volume.grid());
        gradientFrame = GradientFrame.of(volume.grid());
        noiseGradient = medianGradient(volume);
    }

    static Survey of(Volume volume) {
        return SURVEYS.get(volume, () -> new Survey(volume));
    }

    public static int count() {
        return SURVEYS.size();
    }

    public BlockRanges ranges() {
        return ranges;
    }

    public Blocks blocks() {
        return ranges.blocks();
    }

    public Levels levels() {
        return ranges.levels();
    }

    public Smoothing smoothing() {
        return smoothing;
    }

    public GradientFrame gradientFrame() {
        return gradientFrame;
    }

    /** The median gradient in levels per millimetre. Most voxels lie on no edge, so it measures the noise. */
    double noiseGradient() {
        return noiseGradient;
    }

    Look look(Scene scene, FrameOptions options) {
        Look.Key key = Look.Key.of(scene.preset(), options);
        return looks.get(key, () -> Look.of(key, scene.volume(), ranges));
    }

    Optional<Paint> paint(Scene scene) {
        return scene.layers().isEmpty()
                ? Optional.empty()
                : Optional.of(paints.get(
                        scene.layers(), () -> new Paint(scene.volume().grid(), smoothing, scene.layers())));
    }

    private double medianGradient(Volume volume) {
        Grid grid = volume.grid();
        SplittableRandom random = new SplittableRandom(1);
        double[] magnitudes = new double[NOISE_PROBES];
        float[] gradient = new float[3];
        for (int probe = 0; probe < NOISE_PROBES; probe++) {
            Box voxel =
                    new Box(random.nextInt(grid.nx()), random.nextInt(grid.ny()), random.nextInt(grid.nz()), 1, 1, 1);
            char[] cube = levels().read(volume, voxel.grown(1));
            gradientFrame.apply(cube[14] - cube[12], cube[16] - cube[10], cube[22] - cube[4], gradient, 0);
            magnitudes[probe] = new Vec3(gradient[0], gradient[1], gradient[2]).length();
        }
        Arrays.sort(magnitudes);
        return magnitudes[NOISE_PROBES / 2];
    }
}
