package gleitwerk.engine;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the customers of lists have in common. Once it is full, what it has stays and the rest is worked out for each
 * customer alone, which is slower but needs no memory. It is safe for many threads.
 */
final class Portfolio {
    /** An entry takes up to 3 KB, so together they fill at most a third of the heap. */
    private static final long ROOM = Runtime.getRuntime().maxMemory() / 9000;

    private final Map<Common.Kind, Common> kinds = new ConcurrentHashMap<>();
    private final Map<Entrance.Key, Entrance> entrances = new ConcurrentHashMap<>();

    @Nullable
    Common common(Common.Kind kind) {
        return find(kinds, kind, Common::new);
    }

    @Nullable
    Entrance entrance(Entrance.Key key) {
        return find(entrances, key, Entrance::new);
    }

    private <K, V> @Nullable V find(Map<K, V> known, K key, Function<K, V> making) {
        V found = known.get(key);
        return found != null || kinds.size() + entrances.size() >= ROOM ? found : known.computeIfAbsent(key, making);
    }
}
