package org.vesselight.render.casting;

import java.lang.ref.Cleaner;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A value for each of a few objects, dropped as soon as its object is collected. A value must not refer to its key.
 * Making one value does not hold up those who ask for another.
 */
public final class WeakCache<K, V> {
    private static final Cleaner CLEANER = Cleaner.create();

    private final List<Entry> entries = new ArrayList<>();
    private final Consumer<V> onRelease;

    /** @param onRelease runs on a background thread */
    public WeakCache(Consumer<V> onRelease) {
        this.onRelease = onRelease;
    }

    public WeakCache() {
        this(value -> {});
    }

    public V get(K key, Supplier<V> maker) {
        return entryOf(key).value(maker);
    }

    public synchronized int size() {
        return entries.size();
    }

    private synchronized Entry entryOf(K key) {
        for (Entry entry : entries) {
            if (entry.key.refersTo(key)) {
                return entry;
            }
        }
        Entry entry = new Entry(key);
        entries.add(entry);
        CLEANER.register(key, () -> release(entry));
        return entry;
    }

    private synchronized void release(Entry entry) {
        entries.remove(entry);
        entry.value.ifPresent(onRelease);
    }

    private final class Entry {
        private final WeakReference<K> key;
        private volatile Optional<V> value = Optional.empty();

        Entry(K key) {
            this.key = new WeakReference<>(key);
        }

        synchronized V value(Supplier<V> maker) {
            if (value.isEmpty()) {
                value = Optional.of(maker.get());
            }
            return value.get();
        }
    }
}
