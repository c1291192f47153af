package org.vesselight.phantom;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.vesselight.phantom.internal.Ranges;
import org.vesselight.phantom.internal.TubeScanner;
import org.vesselight.phantom.internal.TubeSettings;
import org.vesselight.volume.Vec3;

/**
 * One tube of known diameter in uniform tissue, with partial volume and Rician noise. It runs from foot to head through
 * the whole of an axial volume, and through its centre, which is the origin. Immutable: each option gives a new
 * phantom, and throws {@link IllegalArgumentException} with a reason fit for a user if the value is out of range.
 */
public final class TubePhantom {
    private final TubeSettings settings;

    private TubePhantom(TubeSettings settings) {
        this.settings = settings;
    }

    /** Along the z axis. */
    public static TubePhantom straight(double diameterMm) {
        return new TubePhantom(new TubeSettings())
                .with(next -> next.diameterMm = Ranges.require("The diameter", diameterMm, 0.5, 40));
    }

    /** Straight, and 30 degrees off the z axis, in no plane of the grid. */
    public static TubePhantom oblique(double diameterMm) {
        return straight(diameterMm).with(next -> next.direction = new Vec3(0.5, 0.29, 1).unit());
    }

    /** An S-bend in three dimensions, whose tightest radius is about 40 mm. */
    public static TubePhantom curved(double diameterMm) {
        return straight(diameterMm).with(next -> next.curved = true);
    }

    /** 0.8 mm on every axis by default. */
    public TubePhantom withSpacing(Vec3 spacingMm) {
        Arrays.stream(spacingMm.toArray()).forEach(mm -> Ranges.require("Each spacing", mm, 0.1, 10));
        return with(next -> next.spacingMm = spacingMm);
    }

    /** The volume's extent along z; 100 mm by default. */
    public TubePhantom withLength(double lengthMm) {
        return with(next -> next.lengthMm = Ranges.require("The length", lengthMm, 10, 500));
    }

    /** The signals before noise; 1000 and 150 by default. */
    public TubePhantom withValues(double lumen, double background) {
        return with(next -> {
            next.lumen = Ranges.require("The lumen value", lumen, 1, 30_000);
            next.background = Ranges.require("The background value", background, 0, 30_000);
        });
    }

    /** The noise's standard deviation as a share of the lumen's signal; 0.035 by default. */
    public TubePhantom withNoise(double share) {
        return with(next -> next.noise = Ranges.require("The noise", share, 0, 0.5));
    }

    public TubePhantom withSeed(long seed) {
        return with(next -> next.seed = seed);
    }

    /** A round narrowing at the origin, two diameters long but at least 16 mm. */
    public TubePhantom withStenosis(double percent) {
        return with(next -> {
            next.stenosisPercent = Ranges.require("The stenosis", percent, 0, 95);
            next.flattenedAlong = Optional.empty();
        });
    }

    /** Narrows the lumen from front to back only, so that from the front it keeps its full width. */
    public TubePhantom withFlattenedStenosis(double percent) {
        return withStenosis(percent).with(next -> next.flattenedAlong = Optional.of(Vec3.POSTERIOR));
    }

    /** Blocks. */
    public Phantom generate() {
        return TubeScanner.scan(settings);
    }

    private TubePhantom with(Consumer<TubeSettings> change) {
        TubeSettings next = settings.copy();
        change.accept(next);
        return new TubePhantom(next);
    }
}
