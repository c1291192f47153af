package org.vesselight.volume;

/** A point or a direction. In patient space it is LPS millimetres: +x left, +y posterior, +z superior. */
public record Vec3(double x, double y, double z) {
    public static final Vec3 ZERO = new Vec3(0, 0, 0);
    public static final Vec3 LEFT = new Vec3(1, 0, 0);
    public static final Vec3 POSTERIOR = new Vec3(0, 1, 0);
    public static final Vec3 SUPERIOR = new Vec3(0, 0, 1);

    public Vec3 plus(Vec3 other) {
        return new Vec3(x + other.x, y + other.y, z + other.z);
    }

    public Vec3 minus(Vec3 other) {
        return new Vec3(x - other.x, y - other.y, z - other.z);
    }

    public Vec3 times(double factor) {
        return new Vec3(x * factor, y * factor, z * factor);
    }

    public double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public double distanceTo(Vec3 other) {
        return minus(other).length();
    }

    /** The same direction with length 1; the zero vector stays zero. */
    public Vec3 unit() {
        double length = length();
        return length == 0 ? this : times(1 / length);
    }

    /** A right-handed rotation about an axis through the origin. */
    public Vec3 rotated(Vec3 axis, double radians) {
        Vec3 unit = axis.unit();
        double cos = Math.cos(radians);
        return times(cos).plus(unit.cross(this).times(Math.sin(radians))).plus(unit.times(unit.dot(this) * (1 - cos)));
    }

    /** The x, y or z component for axis 0, 1 or 2. */
    public double get(int axis) {
        return switch (axis) {
            case 0 -> x;
            case 1 -> y;
            case 2 -> z;
            default -> throw new IndexOutOfBoundsException(axis);
        };
    }

    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z);
    }

    public double[] toArray() {
        return new double[] {x, y, z};
    }
}
