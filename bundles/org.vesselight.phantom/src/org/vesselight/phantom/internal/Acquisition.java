package org.vesselight.phantom.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.vesselight.phantom.Stenosis;
import org.vesselight.phantom.Truth;
import org.vesselight.phantom.Vessel;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Mask;
import org.vesselight.volume.MemoryBudget;
import org.vesselight.volume.Progress;
import org.vesselight.volume.ValueScale;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/** A volume and its masks while their slices are filled, in parallel. */
final class Acquisition {
    private static final double SURROUNDINGS_MM = 4;
    private static final int DIRECTIONS = 8;

    private final Grid grid;
    private final char[] codes;
    private final Map<String, BitSet> masks = new HashMap<>();

    Acquisition(Grid grid) {
        if ((double) grid.voxelCount() * Character.BYTES > MemoryBudget.limitBytes()) {
            throw new BadInputException("A phantom of " + grid.nx() + " x " + grid.ny() + " x " + grid.nz()
                    + " voxels does not fit in memory; raise the limit with, for example, VESSELIGHT_OPTS=-Xmx16g");
        }
        this.grid = grid;
        codes = new char[grid.voxelCount()];
        masks.put(Truth.VESSELS, new BitSet());
    }

    char[] codes() {
        return codes;
    }

    void forEachSlice(Progress progress, IntConsumer filler) {
        AtomicInteger done = new AtomicInteger();
        IntStream.range(0, grid.nz()).parallel().forEach(k -> {
            if (!progress.isCancelled()) {
                filler.accept(k);
                progress.report((double) done.incrementAndGet() / grid.nz(), "Making the phantom");
            }
        });
        progress.checkCancelled();
    }

    /** Adds voxels, indexed within their slice, to a mask. */
    synchronized void mark(String name, int k, BitSet inSlice) {
        BitSet mask = masks.computeIfAbsent(name, unused -> new BitSet());
        int start = grid.index(0, 0, k);
        inSlice.stream().forEach(at -> mask.set(start + at));
    }

    /** Measures the truth on the voxels as they are now. */
    synchronized Truth truth(List<Vessel> vessels, List<Stenosis> stenoses) {
        Map<String, Mask> named = new HashMap<>();
        masks.forEach((name, bits) -> named.put(name, new Mask(grid, bits)));
        Mask lumen = Objects.requireNonNull(named.get(Truth.VESSELS));
        IntStream background = vessels.isEmpty()
                ? IntStream.range(0, codes.length)
                : vessels.stream().flatMapToInt(this::surroundings).filter(index -> !lumen.contains(index));
        return new Truth(median(lumen.indices()), median(background), vessels, stenoses, named);
    }

    Volume volume() {
        return Volume.ofCodes(grid, codes, ValueScale.IDENTITY).withModality("MR");
    }

    private IntStream surroundings(Vessel vessel) {
        IntStream.Builder indices = IntStream.builder();
        for (int index = 0; index < vessel.points().size(); index++) {
            Vessel.Point point = vessel.points().get(index);
            Vec3 tangent = vessel.tangent(index);
            Vec3 outwards = tangent.cross(Math.abs(tangent.x()) < 0.7 ? Vec3.LEFT : Vec3.SUPERIOR)
                    .unit()
                    .times(point.radiusMm() + SURROUNDINGS_MM);
            for (int turn = 0; turn < DIRECTIONS; turn++) {
                Vec3 at = grid.toIndex(point.lps().plus(outwards.rotated(tangent, 2 * Math.PI * turn / DIRECTIONS)));
                int i = (int) Math.round(at.x());
                int j = (int) Math.round(at.y());
                int k = (int) Math.round(at.z());
                if (grid.contains(i, j, k)) {
                    indices.add(grid.index(i, j, k));
                }
            }
        }
        return indices.build();
    }

    private double median(IntStream indices) {
        int[] counts = new int[ValueScale.CODES];
        indices.forEach(index -> counts[codes[index]]++);
        long total = Arrays.stream(counts).asLongStream().sum();
        long below = 0;
        for (int code = 0; code < counts.length && total > 0; code++) {
            below += counts[code];
            if (2 * below >= total) {
                return code;
            }
        }
        return Double.NaN;
    }
}
