package gleitwerk.engine;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Contract;
import gleitwerk.contract.Index;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.message.Text;
import gleitwerk.period.Period;
import gleitwerk.pricing.Step;
import gleitwerk.rules.RuleBook;
import gleitwerk.rules.Succession;
import gleitwerk.series.Catalog;
import gleitwerk.series.SeriesId;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Tells a contract that lacks values of a retired series how to go on, instead of sending it to download them. */
record DeadEnds(RuleBook rules, Catalog catalog, Contract contract) {
    /** A series stops some months before its successor is first published; the rules do not say how many. */
    private static final int DOUBTFUL_MONTHS = 6;

    /** What is read for the index, or the same refusal with better advice. */
    <T> T explaining(Index index, LocalDate adjustment, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (Refusal refusal) {
            throw new Refusal(refusal.diagnostics().stream()
                    .map(fault -> new Faults()
                            .get(() -> amend(fault, index, adjustment))
                            .orElse(fault))
                    .toList());
        }
    }

    /** A warning if a forecast assumes values of a series that is retired, as no price will then come of them. */
    Optional<Diagnostic> assumedInVain(Step.Reading reading) {
        SeriesId series = reading.mean().series();
        List<String> periods = reading.mean().assumed().stream()
                .map(value -> value.period().toString())
                .toList();
        if (periods.isEmpty()) {
            return Optional.empty();
        }
        Diagnostic doubt = Diagnostic.at(reading.index().location(), say("retired.assumed", reading.name(), series))
                .withHint(catalog.howToGet(series.code()))
                .withGap(new Diagnostic.Gap(series.code(), series.baseYear(), periods));
        return new Faults()
                .get(() -> amend(doubt, reading.index(), reading.adjustment()))
                .filter(advised -> !advised.equals(doubt))
                .map(advised -> advised.as(Doubt.ASSUMED_RETIRED));
    }

    private Diagnostic amend(Diagnostic fault, Index index, LocalDate adjustment) {
        Diagnostic.Gap gap = fault.gap();
        if (gap == null) {
            return fault;
        }
        LocalDate needed = gap.periods().stream()
                .flatMap(period -> Period.parse(period).stream())
                .map(Period::end)
                .max(Comparator.naturalOrder())
                .orElse(LocalDate.MIN);
        List<Succession> steps =
                stepsUpTo(needed.plusMonths(DOUBTFUL_MONTHS), new SeriesId(gap.series(), gap.baseYear()));
        if (steps.isEmpty()) {
            return fault;
        }
        Succession first = steps.get(0);
        Text opening = needed.isBefore(first.day())
                ? Text.lines(fault.hintText(), say("retired.mayNotExist", first.retired(), first.day()))
                : say("retired.noLaterValues", first.retired(), first.day());
        return fault.withHint(Text.lines(opening, waysOn(steps, index, adjustment)));
    }

    /** The series and those of its successors that were retired by that day. */
    private List<Succession> stepsUpTo(LocalDate day, SeriesId series) {
        List<Succession> steps = new ArrayList<>();
        Optional<Succession> next = Succession.of(series, rules);
        while (next.isPresent() && !next.get().day().isAfter(day) && !steps.contains(next.get())) {
            steps.add(next.get());
            next = next.get().successor().flatMap(successor -> Succession.of(successor, rules));
        }
        return steps;
    }

    private Text waysOn(List<Succession> steps, Index index, LocalDate adjustment) {
        Succession last = steps.get(steps.size() - 1);
        Text ownRules = Text.join(
                "\n", steps.stream().map(step -> rule(step, index, adjustment)).toList());
        if (last.successor().isEmpty()) {
            return say("retired.noSuccessor", last.retired(), contract.id(), ownRules);
        }
        Text successors = say(
                "retired.goesOn",
                steps.stream()
                        .<Text>map(step -> say(
                                "retired.successor",
                                step.successor().orElseThrow(),
                                step.rule().location()))
                        .reduce((earlier, later) -> say("retired.andThen", earlier, later))
                        .orElseThrow());
        if (!contract.rebasing().isEmpty()
                && !adjustment.plus(contract.calculatedAfter()).isBefore(last.day())) {
            // The contract follows already, and reads the old series only for the price that a neutral change keeps.
            return successors;
        }
        Text restating = index.basePeriod() == null ? say("retired.needsBasePeriod", index.name()) : Text.NONE;
        return Text.lines(
                successors,
                contract.rebasing().isEmpty()
                        ? say("retired.optIn", contract.file(), restating, contract.id(), ownRules)
                        : say("retired.followsLater", last.day(), contract.id(), ownRules),
                say(
                        "retired.newValues",
                        catalog.howToGet(last.successor().orElseThrow().code())));
    }

    private Text rule(Succession step, Index index, LocalDate adjustment) {
        SeriesId old = step.retired();
        Text successor = step.successor()
                .map(next -> next.baseYear() == null
                        ? Text.of('"' + next.code() + '"')
                        : say("retired.ruleSeries", next.code(), next.baseYear()))
                .orElse(say("retired.ruleUnknownSeries"));
        Text rule = Text.lines(
                say("retired.ruleStart", index.name(), old, contract.id(), old.code()),
                old.baseYear() == null ? "" : say("retired.ruleBase", old.baseYear()),
                say("retired.ruleEnd", adjustment, successor));
        return voice -> rule.in(voice).indent(4).stripTrailing();
    }
}
