package org.vesselight.phantom.internal;

import java.util.SplittableRandom;

/** Smooth random variation from -1 to 1, fixed in the patient. */
final class Texture {
    private static final int SIDE = 32;

    private final float[] lattice = new float[SIDE * SIDE * SIDE];
    private final double cellMm;

    Texture(long seed, double cellMm) {
        this.cellMm = cellMm;
        SplittableRandom random = new SplittableRandom(seed);
        for (int at = 0; at < lattice.length; at++) {
            lattice[at] = (float) random.nextDouble(-1, 1);
        }
    }

    /** The values along one row of a plane. */
    void fill(Plane plane, int row, float[] values) {
        double v = plane.y() / cellMm;
        double w = plane.z(row) / cellMm + 0.4 * v;
        // Shearing and waving the lattice hides its axes.
        double shift = 0.45 * w + 0.4 * Math.sin(1.9 * w + v) + SIDE * SIDE;
        int j = (int) Math.floor(v);
        int k = (int) Math.floor(w);
        float[] line = new float[SIDE];
        for (int i = 0; i < SIDE; i++) {
            line[i] = ease(
                    ease(at(i, j, k), at(i, j + 1, k), v - j),
                    ease(at(i, j, k + 1), at(i, j + 1, k + 1), v - j),
                    w - k);
        }
        double perMm = 1 / cellMm;
        for (int column = 0; column < values.length; column++) {
            double u = plane.x(column) * perMm + shift;
            values[column] = ease(line[(int) u & SIDE - 1], line[(int) u + 1 & SIDE - 1], u - (int) u);
        }
    }

    private float at(int i, int j, int k) {
        return lattice[((k & SIDE - 1) * SIDE + (j & SIDE - 1)) * SIDE + i];
    }

    private static float ease(float from, float to, double t) {
        return from + (to - from) * (float) (t * t * (3 - 2 * t));
    }
}
