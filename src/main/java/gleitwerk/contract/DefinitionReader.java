package gleitwerk.contract;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Faults;
import gleitwerk.formula.Formula;
import gleitwerk.formula.Remarks;
import gleitwerk.json.Fields;
import gleitwerk.json.JsonValue;
import gleitwerk.number.Amount;
import gleitwerk.number.Rounding;
import gleitwerk.period.Dates;
import gleitwerk.period.Months;
import gleitwerk.series.SeriesId;
import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Reads one value, index, table, term or price. */
final class DefinitionReader {
    private final ClauseNames names;
    private final Schedule schedule;
    private final Charging.ProRata proRata;
    private final Faults faults;
    private final Remarks remarks;

    DefinitionReader(ClauseNames names, Schedule schedule, Charging.ProRata proRata, Faults faults, Remarks remarks) {
        this.names = names;
        this.schedule = schedule;
        this.proRata = proRata;
        this.faults = faults;
        this.remarks = remarks;
    }

    /** Gives nothing if a part that the definition cannot do without was at fault. */
    Optional<? extends Definition> read(ClauseReader.Entry entry) {
        return switch (entry.section()) {
            case "values" -> Optional.of(value(entry.json(), entry.since()));
            case "indices" -> Optional.of(index(entry.json(), entry.since()));
            case "tables" -> new TableReader(entry.json(), names, faults, remarks).read(entry.since());
            case "terms" -> term(entry.json(), entry.since());
            default -> price(entry.json(), entry.since());
        };
    }

    private Value value(JsonValue json, LocalDate since) {
        NavigableMap<LocalDate, Amount> amounts = new TreeMap<>();
        if (!json.isObject()) {
            amounts.put(LocalDate.MIN, Settings.amount(json, false, remarks));
        } else if (json.members().isEmpty()) {
            throw json.mustBe(say("contract.numbersByDate"));
        } else {
            json.byDate(faults)
                    .forEach((from, amount) ->
                            faults.attempt(() -> amounts.put(from, Settings.amount(amount, false, remarks))));
        }
        return new Value(json.key(), json.location(), since, Collections.unmodifiableNavigableMap(amounts));
    }

    private Index index(JsonValue json, LocalDate since) {
        Fields fields = new Fields(json, say("contract.theIndex", json.key()), ContractKeys.INDEX, faults);
        SeriesId series = new SeriesId(
                fields.required("series", JsonValue::asText).orElse(""),
                fields.optional("baseYear", year -> year.asWhole(Dates.FIRST_YEAR, Dates.LAST_YEAR))
                        .orElse(null));
        return new Index(
                json.key(),
                json.location(),
                since,
                fields.text("label"),
                fields.text("source"),
                series,
                fields.required("window", JsonValue::asText).orElse(""),
                fields.optional("round", Settings::rounding).orElse(null),
                fields.optional("base", JsonValue::asAmount).orElse(null),
                fields.optional("basePeriod", period -> Months.require(period.asTextOrNumber(), period.location()))
                        .orElse(null),
                fields.optional("role", DefinitionReader::roles).orElse(Set.of()),
                List.of());
    }

    private static Set<Index.Role> roles(JsonValue json) {
        Set<Index.Role> roles = EnumSet.noneOf(Index.Role.class);
        (json.isList() ? json.elements() : List.of(json))
                .forEach(role -> roles.add(role.asChoice(List.of(Index.Role.values()), Index.Role::key)));
        return Collections.unmodifiableSet(roles);
    }

    private Optional<Term> term(JsonValue json, LocalDate since) {
        Fields fields = new Fields(json, say("contract.theTerm", json.key()), ContractKeys.TERM, faults);
        String label = fields.text("label");
        Rounding rounding = fields.optional("round", Settings::rounding).orElse(null);
        return fields.required("formula", text -> Settings.formula(text, json.key(), names, remarks))
                .map(formula -> new Term(json.key(), json.location(), since, label, formula, rounding, null));
    }

    private String quantity(JsonValue json) {
        String name = Settings.name(json, json.asText(), names.resolve(json.asText()), names);
        remarks.quantity(name);
        return name;
    }

    private Optional<Price> price(JsonValue json, LocalDate since) {
        Fields fields = new Fields(json, say("contract.thePrice", json.key()), ContractKeys.PRICE, faults);
        Optional<Formula> formula =
                fields.required("formula", text -> Settings.formula(text, json.key(), names, remarks));
        String label = fields.text("label");
        String unit = fields.required("unit", JsonValue::asText).orElse("");
        Rounding rounding = fields.required("round", Settings::rounding).orElse(Rounding.CENTS);
        Rounding gross = fields.optional("grossRound", Settings::rounding).orElse(rounding);
        boolean fromUnrounded = fields.optional(
                        "grossFrom",
                        from -> from.asChoice(List.of(false, true), exact -> exact ? "unrounded" : "rounded"))
                .orElse(false);
        Amount base = fields.optional("base", JsonValue::asAmount).orElse(null);
        Price.FirstPeriod firstPeriod = fields.optional(
                        "firstPeriod", way -> way.asChoice(List.of(Price.FirstPeriod.values()), Price.FirstPeriod::key))
                .orElse(null);
        Schedule adjusts = fields.optional("adjusts", Settings::schedule).orElse(schedule);
        Contract.Vat vat = fields.optional("vat", Settings::vat).orElse(null);
        Charging charging = new Charging(
                fields.optional("billed", JsonValue::asBoolean).orElse(true),
                fields.optional("proRata", Settings::proRata).orElse(proRata),
                fields.optional("quantity", this::quantity).orElse(null),
                fields.optional("months", Settings::months).orElse(Charging.ALL_YEAR));
        Price.Conditions conditions = new Price.Conditions(
                json.location(),
                since,
                rounding,
                gross,
                fromUnrounded,
                firstPeriod,
                adjusts,
                fields.has("adjusts"),
                vat,
                charging);
        return formula.map(read -> new Price(json.key(), label, read, unit, base, conditions, null, null));
    }
}
