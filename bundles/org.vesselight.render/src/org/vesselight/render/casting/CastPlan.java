package org.vesselight.render.casting;

import java.util.List;
import java.util.Optional;
import org.vesselight.render.FrameOptions;
import org.vesselight.render.Scene;
import org.vesselight.transfer.Lighting;
import org.vesselight.transfer.OpacityPoint;
import org.vesselight.transfer.RenderMode;
import org.vesselight.volume.Grid;

/**
 * Everything that a ray caster needs for one frame.
 *
 * @param skips false makes every ray take every step, which must give the same picture
 */
public record CastPlan(
        Scene scene,
        FrameOptions options,
        Survey survey,
        Look look,
        Optional<Paint> paint,
        SkipMap skipMap,
        RayGeometry rays,
        boolean skips) {
    /** A ray ends when less than this share of what lies behind would show. */
    public static final float OPAQUE = 1f / 128;

    /** The squared cosine to the light that a place with no gradient of its own is lit with. */
    public static final float FLAT_FACING = 0.6f;

    public static final int GRADIENT_FACTORS = 1024;

    private static final double FLAT_NOISES = 0.8;
    private static final double LEAST_FLAT_GRADIENT = 20;
    private static final double LABEL_EDGE_FLATS = 10;

    /** Blocks on the first frame of a volume, a preset or a set of layers; later frames find their parts cached. */
    public static CastPlan of(Scene scene, FrameOptions options, boolean skips) {
        Survey survey = Survey.of(scene.volume());
        Look look = survey.look(scene, options);
        Optional<Paint> paint = survey.paint(scene);
        SkipMap skipMap = skips
                ? paint.map(labels -> labels.skipMapOver(look.skipMap())).orElse(look.skipMap())
                : SkipMap.of(survey.blocks(), block -> true);
        return new CastPlan(scene, options, survey, look, paint, skipMap, RayGeometry.of(scene, options), skips);
    }

    public DepthBounds depthBounds() {
        return skips ? DepthBounds.of(this) : DepthBounds.unbounded(options);
    }

    /** A surface is always shaded; unshaded it would be a silhouette. */
    public Lighting lighting() {
        Lighting lighting = scene.preset().lighting();
        return scene.preset().mode() == RenderMode.ISOSURFACE ? lighting.withShaded(true) : lighting;
    }

    /** Gradients weaker than this, in levels per millimetre, are noise, and fade to {@link #FLAT_FACING}. */
    public float flatGradient() {
        return options.plain()
                ? 1
                : (float) Math.max(FLAT_NOISES * survey.noiseGradient(), LEAST_FLAT_GRADIENT / voxelMm());
    }

    /** The step in levels that a label's edge counts as. A real edge under it is larger, and gives a smoother normal. */
    public float labelEdgeLevels() {
        return (float) (LABEL_EDGE_FLATS * flatGradient() * voxelMm());
    }

    public boolean hasGradientOpacity() {
        return scene.preset().mode() == RenderMode.COMPOSITE
                && !scene.preset().function().gradientOpacity().isEmpty();
    }

    /** The factor on the opacity at evenly spaced gradients; the last holds for all beyond it. */
    public float[] gradientFactors() {
        float[] factors = new float[GRADIENT_FACTORS];
        double spacing = 1 / (gradientFactorsPerLevel() * survey.levels().perValue());
        for (int at = 0; at < factors.length; at++) {
            factors[at] = (float) scene.preset().function().gradientFactorAt(at * spacing);
        }
        return factors;
    }

    /** The position in {@link #gradientFactors} of a gradient of one level per millimetre. */
    public double gradientFactorsPerLevel() {
        List<OpacityPoint> points = scene.preset().function().gradientOpacity();
        double last = points.isEmpty() ? 0 : points.get(points.size() - 1).value();
        return (GRADIENT_FACTORS - 2) / Math.max(1, last * survey.levels().perValue());
    }

    private double voxelMm() {
        Grid grid = scene.volume().grid();
        return Math.cbrt(grid.voxelVolumeMm3());
    }
}
