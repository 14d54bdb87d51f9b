package gleitwerk.presentation;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** What a template may show: plain texts, flags and lists of further models. A template can reach nothing else. */
public final class Model {
    final Map<String, Object> values = new HashMap<>();

    public static Model of(String key, Object value) {
        return new Model().with(key, value);
    }

    /** Dates and numbers go in as the text to show. A stream becomes a list. */
    public Model with(String key, Object value) {
        values.put(key, value instanceof Stream<?> stream ? stream.toList() : value);
        return this;
    }

    public Model withAll(Model other) {
        values.putAll(other.values);
        return this;
    }
}
