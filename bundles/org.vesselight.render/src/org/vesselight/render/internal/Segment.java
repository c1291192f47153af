package org.vesselight.render.internal;

import org.eclipse.jdt.annotation.Nullable;
import org.vesselight.render.casting.CastPlan;
import org.vesselight.render.casting.GradientFrame;
import org.vesselight.render.casting.Paint;
import org.vesselight.render.casting.SegmentTable;

/** The colour and opacity of one step of a ray, with gradient opacity and labels, before light. Colours include the opacity. */
final class Segment {

    private final Ray ray;
    private final Bricks bricks;
    private final GradientFrame frame;
    private final float[] colours;
    private final float[] details;
    private final @Nullable Brush brush;
    private final float @Nullable [] gradientFactors;
    private final float factorsPerLevel;
    private final double stepUnits;
    private final double stepMm;
    private final float[] gradient = new float[3];

    private float red;
    private float green;
    private float blue;
    private float opacity;
    private float lag;
    private boolean onLabel;

    Segment(CastPlan plan, SegmentTable table, Bricks bricks, Ray ray) {
        this.ray = ray;
        this.bricks = bricks;
        frame = plan.survey().gradientFrame();
        colours = table.colours();
        details = table.details();
        brush = plan.paint().isPresent() ? new Brush(plan.paint().get()) : null;
        gradientFactors = plan.hasGradientOpacity() ? plan.gradientFactors() : null;
        factorsPerLevel = (float) plan.gradientFactorsPerLevel();
        stepMm = plan.options().stepMm();
        stepUnits = stepMm / plan.scene().preset().unitDistanceMm();
    }

    /** Whether the table's entries are all there is to a block's segments. */
    boolean isTabledIn(int block) {
        Brush labels = brush;
        return gradientFactors == null && (labels == null || !labels.hides() && !labels.touches(block));
    }

    boolean isPaintedIn(int block) {
        Brush labels = brush;
        return labels != null && labels.touches(block);
    }

    /** Takes the segment that ends at a sample, and tells whether it shows. */
    boolean classify(int sample, int entry) {
        red = colours[4 * entry];
        green = colours[4 * entry + 1];
        blue = colours[4 * entry + 2];
        opacity = colours[4 * entry + 3];
        lag = details[2 * entry];
        float[] factors = gradientFactors;
        if (factors != null && opacity > 0) {
            weighByGradient(sample, details[2 * entry + 1], factors);
        }
        Brush labels = brush;
        if (labels != null) {
            paint(sample, labels);
        }
        return opacity > 0;
    }

    /** Lets the light fall on the segment that was last classified. */
    void expose(int sample, Light light) {
        Brush labels = brush;
        if (onLabel && labels != null) {
            light.fall(sample, lag, labels);
        } else {
            light.fall(sample, lag);
        }
    }

    float red() {
        return red;
    }

    float green() {
        return green;
    }

    float blue() {
        return blue;
    }

    float opacity() {
        return opacity;
    }

    /** The gradient here is not denoised, because functions are set for the scan's own gradients. */
    private void weighByGradient(int sample, float unitOpacity, float[] factors) {
        ray.moveBefore(sample, (int) (lag * 256));
        float[] g = gradient;
        frame.apply(ray.difference(0, bricks), ray.difference(1, bricks), ray.difference(2, bricks), g, 0);
        float magnitude = (float) Math.sqrt(g[0] * g[0] + g[1] * g[1] + g[2] * g[2]);
        float factor = factors[Math.min(factors.length - 1, (int) (magnitude * factorsPerLevel + 0.5f))];
        if (factor < 1) {
            scale(factor == 0 ? 0 : overStep(unitOpacity * factor, stepUnits) / opacity);
        }
    }

    private void paint(int sample, Brush labels) {
        int block = ray.moveTo(sample);
        float coverage = labels.dip(block, ray.local());
        onLabel = coverage > Paint.TINT_FROM;
        float outside = labels.hides() ? 0 : 1;
        if (!onLabel) {
            scale(outside);
            return;
        }
        float inside = ramp(coverage, Paint.EDGE_FROM, Paint.EDGE_TO);
        float follows = labels.followingShare();
        scale(inside * follows + (1 - inside) * outside);
        float own = inside == 0 || follows == 1 ? 0 : inside * overStep(labels.opacity(), stepMm);
        float tint = labels.hides() ? 1 : ramp(coverage, Paint.TINT_FROM, Paint.TINT_TO);
        float painted = tint * opacity + own;
        if (painted > 0) {
            red = red * (1 - tint) + painted * labels.colour(0);
            green = green * (1 - tint) + painted * labels.colour(1);
            blue = blue * (1 - tint) + painted * labels.colour(2);
            lag *= opacity / (opacity + own);
            opacity = Math.min(1, opacity + own);
        }
    }

    private void scale(float factor) {
        red *= factor;
        green *= factor;
        blue *= factor;
        opacity *= factor;
    }

    /** Opacity correction: what an opacity per unit distance comes to over so many units. */
    private static float overStep(float unitOpacity, double units) {
        return unitOpacity >= 1 ? 1 : (float) (1 - Math.pow(1 - unitOpacity, units));
    }

    private static float ramp(float value, float from, float to) {
        return Math.max(0, Math.min(1, (value - from) / (to - from)));
    }
}
