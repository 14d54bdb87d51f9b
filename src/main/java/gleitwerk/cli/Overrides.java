package gleitwerk.cli;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.pricing.Query;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine.Option;

/** The option {@code --set}. */
final class Overrides {
    @Option(names = "--set", paramLabel = "NAME=VALUE", descriptionKey = "set")
    private List<String> settings = new ArrayList<>();

    Query applyTo(Query plain) {
        Query query = plain;
        Set<String> names = new HashSet<>();
        for (String setting : settings) {
            Map.Entry<String, String> given = split(setting);
            if (!names.add(given.getKey())) {
                throw Refusal.of(say("common.givenTwice", given.getKey()));
            }
            query = query.set(given.getKey(), given.getValue());
        }
        return query;
    }

    /** Reads {@code NAME=VALUE}. */
    static Map.Entry<String, String> split(String setting) {
        int equals = setting.indexOf('=');
        if (equals <= 0) {
            throw Refusal.of(say("cli.notASetting", Diagnostic.quote(setting)));
        }
        return Map.entry(setting.substring(0, equals).strip(), setting.substring(equals + 1));
    }
}
