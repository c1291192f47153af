package org.vesselight.vessels.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Mask;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;

/**
 * Traces centrelines through a mask as cheapest paths that keep away from the wall. The farthest voxel that no path
 * accounts for yet is joined to the tree, until there is none.
 */
final class Tracer {
    static final int MOST_PATHS = 600;
    private static final String ACTIVITY = "Tracing centrelines";
    private static final double SHORTEST_BRANCH_VOXELS = 2;
    private static final int SHORTEST_TAIL_STEPS = 4;

    private final Grid grid;
    private final VoxelGraph graph;
    private final float[] radiiMm;
    private final float[] costs;
    private final float[] lengthsMm;
    private final int[] previous;
    private final int[] nearJoint;
    private final BitSet settled = new BitSet();
    private final BitSet covered = new BitSet();
    private final Skeleton skeleton = new Skeleton();
    private int paths;

    Tracer(Grid grid, BitSet voxels, Progress progress) {
        this.grid = grid;
        graph = new VoxelGraph(grid, voxels);
        float[] distances = EuclideanDistance.of(new Mask(grid, voxels), progress.part(0, 0.3));
        radiiMm = new float[graph.size()];
        for (int node = 0; node < radiiMm.length; node++) {
            radiiMm[node] = (float) Math.min(distances[graph.voxel(node)], distanceToFaceMm(graph.voxel(node)));
        }
        costs = new float[graph.size()];
        lengthsMm = new float[graph.size()];
        previous = new int[graph.size()];
        nearJoint = new int[graph.size()];
        Arrays.fill(costs, Float.POSITIVE_INFINITY);
        Arrays.fill(nearJoint, -1);
        for (int node : descending(IntStream.range(0, graph.size()), radiiMm)) {
            if (!settled.get(node) && !isCutShort()) {
                traceFrom(node, progress.part(0.3, 1));
            }
        }
    }

    List<Skeleton.Course> courses() {
        return skeleton.courses();
    }

    /** Whether the mask has more branches than are traced. */
    boolean isCutShort() {
        return paths >= MOST_PATHS;
    }

    /** The volume's faces count as walls, or a path would run along the face that cuts its vessel. */
    private double distanceToFaceMm(int voxel) {
        int i = voxel % grid.nx();
        int j = voxel / grid.nx() % grid.ny();
        int k = voxel / grid.nx() / grid.ny();
        return Math.min(
                Math.min(i + 1, grid.nx() - i) * grid.stepI().length(),
                Math.min(
                        Math.min(j + 1, grid.ny() - j) * grid.stepJ().length(),
                        Math.min(k + 1, grid.nz() - k) * grid.stepK().length()));
    }

    private static int[] descending(IntStream nodes, float[] keys) {
        return nodes.mapToLong(node -> (long) -Float.floatToRawIntBits(keys[node]) << Integer.SIZE | node)
                .sorted()
                .mapToInt(entry -> (int) entry)
                .toArray();
    }

    private void traceFrom(int widest, Progress progress) {
        int[] farthestFirst = descending(spreadFrom(widest, progress), lengthsMm);
        join(List.of(widest), -1);
        for (int tip : farthestFirst) {
            if (!covered.get(tip) && !isCutShort()) {
                progress.checkCancelled();
                traceBack(tip);
            }
        }
    }

    /** Dijkstra's search; returns the nodes that it reached. */
    private IntStream spreadFrom(int root, Progress progress) {
        IntStream.Builder reached = IntStream.builder();
        NodeQueue queue = new NodeQueue();
        costs[root] = 0;
        queue.add(root, 0);
        while (!queue.isEmpty()) {
            int node = queue.removeCheapest();
            if (settled.get(node)) {
                continue;
            }
            settled.set(node);
            reached.add(node);
            if (node % 16384 == 0) {
                progress.advance((double) settled.cardinality() / graph.size(), ACTIVITY);
            }
            graph.forNeighbours(node, (next, stepMm) -> {
                if (costs[next] <= costs[node]) {
                    return;
                }
                float girth = radiiMm[node] + radiiMm[next];
                float cost = costs[node] + stepMm / (girth * girth * girth);
                if (cost < costs[next]) {
                    costs[next] = cost;
                    lengthsMm[next] = lengthsMm[node] + stepMm;
                    previous[next] = node;
                    queue.add(next, cost);
                }
            });
        }
        return reached.build();
    }

    private void traceBack(int tip) {
        List<Integer> path = new ArrayList<>();
        int node = tip;
        for (; nearJoint[node] < 0; node = previous[node]) {
            path.add(node);
        }
        List<Integer> outwards = new ArrayList<>(path.subList(endOf(path), path.size()));
        double newMm = outwards.stream()
                .filter(at -> !covered.get(at))
                .mapToDouble(at -> lengthsMm[at] - lengthsMm[previous[at]])
                .sum();
        // The last stretch of a wide vessel past a branch lies within the cover of the fork, but keeps its full width.
        boolean goesOn = outwards.size() >= SHORTEST_TAIL_STEPS && radiiMm[outwards.get(0)] >= 0.85 * radiiMm[node];
        if (goesOn || newMm >= SHORTEST_BRANCH_VOXELS * Voxels.sizeMm(grid)) {
            Collections.reverse(outwards);
            join(outwards, nearJoint[node]);
            paths++;
        }
        path.stream().filter(at -> !covered.get(at)).toList().forEach(this::cover);
    }

    /** A path's first voxel lies on the rim of its vessel's end. The centreline stops where the path turns off towards that. */
    private int endOf(List<Integer> inwards) {
        Vec3 rim = graph.position(inwards.get(0));
        double widestMm = inwards.stream()
                .filter(node -> graph.position(node).distanceTo(rim) <= 2 * radiiMm[node] + Voxels.sizeMm(grid))
                .mapToDouble(node -> radiiMm[node])
                .max()
                .orElse(0);
        return (int) inwards.stream()
                .takeWhile(node -> radiiMm[node] < 0.92 * widestMm)
                .count();
    }

    private void join(List<Integer> outwards, int firstLink) {
        int link = firstLink;
        double coveredUpToMm = -1;
        for (int node : outwards) {
            int joint = skeleton.add(graph.position(node), radiiMm[node], link);
            nearJoint[node] = joint;
            inBall(node, Math.max(0.5 * radiiMm[node], 1.5 * Voxels.sizeMm(grid)), near -> {
                if (nearJoint[near] < 0) {
                    nearJoint[near] = joint;
                    covered.set(near);
                }
            });
            if (lengthsMm[node] > coveredUpToMm) {
                cover(node);
                coveredUpToMm = lengthsMm[node] + radiiMm[node] / 3;
            }
            link = joint;
        }
    }

    private void cover(int node) {
        inBall(node, 1.3 * radiiMm[node] + Voxels.sizeMm(grid) + Voxels.largestSpacingMm(grid) / 2, covered::set);
    }

    private void inBall(int centre, double radiusMm, IntConsumer visitor) {
        // A ball can reach into another vessel that passes by; that is far away along the mask, or not reached yet.
        double alongMm = 2 * radiusMm + Voxels.largestSpacingMm(grid);
        Voxels.inBall(grid, graph.position(centre), radiusMm, voxel -> {
            int node = graph.node(voxel);
            if (node >= 0 && settled.get(node) && Math.abs(lengthsMm[node] - lengthsMm[centre]) <= alongMm) {
                visitor.accept(node);
            }
        });
    }
}
