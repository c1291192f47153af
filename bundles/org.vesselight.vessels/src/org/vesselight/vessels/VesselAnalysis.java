package org.vesselight.vessels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.Verdict;
import org.vesselight.vessels.internal.Levels;
import org.vesselight.vessels.internal.Narrowings;
import org.vesselight.vessels.internal.Removals;
import org.vesselight.vessels.internal.Segmentation;
import org.vesselight.vessels.internal.Survey;
import org.vesselight.vessels.internal.Territory;
import org.vesselight.vessels.internal.Track;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Mask;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/** The vessels of one volume: their mask, centrelines and diameters. Immutable, and safe on any thread. */
public final class VesselAnalysis {
    /** The most that the work takes beside the volume itself, while it blurs. */
    private static final int WORKING_BYTES_PER_VOXEL = 18;

    private static final double LEAST_MEASURED_SHARE = 0.6;

    private final Volume volume;
    private final Levels levels;
    private final Territory territory;
    private final List<Vessel> vessels;
    private final List<String> warnings;
    private final boolean cluttered;

    private VesselAnalysis(
            Volume volume, Levels levels, Territory territory, List<String> warnings, boolean cluttered) {
        this.cluttered = cluttered;
        this.volume = volume;
        this.levels = levels;
        this.territory = territory;
        this.warnings = List.copyOf(warnings);
        vessels = Track.vessels(territory.tracks(), volume.grid(), levels);
    }

    /**
     * Segments, traces and measures. Blocks for seconds, on all cores, and polls for cancellation.
     *
     * @throws BadInputException at once if the threshold leaves nothing or most of the volume, or memory is short; later
     *     if nothing is shaped like a vessel
     */
    public static VesselAnalysis of(Volume volume, Estimate estimate, VesselSettings settings, Progress progress) {
        requireMemory(volume.grid());
        Levels levels = Levels.of(volume, estimate, settings.threshold());
        Segmentation segmentation = Segmentation.of(volume, levels, settings, progress.part(0, 0.5));
        Survey survey = Survey.of(volume, levels, segmentation.voxels(), progress.part(0.5, 0.92));
        Territory territory =
                Removals.applied(volume, survey.tracks(), segmentation, settings.edits(), progress.part(0.92, 1));
        List<String> warnings = new ArrayList<>();
        if (estimate.verdict() != Verdict.GOOD && settings.threshold().isEmpty()) {
            warnings.add("The threshold comes from an estimate whose verdict is '"
                    + estimate.verdict().id() + "', so check what was traced.");
        }
        if (survey.cutShort()) {
            warnings.add(
                    "The mask has too many branches to trace them all. Raise the threshold, or turn vesselness on.");
        }
        if (survey.tracks().isEmpty()) {
            warnings.add("Nothing in the mask has the closed cross-sections of a vessel.");
        }
        boolean cluttered = !survey.tracks().isEmpty() && survey.measuredShare() < LEAST_MEASURED_SHARE;
        if (cluttered) {
            warnings.add(
                    "Much of the mask is no tube, such as a heart, an organ or bone. Vessels and stenoses traced in it may be false.");
        }
        if ("CT".equals(volume.modality())) {
            warnings.add("On CT, bone and metal are as bright as blood and may be traced as vessels.");
        }
        if (volume.grid().smallestSpacingMm() < 0.1) {
            warnings.add(
                    "The voxels are under 0.1 mm wide. If the file's spacing is in centimetres, so are these diameters.");
        }
        return new VesselAnalysis(volume, levels, territory, warnings, cluttered);
    }

    private static void requireMemory(Grid grid) {
        double neededMb = (double) grid.voxelCount() * WORKING_BYTES_PER_VOXEL / (1 << 20);
        if (neededMb > Runtime.getRuntime().maxMemory() >> 20) {
            throw new BadInputException(
                    "Finding the vessels of this volume needs " + Math.round(neededMb)
                            + " MB of memory. Open fewer slices, or raise the limit with, for example, VESSELIGHT_OPTS=-Xmx16g.");
        }
    }

    public Volume volume() {
        return volume;
    }

    /** The threshold that was used, in the scanner's units. */
    public double threshold() {
        return volume.scale().toValue(levels.threshold());
    }

    /** Reasons to distrust the result, in plain sentences. */
    public List<String> warnings() {
        return warnings;
    }

    /** In the order of their ids. */
    public List<Vessel> vessels() {
        return vessels;
    }

    public Vessel vessel(int id) {
        return vessels.get(id - 1);
    }

    /** The vessel at a position, or within two voxels of it. */
    public Optional<Vessel> vesselAt(Vec3 lps) {
        return territory.trackAt(lps).stream().mapToObj(vessels::get).findFirst();
    }

    /** The vessels cut at their forks. */
    public List<Segment> segments() {
        return Segment.of(vessels);
    }

    /** Worst first. It takes milliseconds. */
    public List<Stenosis> stenoses(StenosisSettings settings) {
        return vessels.stream()
                .flatMap(vessel -> Narrowings.of(vessel, settings, volume.grid()).stream())
                .map(stenosis -> cluttered ? stenosis.doubted() : stenosis)
                .sorted(Comparator.comparingDouble(Stenosis::percent).reversed())
                .toList();
    }

    public Mask mask() {
        return new Mask(volume.grid(), territory.mask());
    }

    /**
     * The diameter in millimetres at each voxel of the mask, and 0 elsewhere and where there is no cross-section. Blocks,
     * and polls for cancellation.
     *
     * @param metric counts only for {@link DiameterMeasure#DISTANCE}
     */
    public Volume diameterMap(DiameterMeasure measure, DistanceMetric metric, Progress progress) {
        float[] diameters;
        if (measure == DiameterMeasure.DISTANCE) {
            diameters = metric.distancesMm(mask(), progress);
            territory.mask().stream().forEach(voxel -> diameters[voxel] *= 2);
        } else {
            diameters = new float[volume.grid().voxelCount()];
            territory.forEach((voxel, track, section, inLumen) -> {
                diameters[voxel] =
                        inLumen ? (float) measure.of(vessels.get(track).points().get(section)) : 0;
            });
        }
        return Volume.ofValues(volume.grid(), diameters);
    }

    Territory territory() {
        return territory;
    }
}
