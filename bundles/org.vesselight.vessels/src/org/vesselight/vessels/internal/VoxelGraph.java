package org.vesselight.vessels.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;

/** A set of voxels as a graph: nodes are numbered from 0 in voxel order, and each is joined to its 26 neighbours. */
final class VoxelGraph {
    /** Told of one neighbour and how far away it is. */
    interface Visitor {
        void visit(int node, float stepMm);
    }

    private final Grid grid;
    private final long[] words;
    private final int[] nodesBeforeWord;
    private final int[] voxels;
    private final float[] stepsMm = new float[27];

    VoxelGraph(Grid grid, BitSet members) {
        this.grid = grid;
        words = Arrays.copyOf(members.toLongArray(), grid.voxelCount() / Long.SIZE + 1);
        nodesBeforeWord = new int[words.length];
        for (int word = 1; word < words.length; word++) {
            nodesBeforeWord[word] = nodesBeforeWord[word - 1] + Long.bitCount(words[word - 1]);
        }
        voxels = members.stream().toArray();
        for (int cell = 0; cell < stepsMm.length; cell++) {
            int dj = cell / 3 % 3 - 1;
            int dk = cell / 9 - 1;
            stepsMm[cell] = (float) grid.toPatient(cell % 3 - 1, dj, dk).distanceTo(grid.origin());
        }
    }

    int size() {
        return voxels.length;
    }

    int voxel(int node) {
        return voxels[node];
    }

    Vec3 position(int node) {
        return Voxels.position(grid, voxels[node]);
    }

    /** The voxel's node, or -1. */
    int node(int voxel) {
        long word = words[voxel >> 6];
        long bit = 1L << voxel;
        return (word & bit) == 0 ? -1 : nodesBeforeWord[voxel >> 6] + Long.bitCount(word & (bit - 1));
    }

    void forNeighbours(int node, Visitor visitor) {
        int i = voxels[node] % grid.nx();
        int j = voxels[node] / grid.nx() % grid.ny();
        int k = voxels[node] / grid.nx() / grid.ny();
        for (int z = Math.max(0, k - 1); z <= Math.min(grid.nz() - 1, k + 1); z++) {
            for (int y = Math.max(0, j - 1); y <= Math.min(grid.ny() - 1, j + 1); y++) {
                for (int x = Math.max(0, i - 1); x <= Math.min(grid.nx() - 1, i + 1); x++) {
                    int neighbour = node(grid.index(x, y, z));
                    if (neighbour >= 0 && neighbour != node) {
                        visitor.visit(neighbour, stepsMm[(z - k + 1) * 9 + (y - j + 1) * 3 + x - i + 1]);
                    }
                }
            }
        }
    }
}
