package org.vesselight.vessels.internal;

import java.util.Comparator;
import java.util.stream.Stream;
import org.vesselight.volume.Vec3;

/** The second derivatives at one sample of a pyramid level, times sigma squared so that scales compare. */
record Hessian(Vec3 rowX, Vec3 rowY, Vec3 rowZ) {
    /** Twice the square of Frangi's α and β, which are both 0.5. */
    private static final double SHAPE_SPREAD = 0.5;

    static Hessian at(Blurred image, int i, int j, int k) {
        double x = image.sigmaMm() / image.stepMm(0);
        double y = image.sigmaMm() / image.stepMm(1);
        double z = image.sigmaMm() / image.stepMm(2);
        double twice = 2 * image.at(i, j, k);
        double xy = x
                * y
                / 4
                * (image.at(i + 1, j + 1, k)
                        - image.at(i + 1, j - 1, k)
                        - image.at(i - 1, j + 1, k)
                        + image.at(i - 1, j - 1, k));
        double xz = x
                * z
                / 4
                * (image.at(i + 1, j, k + 1)
                        - image.at(i + 1, j, k - 1)
                        - image.at(i - 1, j, k + 1)
                        + image.at(i - 1, j, k - 1));
        double yz = y
                * z
                / 4
                * (image.at(i, j + 1, k + 1)
                        - image.at(i, j + 1, k - 1)
                        - image.at(i, j - 1, k + 1)
                        + image.at(i, j - 1, k - 1));
        return new Hessian(
                new Vec3(x * x * (image.at(i + 1, j, k) + image.at(i - 1, j, k) - twice), xy, xz),
                new Vec3(xy, y * y * (image.at(i, j + 1, k) + image.at(i, j - 1, k) - twice), yz),
                new Vec3(xz, yz, z * z * (image.at(i, j, k + 1) + image.at(i, j, k - 1) - twice)));
    }

    Vec3 times(Vec3 direction) {
        return new Vec3(rowX.dot(direction), rowY.dot(direction), rowZ.dot(direction));
    }

    /** Largest first, by the trigonometric solution of the characteristic cubic. In a bright tube: about 0, then two below. */
    Vec3 eigenvalues() {
        double mean = (rowX.x() + rowY.y() + rowZ.z()) / 3;
        Hessian centred = shifted(mean);
        double spread = Math.sqrt(centred.squaredNorm() / 6);
        if (spread == 0) {
            return new Vec3(mean, mean, mean);
        }
        double cosine = centred.rowX.cross(centred.rowY).dot(centred.rowZ) / (2 * spread * spread * spread);
        double angle = Math.acos(Math.max(-1, Math.min(1, cosine))) / 3;
        double largest = mean + 2 * spread * Math.cos(angle);
        double smallest = mean + 2 * spread * Math.cos(angle + 2 * Math.PI / 3);
        return new Vec3(largest, 3 * mean - largest - smallest, smallest);
    }

    Vec3 eigenvector(double eigenvalue) {
        Hessian singular = shifted(eigenvalue);
        return Stream.of(
                        singular.rowX.cross(singular.rowY),
                        singular.rowX.cross(singular.rowZ),
                        singular.rowY.cross(singular.rowZ))
                .max(Comparator.comparingDouble(Vec3::length))
                .orElseThrow()
                .unit();
    }

    /** Frangi and others 1998: from 0 to 1 for a bright tube, where {@code strength} is their c. */
    static double vesselness(Vec3 eigenvalues, double strength) {
        if (eigenvalues.y() >= 0 || Math.abs(eigenvalues.x()) > -eigenvalues.y()) {
            return 0;
        }
        double notPlate = eigenvalues.y() / eigenvalues.z();
        double blobSquared = eigenvalues.x() * eigenvalues.x() / (eigenvalues.y() * eigenvalues.z());
        return (1 - Math.exp(-notPlate * notPlate / SHAPE_SPREAD))
                * Math.exp(-blobSquared / SHAPE_SPREAD)
                * (1 - Math.exp(-eigenvalues.dot(eigenvalues) / (2 * strength * strength)));
    }

    private double squaredNorm() {
        return rowX.dot(rowX) + rowY.dot(rowY) + rowZ.dot(rowZ);
    }

    private Hessian shifted(double by) {
        return new Hessian(
                rowX.minus(new Vec3(by, 0, 0)), rowY.minus(new Vec3(0, by, 0)), rowZ.minus(new Vec3(0, 0, by)));
    }
}
