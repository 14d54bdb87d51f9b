package gleitwerk.contract;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Suggestions;
import gleitwerk.formula.Names;
import gleitwerk.json.JsonValue;
import gleitwerk.json.Overlay;
import gleitwerk.period.Dates;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Lays a variant's file over what it inherits. This happens before anything is read, so each figure keeps its place. */
final class Variant {
    /** Checks and charged prices vouch for the parent's figures only, and the others describe a file. */
    private static final Set<String> NOT_INHERITED = Set.of("checks", "charged", "format", "$schema", Ancestry.KEY);

    private final Faults faults;
    private final VariantDefinitions definitions;

    private Variant(VariantDefinitions definitions, Faults faults) {
        this.faults = faults;
        this.definitions = definitions;
    }

    static JsonValue merge(JsonValue parent, JsonValue own, Faults faults, Heritage heritage) {
        // The reader reports a start that is missing or no date.
        LocalDate start = own.member("start")
                .or(() -> parent.member("start"))
                .flatMap(day -> Dates.parse(day.text().strip()))
                .orElse(LocalDate.MIN);
        JsonValue atStart = InheritedAmendments.inForceOn(start, parent, faults);
        JsonValue inherited = InheritedAmendments.fittedTo(own, atStart, faults)
                .without(member -> NOT_INHERITED.contains(member.key()));
        requireOneSectionEach(inherited, own);
        List<JsonValue> values = Declared.in(inherited).stream()
                .filter(declared -> declared.section().equals("values"))
                .map(Declared::json)
                .toList();
        Variant variant = new Variant(new VariantDefinitions(start, values, heritage, faults), faults);
        return new Overlay(UnaryOperator.identity(), variant::part, stray(ContractKeys.CONTRACT, faults))
                .lay(inherited, own);
    }

    private JsonValue part(JsonValue inherited, JsonValue own) {
        if (ContractKeys.SECTIONS.contains(own.key())) {
            return new Overlay(Names::plain, definitions.in(own.key()), stray(inherited, faults)).lay(inherited, own);
        }
        return switch (own.key()) {
            case "amendments" -> byDate(inherited, own, this::amendment, faults);
            case "accepted" ->
                new Overlay(UnaryOperator.identity(), (below, above) -> above, stray(inherited, faults))
                        .lay(inherited, own);
            default -> own;
        };
    }

    private JsonValue amendment(JsonValue inherited, JsonValue own) {
        return new Overlay(UnaryOperator.identity(), this::amended, stray(ContractKeys.AMENDMENT, faults))
                .lay(inherited, own);
    }

    /** A {@code null} that meets nothing in the inherited amendment ends the name on that day, as in any amendment. */
    private JsonValue amended(JsonValue inherited, JsonValue own) {
        if (own.key().equals(ContractKeys.DESCRIPTION)) {
            return own;
        }
        List<JsonValue> ended = new ArrayList<>();
        JsonValue section = new Overlay(Names::plain, definitions.in(own.key()), ended::add).lay(inherited, own);
        return section.and(ended);
    }

    /** 01.01.2025 and 2025-01-01 are the same key. */
    static JsonValue byDate(JsonValue inherited, JsonValue own, BinaryOperator<JsonValue> both, Faults faults) {
        UnaryOperator<String> day =
                key -> Dates.parse(key).map(LocalDate::toString).orElse(key);
        return new Overlay(day, both, stray(inherited, faults)).lay(inherited, own);
    }

    /** A mistyped name beside {@code null} would leave in force what was meant to go. */
    static Consumer<JsonValue> stray(List<String> removable, Faults faults) {
        return removal -> {
            if (!removable.contains(removal.key())) {
                faults.add(removal.keyFault(say("contract.nothingToRemove", Diagnostic.quote(removal.key())))
                        .withHint(Suggestions.hint(removal.key(), removable)));
            }
        };
    }

    private static Consumer<JsonValue> stray(JsonValue inherited, Faults faults) {
        return stray(inherited.members().stream().map(JsonValue::key).toList(), faults);
    }

    private static void requireOneSectionEach(JsonValue inherited, JsonValue own) {
        List<Declared> stated = Declared.over(inherited, own);
        for (Declared before : Declared.in(inherited)) {
            List<Declared> same = stated.stream().filter(before::hasNameOf).toList();
            Optional<Declared> other =
                    same.stream().findFirst().filter(first -> !first.json().isNull());
            if (other.isPresent()
                    && same.stream().noneMatch(one -> one.section().equals(before.section()))) {
                throw other.get()
                        .json()
                        .keyFault(say(
                                "contract.otherSection",
                                before.json().key(),
                                before.section(),
                                before.json().location(),
                                before.written("null"),
                                FormWords.of(before.section())))
                        .refusal();
            }
        }
    }
}
