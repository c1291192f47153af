package org.vesselight.ui.series.internal;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.vesselight.render.Camera;
import org.vesselight.render.Frame;
import org.vesselight.render.Slices;
import org.vesselight.ui.series.internal.Selection.Choice;
import org.vesselight.volume.Grid;
import org.vesselight.volume.MemoryBudget;
import org.vesselight.volume.Progress;
import org.vesselight.volume.SliceRange;
import org.vesselight.volume.Subtraction;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeEntry;

/**
 * The voxels behind a preview. The first picture comes from its own slice, to be there at once; the whole volume is
 * read for the later ones if it is small enough. Blocks; safe on any thread.
 */
final class PreviewSource {
    /** A preview must leave room for the open case and for the one that replaces it. */
    private static final int BYTES_PER_VOXEL_ALLOWED = 24;

    /** A slice with the camera that it was drawn through. */
    record Picture(Frame frame, Camera camera) {}

    private final VolumeEntry entry;
    private final Optional<VolumeEntry> subtracted;
    private volatile @Nullable Volume whole;

    PreviewSource(Choice choice) {
        entry = choice.entry();
        subtracted = choice.subtracted();
    }

    boolean serves(Choice choice) {
        return entry == choice.entry() && subtracted.equals(choice.subtracted());
    }

    boolean wantsWhole() {
        return whole == null
                && (long) entry.info().grid().voxelCount() * BYTES_PER_VOXEL_ALLOWED < MemoryBudget.limitBytes();
    }

    Volume loadWhole(Progress progress) {
        Volume volume = minusPreContrast(entry.load(progress), progress);
        whole = volume;
        return volume;
    }

    /** The slice is counted from 1. */
    Picture draw(int slice, int width, int height, Progress progress) {
        Volume volume = whole;
        int k = volume == null ? 0 : slice - 1;
        if (volume == null) {
            volume = minusPreContrast(entry.load(new SliceRange(slice, slice), progress), progress);
        }
        Camera camera = StoredSlices.facing(volume.grid(), k, width, height);
        return new Picture(Slices.draw(volume, camera, Slices.automaticWindow(volume), width, height), camera);
    }

    private Volume minusPreContrast(Volume contrast, Progress progress) {
        return subtracted
                .map(before -> Subtraction.of(contrast, covering(before, contrast.grid(), progress), progress)
                        .difference())
                .orElse(contrast);
    }

    /** Only the slices that a grid reaches. */
    private static Volume covering(VolumeEntry source, Grid reach, Progress progress) {
        Grid grid = source.info().grid();
        DoubleSummaryStatistics k = reach.corners().stream()
                .mapToDouble(corner ->
                        Math.max(0, Math.min(grid.nz() - 1, grid.toIndex(corner).z())))
                .summaryStatistics();
        return source.load(new SliceRange((int) Math.floor(k.getMin()) + 1, (int) Math.ceil(k.getMax()) + 1), progress);
    }
}
