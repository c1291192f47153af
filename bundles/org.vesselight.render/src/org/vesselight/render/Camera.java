package org.vesselight.render;

import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;

/**
 * A view of the patient that does not depend on the picture's size. Pixel positions run right and down from the top
 * left corner, so the first pixel's centre is (0.5, 0.5).
 *
 * @param target the position in the middle of the picture, and the centre of rotation
 * @param forward the direction of view; made a unit vector
 * @param up made a unit vector at right angles to {@code forward}
 * @param fieldMm what the picture's shorter side spans, at the depth of the target
 */
public record Camera(Vec3 target, Vec3 forward, Vec3 up, double fieldMm, boolean perspective) {
    /** The eye's distance in fields, for a view angle of about 28 degrees. */
    private static final double EYE_FIELDS = 2;

    private static final double FIT_MARGIN = 1.04;
    private static final double ROUNDING = 1e-12;

    public Camera {
        if (!(fieldMm > 0)
                || !Double.isFinite(fieldMm)
                || !target.isFinite()
                || !(forward.cross(up).length() > 0)) {
            throw new IllegalArgumentException("the camera has no position, direction or field of view");
        }
        // Directions that are already right stay bit for bit, so that a stored camera reads back equal.
        if (Math.abs(forward.length() - 1) + Math.abs(up.length() - 1) + Math.abs(forward.dot(up)) > ROUNDING) {
            forward = forward.unit();
            up = forward.cross(up).cross(forward).unit();
        }
    }

    /** Orthographic, on the volume's centre, with all of it in a square picture. */
    public static Camera fitting(Grid grid, StandardView view) {
        return new Camera(grid.centre(), view.forward(), view.up(), 1, false).fitted(grid);
    }

    /** The same direction, centred on the volume and showing all of it. */
    public Camera fitted(Grid grid) {
        double extent = Math.max(grid.extentMm(right()), grid.extentMm(up)) + grid.smallestSpacingMm();
        return new Camera(grid.centre(), forward, up, extent * FIT_MARGIN, perspective);
    }

    /** The direction of the picture's right. From the front it is the patient's left. */
    public Vec3 right() {
        return forward.cross(up);
    }

    public double mmPerPixel(int width, int height) {
        return fieldMm / Math.min(width, height);
    }

    /** Where perspective rays start. */
    public Vec3 eye() {
        return target.minus(forward.times(EYE_FIELDS * fieldMm));
    }

    /** The position under a pixel, in the plane through the target. */
    public Vec3 unproject(double x, double y, int width, int height) {
        double mm = mmPerPixel(width, height);
        return target.plus(right().times((x - width / 2.0) * mm)).plus(up.times((height / 2.0 - y) * mm));
    }

    /** The unit direction of the ray through a position. */
    public Vec3 rayThrough(Vec3 lps) {
        return perspective ? lps.minus(eye()).unit() : forward;
    }

    /** A position's pixel as x and y, and as z its depth behind the target in millimetres. */
    public Vec3 project(Vec3 lps, int width, int height) {
        Vec3 offset = lps.minus(target);
        double depth = offset.dot(forward);
        double mm = mmPerPixel(width, height) * (perspective ? 1 + depth / (EYE_FIELDS * fieldMm) : 1);
        return new Vec3(width / 2.0 + offset.dot(right()) / mm, height / 2.0 - offset.dot(up) / mm, depth);
    }

    /** Moves the camera round its target, right-handed about the axis. */
    public Camera orbited(Vec3 axis, double radians) {
        return new Camera(target, forward.rotated(axis, radians), up.rotated(axis, radians), fieldMm, perspective);
    }

    public Camera lookingFrom(StandardView view) {
        return new Camera(target, view.forward(), view.up(), fieldMm, perspective);
    }

    public Camera withTarget(Vec3 lps) {
        return new Camera(lps, forward, up, fieldMm, perspective);
    }

    public Camera withFieldMm(double value) {
        return new Camera(target, forward, up, value, perspective);
    }

    public Camera withPerspective(boolean on) {
        return new Camera(target, forward, up, fieldMm, on);
    }
}
