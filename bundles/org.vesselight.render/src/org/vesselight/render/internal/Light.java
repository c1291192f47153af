package org.vesselight.render.internal;

import org.vesselight.render.casting.CastPlan;
import org.vesselight.render.casting.GradientFrame;
import org.vesselight.transfer.Lighting;

/** Blinn-Phong lighting from a light at the eye, on both sides of a surface, at one place on a ray after another. */
final class Light {
    private static final int GLOSS_STEPS = 1024;

    private final Ray ray;
    private final Bricks bricks;
    private final GradientFrame frame;
    private final float ambient;
    private final float diffuse;
    private final float[] gloss = new float[GLOSS_STEPS + 1];
    private final float flatSquared;
    private final float labelEdgeLevels;
    private final float[] gradient = new float[3];
    private final float[] edge = new float[3];

    private float matt = 1;
    private float shine;

    Light(CastPlan plan, Bricks bricks, Ray ray) {
        this.ray = ray;
        this.bricks = bricks;
        frame = plan.survey().gradientFrame();
        Lighting lighting = plan.lighting();
        ambient = (float) lighting.ambient();
        diffuse = (float) lighting.diffuse();
        for (int at = 1; at < gloss.length; at++) {
            double facing = (double) at / GLOSS_STEPS;
            gloss[at] = (float) (lighting.specular() * Math.pow(facing, lighting.specularPower() / 2));
        }
        flatSquared = plan.flatGradient() * plan.flatGradient();
        labelEdgeLevels = plan.labelEdgeLevels();
    }

    /** The factor on a colour. It is 1 until the light has fallen anywhere. */
    float matt() {
        return matt;
    }

    /** The white that is added to it. */
    float shine() {
        return shine;
    }

    /** Lights the place so many steps before a sample, or after it if the lag is negative. */
    void fall(int sample, float lag) {
        readGradient(sample, lag);
        reflect();
    }

    /** The same on a label, whose own edge adds to the gradient. */
    void fall(int sample, float lag, Brush label) {
        readGradient(sample, lag);
        frame.apply(label.difference(0), label.difference(1), label.difference(2), edge, 0);
        // A label may be darker than what lies round it.
        boolean opposed = gradient[0] * edge[0] + gradient[1] * edge[1] + gradient[2] * edge[2] < 0;
        for (int axis = 0; axis < 3; axis++) {
            gradient[axis] += (opposed ? -labelEdgeLevels : labelEdgeLevels) * edge[axis];
        }
        reflect();
    }

    private void readGradient(int sample, float lag) {
        float[] brick = bricks.gradients(ray.moveBefore(sample, (int) (lag * 256)));
        Trilinear.vector(brick, ray.local(), gradient);
    }

    private void reflect() {
        float[] g = gradient;
        float along = ray.along(g[0], g[1], g[2]);
        float facing = (along * along + CastPlan.FLAT_FACING * flatSquared)
                / (g[0] * g[0] + g[1] * g[1] + g[2] * g[2] + flatSquared);
        matt = ambient + diffuse * (float) Math.sqrt(facing);
        shine = gloss[(int) (facing * GLOSS_STEPS + 0.5f)];
    }
}
