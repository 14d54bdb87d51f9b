package gleitwerk.json;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Suggestions;
import gleitwerk.message.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Reads an object with fixed keys. Every unknown, missing or malformed one goes to the faults, and reading goes on. */
public final class Fields {
    private final JsonValue object;
    private final Text owner;
    private final Faults faults;

    /** Starts reading the object that messages call {@code owner}. */
    public Fields(JsonValue object, Text owner, List<String> keys, Faults faults) {
        this.object = object;
        this.owner = owner;
        this.faults = faults;
        for (JsonValue member : object.members()) {
            if (!keys.contains(member.key())) {
                faults.add(member.keyFault(say("json.unknownKey", Diagnostic.quote(member.key()), owner))
                        .withHint(Suggestions.hint(member.key(), keys)));
            }
        }
    }

    public boolean has(String key) {
        return object.member(key).isPresent();
    }

    public <T> Optional<T> optional(String key, Function<JsonValue, T> reading) {
        return object.member(key).flatMap(member -> faults.get(() -> reading.apply(member)));
    }

    public <T> Optional<T> required(String key, Function<JsonValue, T> reading) {
        if (!has(key)) {
            faults.add(Diagnostic.at(object.location(), say("json.lacksKey", owner, Diagnostic.quote(key))));
        }
        return optional(key, reading);
    }

    /** Text that may be absent or empty. */
    public String text(String key) {
        return optional(key, value -> value.isText() ? value.text().strip() : value.asText())
                .orElse("");
    }
}
