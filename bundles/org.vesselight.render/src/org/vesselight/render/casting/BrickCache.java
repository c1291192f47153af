package org.vesselight.render.casting;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One brick for each block, made when a ray first needs it. Past its share of the heap the cache starts afresh, which
 * costs time and never changes a picture.
 */
public final class BrickCache<T> {
    private static final int HEAP_SHARES = 6;

    private final AtomicReferenceArray<@Nullable T> bricks;
    private final AtomicLong count = new AtomicLong();
    private final long capacity;

    public BrickCache(Blocks blocks, int brickBytes) {
        bricks = new AtomicReferenceArray<>(blocks.count());
        capacity = Runtime.getRuntime().maxMemory() / HEAP_SHARES / brickBytes;
    }

    /** Two threads may make the same brick at once; either result serves. */
    public T get(int block, IntFunction<T> maker) {
        @Nullable T brick = bricks.get(block);
        return brick != null ? brick : add(block, maker.apply(block));
    }

    private T add(int block, T brick) {
        if (count.incrementAndGet() % capacity == 0) {
            for (int other = 0; other < bricks.length(); other++) {
                bricks.lazySet(other, null);
            }
        }
        bricks.lazySet(block, brick);
        return brick;
    }
}
