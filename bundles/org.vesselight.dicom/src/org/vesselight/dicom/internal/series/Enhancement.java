package org.vesselight.dicom.internal.series;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Progress;
import org.vesselight.volume.SliceRange;
import org.vesselight.volume.VolumeInfo;

/**
 * Breaks a tie for the best score among volumes of one place, such as contrast phases whose headers are alike. A few
 * slices of each are read, and the one whose brightest voxels are the brightest gains a little.
 */
final class Enhancement {
    private static final int SLICES_IN_ALL = 64;
    private static final int SLICES_EACH = 5;
    private static final double VESSEL_PERCENTILE = 99.7;
    private static final double SAME_PLACE_MM = 20;
    private static final double BONUS = 0.1;

    private Enhancement() {}

    static List<DicomEntry> favourBrightest(List<DicomEntry> entries, Progress progress) {
        Optional<VolumeInfo> leader = entries.stream()
                .map(DicomEntry::info)
                .max(Comparator.comparingDouble(VolumeInfo::angiogramScore)
                        .thenComparingInt(info -> info.grid().voxelCount()));
        List<DicomEntry> tied = entries.stream()
                .filter(entry ->
                        leader.filter(best -> areRivals(best, entry.info())).isPresent())
                .toList();
        if (tied.size() < 2 || tied.size() > SLICES_IN_ALL) {
            return entries;
        }
        int slices = Math.min(SLICES_EACH, SLICES_IN_ALL / tied.size());
        double[] brightness = tied.stream()
                .mapToDouble(entry -> brightness(entry, slices, progress))
                .toArray();
        int best = 0;
        for (int at = 1; at < brightness.length; at++) {
            best = brightness[at] > brightness[best] ? at : best;
        }
        DicomEntry brightest = tied.get(best);
        return entries.stream()
                .map(entry -> entry == brightest ? entry.rescored(BONUS) : entry)
                .toList();
    }

    private static boolean areRivals(VolumeInfo one, VolumeInfo other) {
        return one.angiogramScore() == other.angiogramScore()
                && one.patient().equals(other.patient())
                && one.study().equals(other.study())
                && one.grid().matches(other.grid(), SAME_PLACE_MM);
    }

    private static double brightness(DicomEntry entry, int slices, Progress progress) {
        double sum = 0;
        try {
            for (int sample = 1; sample <= slices; sample++) {
                int slice = 1 + entry.info().grid().nz() * sample / (slices + 1);
                sum += entry.load(new SliceRange(slice, slice), progress.part(1, 1))
                        .codeCounts()
                        .percentile(VESSEL_PERCENTILE);
            }
            return sum;
        } catch (BadInputException unreadable) {
            // Its fault is reported if the user opens it.
            return Double.NEGATIVE_INFINITY;
        }
    }
}
