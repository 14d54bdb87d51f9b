package gleitwerk.contract;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.diagnostic.Faults;
import gleitwerk.formula.Names;
import gleitwerk.json.JsonValue;
import gleitwerk.number.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A price or index that has its base as a key, and also a value {@code X0} beside it. The one that is stated later, by an
 * amendment or a variant, replaces the other, just as it would replace one of its own kind.
 *
 */
record TwoBases(ClauseReader.Entry owner, JsonValue key, ClauseReader.Entry value, Heritage heritage) {
    static List<TwoBases> among(Map<String, ClauseReader.Entry> entries, Heritage heritage) {
        List<TwoBases> found = new ArrayList<>();
        entries.forEach((name, owner) -> {
            ClauseReader.Entry value = entries.get(ClauseNames.baseName(name));
            if (owner.kind() != Names.Kind.OTHER
                    && owner.json().isObject()
                    && value != null
                    && value.section().equals("values")) {
                Stream.of("base", "rows", "bands")
                        .flatMap(key -> owner.json().member(key).stream())
                        .findFirst()
                        .ifPresent(key -> found.add(new TwoBases(owner, key, value, heritage)));
            }
        });
        return found;
    }

    String valueName() {
        return value.json().key();
    }

    boolean keyIsLater() {
        return order() > 0;
    }

    /** If neither is the later, the value counts, as in earlier releases. */
    Optional<Diagnostic> doubt() {
        Function<JsonValue, Optional<Rational>> number =
                json -> new Faults().get(() -> json.asAmount().value());
        return order() != 0 || number.apply(key).equals(number.apply(value.json()))
                ? Optional.empty()
                : Optional.of(key.keyFault(say(
                                "contract.twoBases",
                                owner.json().key(),
                                valueName(),
                                value.json().location()))
                        .as(Doubt.TWO_BASES));
    }

    /** Zero also if one comes later in time, and the other from a nearer file. */
    private int order() {
        return Integer.signum(owner.since().compareTo(value.since()))
                + Integer.signum(heritage.levelOf(value.json()) - heritage.levelOf(key));
    }
}
