package gleitwerk.engine;

import static java.util.Objects.requireNonNull;

import gleitwerk.contract.ClauseNames;
import gleitwerk.contract.Index;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.formula.Expr;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.number.Rounding;
import gleitwerk.period.Months;
import gleitwerk.pricing.IndexChange;
import gleitwerk.pricing.Step;
import gleitwerk.rules.Change;
import gleitwerk.rules.Plan;
import gleitwerk.rules.Rebasing;
import gleitwerk.series.Mean;
import gleitwerk.series.SeriesId;
import gleitwerk.series.SeriesStore;
import gleitwerk.series.Window;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Carries out the rules' plans for one scope: readings, and base values across changes of series. */
final class IndexReader {
    private final Scope scope;
    private final Map<String, Plan> decided = new HashMap<>();

    IndexReader(Scope scope) {
        this.scope = scope;
    }

    /** The plan that this scope follows. */
    Plan plan(Index index) {
        Plan plan = decided(index);
        if (scope.isOpening()) {
            return plan.withChanges(atStart(index, plan.changes()));
        }
        return scope.moment.oldClause() ? plan.withChanges(changesBefore(index)) : plan;
    }

    private Plan decided(Index index) {
        return decided.computeIfAbsent(
                index.name(),
                name -> scope.derivation.tariff.plan(index, scope.moment.adjustment(), calculationDate()));
    }

    /** The changes that were in force at the adjustment before. */
    List<Change> changesBefore(Index index) {
        LocalDate then = scope.previousAdjustment();
        List<Change> changes = scope.derivation.tariff.plan(index, then).changes();
        return then.equals(scope.since()) ? atStart(index, changes) : changes;
    }

    /** What this adjustment changes about the index, if anything. */
    Optional<IndexChange> change(Index index) {
        if (scope.isOpening()) {
            return Optional.empty();
        }
        Plan now = decided(index);
        Plan before = now.withChanges(changesBefore(index));
        return now.equals(before)
                ? Optional.empty()
                : Optional.of(new IndexChange(
                        scope.price,
                        index,
                        scope.moment.adjustment(),
                        before.series(),
                        now.series(),
                        now.changes().stream()
                                .filter(change -> !before.changes().contains(change))
                                .toList()));
    }

    /** A price-neutral change waits for an adjustment; at a customer's start or an amendment, only those apply that the contract has had. */
    private List<Change> atStart(Index index, List<Change> changes) {
        LocalDate start = scope.derivation.contract.start();
        LocalDate last = scope.price.schedule().lastBy(scope.since(), start);
        return changes.stream()
                .takeWhile(change -> !change.neutral()
                        || (last.isAfter(start)
                                && scope.derivation
                                        .tariff
                                        .plan(index, last)
                                        .changes()
                                        .contains(change)))
                .toList();
    }

    Step current(Index index) {
        Plan plan = plan(index);
        requireSomethingToCompareWith(index, plan);
        return read(index.name(), index, plan, scope.moment.adjustment(), calculationDate());
    }

    /** The earlier window on today's series, so that a chained ratio never mixes bases. */
    Step previous(Index index, LocalDate then) {
        Plan plan = scope.derivation
                .tariff
                .plan(index, then)
                .withChanges(plan(index).changes());
        return read(index.name(), index, plan, then, scope.derivation.calculationDate(Moment.earlier(then)));
    }

    private Step read(String name, Index index, Plan plan, LocalDate adjustment, LocalDate asOf) {
        Mean mean = store().read(
                        plan.series(),
                        plan.window(),
                        asOf,
                        index.location(),
                        () -> name + " at the adjustment of " + adjustment);
        return new Step.Reading(name, index, adjustment, plan, mean, index.rounding(), rounded(mean, index.rounding()));
    }

    /** A base value typed into the formula, or declared as a value, would stay on the old series unnoticed. */
    private void requireSomethingToCompareWith(Index index, Plan plan) {
        String baseName = ClauseNames.baseName(index.name());
        Set<String> keys = scope.uses().keys();
        if (keys.contains(Expr.Reference.previousKey(index.name()))
                || (keys.contains(baseName) && scope.clause.find(baseName).isEmpty())) {
            return;
        }
        for (Change change : plan.changes()) {
            if (!change.neutral() && !(change.rebasing() instanceof Rebasing.Keep)) {
                throw Diagnostic.at(
                                index.location(),
                                index.name() + " moves from " + change.from() + " to " + change.to() + " by the rule "
                                        + change.rules().get(0) + ", but " + scope.price.name()
                                        + " uses no base value that could move with it")
                        .withHint("Give " + index.name() + " a \"base\" and write " + baseName
                                + " in the formula, or let the rule say \"the series are directly comparable\".")
                        .refusal();
            }
        }
    }

    Step base(Index index) {
        // Before the first adjustment every index stands at its base value, whatever the series.
        boolean untouched = scope.isOpening() && scope.price.base() != null;
        List<Change> changes = untouched ? List.of() : plan(index).changes();
        return base(
                index,
                changes.isEmpty()
                                || scope.derivation
                                        .given(ClauseNames.baseName(index.name()))
                                        .isEmpty()
                        ? changes
                        : sinceStart(index, changes));
    }

    /** A given base value is the customer's at their start, so only later changes convert it. */
    private List<Change> sinceStart(Index index, List<Change> changes) {
        List<Change> before = atStart(
                index, scope.derivation.tariff.plan(index, scope.since()).changes());
        List<Change> later =
                changes.stream().filter(change -> !before.contains(change)).toList();
        later.stream()
                .filter(change -> change.replacesBase()
                        && !(change.neutral()
                                && scope.derivation.contract.charged().isEmpty()))
                .findFirst()
                .ifPresent(change -> {
                    throw Diagnostic.at(
                                    index.location(),
                                    ClauseNames.baseName(index.name()) + " is given, but the rule "
                                            + change.rules().get(0) + " replaces it on the way from " + change.from()
                                            + " to " + change.to())
                            .withHint(
                                    "If it is on the new series, give " + index.name()
                                            + " too, or a start after the change. If it is on the old one, the series must be linked.")
                            .refusal();
                });
        return later;
    }

    private Step base(Index index, List<Change> changes) {
        String name = ClauseNames.baseName(index.name());
        Optional<Step> given = scope.derivation.given(name);
        if (changes.isEmpty() && given.isPresent()) {
            return given.get();
        }
        if (changes.isEmpty()) {
            SeriesId series = store().complete(index.series(), index.location());
            return index.base() != null
                    ? new Step.Stated(name, index.base(), Step.Origin.CONTRACT, null, series)
                    : over(
                            name,
                            index,
                            series,
                            requireNonNull(index.basePeriod()),
                            index.rounding(),
                            "the base value " + name);
        }
        Change change = changes.get(changes.size() - 1);
        if (change.rebasing() instanceof Rebasing.SetTo set) {
            return new Step.Converted(name, change, List.of(), set.value());
        }
        if (change.rebasing() instanceof Rebasing.Restate) {
            Step restated =
                    over(name, index, change.to(), basePeriod(index, change), index.rounding(), "restating " + name);
            return new Step.Converted(name, change, List.of(restated), restated.amount());
        }
        Step before = base(index, changes.subList(0, changes.size() - 1));
        if (change.rebasing() instanceof Rebasing.Factor by) {
            return new Step.Converted(
                    name,
                    change,
                    List.of(before),
                    Amount.unrounded(before.amount().value().times(by.factor().value())));
        }
        return change.linkPeriod()
                .map(months -> linked(index, change, before, months))
                .orElseGet(() -> new Step.Converted(name, change, List.of(before), before.amount()));
    }

    private Step linked(Index index, Change change, Step before, Months months) {
        Faults faults = new Faults();
        List<Step> means = Stream.of(change.to(), change.from())
                .flatMap(series ->
                        faults
                                .get(() -> over(index.name(), index, series, months, null, "linking " + before.name()))
                                .stream())
                .toList();
        faults.refuseIfAny();
        if (means.get(1).amount().value().signum() == 0) {
            throw Diagnostic.at(
                            index.location(),
                            "division by zero: " + change.from() + " is 0 in the link period " + months)
                    .refusal();
        }
        Rational linked = before.amount()
                .value()
                .times(means.get(0).amount().value())
                .dividedBy(means.get(1).amount().value());
        return new Step.Converted(
                before.name(), change, List.of(before, means.get(0), means.get(1)), Amount.unrounded(linked));
    }

    private static Months basePeriod(Index index, Change change) {
        if (index.basePeriod() == null) {
            throw Diagnostic.at(
                            index.location(),
                            "the base value of " + index.name() + " cannot be restated on " + change.to()
                                    + ": the index has no \"basePeriod\"")
                    .withHint("Add the period that the base value stands for, such as \"basePeriod\": \"2015-01\".")
                    .refusal();
        }
        return index.basePeriod();
    }

    private Step over(
            String name, Index index, SeriesId series, Months months, @Nullable Rounding rounding, String purpose) {
        Mean mean = store().read(series, Window.Average.of(months), calculationDate(), index.location(), () -> purpose);
        return new Step.Reading(name, index, scope.moment.adjustment(), null, mean, rounding, rounded(mean, rounding));
    }

    private static Amount rounded(Mean mean, @Nullable Rounding rounding) {
        return rounding == null ? mean.value() : rounding.apply(mean.value().value());
    }

    private LocalDate calculationDate() {
        return scope.derivation.calculationDate(scope.moment);
    }

    private SeriesStore store() {
        return scope.derivation.tariff.store();
    }
}
