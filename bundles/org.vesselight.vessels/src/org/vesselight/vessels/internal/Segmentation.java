package org.vesselight.vessels.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.vesselight.vessels.StructureEdit;
import org.vesselight.vessels.VesselSettings;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/**
 * The voxels to trace.
 *
 * @param wanted the voxels that stay in the mask even if no centreline accounts for them
 */
public record Segmentation(BitSet voxels, BitSet wanted) {
    private static final int SMALLEST_COMPONENT_VOXELS = 40;

    /** What the tubes leave over at a fork or a flattening is smaller than this; an organ is far larger. */
    private static final int LARGEST_FILLING_VOXELS = 600;

    private static final double MOSTLY_BRIGHT = 0.4;
    private static final int FEWEST_CORES = 12;
    private static final int FEWEST_DIM_CORES = 60;
    private static final double CLICK_REACH_VOXELS = 2;
    private static final double FAINT_CLICK_REACH_MM = 25;
    private static final double ORGAN_MM3 = 15_000;

    /** @throws BadInputException if nothing is left */
    public static Segmentation of(Volume volume, Levels levels, VesselSettings settings, Progress progress) {
        Grid grid = volume.grid();
        Volume filtered = settings.filter().apply(volume, progress.part(0, 0.3));
        BitSet above = atLeast(filtered, levels.threshold());
        Segmentation found;
        BitSet candidates = above;
        if (settings.vesselness()) {
            Blurred finest = Blurred.of(volume, Vesselness.FINEST_SIGMA_VOXELS * Voxels.sizeMm(grid), progress);
            List<Vesselness.Core> cores = Vesselness.cores(grid, finest, levels, progress.part(0.45, 0.85));

            candidates = claimedBy(cores, grid, finest, above, progress.part(0.85, 1));
            found = withoutOrgans(filtered, levels, above, candidates, cores);
        } else {
            Components parts = new Components(grid, above);
            BitSet large = parts.select(part -> parts.size(part) >= SMALLEST_COMPONENT_VOXELS);
            found = new Segmentation(large, (BitSet) large.clone());
        }
        for (StructureEdit edit : settings.edits()) {
            if (edit.keep()) {
                found.keep(filtered, levels, edit.lps(), candidates, above);
            }
        }
        if (found.voxels.isEmpty()) {
            throw new BadInputException("Nothing above the threshold of "
                    + Numbers.brief(volume.scale().toValue(levels.threshold()))
                    + (settings.vesselness()
                            ? " is shaped like a vessel. Try another threshold, or turn vesselness off."
                            : " is large enough to be a vessel. Try a lower threshold or another filter."));
        }
        return found;
    }

    private static BitSet atLeast(Volume volume, double level) {
        char[] codes = volume.codes();
        int lowest = (int) Math.ceil(level);
        long[] words = new long[codes.length / Long.SIZE + 1];
        for (int voxel = 0; voxel < codes.length; voxel++) {
            if (codes[voxel] >= lowest) {
                words[voxel >> 6] |= 1L << voxel;
            }
        }
        return BitSet.valueOf(words);
    }

    private static BitSet claimedBy(
            List<Vesselness.Core> cores, Grid grid, Blurred finest, BitSet above, Progress progress) {
        BitSet claimed = new BitSet(grid.voxelCount());
        for (int n = 0; n < cores.size(); n++) {
            Vesselness.Core core = cores.get(n);
            if (n % 256 == 0) {
                progress.advance((double) n / cores.size(), "Segmenting");
            }
            Voxels.inBall(grid, core.lps(), core.reachMm(), voxel -> {
                if (!claimed.get(voxel) && (above.get(voxel) || finest.at(voxel) >= core.wall())) {
                    claimed.set(voxel);
                }
            });
        }
        return claimed;
    }

    /** Adds back what is small or as bright as blood, such as forks and aneurysms, and keeps the parts that hold tubes. */
    private static Segmentation withoutOrgans(
            Volume filtered, Levels levels, BitSet above, BitSet claimed, List<Vesselness.Core> cores) {
        Grid grid = filtered.grid();
        char[] codes = filtered.codes();
        double bright = levels.bright();
        BitSet rest = (BitSet) above.clone();
        rest.andNot(claimed);
        Components others = new Components(grid, rest);
        int[] brightVoxels = others.countWhere(voxel -> codes[voxel] >= bright);
        BitSet blood = others.select(part -> brightVoxels[part] >= MOSTLY_BRIGHT * others.size(part));
        BitSet all = others.select(part -> others.size(part) <= LARGEST_FILLING_VOXELS);
        all.or(blood);
        all.or(claimed);

        Components parts = new Components(grid, all);
        int[] clearCores = new int[parts.count()];
        int[] brightCores = new int[parts.count()];
        for (Vesselness.Core core : cores) {
            int voxel = Voxels.at(grid, core.lps());
            int part = voxel < 0 ? -1 : parts.labelAt(voxel);
            if (part >= 0) {
                double peak = Math.max(core.peak(), codes[voxel]);
                clearCores[part] += peak >= levels.threshold() ? 1 : 0;
                brightCores[part] += peak >= bright ? 1 : 0;
            }
        }
        double manyCores = Math.max(
                FEWEST_CORES,
                Math.min(
                        FEWEST_DIM_CORES, 0.25 * Arrays.stream(clearCores).max().orElse(0)));
        BitSet voxels = parts.select(part -> brightCores[part] >= FEWEST_CORES || clearCores[part] >= manyCores);
        blood.and(voxels);
        voxels.stream().filter(voxel -> codes[voxel] >= bright).forEach(blood::set);
        return new Segmentation(voxels, blood);
    }

    /**
     * Adds the piece under a click: a tube that was dropped, or else whatever is above the threshold, or else what lies within
     * its own half maximum. An organ is shown but not traced, so that it cannot draw a centreline away from its vessel.
     */
    private void keep(Volume filtered, Levels levels, Vec3 lps, BitSet tubes, BitSet above) {
        Grid grid = filtered.grid();
        double reachMm = CLICK_REACH_VOXELS * Voxels.largestSpacingMm(grid);
        int clicked = Voxels.nearest(grid, lps, reachMm, voxel -> tubes.get(voxel) || above.get(voxel));
        int seed = clicked >= 0 ? clicked : Voxels.at(grid, lps);
        if (seed < 0 || voxels.get(seed) || filtered.codes()[seed] < (levels.background() + levels.faint()) / 2) {
            return;
        }
        BitSet source = new BitSet();
        if (clicked < 0) {
            double wall = (filtered.codes()[seed] + levels.background()) / 2;
            Voxels.inBall(grid, lps, FAINT_CLICK_REACH_MM, voxel -> source.set(voxel, filtered.codes()[voxel] >= wall));
        } else {
            source.or(tubes.get(seed) ? tubes : above);
        }
        source.andNot(voxels);
        Components parts = new Components(grid, source);
        int label = parts.labelAt(seed);
        BitSet piece = parts.select(part -> part == label);
        wanted.or(piece);
        if (clicked < 0 || tubes.get(seed) || parts.size(label) * grid.voxelVolumeMm3() < ORGAN_MM3) {
            voxels.or(piece);
        }
    }
}
