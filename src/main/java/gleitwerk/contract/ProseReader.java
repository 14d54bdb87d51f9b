package gleitwerk.contract;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Faults;
import gleitwerk.json.JsonValue;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the descriptions of a contract's clause, and then those after each amendment. */
final class ProseReader {
    private final Faults faults;
    private List<String> general = List.of();

    ProseReader(Faults faults) {
        this.faults = faults;
    }

    /** {@code clause} is the contract or an amendment, and {@code entries} are all that it leaves in force. */
    Prose read(JsonValue clause, Collection<ClauseReader.Entry> entries) {
        clause.member(ContractKeys.DESCRIPTION)
                .ifPresent(text -> general = text.isNull() ? List.of() : paragraphs(text));
        Map<String, List<String>> byName = new HashMap<>();
        Map<String, Map<String, List<String>>> bySeries = new HashMap<>();
        for (ClauseReader.Entry entry : entries) {
            description(entry).ifPresent(text -> {
                if (text.isObject() && entry.section().equals("indices")) {
                    bySeries.put(entry.json().key(), wordings(text));
                } else {
                    byName.put(entry.json().key(), paragraphs(text));
                }
            });
        }
        return new Prose(general, Map.copyOf(byName), Map.copyOf(bySeries));
    }

    private static Optional<JsonValue> description(ClauseReader.Entry entry) {
        return entry.json().isObject() && !entry.section().equals("values")
                ? entry.json().member(ContractKeys.DESCRIPTION)
                : Optional.empty();
    }

    private Map<String, List<String>> wordings(JsonValue bySeries) {
        Map<String, List<String>> wordings = new HashMap<>();
        bySeries.members().forEach(text -> wordings.put(text.key().strip(), paragraphs(text)));
        return Map.copyOf(wordings);
    }

    private List<String> paragraphs(JsonValue json) {
        List<JsonValue> parts = json.isList() ? json.elements() : List.of(json);
        return faults.get(() -> parts.stream()
                        .map(ProseReader::paragraph)
                        .filter(text -> !text.isEmpty())
                        .toList())
                .orElse(List.of());
    }

    private static String paragraph(JsonValue json) {
        if (!json.isText()) {
            throw json.mustBe(say("contract.paragraphs"));
        }
        return json.text().strip();
    }
}
