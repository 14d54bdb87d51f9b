package gleitwerk.presentation;

import com.samskivert.mustache.BasicCollector;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import gleitwerk.message.Message;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import gleitwerk.number.Amount;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a template can reach: the components of records, and the catalog's entries as {@code say.area.name}. It can call no
 * other method. Amounts, dates and texts arrive written in the reader's language, and an empty optional as nothing.
 */
final class Showing extends BasicCollector {
    private static final String LABEL = "say.";

    /** The models of one template. */
    record Layers(List<Object> models) {}

    private final Voice voice;
    private final Formats formats;

    Showing(Voice voice) {
        this.voice = voice;
        this.formats = new Formats(voice.language());
    }

    @Override
    public Mustache.@Nullable VariableFetcher createFetcher(Object context, String name) {
        if (context instanceof Layers) {
            return (layers, key) -> key.startsWith(LABEL) ? label(key) : fromFirst(((Layers) layers).models, key);
        }
        if (context instanceof Map<?, ?>) {
            return (map, key) ->
                    ((Map<?, ?>) map).containsKey(key) ? shown(((Map<?, ?>) map).get(key)) : Template.NO_FETCHER_FOUND;
        }
        return accessor(context.getClass(), name)
                .<Mustache.VariableFetcher>map(accessor -> (record, key) -> shown(accessor.invoke(record)))
                .orElse(null);
    }

    private String label(String name) {
        return new Message(name.substring(LABEL.length()), List.of()).in(voice);
    }

    private @Nullable Object fromFirst(List<Object> models, String name) throws Exception {
        for (Object model : models) {
            Mustache.VariableFetcher fetcher = createFetcher(model, name);
            Object value = fetcher == null ? Template.NO_FETCHER_FOUND : fetcher.get(model, name);
            if (!Template.NO_FETCHER_FOUND.equals(value)) {
                return value;
            }
        }
        return Template.NO_FETCHER_FOUND;
    }

    private static Optional<Method> accessor(Class<?> type, String name) {
        Optional<Method> accessor = Stream.ofNullable(type.getRecordComponents())
                .flatMap(Arrays::stream)
                .filter(component -> nameOf(component).equals(name))
                .map(RecordComponent::getAccessor)
                .findFirst();
        accessor.ifPresent(method -> method.setAccessible(true));
        return accessor;
    }

    private static String nameOf(RecordComponent component) {
        TemplateName other = component.getAnnotation(TemplateName.class);
        return other == null ? component.getName() : other.value();
    }

    private @Nullable Object shown(@Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            return shown(optional.orElse(null));
        }
        if (value instanceof Collection<?> values) {
            return values.stream().map(this::shown).toList();
        }
        if (value instanceof Amount amount) {
            return formats.number(amount);
        }
        if (value instanceof BigDecimal number) {
            return formats.number(Amount.of(number));
        }
        return value instanceof Text || value instanceof LocalDate ? voice.show(value) : value;
    }

    @Override
    public <K, V> Map<K, V> createFetcherCache() {
        return new ConcurrentHashMap<>();
    }
}
