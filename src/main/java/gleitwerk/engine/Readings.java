package gleitwerk.engine;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.ClauseNames;
import gleitwerk.contract.Index;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.formula.Expr;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.number.Rounding;
import gleitwerk.period.Months;
import gleitwerk.pricing.Step;
import gleitwerk.rules.Change;
import gleitwerk.rules.Plan;
import gleitwerk.rules.Rebasing;
import gleitwerk.series.Mean;
import gleitwerk.series.Observation;
import gleitwerk.series.SeriesId;
import gleitwerk.series.SeriesStore;
import gleitwerk.series.Window;
import gleitwerk.trace.Read;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads indices from the stored series, as the plans say.
 *
 * @param outlook present only in a forecast
 * @param recorder present only while prices are traced
 */
record Readings(
        SeriesStore store,
        Plans plans,
        DeadEnds deadEnds,
        @Nullable Outlook outlook,
        @Nullable Recorder recorder) {
    Figure current(Moment moment, Index index) {
        Plan plan = plans.of(moment, index);
        requireSomethingToCompareWith(moment, index, plan);
        return read(index, plan, moment.adjustment(), plans.calculationDate(moment));
    }

    /** The earlier window on today's series, so that a chained ratio never mixes bases. */
    Figure previous(Moment moment, Index index, List<Change> today) {
        LocalDate then = moment.previousAdjustment();
        Plan plan = plans.decided(index, then);
        return read(
                index,
                plan.changes().equals(today) ? plan : plan.withChanges(today),
                then,
                plans.usualCalculation(then));
    }

    private Figure read(Index index, Plan plan, LocalDate adjustment, LocalDate asOf) {
        Outlook.Sight sight = deadEnds.explaining(
                index,
                adjustment,
                () -> see(
                        new Read(index, adjustment, plan.seriesRead(), plan.window(), asOf, plan),
                        Outlook.Reach.ALL,
                        say("reading.forAdjustment", index.name(), adjustment)));
        Mean mean = sight.mean();
        return figure(
                        new Step.Reading(
                                index.name(),
                                index,
                                adjustment,
                                plan,
                                mean,
                                index.rounding(),
                                rounded(mean, index.rounding())),
                        asOf,
                        sight.warnings())
                .with(Trail.of(ParentRules.doubts(index, plan)));
    }

    /** Every index value that goes into a price is read here. */
    private Outlook.Sight see(Read read, Outlook.Reach reach, Text purpose) {
        if (recorder != null) {
            recorder.noteRead(read);
        }
        return outlook != null
                ? outlook.read(
                        store,
                        new Outlook.Asked(read.index(), read.series(), read.window(), read.asOf(), reach),
                        purpose)
                : new Outlook.Sight(
                        store.read(
                                read.series(),
                                read.window(),
                                read.asOf(),
                                read.index().location(),
                                purpose),
                        List.of());
    }

    /**
     * A series over a base period or link period.
     *
     * @param purpose completes "needed for …" if a value is missing
     */
    record Span(
            String name,
            SeriesId series,
            Months months,
            @Nullable Rounding rounding,
            Text purpose) {}

    Figure over(Moment moment, Index index, Span span) {
        LocalDate asOf = plans.calculationDate(moment);
        boolean goesOn = outlook != null && plans.of(moment, index).series().equals(span.series);
        Outlook.Reach reach = goesOn ? Outlook.Reach.COMING : Outlook.Reach.NONE;
        Outlook.Sight sight = see(
                new Read(index, moment.adjustment(), span.series, Window.Average.of(span.months), asOf, null),
                reach,
                span.purpose);
        Mean mean = sight.mean();
        return figure(
                new Step.Reading(
                        span.name, index, moment.adjustment(), null, mean, span.rounding, rounded(mean, span.rounding)),
                asOf,
                sight.warnings());
    }

    private static Amount rounded(Mean mean, @Nullable Rounding rounding) {
        return rounding == null ? mean.value() : rounding.apply(mean.value().value());
    }

    private Figure figure(Step.Reading reading, LocalDate asOf, List<Diagnostic> doubts) {
        List<Diagnostic> warnings = new ArrayList<>(doubts);
        if (outlook != null) {
            deadEnds.assumedInVain(reading).ifPresent(warnings::add);
        }
        if (!reading.mean().tooLate().isEmpty()) {
            warnings.add(lateValue(reading, asOf));
        }
        if (!reading.mean().holes().isEmpty()) {
            warnings.add(fewTradingDays(reading));
        }
        return new Figure(reading, new Trail(LocalDate.MIN, reading.mean().footing(), List.copyOf(warnings)));
    }

    private static Diagnostic lateValue(Step.Reading reading, LocalDate asOf) {
        List<Observation> late = reading.mean().tooLate();
        Observation first = late.get(0);
        Object periods = late.size() > 1 ? say("common.andMore", first.period(), late.size() - 1) : first.period();
        return Diagnostic.at(
                        first.location(),
                        say("reading.late", reading.name(), first.amount(), periods, first.knownSince(), asOf))
                .as(Doubt.LATE_VALUE);
    }

    private static Diagnostic fewTradingDays(Step.Reading reading) {
        Mean mean = reading.mean();
        return Diagnostic.at(
                        reading.index().location(),
                        say("reading.fewDays", reading.name(), mean.series(), Text.all(mean.holes())))
                .as(Doubt.FEW_TRADING_DAYS);
    }

    /** A base value that is typed into the formula, or that the rules cannot convert, would stay on the old series unnoticed. */
    private static void requireSomethingToCompareWith(Moment moment, Index index, Plan plan) {
        for (Change change : plan.changes()) {
            if (!change.neutral()
                    && !(change.rebasing() instanceof Rebasing.Keep)
                    && !isCompared(moment, index, change)) {
                throw Diagnostic.at(
                                index.location(),
                                say(
                                        "reading.nothingToMove",
                                        index.name(),
                                        change.from(),
                                        change.to(),
                                        change.rules().get(0),
                                        moment.price().name(),
                                        ClauseNames.baseName(index.name())))
                        .refusal();
            }
        }
    }

    private static boolean isCompared(Moment moment, Index index, Change change) {
        String base = ClauseNames.baseName(index.name());
        Set<String> keys = moment.uses().keys();
        return keys.contains(Expr.Reference.previousKey(index.name()))
                || (keys.contains(base)
                        && moment.clause().baseOwner(base).isPresent()
                        && moment.clause().convertsBase(index)
                        && !(change.rebasing() instanceof Rebasing.None));
    }
}
