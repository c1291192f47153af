package org.vesselight.vessels.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/** Which cross-section each voxel in and round the vessels belongs to. */
public final class Territory {
    /** Told of one voxel and its section, by the indices of the track and of the section in it. */
    public interface Visitor {
        void visit(int voxel, int track, int section, boolean inLumen);
    }

    private static final int CALIBRE_STEPS = 20;

    private final Grid grid;
    private final List<Track> tracks;
    private final VoxelGraph near;
    private final int[] trackOf;
    private final int[] sectionOf;
    private final float[] toCentreMm;
    private final float[] toWallMm;
    private final BitSet lumen = new BitSet();
    private final BitSet unmeasured;

    Territory(Volume volume, List<Track> tracks, Segmentation segmentation, Progress progress) {
        grid = volume.grid();
        this.tracks = tracks;
        BitSet reached = new BitSet(grid.voxelCount());
        tracks.forEach(track -> forBalls(track, progress, section -> reached::set));
        near = new VoxelGraph(grid, reached);
        trackOf = new int[near.size()];
        sectionOf = new int[near.size()];
        toCentreMm = new float[near.size()];
        toWallMm = new float[near.size()];
        Arrays.fill(trackOf, -1);
        for (int n = 0; n < tracks.size(); n++) {
            int track = n;
            progress.advance((double) n / tracks.size(), "Mapping diameters");
            forBalls(tracks.get(n), progress, section -> voxel -> offer(voxel, track, section));
        }
        unmeasured = (BitSet) segmentation.wanted().clone();
        for (int node = 0; node < near.size(); node++) {
            int voxel = near.voxel(node);
            if (toWallMm[node] <= 0 && isInMeasuredPlane(node)
                    || segmentation.voxels().get(voxel) && mayBeLumen(node, volume.codes()[voxel])) {
                lumen.set(near.voxel(node));
            }
        }
        unmeasured.andNot(lumen);
    }

    /** There the section counts for more than the threshold, which a tight stenosis does not reach. */
    private boolean isInMeasuredPlane(int node) {
        Section section = sectionAt(node);
        double alongMm = near.position(node)
                .minus(section.plane().origin())
                .dot(section.plane().normal());
        return section.isClosed() && Math.abs(alongMm) <= Voxels.sizeMm(grid);
    }

    /** The mask may reach a little past the ellipse, at forks and irregular walls, but not into a kidney round the vessel. */
    private boolean mayBeLumen(int node, int code) {
        Section section = sectionAt(node);
        return toWallMm[node] <= 0
                || toWallMm[node] <= 0.3 * section.shape().major() + Voxels.sizeMm(grid)
                        && code >= (section.lumen() + section.floor()) / 2;
    }

    private Section sectionAt(int node) {
        return tracks.get(trackOf[node]).sections().get(sectionOf[node]);
    }

    private double marginMm() {
        return Voxels.sizeMm(grid) + Voxels.largestSpacingMm(grid);
    }

    private void forBalls(Track track, Progress progress, IntFunction<IntConsumer> visitorOfSection) {
        progress.checkCancelled();
        List<Section> sections = track.sections();
        double[] calibre = Series.dipsFilled(
                sections.stream()
                        .mapToDouble(section -> section.shape().major())
                        .toArray(),
                CALIBRE_STEPS);
        int next = 0;
        for (int n = 0; n < sections.size(); n++) {
            if (!track.isShared(n) && (n >= next || n == sections.size() - 1)) {
                // The balls of a wide vessel overlap so much that a few serve, and each voxel then finds its own
                // section.
                next = n + (int) (0.4 * calibre[n] / Voxels.sizeMm(grid));
                // A centreline stops short of its vessel's end, so its last section reaches further.
                double radii = n == 0 || n == sections.size() - 1 ? 2.6 : 1.2;
                Voxels.inBall(
                        grid,
                        sections.get(n).plane().origin(),
                        radii * calibre[n] + marginMm(),
                        visitorOfSection.apply(n));
            }
        }
    }

    /** Along one vessel the nearest centre wins, which gives a whole cross-section one owner; between two, the nearest wall. */
    private void offer(int voxel, int track, int nearby) {
        int node = near.node(voxel);
        Vec3 lps = Voxels.position(grid, voxel);
        if (trackOf[node] == track
                && lps.distanceTo(
                                tracks.get(track).sections().get(nearby).plane().origin())
                        >= toCentreMm[node]) {
            return;
        }
        int index = tracks.get(track).nearestFrom(nearby, lps);
        Section section = tracks.get(track).sections().get(index);
        double centreMm = lps.distanceTo(section.plane().origin());
        boolean last = index == 0 || index == tracks.get(track).sections().size() - 1;
        double alongMm =
                last ? lps.minus(section.plane().origin()).dot(section.plane().normal()) : 0;
        double wallMm = Math.sqrt(Math.max(0, centreMm * centreMm - alongMm * alongMm)) - section.radiusTowards(lps);
        if (trackOf[node] == track || trackOf[node] < 0 || toWallMm[node] > 0 && wallMm < toWallMm[node]) {
            trackOf[node] = track;
            sectionOf[node] = index;
            toCentreMm[node] = (float) centreMm;
            toWallMm[node] = (float) wallMm;
        }
    }

    /** Visits the lumen and a margin of about two voxels round it. */
    public void forEach(Visitor visitor) {
        for (int node = 0; node < near.size(); node++) {
            int voxel = near.voxel(node);
            if (lumen.get(voxel) || toWallMm[node] <= marginMm() && !unmeasured.get(voxel)) {
                visitor.visit(voxel, trackOf[node], sectionOf[node], lumen.get(voxel));
            }
        }
    }

    /** The voxels of the mask that no cross-section accounts for, such as a heart or an organ that was kept. */
    public BitSet unmeasured() {
        return (BitSet) unmeasured.clone();
    }

    public BitSet mask() {
        BitSet mask = unmeasured();
        mask.or(lumen);
        return mask;
    }

    public List<Track> tracks() {
        return tracks;
    }

    /** The voxel of the mask that a click means, or -1. */
    int clicked(Vec3 lps) {
        return Voxels.nearest(
                grid, lps, 2 * Voxels.largestSpacingMm(grid), voxel -> lumen.get(voxel) || unmeasured.get(voxel));
    }

    /** The index of the track at a click, if that is on a vessel. */
    public OptionalInt trackAt(Vec3 lps) {
        int voxel = clicked(lps);
        return voxel >= 0 && lumen.get(voxel) ? OptionalInt.of(trackOf[near.node(voxel)]) : OptionalInt.empty();
    }
}
