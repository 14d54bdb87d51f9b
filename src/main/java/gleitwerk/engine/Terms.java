package gleitwerk.engine;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Check;
import gleitwerk.contract.Clause;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.contract.Term;
import gleitwerk.contract.Value;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.diagnostic.Faults;
import gleitwerk.formula.Expr;
import gleitwerk.number.Amount;
import gleitwerk.period.Dates;
import gleitwerk.pricing.Step;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The terms of one customer: which of their own figures counts where. Nothing else decides that. */
final class Terms {
    private final Timeline timeline;
    private final Plans plans;
    private final Overrides overrides;
    private final List<Amount> values;
    private final LocalDate askedDay;

    private Terms(Timeline timeline, Plans plans, Overrides overrides, List<Amount> values, LocalDate askedDay) {
        this.timeline = timeline;
        this.plans = plans;
        this.overrides = overrides;
        this.values = values;
        this.askedDay = askedDay;
    }

    /** What-ifs are for the adjustments in force on {@code day}. */
    static Terms of(
            Timeline timeline, Plans plans, Overrides overrides, List<Amount> values, LocalDate day, View view) {
        Terms terms = new Terms(timeline, plans, overrides, values, day);
        for (Given given : overrides.all()) {
            // Together with its reading, a base value is on that reading's series, which need not be that of the start.
            if (given instanceof Given.OwnBase base
                    && overrides.find(base.owner()) instanceof Given.WhatIf
                    && terms.hasChangedSinceStart(base, view)) {
                Overrides paired = terms.overrides.with(new Given.WhatIf(base.key(), base.slot()));
                terms = new Terms(timeline, plans, paired, values, day);
            }
        }
        return terms;
    }

    private boolean hasChangedSinceStart(Given.OwnBase base, View view) {
        Clause clause = timeline.contract().clauseOn(askedDay);
        if (!(clause.find(base.owner()).orElse(null) instanceof Index index)) {
            return false;
        }
        Predicate<Price> readsAnotherSeries = price -> new Faults()
                .get(() -> !plans.since(firstDay(base), timeline.of(clause, price, askedDay, view), index)
                        .isEmpty())
                .orElse(true);
        return isMoved(base, index)
                || clause.prices().stream()
                        .filter(price -> clause.uses(price).keys().contains(base.key()))
                        .anyMatch(readsAnotherSeries);
    }

    /** The same customer without own bases and what-ifs, and with that start. */
    Terms valuesOnly(LocalDate start) {
        return new Terms(new Timeline(timeline.contract(), start), plans, overrides.valuesOnly(), values, askedDay);
    }

    Timeline timeline() {
        return timeline;
    }

    Overrides overrides() {
        return overrides;
    }

    /** Whether nothing sets the customer apart from the contract. */
    boolean areTheContracts() {
        return overrides.all().isEmpty() && !timeline.hasOwnStart();
    }

    /** Whether the customer has the start and the figures that the check gives, if it gives any. */
    boolean include(Check check) {
        return (check.start() == null || check.start().equals(timeline.start()))
                && check.given().entrySet().stream().allMatch(figure -> {
                    Given own = overrides.find(figure.getKey());
                    return own != null
                            && amount(own).value().equals(figure.getValue().value());
                });
    }

    Amount amount(Given given) {
        return values.get(given.slot());
    }

    Figure figure(Given given) {
        return Figure.of(Step.Stated.of(given.key(), amount(given), Step.Origin.GIVEN));
    }

    /** What takes the place of that name at that moment. A base does not: see {@link #ownBase}. */
    @Nullable
    Given replacing(String key, Moment moment) {
        Given given = overrides.find(key);
        if (given instanceof Given.WhatIf) {
            return reaches(key, moment) && !(moment.isOldClause() && isAboutAnotherSeries(key, moment)) ? given : null;
        }
        if (given == null || given instanceof Given.OwnBase) {
            return null;
        }
        Definition named = moment.clause().find(key).orElse(null);
        return named == null || named instanceof Value ? given : null;
    }

    /** A what-if holds until the figure that it replaces would change. Another price's is a matter for that price. */
    private boolean reaches(String key, Moment moment) {
        Definition named = moment.clause().find(key).orElse(null);
        if (!moment.view().asked() || (named instanceof Price && !moment.isAbout(key))) {
            return false;
        }
        return moment.day().equals(askedDay)
                || timeline.find(moment.price().name(), askedDay, moment.view())
                        .filter(asked -> asked.adjustment().equals(moment.adjustment())
                                && lastChange(key, asked).equals(lastChange(key, moment)))
                        .isPresent();
    }

    private Optional<LocalDate> lastChange(String key, Moment moment) {
        return moment.clause()
                .find(key)
                .or(() -> moment.clause().baseOwner(key))
                .map(named -> timeline.lastChange(moment, named));
    }

    /** A figure for a new series says nothing about the one that it replaces. */
    private boolean isAboutAnotherSeries(String key, Moment moment) {
        String name = Expr.Reference.nameInPrevious(key).orElse(key);
        Definition named = moment.clause()
                .baseOwner(name)
                .or(() -> moment.clause().find(name))
                .orElse(null);
        List<Index> indices = named instanceof Term term
                ? moment.clause().uses(term).indices()
                : named instanceof Index index ? List.of(index) : List.of();
        return indices.stream().anyMatch(index -> plans.change(moment, index).isPresent());
    }

    /** The customer's own base under that name, unless an amendment has since replaced its price. */
    Given.@Nullable OwnBase ownBase(String key, Clause clause) {
        return overrides.find(key) instanceof Given.OwnBase base && !hasLapsed(base, clause) ? base : null;
    }

    private static boolean hasLapsed(Given.OwnBase base, Clause clause) {
        return clause.find(base.owner()).orElse(null) instanceof Price price
                && price.since().isAfter(base.clause());
    }

    /** The day on which an own base holds as it was given. */
    LocalDate firstDay(Given.OwnBase base) {
        return base.clause().equals(timeline.contract().start())
                ? timeline.start()
                : Dates.later(timeline.start(), base.clause());
    }

    /** Whether an amendment has put the index on another series or base than the own base value belongs to. */
    boolean isMoved(Given.OwnBase base, Index index) {
        return index.since().isAfter(base.clause())
                && !(timeline.contract()
                                        .clauseOn(base.clause())
                                        .find(index.name())
                                        .orElse(null)
                                instanceof Index first
                        && first.hasBaseOf(index));
    }

    /** Warns of each figure that was given for a name behind the price, but does not count at that moment. */
    List<Diagnostic> passedOver(Moment moment) {
        List<Diagnostic> warnings = List.of();
        for (Given given : overrides.all()) {
            Optional<Diagnostic> warning = Optional.empty();
            if (given instanceof Given.OwnBase base && hasLapsed(base, moment.clause())) {
                warning = lapsed(base, moment);
            } else if (given instanceof Given.WhatIf) {
                warning = outOfReach(given.key(), moment);
            }
            if (warning.isPresent()) {
                warnings = Stream.concat(warnings.stream(), warning.stream()).toList();
            }
        }
        return warnings;
    }

    private Optional<Diagnostic> lapsed(Given.OwnBase base, Moment moment) {
        return Stream.concat(Stream.of(moment.price()), moment.clause().behind(moment.price()).stream())
                .filter(used -> used.name().equals(base.owner()))
                .findFirst()
                .map(price -> Diagnostic.at(
                                price.location(), say("engine.ownBaseLapsed", base.key(), price.since(), price.name()))
                        .as(Doubt.OWN_BASE_LAPSED));
    }

    private Optional<Diagnostic> outOfReach(String key, Moment moment) {
        return timeline.behind(moment).stream()
                .filter(one -> one.clause().find(key).orElse(null) instanceof Price
                        ? one.isAbout(key)
                        : one.uses().keys().contains(key))
                .filter(one -> !reaches(key, one))
                .findFirst()
                .map(one -> Diagnostic.at(
                                one.price().location(),
                                say(
                                        "engine.givenOnce",
                                        key,
                                        askedDay,
                                        one.price().name()))
                        .as(Doubt.GIVEN_ONCE));
    }
}
