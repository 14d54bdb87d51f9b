package gleitwerk.engine;

import gleitwerk.contract.Calculated;
import gleitwerk.contract.CalendarName;
import gleitwerk.contract.ClauseNames;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.contract.Term;
import gleitwerk.contract.Value;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.formula.Expr;
import gleitwerk.number.Amount;
import gleitwerk.number.Rounding;
import gleitwerk.pricing.Step;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives each name its figure for one customer at one moment of a price, reading only what the formula comes to need. */
final class Scope {
    private final Tariff tariff;
    private final Derivation derivation;
    private final Terms terms;
    private final Moment moment;
    private final Common common;

    /** A {@link Figure} or a {@link Refusal} for each key. */
    private final Map<String, Object> known = new HashMap<>(4);

    Scope(Tariff tariff, Derivation derivation, Terms terms, Moment moment, Tenure tenure) {
        this.tariff = tariff;
        this.derivation = derivation;
        this.terms = terms;
        this.moment = moment;
        this.common = tariff.common(Common.Kind.of(tariff, terms, moment, tenure));
    }

    private Scope(Scope other) {
        this.tariff = other.tariff;
        this.derivation = other.derivation;
        this.terms = other.terms;
        this.moment = other.moment;
        this.common = other.common;
    }

    /** {@code key} is such as {@code AP}, {@code F}, {@code G0} or {@code prev(G)}. */
    Figure resolve(String key) {
        Object outcome = known.get(key);
        if (outcome == null) {
            try {
                outcome = isCommon(key) ? common.figure(key, () -> ofContract(key)) : workOut(key);
            } catch (Refusal refusal) {
                outcome = refusal;
            }
            known.put(key, outcome);
        }
        if (outcome instanceof Refusal refusal) {
            throw refusal;
        }
        return (Figure) outcome;
    }

    private Figure ofContract(String key) {
        return terms.areTheContracts() ? workOut(key) : derivation.forContract().figure(moment.forContract(), key);
    }

    private Figure workOut(String key) {
        Optional<Figure> held =
                moment.view().hold() == null ? Optional.empty() : new HeldIndices(derivation, moment).figure(key);
        if (held.isPresent()) {
            return held.get();
        }
        Given given = terms.replacing(key, moment);
        if (given != null) {
            return moment.isAbout(key)
                    ? terms.figure(given).with(Trail.NONE.from(moment.adjustment()))
                    : terms.figure(given);
        }
        Definition owner = moment.clause().baseOwner(key).orElse(null);
        if (owner != null) {
            return base(key, owner);
        }
        Definition definition = moment.clause().find(key).orElse(null);
        return definition != null
                ? defined(definition)
                : Expr.Reference.nameInPrevious(key).map(this::previous).orElseGet(() -> calendar(key));
    }

    /** What the contract says of a name. */
    Figure defined(Definition definition) {
        if (definition instanceof Price price) {
            return moment.isAbout(price.name())
                    ? price()
                    : derivation.price(terms.timeline().named(moment, price));
        }
        if (definition instanceof Index index) {
            boolean atBase = moment.isOpening() && moment.clause().opensAtBase(moment.price(), index);
            return (atBase ? atBase(index, null) : tariff.readings().current(moment, index)).with(trailOf(index));
        }
        // Under prev, a term keeps today's wording, as an amendment may have brought it in; a value is what it was
        // then.
        Definition then =
                tariff.contract().clauseOn(moment.day()).find(definition.name()).orElse(null);
        if (then instanceof Value value) {
            return value(value);
        }
        return definition instanceof Value value ? value(value) : compute((Term) definition);
    }

    private Figure price() {
        Price price = moment.price();
        Figure figure;
        if (moment.isOpening() && moment.clause().opensChain(price)) {
            figure = atBase(price, price.rounding());
        } else {
            if (lastNeutralChange().isPresent()) {
                derivation.neutralChanges().requireBasePrice(moment);
            }
            figure = compute(price);
        }
        return new Figure(figure.step(), figure.trail().from(moment.adjustment()));
    }

    private Figure base(String key, Definition owner) {
        return bases().of(key, owner).with(trailOf(owner));
    }

    Bases bases() {
        return new Bases(derivation, terms, tariff.readings(), this, moment);
    }

    private Figure atBase(Definition owner, @Nullable Rounding rounding) {
        String key = ClauseNames.baseName(owner.name());
        // A term of that name need not be the base; see Clause.declaredBase.
        Figure base = moment.clause().baseOwner(key).isPresent() ? resolve(key) : base(key, owner);
        Amount amount = rounding == null ? base.amount() : rounding.apply(base.value());
        return new Figure(new Step.AtBase(owner.name(), base.step(), rounding, amount), base.trail());
    }

    private Figure value(Value value) {
        Map.Entry<LocalDate, Amount> entry = value.amounts().floorEntry(moment.day());
        if (entry == null) {
            throw Diagnostic.at(
                            value.location(),
                            value.name() + " has no value on " + moment.day() + ": its first is from "
                                    + value.amounts().firstKey())
                    .refusal();
        }
        LocalDate from = entry.getKey().equals(LocalDate.MIN) ? null : entry.getKey();
        return new Figure(
                new Step.Stated(value.name(), entry.getValue(), Step.Origin.CONTRACT, from, null),
                trailOf(value).from(entry.getKey()));
    }

    private Figure calendar(String name) {
        int count = CalendarName.named(name).orElseThrow().at(moment.since(), moment.adjustment());
        return Figure.of(Step.Stated.of(name, Amount.of(count), Step.Origin.CALENDAR));
    }

    private Figure previous(String name) {
        if (moment.isOpening()) {
            return resolve(name);
        }
        Definition definition = moment.clause().find(name).orElse(null);
        if (definition instanceof Index index) {
            return tariff.readings().previous(moment, index);
        }
        LocalDate then = moment.previousAdjustment();
        View view = HeldIndices.viewOfPrevious(moment);
        if (definition instanceof Price) {
            LocalDate lastDay = moment.isAbout(name) ? moment.adjustment().minusDays(1) : then;
            return derivation
                    .charges()
                    .lastPaid(terms.timeline().of(moment, name, then, view), lastDay)
                    .undated();
        }
        return derivation
                .figure(new Moment(moment.clause(), moment.price(), moment.since(), then, then, view), name)
                .undated();
    }

    private Figure compute(Calculated definition) {
        return common.formula(definition, () -> residue(definition)).compute(moment, this::resolve);
    }

    private Residue residue(Calculated definition) {
        Map<String, Figure> settled = new LinkedHashMap<>();
        for (Expr.Reference reference : definition.formula().unconditionalReferences()) {
            if (isCommon(reference.key())) {
                new Faults().attempt(() -> settled.put(reference.key(), resolve(reference.key())));
            }
        }
        return new Residue(
                definition,
                moment.clause(),
                settled,
                trailOf(definition).and(tariff.doubts(moment.clause(), definition)));
    }

    /** The price's formula with a base price on trial. */
    Figure priceWith(Step base) {
        Scope trial =
                isCommon(base.name()) ? new Scope(tariff, derivation, terms, moment, Tenure.APART) : new Scope(this);
        trial.known.put(base.name(), Figure.of(base));
        return trial.compute(moment.price());
    }

    private Trail trailOf(Definition definition) {
        return Trail.of(definition, moment.clause(), tariff.contract());
    }

    private boolean isCommon(String key) {
        return causes(key).isEmpty();
    }

    List<Cause> causes(String key) {
        return common.causes(key, terms, moment, derivation.neutralChanges());
    }

    Optional<LocalDate> lastNeutralChange() {
        return common.lastNeutralChange(moment, derivation.neutralChanges());
    }

    boolean knows(String key) {
        return known.containsKey(key);
    }

    /** How much of the stack it can take, in levels of formula trees. */
    int levels() {
        return moment.uses().depth();
    }
}
