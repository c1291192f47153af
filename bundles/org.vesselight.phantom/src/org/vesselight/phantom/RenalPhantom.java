package org.vesselight.phantom;

import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.vesselight.phantom.internal.Ranges;
import org.vesselight.phantom.internal.RenalScanner;
import org.vesselight.phantom.internal.RenalSettings;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Progress;

/**
 * A contrast-enhanced coronal MR angiogram of the abdomen, with one stenosis on the left renal artery. Immutable: each
 * option gives a new phantom, and throws {@link IllegalArgumentException} with a reason fit for a user if the value is
 * out of range. Equal options give equal voxels.
 */
public final class RenalPhantom {
    private final RenalSettings settings;

    private RenalPhantom(RenalSettings settings) {
        this.settings = settings;
    }

    /** The demo: 512 x 512 x 64 voxels over 450 x 450 x 115 mm, unsubtracted. */
    public static RenalPhantom standard() {
        return new RenalPhantom(new RenalSettings());
    }

    /** Gain, vessel share, noise, kidney brightness, body size, hot voxels and subtraction, all drawn from the seed. */
    public static RenalPhantom varied(long seed) {
        SplittableRandom random = new SplittableRandom(seed).split();
        return standard()
                .withSeed(seed)
                .withGain(Math.pow(20, random.nextDouble()))
                .withVesselShare(0.002 * Math.pow(50, random.nextDouble()))
                .withNoise(random.nextDouble(0.015, 0.07))
                .withKidneyBrightness(random.nextDouble(0.4, 0.8))
                .withBodySize(random.nextDouble(0.8, 1.25))
                .withHotVoxels(random.nextInt(200))
                .withSubtraction(random.nextInt(3) == 0);
    }

    /** The same anatomy in 192 x 192 x 48 voxels, for tests. They are too coarse to measure the stenosis. */
    public RenalPhantom small() {
        return withSize(192, 192, 48);
    }

    /** The field of view stays, so this sets the spacing. Each count is from 16 to 2048. */
    public RenalPhantom withSize(int columns, int rows, int slices) {
        IntStream.of(columns, rows, slices).forEach(count -> Ranges.require("Each size", count, 16, 2048));
        return with(next -> {
            next.columns = columns;
            next.rows = rows;
            next.slices = slices;
        });
    }

    /** Seeds the noise and the hot voxels. */
    public RenalPhantom withSeed(long seed) {
        return with(next -> next.seed = seed);
    }

    /** Scales every value; at 1, the default, the lumen is 400 in the middle of the coil. */
    public RenalPhantom withGain(double gain) {
        return with(next -> next.gain = Ranges.require("The gain", gain, 0.1, 30));
    }

    /**
     * About this share of the voxels, 0.002 to 0.1, is lumen. More than the standard share crops the field of view
     * round the renal arteries and widens the vessels; less makes them thinner.
     */
    public RenalPhantom withVesselShare(double share) {
        return with(
                next -> next.vesselShare = OptionalDouble.of(Ranges.require("The vessel share", share, 0.002, 0.1)));
    }

    /** The noise's standard deviation as a share of the lumen's signal; 0.035 by default. */
    public RenalPhantom withNoise(double share) {
        return with(next -> next.noise = Ranges.require("The noise", share, 0, 0.5));
    }

    /** The renal cortex as a share of the lumen's signal. The default, 0.66, is 70 % of the lumen value as imaged. */
    public RenalPhantom withKidneyBrightness(double share) {
        return with(next -> next.kidneyBrightness = Ranges.require("The kidney brightness", share, 0, 1.2));
    }

    /** Scales the body's girth and its layer of fat; 1 by default. */
    public RenalPhantom withBodySize(double factor) {
        return with(next -> next.bodySize = Ranges.require("The body size", factor, 0.75, 1.3));
    }

    /** Lone voxels at 2.5 times the lumen value; 12 by default. */
    public RenalPhantom withHotVoxels(int count) {
        return with(next -> next.hotVoxels = (int) Ranges.require("The number of hot voxels", count, 0, 100_000));
    }

    /** Shows only what the contrast agent adds, with negative differences cut to zero. */
    public RenalPhantom withSubtraction(boolean subtracted) {
        return with(next -> next.subtracted = subtracted);
    }

    /** The reduction in diameter; 60 by default, and 0 for a healthy artery. */
    public RenalPhantom withStenosis(double percent) {
        return with(next -> next.stenosisPercent = Ranges.require("The stenosis", percent, 0, 95));
    }

    /** Blocks. */
    public Phantom generate() {
        return generate(Progress.NONE);
    }

    /**
     * Blocks, and polls for cancellation.
     *
     * @throws BadInputException if the volume does not fit in memory
     */
    public Phantom generate(Progress progress) {
        return new RenalScanner(settings).scan(progress);
    }

    private RenalPhantom with(Consumer<RenalSettings> change) {
        RenalSettings next = settings.copy();
        change.accept(next);
        return new RenalPhantom(next);
    }
}
