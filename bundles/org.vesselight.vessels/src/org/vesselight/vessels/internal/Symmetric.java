package org.vesselight.vessels.internal;

import java.util.function.DoubleUnaryOperator;

/** A symmetric 2×2 matrix. As the shape of an ellipse it maps the unit circle onto it, so its eigenvalues are the radii. */
record Symmetric(double xx, double xy, double yy) {
    static Symmetric circle(double radius) {
        return new Symmetric(radius, 0, radius);
    }

    /** With the first eigenvalue along the angle and the second across it. */
    static Symmetric ofAxes(double along, double across, double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return new Symmetric(
                along * cos * cos + across * sin * sin,
                (along - across) * cos * sin,
                along * sin * sin + across * cos * cos);
    }

    double major() {
        return (xx + yy) / 2 + halfGap();
    }

    double minor() {
        return (xx + yy) / 2 - halfGap();
    }

    private double halfGap() {
        return Math.sqrt((xx - yy) * (xx - yy) / 4 + xy * xy);
    }

    /** The direction of the major axis. */
    double angle() {
        return Math.atan2(2 * xy, xx - yy) / 2;
    }

    double determinant() {
        return xx * yy - xy * xy;
    }

    /** The first component of this matrix times a vector. */
    double x(double x, double y) {
        return xx * x + xy * y;
    }

    /** The second component of this matrix times a vector. */
    double y(double x, double y) {
        return xy * x + yy * y;
    }

    /** The length of this matrix times a vector. */
    double length(double x, double y) {
        return Math.sqrt(x(x, y) * x(x, y) + y(x, y) * y(x, y));
    }

    /** The quadratic form of the unit vector at an angle. */
    double along(double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return cos * x(cos, sin) + sin * y(cos, sin);
    }

    Symmetric inverse() {
        return new Symmetric(yy, -xy, xx).times(1 / determinant());
    }

    Symmetric plus(Symmetric other) {
        return new Symmetric(xx + other.xx, xy + other.xy, yy + other.yy);
    }

    Symmetric times(double factor) {
        return new Symmetric(xx * factor, xy * factor, yy * factor);
    }

    /** With a function applied to both eigenvalues. */
    Symmetric map(DoubleUnaryOperator function) {
        return ofAxes(function.applyAsDouble(major()), function.applyAsDouble(minor()), angle());
    }
}
