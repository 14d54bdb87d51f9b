package gleitwerk.engine;

import gleitwerk.contract.Contract;
import gleitwerk.contract.Index;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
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
import java.util.stream.Collectors;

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
        Diagnostic doubt = Diagnostic.at(
                        reading.index().location(), reading.name() + " is assumed on " + series + ", which is retired")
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
        String retired = first.retired() + " was retired on " + first.day();
        String opening = needed.isBefore(first.day())
                ? fault.hint() + "\nThese values may not exist: " + retired + "."
                : retired + ", and no later values will be published.";
        return fault.withHint(opening + "\n" + waysOn(steps, index, adjustment));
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

    private String waysOn(List<Succession> steps, Index index, LocalDate adjustment) {
        Succession last = steps.get(steps.size() - 1);
        String ownRules =
                steps.stream().map(step -> rule(step, index, adjustment)).collect(Collectors.joining("\n"));
        String where =
                "into a file such as rules/" + contract.id() + ".dslr, dated the first adjustment on the new series";
        if (last.successor().isEmpty()) {
            return "No successor of " + last.retired()
                    + " is confirmed. Ask its publisher which series continues it, and put that " + where + ":\n"
                    + ownRules;
        }
        String successors = steps.stream()
                .map(step -> step.successor().orElseThrow() + " [" + step.rule().location() + "]")
                .collect(Collectors.joining(", and then as ", "It goes on as ", ".\n"));
        if (!contract.rebasing().isEmpty()
                && !adjustment.plus(contract.calculatedAfter()).isBefore(last.day())) {
            // The contract follows already, and reads the old series only for the price that a neutral change keeps.
            return successors.strip();
        }
        String optIn = contract.rebasing().isEmpty()
                ? optIns(index) + "\nOr put this "
                : "The contract's \"rebasing\" follows only in calculations from " + last.day()
                        + " on. To move sooner, put this ";
        return successors + optIn + where + ":\n" + ownRules + "\nFor the new values: "
                + catalog.howToGet(last.successor().orElseThrow().code());
    }

    private String optIns(Index index) {
        return """
                To follow, add to %s the one of these that its clause allows; they give different prices:
                    "rebasing": "link",      // converts the base value at the new base year
                    "rebasing": "restate",   // reads the base value from the new series%s
                    "rebasing": "neutral",   // keeps the price; record that under "charged" if the old series cannot give it""".formatted(
                contract.file(), index.basePeriod() == null ? "; " + index.name() + " needs a \"basePeriod\"" : "");
    }

    private String rule(Succession step, Index index, LocalDate adjustment) {
        List<String> lines = new ArrayList<>(List.of(
                "rule \"" + index.name() + " leaves " + step.retired() + "\"",
                "when",
                "    the contract is \"" + contract.id() + "\"",
                "    the series is \"" + step.retired().code() + "\""));
        Optional.ofNullable(step.retired().baseYear()).ifPresent(year -> lines.add("    the base year is " + year));
        lines.add("    the adjustment is on or after " + adjustment);
        lines.add("then");
        lines.add("    use the series "
                + step.successor().map(DeadEnds::inSentence).orElse("\"CODE\" on base YEAR"));
        lines.add("    link the series at the new base year");
        lines.add("end");
        return lines.stream().map(line -> "    " + line).collect(Collectors.joining("\n"));
    }

    private static String inSentence(SeriesId series) {
        return "\"" + series.code() + "\"" + (series.baseYear() == null ? "" : " on base " + series.baseYear());
    }
}
