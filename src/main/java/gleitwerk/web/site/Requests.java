package gleitwerk.web.site;

import static gleitwerk.message.Message.say;

import com.fasterxml.jackson.databind.JsonNode;
import gleitwerk.Gleitwerk;
import gleitwerk.compare.CompareQuery;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.json.JsonOutput;
import gleitwerk.period.Dates;
import gleitwerk.pricing.Assumptions;
import gleitwerk.pricing.Query;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Reads parameters and bodies, within limits. */
public final class Requests {
    public static final long MAX_JSON = 2L << 20;
    public static final long MAX_UPLOAD = 150L << 20;

    private static final String OVERRIDE = "set.";

    private static final String ASSUMPTION = "assume.";

    private Requests() {}

    public static Optional<String> text(Context context, String name) {
        return Optional.ofNullable(context.queryParam(name)).map(String::strip).filter(value -> !value.isEmpty());
    }

    public static String required(Context context, String name) {
        return text(context, name).orElseThrow(() -> Refusal.of(say("site.parameterMissing", name)));
    }

    public static Optional<LocalDate> day(Context context, String name) {
        return text(context, name).map(value -> Dates.require(value, null));
    }

    public static LocalDate requiredDay(Context context, String name) {
        return Dates.require(required(context, name), null);
    }

    public static <T extends Enum<T>> Optional<T> choice(Context context, String name, Class<T> kind) {
        Function<T, String> word =
                constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
        return text(context, name)
                .map(value -> Arrays.stream(kind.getEnumConstants())
                        .filter(constant -> word.apply(constant).equals(value))
                        .findFirst()
                        .orElseThrow(() -> Refusal.of(say(
                                "site.notAChoice",
                                name,
                                Arrays.stream(kind.getEnumConstants()).map(word).toList()))));
    }

    /** With {@code asOf} and every filled {@code set.NAME}. */
    public static Query query(Context context, LocalDate day) {
        Query query = day(context, "asOf").map(Query.on(day)::asOf).orElse(Query.on(day));
        for (Map.Entry<String, String> given : prefixed(context, OVERRIDE).entrySet()) {
            query = query.set(given.getKey(), given.getValue());
        }
        return query;
    }

    public static boolean flag(Context context, String name) {
        return text(context, name).filter("true"::equals).isPresent();
    }

    /** From every filled {@code assume.NAME}. */
    public static Assumptions assumptions(Context context) {
        Assumptions assumptions = Assumptions.last();
        for (Map.Entry<String, String> how : prefixed(context, ASSUMPTION).entrySet()) {
            assumptions = assumptions.with(how.getKey(), how.getValue());
        }
        return assumptions;
    }

    /** From {@code from} and {@code to}, with {@code asOf}, {@code carry}, and the overrides and assumptions. */
    public static CompareQuery comparison(Context context) {
        CompareQuery query = CompareQuery.over(requiredDay(context, "from"), requiredDay(context, "to"))
                .assuming(assumptions(context));
        for (Map.Entry<String, String> given : prefixed(context, OVERRIDE).entrySet()) {
            query = query.set(given.getKey(), given.getValue());
        }
        for (String name : context.queryParams("carry")) {
            query = query.carrying(name);
        }
        return day(context, "asOf").map(query::asOf).orElse(query);
    }

    /** The filled parameters that start so, by the rest of their names. */
    public static Map<String, String> prefixed(Context context, String prefix) {
        Map<String, String> found = new LinkedHashMap<>();
        context.queryParamMap().keySet().stream()
                .filter(name -> name.startsWith(prefix))
                .forEach(name ->
                        text(context, name).ifPresent(value -> found.put(name.substring(prefix.length()), value)));
        return found;
    }

    public static boolean wantsForecast(Context context) {
        return flag(context, "forecast") || !assumptions(context).byName().isEmpty();
    }

    public static String contractId(Context context, Gleitwerk gleitwerk) {
        return knownId(context.pathParam("id"), gleitwerk);
    }

    /** Only an id that the workspace lists gets through, so a request can never name a path. */
    public static String knownId(String id, Gleitwerk gleitwerk) {
        if (!gleitwerk.contracts().contains(id)) {
            throw new Rejection(HttpStatus.NOT_FOUND, say("site.unknownContract", Diagnostic.quote(id)));
        }
        return id;
    }

    public static JsonNode json(Context context) {
        try (InputStream in = body(context, MAX_JSON)) {
            JsonNode json = JsonOutput.read(in.readAllBytes());
            if (!json.isObject()) {
                throw new IOException("not an object");
            }
            return json;
        } catch (IOException e) {
            throw new Rejection(HttpStatus.BAD_REQUEST, say("site.notAnObject"));
        }
    }

    /** The body, which stops the request as soon as it passes the limit, whatever length it announced. */
    public static InputStream body(Context context, long limit) throws IOException {
        Supplier<Rejection> tooLarge =
                () -> new Rejection(HttpStatus.CONTENT_TOO_LARGE, say("site.tooLarge", limit >> 20));
        if (context.req().getContentLengthLong() > limit) {
            throw tooLarge.get();
        }
        return org.apache.commons.io.input.BoundedInputStream.builder()
                .setInputStream(context.req().getInputStream())
                .setMaxCount(limit + 1)
                .setOnMaxCount((most, count) -> {
                    throw tooLarge.get();
                })
                .get();
    }
}
