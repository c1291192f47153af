package org.vesselight.phantom.internal;

import java.util.List;
import org.vesselight.volume.Vec3;

/** Paints everything but the arteries and kidneys: skin fat, muscle wall, gut, organs and bones. */
final class Torso {
    /** The signal of each tissue against the lumen's, in an arterial phase and after subtraction. */
    private enum Tissue {
        SKIN_FAT(0.36, 0.01),
        INNER_FAT(0.26, 0.015),
        MUSCLE(0.15, 0.02),
        BOWEL(0.13, 0.07),
        LIVER(0.21, 0.05),
        SPLEEN(0.36, 0.22),
        LUNG(0.03, 0.01),
        MARROW(0.2, 0.03),
        DARK(0.07, 0);

        private final float plain;
        private final float subtracted;

        Tissue(double plain, double subtracted) {
            this.plain = (float) plain;
            this.subtracted = (float) subtracted;
        }
    }

    private record Organ(Tissue tissue, Ellipsoid shape) {}

    private static final double CENTRE_Y_MM = -8;
    private static final double WALL_MM = 11;
    private static final double VERTEBRA_PITCH_MM = 35;
    private static final Texture LOOPS = new Texture(1, 15);
    private static final Texture GRAIN = new Texture(2, 6.5);
    private static final List<Organ> ORGANS = List.of(
            new Organ(Tissue.LUNG, Ellipsoid.of(-78, 0, 245, 66, 90, 90)),
            new Organ(Tissue.LUNG, Ellipsoid.of(84, 5, 240, 58, 90, 85)),
            new Organ(Tissue.LIVER, Ellipsoid.of(-78, -18, 152, 68, 76, 52)),
            new Organ(Tissue.LIVER, Ellipsoid.of(-112, -32, 108, 32, 42, 62)),
            new Organ(Tissue.LIVER, Ellipsoid.of(-10, -58, 160, 66, 30, 28)),
            new Organ(Tissue.DARK, Ellipsoid.of(62, -42, 152, 30, 24, 30)),
            new Organ(Tissue.SPLEEN, Ellipsoid.of(108, 26, 154, 26, 36, 36)),
            new Organ(Tissue.MUSCLE, Ellipsoid.of(-38, 22, -40, 17, 19, 105)),
            new Organ(Tissue.MUSCLE, Ellipsoid.of(38, 22, -40, 17, 19, 105)),
            new Organ(Tissue.MUSCLE, Ellipsoid.of(-104, 22, -160, 44, 56, 88)),
            new Organ(Tissue.MUSCLE, Ellipsoid.of(104, 22, -160, 44, 56, 88)),
            new Organ(Tissue.MARROW, Ellipsoid.of(-88, 8, -190, 23, 23, 23)),
            new Organ(Tissue.MARROW, Ellipsoid.of(88, 8, -190, 23, 23, 23)),
            new Organ(Tissue.DARK, Ellipsoid.of(0, -22, -182, 38, 32, 28)));

    private final double size;
    private final boolean subtracted;

    Torso(double size, boolean subtracted) {
        this.size = size;
        this.subtracted = subtracted;
    }

    void paint(Plane plane) {
        float[] loops = new float[plane.columns()];
        float[] grain = new float[plane.columns()];
        for (int row = 0; row < plane.rows(); row++) {
            LOOPS.fill(plane, row, loops);
            GRAIN.fill(plane, row, grain);
            paintGut(plane, row, loops, grain);
            for (Organ organ : ORGANS) {
                paintOrgan(plane, row, organ);
            }
            paintSpine(plane, row);
            paintWall(plane, row, grain);
        }
    }

    /** How far the skin lies from the midline: a chest, a waist and hips. */
    double halfWidthMm(double y, double z) {
        double depth = (y - CENTRE_Y_MM) / (112 * size);
        double waist = (z - 15) / 95;
        return size * (172 - 24 * Math.exp(-waist * waist) - 0.03 * z) * Math.sqrt(Math.max(0, 1 - depth * depth));
    }

    private void paintGut(Plane plane, int row, float[] loops, float[] grain) {
        // The gut lies in front of the great vessels, and fat behind.
        float room = Plane.cover(plane.y() + 8, 24);
        float fat = signal(Tissue.INNER_FAT);
        float contrast = room * (signal(Tissue.BOWEL) - fat);
        int start = row * plane.columns();
        for (int column = 0; column < loops.length; column++) {
            plane.signal()[start + column] = fat + contrast * Plane.cover(-loops[column] - 0.45f * grain[column], 0.5);
        }
    }

    private void paintOrgan(Plane plane, int row, Organ organ) {
        Vec3 centre = organ.shape().centre();
        Vec3 radii = organ.shape().radiiMm();
        double z = plane.z(row);
        double v = (plane.y() - centre.y()) / (radii.y() + plane.edgeMm());
        double w = (z - centre.z()) / (radii.z() + plane.edgeMm());
        if (v * v + w * w >= 1) {
            return;
        }
        double reach = (radii.x() + plane.edgeMm()) * Math.sqrt(1 - v * v - w * w);
        int end = plane.columnFrom(centre.x() + reach);
        for (int column = plane.columnFrom(centre.x() - reach); column < end; column++) {
            float share = plane.cover(organ.shape().distanceMm(plane.x(column), plane.y(), z));
            plane.blend(row * plane.columns() + column, signal(organ.tissue()), share);
        }
    }

    private void paintSpine(Plane plane, int row) {
        double z = plane.z(row);
        double fromDiscMm = Math.abs(Math.IEEEremainder(z - 10, VERTEBRA_PITCH_MM));
        float marrow = signal(Tissue.MARROW);
        float value = marrow + plane.cover(fromDiscMm - 4) * (signal(Tissue.DARK) - marrow);
        double radius = 19 + 2 * Math.cos(2 * Math.PI * fromDiscMm / VERTEBRA_PITCH_MM);
        // The lumbar curve, which turns back into the sacrum.
        double sacrum = Math.max(0, -60 - z);
        double y = plane.y() - (16 + 0.0007 * z * z + 0.008 * sacrum * sacrum);
        int end = plane.columnFrom(radius + plane.edgeMm());
        for (int column = plane.columnFrom(-radius - plane.edgeMm()); column < end; column++) {
            double x = plane.x(column);
            plane.blend(row * plane.columns() + column, value, plane.cover(Math.sqrt(x * x + 1.4 * y * y) - radius));
        }
    }

    private void paintWall(Plane plane, int row, float[] grain) {
        double skin = halfWidthMm(plane.y(), plane.z(row));
        double fatMm = (16 - 0.025 * plane.z(row)) * size * size;
        for (int column = 0; column < grain.length; column++) {
            int index = row * plane.columns() + column;
            double depth = skin - Math.abs(plane.x(column));
            double underFat = depth - fatMm + 1.5 * grain[column];
            if (underFat < WALL_MM + plane.edgeMm()) {
                plane.blend(index, signal(Tissue.MUSCLE), plane.cover(underFat - WALL_MM));
                plane.blend(index, signal(Tissue.SKIN_FAT), plane.cover(underFat));
                plane.blend(index, 0, plane.cover(depth));
            }
            plane.signal()[index] *= 1 + 0.09f * grain[column];
        }
    }

    private float signal(Tissue tissue) {
        return subtracted ? tissue.subtracted : tissue.plain;
    }
}
