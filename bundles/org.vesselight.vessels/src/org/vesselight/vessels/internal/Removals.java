package org.vesselight.vessels.internal;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.vesselight.vessels.StructureEdit;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;

/** Applies the clicks that remove a structure: a vessel with its branches, or a connected piece that is no vessel. */
public final class Removals {
    private Removals() {}

    /** The territory of what is left. It takes the removed voxels out of the segmentation. */
    public static Territory applied(
            Volume volume,
            List<Track> tracks,
            Segmentation segmentation,
            List<StructureEdit> edits,
            Progress progress) {
        Territory whole = new Territory(volume, tracks, segmentation, progress);
        if (edits.stream().allMatch(StructureEdit::keep)) {
            return whole;
        }
        Components pieces = new Components(volume.grid(), whole.unmeasured());
        Set<Track> goneTracks = new HashSet<>();
        Set<Integer> gonePieces = new HashSet<>();
        for (StructureEdit edit : edits) {
            OptionalInt hit = whole.trackAt(edit.lps());
            if (hit.isPresent() && edit.keep()) {
                // A branch cannot come back without the vessels that lead to it.
                goneTracks.removeIf(tracks.get(hit.getAsInt())::descendsFrom);
            } else if (hit.isPresent()) {
                goneTracks.add(tracks.get(hit.getAsInt()));
            } else if (edit.keep()) {
                gonePieces.remove(pieces.labelAt(whole.clicked(edit.lps())));
            } else {
                gonePieces.add(pieces.labelAt(whole.clicked(edit.lps())));
            }
        }
        List<Track> left = tracks.stream()
                .filter(track -> goneTracks.stream().noneMatch(track::descendsFrom))
                .toList();
        boolean[] isLeft = new boolean[tracks.size()];
        left.forEach(track -> isLeft[tracks.indexOf(track)] = true);
        BitSet gone = pieces.select(gonePieces::contains);
        whole.forEach((voxel, track, section, inLumen) -> gone.set(voxel, gone.get(voxel) || !isLeft[track]));
        segmentation.voxels().andNot(gone);
        segmentation.wanted().andNot(gone);
        return new Territory(volume, left, segmentation, progress.part(1, 1));
    }
}
