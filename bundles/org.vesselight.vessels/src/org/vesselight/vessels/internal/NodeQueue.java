package org.vesselight.vessels.internal;

import java.util.Arrays;

/** A binary heap of graph nodes by a cost of zero or more, without boxing. */
final class NodeQueue {
    private long[] entries = new long[1024];
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    void add(int node, float cost) {
        if (size == entries.length) {
            entries = Arrays.copyOf(entries, 2 * size);
        }
        // The bits of floats that are not negative sort as the floats do.
        long entry = (long) Float.floatToRawIntBits(cost) << Integer.SIZE | node;
        int at = size++;
        for (; at > 0 && entries[(at - 1) / 2] > entry; at = (at - 1) / 2) {
            entries[at] = entries[(at - 1) / 2];
        }
        entries[at] = entry;
    }

    int removeCheapest() {
        int node = (int) entries[0];
        long entry = entries[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            int cheaper = child + 1 < size && entries[child + 1] < entries[child] ? child + 1 : child;
            if (entries[cheaper] >= entry) {
                break;
            }
            entries[at] = entries[cheaper];
            at = cheaper;
        }
        entries[at] = entry;
        return node;
    }
}
