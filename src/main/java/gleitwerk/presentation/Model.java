package gleitwerk.presentation;

import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a template may show: plain texts, flags and lists of further models. A template can reach nothing else. */
public final class Model {
    /** A record that a template sees under the names of its components. */
    public interface Part {}

    final Map<String, Object> values = new HashMap<>();

    public static Model of(String key, Object value) {
        return new Model().with(key, value);
    }

    /** Dates and numbers go in as the text to show. A stream becomes a list. */
    public Model with(String key, Object value) {
        values.put(key, shown(value));
        return this;
    }

    private static Object shown(Object value) {
        if (value instanceof Stream<?> stream) {
            return stream.map(Model::shown).toList();
        }
        if (value instanceof List<?> list) {
            return shown(list.stream());
        }
        return value instanceof Part part ? componentsOf(part) : value;
    }

    private static Model componentsOf(Part part) {
        Model model = new Model();
        for (RecordComponent component : part.getClass().getRecordComponents()) {
            try {
                model.with(component.getName(), component.getAccessor().invoke(part));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
        return model;
    }

    public Model withAll(Model other) {
        values.putAll(other.values);
        return this;
    }
}
