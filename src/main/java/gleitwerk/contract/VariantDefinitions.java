package gleitwerk.contract;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.diagnostic.Faults;
import gleitwerk.json.JsonValue;
import gleitwerk.json.Overlay;
import gleitwerk.number.Rational;
import gleitwerk.number.Rounding;
import gleitwerk.number.Units;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Merges a variant's definition with the inherited one, and refuses where a key that stays would no longer fit. */
final class VariantDefinitions {
    private static final String BASE = "base";
    private static final List<String> TIERS = List.of("rows", "bands");
    private static final Set<String> ROUNDINGS = Set.of("round", "grossRound");
    private static final Set<String> WORDS_ONLY = Set.of("label", "source", ContractKeys.DESCRIPTION);
    private static final List<String> KEYS = Stream.of(
                    ContractKeys.INDEX, ContractKeys.TERM, ContractKeys.TABLE, ContractKeys.PRICE, TIERS)
            .flatMap(List::stream)
            .distinct()
            .toList();

    private final LocalDate start;
    private final List<JsonValue> inheritedValues;
    private final Heritage heritage;
    private final Faults faults;

    VariantDefinitions(LocalDate start, List<JsonValue> inheritedValues, Heritage heritage, Faults faults) {
        this.inheritedValues = inheritedValues;
        this.heritage = heritage;
        this.start = start;
        this.faults = faults;
    }

    BinaryOperator<JsonValue> in(String section) {
        return section.equals("values") ? this::value : this::definition;
    }

    /** A plain number holds on all days. Dated ones join those inherited, and a plain one holds until the first of them. */
    private JsonValue value(JsonValue inherited, JsonValue own) {
        heritage.noteIfRepeated(inherited, own);
        if (!own.isObject() || inherited.isNull()) {
            return own;
        }
        if (own.members().isEmpty()) {
            return inherited;
        }
        if (inherited.isObject()) {
            return Variant.byDate(inherited, own, (below, above) -> above, faults);
        }
        boolean fromStart = own.byDate(faults).floorKey(start) != null;
        return fromStart ? own : own.and(List.of(inherited.under(start.toString())));
    }

    private JsonValue definition(JsonValue inherited, JsonValue own) {
        if (!own.isObject() || !inherited.isObject()) {
            return own;
        }
        boolean newTiers = TIERS.stream().anyMatch(key -> stated(own, key).isPresent());
        JsonValue kept =
                inherited.without(member -> newTiers && (member.key().equals(BASE) || TIERS.contains(member.key())));
        requireFit(kept, own);
        doubtDeclaredBase(kept, own);
        JsonValue merged =
                new Overlay(UnaryOperator.identity(), this::setting, Variant.stray(KEYS, faults)).lay(kept, own);
        boolean sameFigures = own.members().stream().map(JsonValue::key).allMatch(WORDS_ONLY::contains);
        return sameFigures ? inherited.holding(merged.members()) : merged;
    }

    /** Anything but a rounding is replaced whole, lists too. */
    private JsonValue setting(JsonValue inherited, JsonValue own) {
        if (!ROUNDINGS.contains(own.key())) {
            heritage.noteIfRepeated(inherited, own);
            return own;
        }
        JsonValue before = inherited.isObject() ? inherited : inherited.holding(List.of(inherited.under("digits")));
        if (own.isObject()) {
            return new Overlay(
                            UnaryOperator.identity(),
                            (below, above) -> above,
                            Variant.stray(ContractKeys.ROUNDING, faults))
                    .lay(before, own);
        }
        before.member("mode")
                .filter(mode -> !mode.text().equals(Rounding.Mode.HALF_UP.key()))
                .ifPresent(mode -> faults.add(own.fault(
                        say("contract.inheritedMode", Diagnostic.quote(mode.text()), mode.location(), own.text()))));
        return own;
    }

    private void requireFit(JsonValue inherited, JsonValue own) {
        for (String tiers : TIERS) {
            stated(own, BASE).ifPresent(base -> left(inherited, own, tiers).ifPresent(list -> misfit(base, list)));
        }
        Stream<String> bases = Stream.concat(Stream.of(BASE), TIERS.stream());
        bases.flatMap(key -> left(inherited, own, key).stream())
                .forEach(base -> own.members().stream()
                        .filter(change -> !change.isNull() && outdates(change, inherited, base))
                        .forEach(change -> misfit(change, base)));
        left(inherited, own, ContractKeys.DESCRIPTION)
                .filter(wording -> !wording.isObject())
                .ifPresent(wording -> own.members().stream()
                        .filter(change -> namesOtherSeries(change, inherited))
                        .findFirst()
                        .ifPresent(change -> misfit(change, wording)));
    }

    /** What is refused for a key gets a warning for a value, as released variants may do it.  */
    private void doubtDeclaredBase(JsonValue inherited, JsonValue own) {
        inheritedValues.stream()
                .filter(value -> value.key().equals(ClauseNames.baseName(inherited.key())))
                .forEach(base -> own.members().stream()
                        .filter(change -> !change.isNull() && outdates(change, inherited, base))
                        .findFirst()
                        .ifPresent(change -> heritage.doubt(
                                base,
                                change.keyFault(say(
                                                "contract.inheritedBase",
                                                FormWords.of(change.key()),
                                                base.key(),
                                                base.location()))
                                        .as(Doubt.INHERITED_BASE))));
    }

    private static boolean namesOtherSeries(JsonValue change, JsonValue inherited) {
        return Set.of("series", "baseYear").contains(change.key())
                && !change.isNull()
                && inherited
                        .member(change.key())
                        .filter(before -> !before.text().equals(change.text()))
                        .isPresent();
    }

    /** A base is in a unit, or is the level of one series at one time. A level of 100 is the base year's, in any series. */
    private static boolean outdates(JsonValue change, JsonValue inherited, JsonValue base) {
        String before = inherited.member(change.key()).map(JsonValue::text).orElse("");
        boolean differs = !before.equals(change.text());
        return switch (change.key()) {
            case "unit" -> !Units.areTheSame(before, change.text());
            case "baseYear" -> differs && !before.isEmpty();
            case "basePeriod" -> differs;
            case "series" ->
                differs && (base.isObject() || !base.asAmount().value().equals(Rational.HUNDRED));
            default -> false;
        };
    }

    private void misfit(JsonValue change, JsonValue inherited) {
        faults.add(change.keyFault(say(
                "contract.misfit", FormWords.of(change.key()), FormWords.of(inherited.key()), inherited.location())));
    }

    private static Optional<JsonValue> stated(JsonValue own, String key) {
        return own.member(key).filter(member -> !member.isNull());
    }

    /** An inherited key that the variant does not mention. */
    private static Optional<JsonValue> left(JsonValue inherited, JsonValue own, String key) {
        return inherited.member(key).filter(member -> own.member(key).isEmpty());
    }
}
