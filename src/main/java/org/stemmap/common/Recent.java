package org.stemmap.common;

import java.lang.ref.SoftReference;
import java.util.AbstractMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The value that was last computed, with its key, so that a further question about one stand finds it ready. Java may
 * drop both when memory is short. Threads may share it: two that ask at once may both compute.
 */
public final class Recent<K, V> {
    private volatile SoftReference<Map.Entry<K, V>> last = new SoftReference<>(null);

    /** The computation must give the same value for equal keys. If it fails, nothing is kept of it. */
    public V get(K key, Supplier<V> computation) {
        Map.Entry<K, V> known = last.get();
        if (known != null && known.getKey().equals(key)) return known.getValue();
        V value = computation.get();
        last = new SoftReference<>(new AbstractMap.SimpleImmutableEntry<>(key, value));
        return value;
    }
}
