package gleitwerk.engine;

import static java.util.Objects.requireNonNull;

import gleitwerk.contract.Calculated;
import gleitwerk.contract.CalendarName;
import gleitwerk.contract.Clause;
import gleitwerk.contract.ClauseNames;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.contract.Table;
import gleitwerk.contract.Term;
import gleitwerk.contract.Value;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.formula.Expr;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.number.Rounding;
import gleitwerk.period.Dates;
import gleitwerk.pricing.Step;
import gleitwerk.series.SeriesId;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives each name its value for one price at one moment, reading only what the formula comes to need. */
final class Scope {
    final Derivation derivation;
    final Clause clause;
    final Price price;
    final Moment moment;
    final IndexReader indices;

    /** Stands in for the base price while a price-neutral change is solved. */
    private final @Nullable Step trialBase;

    private final Map<String, Step> known = new LinkedHashMap<>();
    private final Map<String, Refusal> refused = new HashMap<>();
    private LocalDate validFrom;
    private @Nullable Scope before;

    Scope(Derivation derivation, Clause clause, Price price, Moment moment, @Nullable Step trialBase) {
        this.derivation = derivation;
        this.clause = clause;
        this.price = price;
        this.moment = moment;
        this.trialBase = trialBase;
        this.validFrom = moment.adjustment();
        this.indices = new IndexReader(this);
    }

    Step result() {
        return resolve(price.name());
    }

    boolean isDone() {
        return known.containsKey(price.name()) || refused.containsKey(price.name());
    }

    Map<String, Step> known() {
        return known;
    }

    LocalDate validFrom() {
        return validFrom;
    }

    Clause.Uses uses() {
        return clause.uses(price);
    }

    LocalDate since() {
        return derivation.contract.since(price, derivation.start);
    }

    /** Whether there has been no adjustment yet. */
    boolean isOpening() {
        return moment.adjustment().equals(since());
    }

    LocalDate previousAdjustment() {
        return derivation.lastAdjustment(price, moment.adjustment().minusDays(1));
    }

    Step resolve(String key) {
        if (refused.containsKey(key)) {
            throw refused.get(key);
        }
        Step step = known.get(key);
        if (step == null) {
            try {
                step = override(key)
                        .orElseGet(() -> Expr.Reference.nameInPrevious(key)
                                .map(this::previous)
                                .orElseGet(() -> current(key)));
            } catch (Refusal refusal) {
                refused.put(key, refusal);
                throw refusal;
            }
            known.put(key, step);
        }
        return step;
    }

    /** Values are overridden for all time; readings and results only for the adjustment asked for. */
    private Optional<Step> override(String key) {
        return derivation.given(key).filter(given -> {
            Definition named =
                    clause.find(key).or(() -> clause.ownerOfBase(key)).orElse(null);
            if (named != null && !named.name().equals(key)) {
                // A given base is where conversions start from, unless it comes together with its index's reading.
                return named instanceof Index && override(named.name()).isPresent();
            }

            // An override for a new series says nothing about the one that it replaces.
            boolean replaced = moment.oldClause()
                    && named instanceof Index index
                    && indices.change(index).isPresent();
            return (clause.isLasting(key) || moment.asked()) && !replaced;
        });
    }

    private Step current(String name) {
        Definition definition = clause.find(name).orElse(null);
        if (definition == null) {
            return clause.ownerOfBase(name).map(this::base).orElseGet(() -> calendar(name));
        }
        holdsFrom(derivation.contract.since(definition, derivation.start));
        if (definition instanceof Value value) {
            return stated(value);
        }
        if (definition instanceof Index index) {
            return isOpening() && price.base() != null && index.hasBase() ? atBase(name, null) : indices.current(index);
        }
        if (definition instanceof Price other && !name.equals(price.name())) {
            Scope scope = scopeOf(other);
            Step step = derivation.resultOf(scope);
            holdsFrom(scope.validFrom);
            return step;
        }
        if (definition instanceof Term term) {
            return compute(term);
        }
        if (isOpening() && price.base() != null && uses().chained()) {
            return atBase(name, price.rounding());
        }
        NeutralChange.requireBasePriceIfNeeded(this);
        return compute(price);
    }

    private Step atBase(String name, @Nullable Rounding rounding) {
        String baseName = ClauseNames.baseName(name);
        Step base = clause.find(baseName).isPresent() && !(clause.find(baseName).orElseThrow() instanceof Value)
                ? base(clause.find(name).orElseThrow())
                : resolve(baseName);
        return new Step.AtBase(
                name,
                base,
                rounding,
                rounding == null ? base.amount() : rounding.apply(base.amount().value()));
    }

    private Step base(Definition owner) {
        holdsFrom(derivation.contract.since(owner, derivation.start));
        if (owner instanceof Index index) {
            return indices.base(index);
        }
        if (!owner.name().equals(price.name())) {
            // A solved base price only fits its own formula; in AP/AP0 it would make another price jump.
            return derivation.statedBase((Price) owner);
        }
        return trialBase != null ? trialBase : NeutralChange.basePrice(this);
    }

    private Step calendar(String name) {
        return Step.Stated.of(
                name,
                Amount.of(CalendarName.named(name).orElseThrow().at(since(), moment.adjustment())),
                Step.Origin.CALENDAR);
    }

    private Step stated(Value value) {
        Map.Entry<LocalDate, Amount> entry = value.amounts().floorEntry(moment.day());
        if (entry == null) {
            throw Diagnostic.at(
                            value.location(),
                            value.name() + " has no value on " + moment.day() + ": its first is from "
                                    + value.amounts().firstKey())
                    .refusal();
        }
        holdsFrom(entry.getKey());
        return new Step.Stated(
                value.name(),
                entry.getValue(),
                Step.Origin.CONTRACT,
                entry.getKey().equals(LocalDate.MIN) ? null : entry.getKey(),
                null);
    }

    /** A price follows the prices that it names, unless it has adjustment days of its own. */
    private Scope scopeOf(Price other) {
        LocalDate adjustment =
                derivation.lastAdjustment(other, price.ownSchedule() ? moment.adjustment() : moment.day());
        return derivation.scope(
                other,
                new Moment(
                        moment.day(),
                        adjustment,
                        moment.asked(),
                        moment.oldClause() && adjustment.equals(moment.adjustment())));
    }

    private Step previous(String name) {
        if (isOpening()) {
            return resolve(name);
        }
        LocalDate then = previousAdjustment();
        Definition definition = clause.find(name).orElse(null);
        if (definition instanceof Index index) {
            return indices.previous(index, then);
        }
        if (definition instanceof Price) {
            return previousPrice(name, then);
        }
        if (before == null) {
            // A value is what it was then; a term keeps today's wording, as an amendment may have brought it in.
            before = new Scope(derivation, clause, price, Moment.earlier(then), null);
        }
        Definition wasThen = derivation.contract.clauseOn(then).find(name).orElse(null);
        return wasThen instanceof Value value
                ? derivation.given(name).orElseGet(() -> requireNonNull(before).stated(value))
                : before.resolve(name);
    }

    private Step previousPrice(String name, LocalDate then) {
        if (!(derivation.contract.clauseOn(then).find(name).orElse(null) instanceof Price earlier)) {
            throw Diagnostic.at(
                            price.location(), "prev(" + name + ") has no value: " + name + " was no price on " + then)
                    .refusal();
        }
        LocalDate adjustment = derivation.lastAdjustment(earlier, then);
        LocalDate lastDay = name.equals(price.name()) ? moment.adjustment().minusDays(1) : then;
        return derivation
                .charged(name, adjustment, lastDay)
                .map(Step.class::cast)
                .orElseGet(() ->
                        derivation.resultOf(derivation.scope(earlier, new Moment(then, adjustment, false, false))));
    }

    Step.Computed compute(Calculated definition) {
        Map<String, Step> operands = new LinkedHashMap<>();
        Rational exact;
        try {
            exact = definition.formula().evaluate(reference -> {
                Step operand = resolve(reference.key());
                operands.put(reference.key(), operand);
                return operand.amount().value();
            });
        } catch (Refusal first) {
            // Going on to the other names lets one run list every missing month.
            Faults faults = new Faults();
            faults.add(first);
            definition
                    .formula()
                    .unconditionalReferences()
                    .forEach(reference -> faults.attempt(() -> resolve(reference.key())));
            throw faults.refusal();
        }
        SeriesId scale = Scales.of(definition.formula(), operands);
        return new Step.Computed(
                definition,
                moment.adjustment(),
                Collections.unmodifiableMap(operands),
                lookedUp(definition),
                moment.oldClause(),
                Amount.unrounded(exact),
                Rounding.applyIfAny(definition.rounding(), exact),
                definition instanceof Term ? scale : null);
    }

    private @Nullable Amount lookedUp(Calculated definition) {
        Table table = definition instanceof Term term ? term.table() : null;
        return table == null
                ? null
                : Amount.unrounded(table.by()
                        .evaluate(reference -> resolve(reference.key()).amount().value()));
    }

    private void holdsFrom(LocalDate day) {
        validFrom = Dates.later(validFrom, day);
    }
}
