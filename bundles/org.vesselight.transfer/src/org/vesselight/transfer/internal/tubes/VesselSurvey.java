package org.vesselight.transfer.internal.tubes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.vesselight.transfer.Tissue;
import org.vesselight.volume.Progress;
import org.vesselight.volume.ValueScale;
import org.vesselight.volume.Volume;

/**
 * What the bright tubes of a scan hold. A histogram cannot tell an artery from a kidney, fat or a hot voxel; their
 * shapes can.
 *
 * @param lumen the median and spread of the voxels inside the tubes, by volume
 * @param surround the same just outside their walls
 * @param noise the spread of neighbouring voxels there
 * @param lengthMm of all the tubes together
 * @param diameterMm their median, by volume
 */
public record VesselSurvey(
        Tissue lumen,
        Tissue surround,
        double noise,
        double lengthMm,
        double diameterMm,
        double volumeMm3,
        SightLines sightLines) {
    /** Chance lines up noise into streaks that are up to about twice its spread above their surroundings. */
    private static final double LEAST_CONTRAST_TO_NOISE = 2.5;

    /** The search goes on this far below the leading tubes, in case they are only a marker or the injected vein. */
    private static final double SEARCHED_SHARE = 0.3;

    /** Arteries fade to about two thirds at the ends of a coil; dimmer tubes are veins, bowel or marrow. */
    private static final double DIMMEST_SHARE = 0.6;

    /** Every method asks, and the gallery asks them all. A survey holds no volume, so the keys can go. */
    private static final Map<Volume, Optional<VesselSurvey>> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    /** Empty if the scan shows no tube. Blocks for about a tenth of a second the first time, and polls for cancellation. */
    public static Optional<VesselSurvey> of(Volume volume, Progress progress) {
        if (KNOWN.containsKey(volume)) {
            return KNOWN.getOrDefault(volume, Optional.empty());
        }
        List<Tube> tubes = trace(volume, progress);
        Optional<VesselSurvey> survey =
                tubes.isEmpty() ? Optional.empty() : Optional.of(summarise(arteries(tubes), volume));
        KNOWN.put(volume, survey);
        return survey;
    }

    /** The lumen's height above its surroundings. */
    public double contrast() {
        return lumen.mean() - surround.mean();
    }

    private static List<Tube> trace(Volume volume, Progress progress) {
        progress.advance(0, "Looking for vessels");
        SignalScale signal = SignalScale.of(volume);
        double dimmest = volume.scale().toCode(signal.dimmestLumen());
        double brightest = volume.scale().toCode(signal.brightestLumen());
        Field scan = Field.of(volume);
        Field smooth = Smoothing.of(scan, progress);
        double zero = volume.scale().toCode(signal.zero());
        Tracer tracer = new Tracer(smooth, zero);
        List<Tube> tubes = new ArrayList<>();
        int[] seeds = Seeds.of(smooth, Math.max(dimmest, volume.codeCounts().percentileCode(50)), brightest);
        double floor = 0;
        for (int at = 0; at < seeds.length && smooth.codes[seeds[at]] >= floor; at++) {
            progress.checkCancelled();
            List<Section> cuts = tracer.trace(seeds[at]);
            if (!cuts.isEmpty()) {
                Tube tube = new Tube(cuts, scan, smooth, signal.hounsfield() ? zero : 0);
                if (tube.contrast() > LEAST_CONTRAST_TO_NOISE * tube.noise
                        && tube.lumen > dimmest
                        && tube.lumen <= brightest) {
                    tubes.add(tube);
                    floor = belowLeading(tubes, SEARCHED_SHARE);
                }
            }
        }
        return tubes;
    }

    /**
     * The code at a share of the way from the surroundings to the leading tubes. A tube leads by its wall's area and the
     * square of its contrast, so neither a short, very bright tube nor a thick, dim one such as an arm outvotes the arteries.
     */
    private static double belowLeading(List<Tube> tubes, double share) {
        WeightedValues lumens = new WeightedValues();
        WeightedValues surrounds = new WeightedValues();
        for (Tube tube : tubes) {
            double evidence = Math.sqrt(tube.volumeMm3() * tube.lengthMm()) * tube.contrast() * tube.contrast();
            lumens.add(tube.lumen, evidence);
            surrounds.add(tube.surround, evidence);
        }
        double leading = lumens.median();
        return leading - (1 - share) * Math.max(0, leading - surrounds.median());
    }

    private static List<Tube> arteries(List<Tube> tubes) {
        double dimmest = belowLeading(tubes, DIMMEST_SHARE);
        return tubes.stream().filter(tube -> tube.lumen >= dimmest).toList();
    }

    private static VesselSurvey summarise(List<Tube> tubes, Volume volume) {
        ValueScale scale = volume.scale();
        WeightedValues inside = new WeightedValues();
        WeightedValues around = new WeightedValues();
        WeightedValues noises = new WeightedValues();
        WeightedValues radii = new WeightedValues();
        for (Tube tube : tubes) {
            noises.add(tube.noise, tube.volumeMm3());
            for (Tube.Slab slab : tube.slabs) {
                Arrays.stream(slab.inside()).forEach(code -> inside.add(code, slab.volumeMm3()));
                Arrays.stream(slab.around()).forEach(code -> around.add(code, slab.volumeMm3()));
                radii.add(slab.radiusMm(), slab.volumeMm3());
            }
        }
        return new VesselSurvey(
                new Tissue(scale.toValue(inside.median()), inside.spread() * scale.slope()),
                new Tissue(scale.toValue(around.median()), around.spread() * scale.slope()),
                noises.median() * scale.slope(),
                tubes.stream().mapToDouble(Tube::lengthMm).sum(),
                2 * radii.median(),
                tubes.stream().mapToDouble(Tube::volumeMm3).sum(),
                new SightLines(tubes, Field.of(volume), scale));
    }
}
