package gleitwerk.contract;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.message.Message;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Calls the keys of a contract what the workbench's form calls them. Elsewhere they stay as the file has them. */
final class FormWords {
    /** By the key in quotes. */
    private static final Map<String, Text> WORDS = Stream.of(
                    say("contractKeys.formula"),
                    say("contractKeys.base"),
                    say("contractKeys.basePeriod"),
                    say("contractKeys.baseYear"),
                    say("contractKeys.series"),
                    say("contractKeys.window"),
                    say("contractKeys.unit"),
                    say("contractKeys.round"),
                    say("contractKeys.grossRound"),
                    say("contractKeys.digits"),
                    say("contractKeys.adjusts"),
                    say("contractKeys.start"),
                    say("contractKeys.end"),
                    say("contractKeys.vat"),
                    say("contractKeys.calculatedAfter"),
                    say("contractKeys.label"),
                    say("contractKeys.description"),
                    say("contractKeys.months"),
                    say("contractKeys.quantity"),
                    say("contractKeys.by"),
                    say("contractKeys.rows"),
                    say("contractKeys.bands"),
                    say("contractKeys.upTo"),
                    say("contractKeys.value"),
                    say("contractKeys.values"),
                    say("contractKeys.indices"),
                    say("contractKeys.tables"),
                    say("contractKeys.terms"),
                    say("contractKeys.prices"),
                    say("contractKeys.on"),
                    say("contractKeys.expect"))
            .collect(Collectors.toUnmodifiableMap(word -> word.in(Voice.PLAIN), word -> word));

    /** The messages in which reading JSON names a key, knowing nothing of contracts. */
    private static final Set<String> NAMING_A_KEY = Set.of("json.mustBe", "json.lacksKey");

    private FormWords() {}

    static Text of(String key) {
        return ofQuoted(Diagnostic.quote(key));
    }

    static Refusal putInto(Refusal refusal) {
        return new Refusal(
                refusal.diagnostics().stream().map(FormWords::putInto).toList());
    }

    private static Diagnostic putInto(Diagnostic fault) {
        if (!(fault.text() instanceof Message message) || !NAMING_A_KEY.contains(message.key())) {
            return fault;
        }
        List<Object> arguments = message.arguments().stream()
                .map(argument -> argument instanceof String key ? ofQuoted(key) : argument)
                .toList();
        return fault.saying(new Message(message.key(), arguments));
    }

    private static Text ofQuoted(String key) {
        return WORDS.getOrDefault(key, Text.of(key));
    }
}
