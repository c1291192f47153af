package org.vesselight.dicom.internal.series;

import java.io.IOException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.vesselight.dicom.internal.codec.PixelFormat;
import org.vesselight.dicom.internal.part10.Tag;
import org.vesselight.volume.Vec3;

/**
 * The size, spacing and orientation of an image (PS3.3, C.7.6.2.1.1), without its position.
 *
 * @param across the unit direction along a row
 * @param down the unit direction along a column
 * @param assumed what the file left out
 */
record Plane(int columns, int rows, Vec3 across, Vec3 down, double acrossMm, double downMm, Set<Assumed> assumed) {
    /** Cosines that were rounded to three decimals in only some files still agree. */
    private static final double SAME_DIRECTION = 1e-3;

    private static final double SAME_SPACING_SHARE = 1e-3;
    private static final double ROUNDED_COSINES = 0.02;
    private static final double MIN_SPACING_MM = 1e-5;
    private static final double MAX_SPACING_MM = 1e3;
    private static final double SAME_PLACE_MM = 0.02;

    enum Assumed {
        ORIENTATION("The files give no orientation, so left and right, front and back, and head and feet are unknown."),
        POSITIONS(
                "The files give no slice positions. Order and spacing are assumed, so the volume may be mirrored or stretched."),
        SPACING("The files give no pixel spacing; 1 mm is assumed, so lengths are not real.");

        private final String warning;

        Assumed(String warning) {
            this.warning = warning;
        }

        String warning() {
            return warning;
        }
    }

    static Plane of(FrameAttributes frame, PixelFormat format, boolean positioned) throws IOException {
        Set<Assumed> assumed = positioned ? EnumSet.noneOf(Assumed.class) : EnumSet.of(Assumed.POSITIONS);
        double[] cosines = frame.numbers(Tag.PLANE_ORIENTATION, Tag.IMAGE_ORIENTATION);
        if (cosines.length == 0) {
            assumed.add(Assumed.ORIENTATION);
            cosines = new double[] {1, 0, 0, 0, 1, 0};
        }
        double[] spacing = frame.numbers(Tag.PIXEL_MEASURES, Tag.PIXEL_SPACING);
        if (spacing.length == 0) {
            assumed.add(Assumed.SPACING);
            spacing = new double[] {1, 1};
        }
        if (spacing.length != 2
                || !Arrays.stream(spacing).allMatch(mm -> mm >= MIN_SPACING_MM && mm <= MAX_SPACING_MM)) {
            throw new IOException("its pixel spacing is not two positive lengths");
        }
        Vec3 across = cosines.length == 6 ? new Vec3(cosines[0], cosines[1], cosines[2]) : Vec3.ZERO;
        Vec3 down = cosines.length == 6 ? new Vec3(cosines[3], cosines[4], cosines[5]) : Vec3.ZERO;
        double error = Math.max(
                Math.abs(across.dot(down)), Math.max(Math.abs(across.length() - 1), Math.abs(down.length() - 1)));
        if (!(error <= ROUNDED_COSINES)) {
            throw new IOException("its orientation is not two unit directions at right angles");
        }
        // Pixel Spacing gives the distance between rows first.
        return new Plane(
                format.columns(),
                format.rows(),
                across.unit(),
                across.cross(down).cross(across).unit(),
                spacing[1],
                spacing[0],
                assumed);
    }

    Vec3 normal() {
        return across.cross(down);
    }

    /** Positions closer than this are one position written with rounding or jitter. */
    double samePlaceMm() {
        return Math.min(SAME_PLACE_MM, Math.min(acrossMm, downMm) / 4);
    }

    boolean matches(Plane other) {
        return columns == other.columns
                && rows == other.rows
                && across.distanceTo(other.across) < SAME_DIRECTION
                && down.distanceTo(other.down) < SAME_DIRECTION
                && Math.abs(acrossMm / other.acrossMm - 1) < SAME_SPACING_SHARE
                && Math.abs(downMm / other.downMm - 1) < SAME_SPACING_SHARE
                && assumed.equals(other.assumed);
    }

    /** The patient axis, 0 to 2, that the normal is closest to. */
    int mainAxis() {
        Vec3 normal = normal();
        int axis = Math.abs(normal.x()) > Math.abs(normal.y()) ? 0 : 1;
        return Math.abs(normal.get(axis)) > Math.abs(normal.z()) ? axis : 2;
    }

    String label() {
        return List.of("sagittal", "coronal", "axial").get(mainAxis()) + " " + columns + " x " + rows;
    }
}
