package org.vesselight.cli.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.vesselight.cli.NumberList;
import org.vesselight.cli.UsageException;
import org.vesselight.phantom.AsymmetricPhantom;
import org.vesselight.phantom.NoisePhantom;
import org.vesselight.phantom.Phantom;
import org.vesselight.phantom.RenalPhantom;
import org.vesselight.phantom.SpiralPhantom;
import org.vesselight.phantom.TubePhantom;
import org.vesselight.phantom.YinYangPhantom;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;
import picocli.CommandLine.Option;

/** The options of the phantom command that shape the volume. Each kind takes some of them. */
final class PhantomOptions {
    enum Shape {
        STRAIGHT,
        OBLIQUE,
        CURVED
    }

    @Option(names = "--size", paramLabel = "X,Y,Z", description = "renal, noise: columns, rows and slices.")
    private @Nullable String size;

    @Option(names = "--varied", description = "renal: draw the next seven options from the seed.")
    private boolean varied;

    @Option(names = "--gain", paramLabel = "G", description = "renal: scales every value (default: 1).")
    private @Nullable Double gain;

    @Option(
            names = "--vessel-share",
            paramLabel = "SHARE",
            description = "renal: the share of voxels in vessels, 0.002 to 0.1.")
    private @Nullable Double vesselShare;

    @Option(
            names = "--noise",
            paramLabel = "SHARE",
            description = "renal, tube: noise against the lumen (default: 0.035).")
    private @Nullable Double noise;

    @Option(
            names = "--kidney-brightness",
            paramLabel = "SHARE",
            description = "renal: cortex against the lumen (default: 0.66).")
    private @Nullable Double kidneyBrightness;

    @Option(names = "--body-size", paramLabel = "FACTOR", description = "renal: 0.75 to 1.3 (default: 1).")
    private @Nullable Double bodySize;

    @Option(names = "--hot-voxels", paramLabel = "N", description = "renal: stray bright voxels (default: 12).")
    private @Nullable Integer hotVoxels;

    @Option(names = "--subtracted", description = "renal: only what the contrast agent adds.")
    private boolean subtracted;

    @Option(
            names = "--stenosis",
            paramLabel = "PERCENT",
            description = "renal, tube: reduction in diameter (default: 60 and 0).")
    private @Nullable Double stenosis;

    @Option(names = "--flattened", description = "tube: the stenosis narrows only from front to back.")
    private boolean flattened;

    @Option(names = "--shape", paramLabel = "SHAPE", description = "tube: straight (default), oblique or curved.")
    private Shape shape = Shape.STRAIGHT;

    @Option(names = "--diameter", paramLabel = "MM", description = "tube, spiral: the diameter (default: 8 and 12).")
    private @Nullable Double diameterMm;

    @Option(
            names = "--second-mean",
            paramLabel = "VALUE",
            description = "yin-yang: the second material (default: 150).")
    private double secondMean = 150;

    @Option(names = "--spacing", paramLabel = "X,Y,Z", description = "tube: the voxel size in mm (default: 0.8).")
    private @Nullable String spacing;

    @Option(
            names = "--slicing",
            paramLabel = "PLANE",
            description = "asymmetric: axial (default), coronal or sagittal.")
    private AsymmetricPhantom.Slicing slicing = AsymmetricPhantom.Slicing.AXIAL;

    @Option(names = "--reversed", description = "asymmetric: store the slices in the opposite order.")
    private boolean reversed;

    Phantom renal(long seed, Progress progress) {
        RenalPhantom phantom =
                varied ? RenalPhantom.varied(seed) : RenalPhantom.standard().withSeed(seed);
        phantom = size().map(sized(phantom)).orElse(phantom);
        phantom = given(gain, phantom::withGain, phantom);
        phantom = given(vesselShare, phantom::withVesselShare, phantom);
        phantom = given(noise, phantom::withNoise, phantom);
        phantom = given(kidneyBrightness, phantom::withKidneyBrightness, phantom);
        phantom = given(bodySize, phantom::withBodySize, phantom);
        phantom = given(stenosis, phantom::withStenosis, phantom);
        Integer hot = hotVoxels;
        phantom = hot == null ? phantom : phantom.withHotVoxels(hot);
        return (subtracted ? phantom.withSubtraction(true) : phantom).generate(progress);
    }

    Phantom tube(long seed) {
        if (flattened && stenosis == null) {
            throw new UsageException("--flattened needs --stenosis");
        }
        double diameter = given(diameterMm, mm -> mm, 8.0);
        TubePhantom phantom = switch (shape) {
            case STRAIGHT -> TubePhantom.straight(diameter);
            case OBLIQUE -> TubePhantom.oblique(diameter);
            case CURVED -> TubePhantom.curved(diameter);
        };
        String spacingText = spacing;
        if (spacingText != null) {
            double[] mm = NumberList.parse("--spacing", spacingText, 3);
            phantom = phantom.withSpacing(new Vec3(mm[0], mm[1], mm[2]));
        }
        phantom = given(noise, phantom::withNoise, phantom);
        phantom = given(stenosis, flattened ? phantom::withFlattenedStenosis : phantom::withStenosis, phantom);
        return phantom.withSeed(seed).generate();
    }

    Phantom noise(long seed) {
        return size().map(counts ->
                        NoisePhantom.generate(Grid.axial(counts[0], counts[1], counts[2], new Vec3(1, 1, 1)), seed))
                .orElseGet(() -> NoisePhantom.generate(seed));
    }

    Phantom spiral(long seed) {
        return SpiralPhantom.of(given(diameterMm, mm -> mm / 2, 6.0)).generate(seed);
    }

    Phantom yinYang(long seed) {
        return YinYangPhantom.generate(secondMean, seed);
    }

    Phantom asymmetric() {
        return AsymmetricPhantom.generate(slicing, reversed);
    }

    private static Function<int[], RenalPhantom> sized(RenalPhantom phantom) {
        return counts -> phantom.withSize(counts[0], counts[1], counts[2]);
    }

    private Optional<int[]> size() {
        String text = size;
        if (text == null) {
            return Optional.empty();
        }
        double[] counts = NumberList.parse("--size", text, 3);
        if (Arrays.stream(counts).anyMatch(count -> count != (int) count)) {
            throw new UsageException("--size takes whole numbers, not '" + text + "'");
        }
        return Optional.of(Arrays.stream(counts).mapToInt(count -> (int) count).toArray());
    }

    private static <T> T given(@Nullable Double value, DoubleFunction<T> option, T otherwise) {
        return value == null ? otherwise : option.apply(value);
    }
}
