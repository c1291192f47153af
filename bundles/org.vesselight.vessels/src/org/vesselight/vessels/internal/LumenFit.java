package org.vesselight.vessels.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/**
 * Measures a lumen that is too narrow for the half maximum, which can never come out narrower than the blur. The voxels
 * round the section are fitted with an elliptic cylinder as the scan would have blurred it, so a dimmer lumen reads as
 * a narrower one. By Green's theorem, each voxel's share of lumen and its derivatives are sums round the ellipse.
 */
final class LumenFit {
    private static final int ITERATIONS = 8;
    private static final double REACH = 4;
    private static final int STEPS_PER_SIGMA = 128;
    private static final double[] BELL = table(x -> Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI));
    private static final double[] RAMP = table(x -> (1 + Erf.erf(x / Math.sqrt(2))) / 2);

    /** How far from round a lumen is expected to be, as a share of its radius, where the voxels cannot tell. */
    private static final double USUAL_FLATNESS = 0.3;

    private static final double MOST_HIDDEN_CONTRAST = 1.5;

    private record Sample(double x, double y, double weight, double value) {}

    private final Section start;
    private final PointSpread spread;
    private final Symmetric whitening;
    private final List<Sample> samples = new ArrayList<>();
    private double x;
    private double y;
    private Symmetric shape;
    private double gain = 1;
    private double variance;

    private LumenFit(Volume volume, PointSpread spread, Section start, double marginMm) {
        this.start = start;
        this.spread = spread;
        shape = start.shape();
        Plane plane = start.plane();
        whitening = spread.ofPiece(plane).map(value -> 1 / Math.sqrt(value));
        Grid grid = volume.grid();
        double depthMm = Math.max(
                1.25 * grid.smallestSpacingMm(), Math.abs(spread.longStep().dot(plane.normal())));
        Symmetric window = shape.plus(Symmetric.circle(marginMm));
        Symmetric inverse = window.inverse();
        Voxels.inBall(grid, plane.origin(), Math.hypot(window.major(), depthMm), voxel -> {
            Vec3 offset = Voxels.position(grid, voxel).minus(plane.origin());
            double weight = 1 - Math.abs(offset.dot(plane.normal())) / depthMm;
            double u = offset.dot(plane.u());
            double v = offset.dot(plane.v());
            if (weight > 0.05 && inverse.length(u, v) <= 1 && (start.openRays() == 0 || !start.isOpenTowards(u, v))) {
                samples.add(new Sample(
                        u, v, weight, (volume.codes()[voxel] - start.floor()) / (start.lumen() - start.floor())));
            }
        });
    }

    /** The ellipse that fits, given the section's lumen value; empty if it ran off into something else. */
    static Optional<Section> outline(Volume volume, PointSpread spread, Section section) {
        double marginMm = marginMm(spread, section);
        LumenFit fit = new LumenFit(volume, spread, section, marginMm).run(5);
        boolean stayed =
                Math.hypot(fit.x, fit.y) + fit.shape.major() <= section.shape().major() + marginMm;
        return stayed ? Optional.of(section.withShape(fit.shape).movedBy(fit.x, fit.y)) : Optional.empty();
    }

    /** The value that the lumen would have without blur. */
    static double lumen(Volume volume, PointSpread spread, Section section) {
        LumenFit fit = new LumenFit(volume, spread, section, marginMm(spread, section)).run(6);
        return section.floor() + fit.gain * (section.lumen() - section.floor());
    }

    /** The mean squared residual, over voxels that do not depend on the blur. */
    static double misfit(Volume volume, PointSpread spread, Section section) {
        double marginMm = spread.grid().smallestSpacingMm() + Voxels.largestSpacingMm(spread.grid());
        return new LumenFit(volume, spread, section, marginMm).run(6).variance + 1e-9;
    }

    private static double marginMm(PointSpread spread, Section section) {
        return 1.8
                * Math.sqrt(
                        spread.interpolated(section.plane().u(), section.plane().v())
                                .major());
    }

    /** Gauss-Newton steps on the centre, the shape and, with six unknowns, the lumen value. */
    private LumenFit run(int unknowns) {
        double voxelMm = spread.grid().smallestSpacingMm();
        for (int iteration = 0; iteration < ITERATIONS && samples.size() > unknowns; iteration++) {
            double[] step = Arrays.copyOf(equations(unknowns).solve(0.01).orElse(new double[0]), 6);
            double longest = Arrays.stream(step, 0, 5).map(Math::abs).max().orElse(0);
            double share = Math.min(1, Math.max(0.4 * shape.minor(), 0.25 * voxelMm) / Math.max(longest, 1e-12));
            x += share * step[0];
            y += share * step[1];
            shape = shape.plus(new Symmetric(step[2], step[3], step[4]).times(share))
                    .map(radius -> Math.max(0.1 * voxelMm, radius));
            gain = Math.max(0.8, Math.min(MOST_HIDDEN_CONTRAST, gain + share * step[5]));
            if (longest < 0.015 * voxelMm) {
                break;
            }
        }
        return this;
    }

    private LeastSquares equations(int unknowns) {
        double[][] rim = rim();
        int pieces = spread.pieces();
        double longU = spread.longStep().dot(start.plane().u());
        double longV = spread.longStep().dot(start.plane().v());
        LeastSquares equations = new LeastSquares(unknowns);
        double[] terms = new double[6];
        double squares = 0;
        double weights = 0;
        for (Sample sample : samples) {
            Arrays.fill(terms, 0);
            for (int piece = 0; piece < pieces; piece++) {
                double along = (piece + 0.5) / pieces - 0.5;
                double u = sample.x + along * longU;
                double v = sample.y + along * longV;
                addRim(rim, whitening.x(u, v), whitening.y(u, v), terms);
            }
            double residual = sample.value - gain * terms[5];
            equations.add(sample.weight, residual, terms);
            squares += sample.weight * residual * residual;
            weights += sample.weight;
        }
        variance = squares / weights;
        double prior = variance / Math.pow(USUAL_FLATNESS * (shape.xx() + shape.yy()) / 2, 2);
        equations.add(prior, (shape.yy() - shape.xx()) / 2, 0, 0, 0.5, 0, -0.5, 0);
        equations.add(prior, -shape.xy(), 0, 0, 0, 1, 0, 0);
        double stay = variance / Math.pow(spread.grid().smallestSpacingMm(), 2);
        equations.add(stay, -x, 1, 0, 0, 0, 0, 0);
        equations.add(stay, -y, 0, 1, 0, 0, 0, 0);
        return equations;
    }

    /** For points round the ellipse: the whitened position, the whitened rise, and the area swept by each unknown. */
    private double[][] rim() {
        int count = (int) Math.max(12, Math.min(160, 4 * shape.major() * whitening.major()));
        double turn = 2 * Math.PI / count / spread.pieces();
        double density = gain * whitening.determinant();
        double[][] rim = new double[count][];
        for (int n = 0; n < count; n++) {
            double cos = Math.cos(2 * Math.PI * n / count);
            double sin = Math.sin(2 * Math.PI * n / count);
            double u = x + shape.x(cos, sin);
            double v = y + shape.y(cos, sin);
            double du = shape.x(-sin, cos) * turn;
            double dv = shape.y(-sin, cos) * turn;
            rim[n] = new double[] {
                whitening.x(u, v),
                whitening.y(u, v),
                whitening.y(du, dv),
                density * dv,
                -density * du,
                density * cos * dv,
                density * (sin * dv - cos * du),
                -density * sin * du
            };
        }
        return rim;
    }

    private static void addRim(double[][] rim, double sampleX, double sampleY, double[] terms) {
        for (double[] point : rim) {
            double dx = point[0] - sampleX;
            double dy = point[1] - sampleY;
            if (dy <= -REACH || dy >= REACH || dx <= -REACH) {
                continue;
            }
            double bell = BELL[cell(dy)];
            if (dx >= REACH) {
                terms[5] += bell * point[2];
            } else {
                terms[5] += bell * RAMP[cell(dx)] * point[2];
                double blur = bell * BELL[cell(dx)];
                for (int unknown = 0; unknown < 5; unknown++) {
                    terms[unknown] += blur * point[3 + unknown];
                }
            }
        }
    }

    private static int cell(double sigmas) {
        return (int) ((sigmas + REACH) * STEPS_PER_SIGMA);
    }

    private static double[] table(DoubleUnaryOperator function) {
        return IntStream.rangeClosed(0, cell(REACH))
                .mapToDouble(cell -> (cell + 0.5) / STEPS_PER_SIGMA - REACH)
                .map(function)
                .toArray();
    }
}
