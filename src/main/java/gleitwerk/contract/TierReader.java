package gleitwerk.contract;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Doubt;
import gleitwerk.diagnostic.Faults;
import gleitwerk.formula.Expr;
import gleitwerk.formula.Formula;
import gleitwerk.formula.Remarks;
import gleitwerk.json.Fields;
import gleitwerk.json.JsonValue;
import gleitwerk.number.Amount;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the tiers of a price, and spells them out as ordinary prices and terms. */
final class TierReader {
    private final JsonValue json;
    private final Clause clause;
    private final Price price;
    private final Faults faults;
    private final Remarks remarks;

    /** {@code clause} is as it is written, with no tier spelled out. */
    TierReader(JsonValue json, Clause clause, Price price, Faults faults, Remarks remarks) {
        this.json = json;
        this.clause = clause;
        this.price = price;
        this.faults = faults;
        this.remarks = remarks;
    }

    static boolean hasTiers(JsonValue price) {
        return price.isObject()
                && Stream.of("by", "rows", "bands")
                        .anyMatch(key -> price.member(key).isPresent());
    }

    /** The name in the contract of a definition that has been spelled out for a tier. */
    static String asWritten(String name) {
        return name.contains("[") ? name.substring(0, name.indexOf('[')) : name;
    }

    /** The tiers, the terms that differ by tier, and then the price and its base price, which look their tier up. */
    List<Definition> read() {
        boolean progressive = json.member("bands").isPresent();
        if (progressive == json.member("rows").isPresent() || json.member("by").isEmpty()) {
            throw json.keyFault(say("contract.tiersIncomplete", price.name())).refusal();
        }
        if (progressive && price.charging().quantity() != null) {
            throw json.keyFault(say("contract.bandsWithQuantity", price.name())).refusal();
        }
        String base = ClauseNames.baseName(price.name());
        if (price.base() != null || clause.find(base).isPresent()) {
            throw json.keyFault(say("contract.tiersWithBase", price.name(), base))
                    .refusal();
        }
        JsonValue quantity = json.member("by").orElseThrow();
        Formula by = Settings.formula(quantity, price.name(), clause.names(), remarks);
        by.references().forEach(name -> remarks.quantity(name.name()));
        Tiers tiers = new Tiers(
                by,
                progressive,
                tiers(json.member(progressive ? "bands" : "rows").orElseThrow(), quantity.text()));
        if (!progressive && price.charging().billed() && price.charging().quantity() == null) {
            doubtBilledQuantity(tiers, quantity);
        }
        List<Definition> definitions = new ArrayList<>(List.of(price.withTiers(tiers)));
        definitions.addAll(tiers.prices());
        for (Price tier : tiers.prices()) {
            ownTerms()
                    .forEach(term -> definitions.add(new Term(
                            inTier(term.name(), tier.name()),
                            term.location(),
                            term.since(),
                            term.label(),
                            term.formula().renamed(name -> inTier(name, tier.name())),
                            term.rounding(),
                            null)));
        }
        Table bases = tiers.lookup(tier -> ClauseNames.baseName(tier.name()));
        definitions.add(new Term(base, price.location(), price.since(), "", bases.asFormula(), null, bases));
        return definitions;
    }

    /** Bands are charged on {@code by}, so an expert may expect the same of rows that go by started or least kW. */
    private void doubtBilledQuantity(Tiers tiers, JsonValue by) {
        tiers.prices().stream()
                .flatMap(tier -> billedQuantity(tier).stream())
                .filter(billed -> mayStandFor(billed, tiers.by()))
                .findFirst()
                .ifPresent(
                        billed -> remarks.doubt(by.fault(say("contract.rowsByOther", price.name(), by.text(), billed))
                                .as(Doubt.ROWS_BY_OTHER)));
    }

    private Optional<String> billedQuantity(Price tier) {
        return Unit.quantityOf(tier, clause)
                .or(() -> Unit.parse(tier.unit())
                        .filter(unit -> unit.basis() == Unit.Basis.ENERGY)
                        .map(unit -> Contract.CONSUMPTION));
    }

    /** What rests on another of a customer's quantities, as hours of use do, only sorts customers. */
    private boolean mayStandFor(String billed, Formula by) {
        Set<String> names = new HashSet<>();
        for (Expr.Reference reference : by.references()) {
            names.add(reference.name());
            if (clause.find(reference.name()).orElse(null) instanceof Term term) {
                names.addAll(clause.uses(term).keys());
            }
        }
        boolean sorts = Stream.concat(Contract.QUANTITIES.stream(), Stream.of(Contract.CONSUMPTION))
                .anyMatch(other -> !other.equals(billed) && names.contains(other));
        return !by.toString().equals(billed)
                && !sorts
                && (names.contains(billed) || Contract.QUANTITIES.contains(billed));
    }

    private List<Price> tiers(JsonValue list, String by) {
        List<JsonValue> entries = TableReader.entries(list);
        List<Price> tiers = new ArrayList<>();
        Amount above = null;
        for (JsonValue entry : entries) {
            Fields fields = new Fields(entry, say("contract.aTier", price.name()), ContractKeys.TIER, faults);
            Amount upTo = entry.member("upTo")
                    .map(limit -> Settings.amount(limit, true, remarks))
                    .orElse(null);
            if (!tiers.isEmpty()) {
                TableReader.requireRising(entry, above, upTo);
            }
            String name = price.name() + "[" + (tiers.size() + 1) + "]";
            tiers.add(price.asTier(
                    name,
                    fields.optional("label", JsonValue::asText).orElse(price.label()),
                    price.formula().renamed(written -> inTier(written, name)),
                    fields.optional("unit", JsonValue::asText).orElse(price.unit()),
                    fields.required("base", JsonValue::asAmount).orElse(Amount.of(0)),
                    new Tier(price.name(), by, above, upTo)));
            above = upTo;
        }
        return List.copyOf(tiers);
    }

    /** The terms of the formula that name the price or its base price. */
    List<Term> ownTerms() {
        return clause.uses(price).definitions().stream()
                .flatMap(used -> used instanceof Term term
                                && clause.uses(term).definitions().contains(price)
                        ? Stream.of(term)
                        : Stream.empty())
                .toList();
    }

    private String inTier(String name, String tier) {
        if (name.equals(price.name())) {
            return tier;
        }
        if (name.equals(ClauseNames.baseName(price.name()))) {
            return ClauseNames.baseName(tier);
        }
        return ownTerms().stream().anyMatch(term -> term.name().equals(name)) ? name + "[" + tier + "]" : name;
    }
}
