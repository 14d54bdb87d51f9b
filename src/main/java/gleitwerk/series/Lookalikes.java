package gleitwerk.series;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Finds codes that a slip of the keyboard has split off a series, as {@code gas} or {@code GAS.} off {@code GAS}. */
final class Lookalikes {
    private Lookalikes() {}

    /** A warning for each such code, under that code and under the one that it looks like. */
    static Map<String, List<Diagnostic>> among(Collection<Series> all) {
        Map<SeriesId, Series> first = new HashMap<>();
        Map<String, List<Diagnostic>> warnings = new HashMap<>();
        for (Series one : all) {
            Series other = first.putIfAbsent(
                    new SeriesId(
                            essence(one.id().code()),
                            one.id().baseYear(),
                            one.id().delivery()),
                    one);
            if (other != null) {
                Diagnostic warning =
                        one.rows().size() <= other.rows().size() ? warning(one, other) : warning(other, one);
                List.of(one, other)
                        .forEach(series -> warnings.computeIfAbsent(series.id().code(), code -> new ArrayList<>())
                                .add(warning));
            }
        }
        return warnings;
    }

    private static String essence(String code) {
        return Normalizer.normalize(code, Normalizer.Form.NFKC)
                .toUpperCase(Locale.ROOT)
                .replaceAll("\\s|[.,:]$", "");
    }

    private static Diagnostic warning(Series stray, Series main) {
        return Diagnostic.at(
                stray.rows().get(0).location(),
                say(
                        "series.lookalike",
                        Diagnostic.quote(stray.id().code()),
                        Diagnostic.quote(main.id().code())));
    }
}
