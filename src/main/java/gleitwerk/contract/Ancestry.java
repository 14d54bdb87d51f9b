package gleitwerk.contract;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.file.InputFile;
import gleitwerk.json.JsonReader;
import gleitwerk.json.JsonValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A contract's file and those that it is based on.
 *
 * @param ids the contract's own first, and then the nearest parent's
 * @param files in the same order
 */
public record Ancestry(List<String> ids, List<JsonValue> files) {
    static final String KEY = "basedOn";

    private static final int MAX_LEVELS = 20;

    /** {@code contracts} gives the file for an id, or refuses. */
    public static Ancestry of(JsonValue own, Function<String, InputFile> contracts, Faults faults) {
        List<String> ids =
                new ArrayList<>(List.of(ContractReader.idOf(own.location().file())));
        List<JsonValue> files = new ArrayList<>(List.of(own));
        Optional<JsonValue> link = linkOf(own);
        while (link.isPresent()) {
            requireNew(link.get(), ids);
            InputFile parent = parent(link.get(), contracts);
            JsonValue json = JsonReader.read(parent.name(), parent.text(), faults);
            ids.add(link.get().asText());
            files.add(json);
            link = linkOf(json);
        }
        return new Ancestry(List.copyOf(ids), List.copyOf(files));
    }

    /** The id that the file is based on; empty if it is no variant. */
    public static String parentOf(InputFile file) {
        return linkOf(JsonReader.read(file.name(), file.text(), new Faults()))
                .map(JsonValue::asText)
                .orElse("");
    }

    /** The contract as if it were written out in one file. */
    public JsonValue merged(Faults faults) {
        return merged(faults, new Heritage(ids));
    }

    JsonValue merged(Faults faults, Heritage heritage) {
        JsonValue merged = files.get(files.size() - 1);
        for (int level = files.size() - 2; level >= 0; level--) {
            merged = Variant.merge(merged, files.get(level), faults, heritage);
        }
        return merged;
    }

    private static Optional<JsonValue> linkOf(JsonValue json) {
        // A newer format's keys would only give a list of misleading faults.
        json.member("format").ifPresent(ContractReader::requireFormat);
        return json.member(KEY);
    }

    private static void requireNew(JsonValue link, List<String> ids) {
        if (ids.contains(link.asText())) {
            throw link.fault(say("contract.basedOnItself", String.join(" → ", ids), link.asText()))
                    .refusal();
        }
        if (ids.size() > MAX_LEVELS) {
            throw link.fault(say("contract.tooManyLevels", MAX_LEVELS)).refusal();
        }
    }

    private static InputFile parent(JsonValue link, Function<String, InputFile> contracts) {
        String id = link.asText();
        try {
            return contracts.apply(id);
        } catch (Refusal refusal) {
            Diagnostic cause = refusal.diagnostics().get(0);
            boolean path = !ContractReader.idOf(id).equals(id);
            throw link.fault(say("contract.noParent", cause.text()))
                    .withHint(
                            path
                                    ? say("contract.nameById", Diagnostic.quote(ContractReader.idOf(id)))
                                    : cause.hintText())
                    .refusal();
        }
    }
}
