package org.vesselight.render.internal;

import org.vesselight.render.Camera;
import org.vesselight.render.FrameOptions;
import org.vesselight.render.casting.CastPlan;
import org.vesselight.render.casting.RayGeometry;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;

/**
 * One ray's walk through the blocks. Positions are fixed-point voxel indices, so sample k lies at exactly the same
 * place however the ray got there. One thread aims it again and again.
 */
final class Ray {
    static final int FRACTION_BITS = 18;
    static final long VOXEL = 1L << FRACTION_BITS;

    /** The bits of one coordinate within a block; three of them fit in a long. */
    static final int LANE_BITS = FRACTION_BITS + 3;

    private static final long LANE = (1L << LANE_BITS) - 1;
    private static final int MOST_SAMPLES = 1 << 28;

    private final RayGeometry geometry;
    private final FrameOptions options;
    private final Camera camera;
    private final Vec3 right;
    private final int blockRow;
    private final int blockSlice;
    private final Axis x;
    private final Axis y;
    private final Axis z;

    private double u;
    private double v;
    private double stretch;
    private double enterMm;
    private double exitMm;
    private int first;
    private int last;
    private long localStep;
    private float towardsX;
    private float towardsY;
    private float towardsZ;

    Ray(CastPlan plan) {
        geometry = plan.rays();
        options = plan.options();
        camera = plan.scene().camera();
        right = camera.right();
        blockRow = plan.survey().blocks().nx();
        blockSlice = blockRow * plan.survey().blocks().ny();
        Grid grid = plan.scene().volume().grid();
        x = new Axis(0, grid.nx());
        y = new Axis(1, grid.ny());
        z = new Axis(2, grid.nz());
        turn();
    }

    /** Aims through a pixel position, and tells whether any sample lies between two depths behind the target. */
    boolean aim(double pixelX, double pixelY, double nearMm, double farMm) {
        u = (pixelX - options.width() / 2.0) * geometry.mmPerPixel();
        v = (options.height() / 2.0 - pixelY) * geometry.mmPerPixel();
        if (geometry.convergence() != 0) {
            turn();
        }
        enterMm = geometry.nearMm() * stretch;
        exitMm = geometry.farMm() * stretch;
        x.crop();
        y.crop();
        z.crop();
        clip();
        if (!(enterMm <= exitMm)) {
            return false;
        }
        double perMm = 1 / options.stepMm();
        // A step too short to move the ray leaves it one sample.
        int end = localStep == 0 ? 0 : Math.min(MOST_SAMPLES, (int) ((exitMm - enterMm) * perMm));
        end = z.begin(y.begin(x.begin(end)));
        first = Math.max(0, (int) ((nearMm * stretch - enterMm) * perMm));
        // One more, for the step that leaves the last block.
        last = Math.min(end, (int) ((farMm * stretch - enterMm) * perMm + 2));
        return first <= last;
    }

    int first() {
        return first;
    }

    int last() {
        return last;
    }

    /** Goes to a sample, and returns its block. */
    int moveTo(int sample) {
        x.at = x.start + sample * x.step;
        y.at = y.start + sample * y.step;
        z.at = z.start + sample * z.step;
        return block();
    }

    /** Goes to a place some way before a sample, given in 256ths of a step, and returns its block. */
    int moveBefore(int sample, int lag) {
        long along = Math.max(0, ((long) sample << 8) - lag);
        x.at = x.start + (along * x.step >> 8);
        y.at = y.start + (along * y.step >> 8);
        z.at = z.start + (along * z.step >> 8);
        return block();
    }

    /** The level one voxel further along an axis, less that one voxel back. */
    int difference(int axisNumber, Bricks bricks) {
        Axis axis = axisNumber == 0 ? x : axisNumber == 1 ? y : z;
        long middle = axis.at;
        axis.at = Math.min(middle + VOXEL, axis.limit);
        int ahead = Trilinear.level(bricks.levels(block()), local());
        axis.at = Math.max(middle - VOXEL, 0);
        int behind = Trilinear.level(bricks.levels(block()), local());
        axis.at = middle;
        return ahead - behind;
    }

    /** The position within the block, as three lanes. */
    long local() {
        return x.at & LANE | (y.at & LANE) << LANE_BITS | (z.at & LANE) << 2 * LANE_BITS;
    }

    /** What one step adds to {@link #local}, as long as the ray stays in the block. */
    long localStep() {
        return localStep;
    }

    /**
     * How many samples, from this one on, are sure to lie in this block or the empty ones round it. At least 1.
     *
     * @param distance the block's entry in the skip map
     */
    int reach(int distance) {
        // A branch and not a maximum, so that the common case need not wait for the distance to be read.
        return distance <= 1 ? samplesWithin(0) : samplesWithin((long) (distance - 1) << LANE_BITS);
    }

    /** A vector's component along the ray, in the patient. */
    float along(float left, float posterior, float superior) {
        return left * towardsX + posterior * towardsY + superior * towardsZ;
    }

    Vec3 voxelOf(int sample) {
        moveTo(sample);
        return new Vec3(x.at, y.at, z.at).times(1.0 / VOXEL);
    }

    private int samplesWithin(long margin) {
        return (int) (Math.min(x.stepsWithin(margin), Math.min(y.stepsWithin(margin), z.stepsWithin(margin))) + 1);
    }

    private int block() {
        return (int) (z.at >> LANE_BITS) * blockSlice
                + (int) (y.at >> LANE_BITS) * blockRow
                + (int) (x.at >> LANE_BITS);
    }

    private void turn() {
        double across = u * geometry.convergence();
        double above = v * geometry.convergence();
        stretch = Math.sqrt(1 + across * across + above * above);
        x.turn(across, above);
        y.turn(across, above);
        z.turn(across, above);
        localStep = x.step + (y.step << LANE_BITS) + (z.step << 2 * LANE_BITS);
        Vec3 forward = camera.forward();
        Vec3 up = camera.up();
        towardsX = (float) ((forward.x() + across * right.x() + above * up.x()) / stretch);
        towardsY = (float) ((forward.y() + across * right.y() + above * up.y()) / stretch);
        towardsZ = (float) ((forward.z() + across * right.z() + above * up.z()) / stretch);
    }

    private void clip() {
        Vec3 normal = geometry.planeNormal();
        double room = geometry.planeOffset() - normal.x() * x.through - normal.y() * y.through - normal.z() * z.through;
        double rate = normal.x() * x.perMm + normal.y() * y.perMm + normal.z() * z.perMm;
        if (rate > 0) {
            exitMm = Math.min(exitMm, room / rate);
        } else if (rate < 0) {
            enterMm = Math.max(enterMm, room / rate);
        } else if (room < 0) {
            exitMm = Double.NEGATIVE_INFINITY;
        }
    }

    /** The ray along one of i, j and k. */
    private final class Axis {
        private static final double PARALLEL = 1e-20;
        private static final long FAR = 1L << 28;

        private final double target;
        private final double perRight;
        private final double perUp;
        private final double perForward;
        private final double low;
        private final double high;
        private final long limit;

        private double through;
        private double perMm;
        private double mmPerVoxel;
        private long start;
        private long step;
        private long at;
        private long mirror;
        private long stillness;
        private long stepsPerUnit;

        Axis(int axis, int size) {
            target = geometry.target().get(axis);
            perRight = geometry.right().get(axis);
            perUp = geometry.up().get(axis);
            perForward = geometry.forward().get(axis);
            low = geometry.cropLow().get(axis);
            high = geometry.cropHigh().get(axis);
            limit = (size - 1) * VOXEL;
        }

        void turn(double across, double above) {
            perMm = (perForward + across * perRight + above * perUp) / stretch;
            mmPerVoxel = 1 / (Math.abs(perMm) < PARALLEL ? PARALLEL : perMm);
            step = (long) (perMm * options.stepMm() * VOXEL);
            mirror = step > 0 ? -1 : 0;
            stillness = step == 0 ? FAR : 0;
            stepsPerUnit = (1L << 32) / Math.max(1, Math.abs(step));
        }

        void crop() {
            through = target + u * perRight + v * perUp;
            double in = ((mmPerVoxel > 0 ? low : high) - through) * mmPerVoxel;
            double out = ((mmPerVoxel > 0 ? high : low) - through) * mmPerVoxel;
            enterMm = in > enterMm ? in : enterMm;
            exitMm = out < exitMm ? out : exitMm;
        }

        /** Sets the first sample, and returns the last that rounding leaves inside the volume. */
        int begin(int end) {
            start = Math.max(0, Math.min(limit, (long) ((through + enterMm * perMm) * VOXEL)));
            long finish = start + end * step;
            if (finish < 0) {
                return (int) (start / -step);
            }
            return finish > limit ? (int) ((limit - start) / step) : end;
        }

        long stepsWithin(long margin) {
            return (((at ^ mirror) & LANE) + margin + stillness) * stepsPerUnit >>> 32;
        }
    }
}
