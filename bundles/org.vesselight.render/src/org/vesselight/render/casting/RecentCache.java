package org.vesselight.render.casting;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** The values used last. They are made outside the lock, so that one caller never waits for another's. */
final class RecentCache<K, V> {
    private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);
    private final int capacity;

    RecentCache(int capacity) {
        this.capacity = capacity;
    }

    V get(K key, Supplier<V> maker) {
        synchronized (values) {
            @Nullable V known = values.get(key);
            if (known != null) {
                return known;
            }
        }
        V made = maker.get();
        synchronized (values) {
            values.put(key, made);
            if (values.size() > capacity) {
                values.remove(values.keySet().iterator().next());
            }
        }
        return made;
    }
}
