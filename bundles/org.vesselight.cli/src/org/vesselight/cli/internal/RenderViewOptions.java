package org.vesselight.cli.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.vesselight.cli.NumberList;
import org.vesselight.cli.UsageException;
import org.vesselight.render.Camera;
import org.vesselight.render.Clipping;
import org.vesselight.render.FrameOptions;
import org.vesselight.render.StandardView;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.Vec3;
import picocli.CommandLine.Option;

/** The options of {@code render} that place the camera, size the picture and cut the volume. */
final class RenderViewOptions {
    private static final int LARGEST_SIDE = 16384;
    private static final double LEAST_MM = 1e-6;
    private static final double MOST_MM = 1e6;
    private static final double MOST_STEPS_PER_VOXEL = 100;

    @Option(
            names = "--view",
            paramLabel = "SIDE",
            description = "anterior (default), posterior, left, right, superior or inferior.")
    private StandardView side = StandardView.ANTERIOR;

    @Option(names = "--azimuth", paramLabel = "DEGREES", description = "Then move the camera round to its right.")
    private double azimuth;

    @Option(names = "--elevation", paramLabel = "DEGREES", description = "Then move it up.")
    private double elevation;

    @Option(names = "--target", paramLabel = "X,Y,Z", description = "The picture's centre in LPS mm.")
    private @Nullable String target;

    @Option(names = "--perspective", description = "A perspective camera instead of an orthographic one.")
    private boolean perspective;

    @Option(names = "--size", paramLabel = "PX", description = "The picture's side, or WIDTHxHEIGHT (default: 512).")
    private String size = "512";

    @Option(names = "--scale", paramLabel = "MM_PER_PX", description = "Default: the whole volume fits.")
    private @Nullable Double scale;

    @Option(
            names = "--step-mm",
            paramLabel = "MM",
            description = "The distance between samples (default: 0.625 of the smallest spacing).")
    private @Nullable Double stepMm;

    @Option(
            names = "--crop",
            paramLabel = "I0,I1,J0,J1,K0,K1",
            description = "Keep this box, from 0 to 1 along the columns, rows and slices.")
    private @Nullable String crop;

    @Option(
            names = "--clip",
            paramLabel = "X,Y,Z,NX,NY,NZ",
            description = "Remove the side of a plane that its normal points to, in LPS mm.")
    private @Nullable String clip;

    @Option(names = "--slab-mm", paramLabel = "MM", description = "The thickness of slab-mip (default: 20).")
    private double slabMm = Clipping.NONE.slabMm();

    /** Reports a slip before the volume is loaded. */
    void check() {
        sides();
        clipping();
        centre();
        requireLength("--scale", scale);
        requireLength("--step-mm", stepMm);
        requireLength("--slab-mm", slabMm);
        if (!Double.isFinite(azimuth + elevation)) {
            throw new UsageException("--azimuth and --elevation take a number of degrees");
        }
    }

    static void requireLength(String option, @Nullable Double mm) {
        if (mm != null && !(mm >= LEAST_MM && mm <= MOST_MM)) {
            throw new UsageException(option + " must be from 0.000001 to 1000000 mm, not " + mm);
        }
    }

    FrameOptions frameOptions(Grid grid) {
        int[] sides = sides();
        FrameOptions options = FrameOptions.of(grid, sides[0], sides[1]);
        Double step = stepMm;
        double leastMm = grid.smallestSpacingMm() / MOST_STEPS_PER_VOXEL;
        if (step != null && step < leastMm) {
            throw new UsageException(
                    "--step-mm must be at least " + Numbers.brief(leastMm) + ", a hundredth of this volume's spacing");
        }
        return step == null ? options : options.withStepMm(step);
    }

    /** Evenly round the head-foot axis, at one scale. */
    List<Camera> orbit(Grid grid, int count) {
        Camera turned = Camera.fitting(grid, side).orbited(side.up(), Math.toRadians(azimuth));
        Camera first = turned.orbited(turned.right(), -Math.toRadians(elevation))
                .withTarget(centre().orElse(grid.centre()))
                .withPerspective(perspective);
        List<Camera> cameras = IntStream.range(0, count)
                .mapToObj(index -> first.orbited(Vec3.SUPERIOR, 2 * Math.PI * index / count))
                .toList();
        Double mmPerPixel = scale;
        double fieldMm = mmPerPixel == null
                ? cameras.stream()
                        .mapToDouble(camera -> camera.fitted(grid).fieldMm())
                        .max()
                        .orElseThrow()
                : mmPerPixel * Math.min(sides()[0], sides()[1]);
        return cameras.stream().map(camera -> camera.withFieldMm(fieldMm)).toList();
    }

    Clipping clipping() {
        Clipping clipping = Clipping.NONE.withSlabMm(slabMm);
        String box = crop;
        if (box != null) {
            double[] ends = NumberList.parse("--crop", box, 6);
            for (int at = 0; at < ends.length; at += 2) {
                if (ends[at] < 0 || ends[at] >= ends[at + 1] || ends[at + 1] > 1) {
                    throw new UsageException("--crop takes three rising pairs from 0 to 1, not '" + box + "'");
                }
            }
            clipping = clipping.withCrop(new Vec3(ends[0], ends[2], ends[4]), new Vec3(ends[1], ends[3], ends[5]));
        }
        String plane = clip;
        if (plane == null) {
            return clipping;
        }
        double[] numbers = NumberList.parse("--clip", plane, 6);
        Vec3 normal = new Vec3(numbers[3], numbers[4], numbers[5]);
        if (normal.length() == 0) {
            throw new UsageException("The normal of --clip has no direction");
        }
        return clipping.withPlane(
                Optional.of(new Clipping.Plane(new Vec3(numbers[0], numbers[1], numbers[2]), normal.unit())));
    }

    private Optional<Vec3> centre() {
        String text = target;
        if (text == null) {
            return Optional.empty();
        }
        double[] lps = NumberList.parse("--target", text, 3);
        return Optional.of(new Vec3(lps[0], lps[1], lps[2]));
    }

    private int[] sides() {
        if (size.matches("\\d{1,5}(x\\d{1,5})?")) {
            int[] sides =
                    Arrays.stream(size.split("x")).mapToInt(Integer::parseInt).toArray();
            if (Arrays.stream(sides).allMatch(pixels -> pixels >= 1 && pixels <= LARGEST_SIDE)) {
                return new int[] {sides[0], sides[sides.length - 1]};
            }
        }
        throw new UsageException(
                "--size takes 1 to " + LARGEST_SIDE + " pixels, as in 512 or 1920x1080, not '" + size + "'");
    }
}
