package gleitwerk.pricing;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.series.Assumption;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a forecast takes for the values that are not published. Immutable; each method gives a new one. */
public final class Assumptions {
    private final Map<String, Assumption> byName;

    private Assumptions(Map<String, Assumption> byName) {
        this.byName = byName;
    }

    /** The last published value of each index goes on. */
    public static Assumptions last() {
        return new Assumptions(Map.of());
    }

    /** From text as users type it; each is {@code NAME=HOW}. */
    public static Assumptions parse(List<String> written) {
        Assumptions all = last();
        for (String one : written) {
            int equals = one.indexOf('=');
            if (equals <= 0) {
                throw Refusal.of(say("assumption.notAPair", Diagnostic.quote(one)));
            }
            all = all.with(one.substring(0, equals).strip(), one.substring(equals + 1));
        }
        return all;
    }

    /**
     * Another assumption for one index.
     *
     * @param name of the index, or the code of a series
     * @param how {@code last}, a change such as {@code +10%}, or a number
     */
    public Assumptions with(String name, String how) {
        Map<String, Assumption> all = new LinkedHashMap<>(byName);
        if (all.put(name, Assumption.parse(name, how)) != null) {
            throw Refusal.of(say("common.givenTwice", name));
        }
        return new Assumptions(Collections.unmodifiableMap(all));
    }

    public Map<String, Assumption> byName() {
        return byName;
    }
}
