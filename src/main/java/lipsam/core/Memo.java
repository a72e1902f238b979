package lipsam.core;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Remembers the results for the few keys used last. The computation runs outside the lock, so it can be cancelled. */
public final class Memo<K, V> {
    private final int capacity;
    private final Map<K, V> recent = new LinkedHashMap<>(16, 0.75f, true);

    public Memo(int capacity) {
        this.capacity = capacity;
    }

    public V get(K key, Supplier<V> compute) {
        synchronized (recent) {
            V known = recent.get(key);
            if (known != null) {
                return known;
            }
        }
        V value = compute.get();
        synchronized (recent) {
            recent.put(key, value);
            if (recent.size() > capacity) {
                recent.remove(recent.keySet().iterator().next());
            }
        }
        return value;
    }
}
