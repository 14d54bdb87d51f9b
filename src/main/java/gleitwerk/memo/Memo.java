package gleitwerk.memo;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import gleitwerk.diagnostic.Refusal;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Remembers results and refusals by key. When full it starts afresh, so memory stays bounded. */
public final class Memo<K, V> {
    private record Outcome<V>(@Nullable V value, @Nullable Refusal refusal) {}

    private final Map<K, Outcome<V>> known = new ConcurrentHashMap<>();
    private final int capacity;

    public Memo(int capacity) {
        this.capacity = capacity;
    }

    /** For keys of which there can be only few. */
    public static <K, V> Memo<K, V> unbounded() {
        return new Memo<>(Integer.MAX_VALUE);
    }

    /** The work may itself use this memo. Two threads that ask at once may both do it, but they get the same result. */
    public V get(K key, Supplier<V> work) {
        Outcome<V> outcome = known.get(key);
        if (outcome == null) {
            outcome = remember(key, work);
        }
        if (outcome.refusal != null) {
            throw outcome.refusal;
        }
        return requireNonNull(outcome.value);
    }

    private Outcome<V> remember(K key, Supplier<V> work) {
        Outcome<V> outcome;
        try {
            outcome = new Outcome<>(work.get(), null);
        } catch (Refusal refusal) {
            outcome = new Outcome<>(null, refusal);
        }
        if (known.size() >= capacity) {
            known.clear();
        }
        return requireNonNullElse(known.putIfAbsent(key, outcome), outcome);
    }
}
