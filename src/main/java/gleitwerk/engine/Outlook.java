package gleitwerk.engine;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Index;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.memo.Memo;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.period.Period;
import gleitwerk.pricing.Assumptions;
import gleitwerk.pricing.Query;
import gleitwerk.pricing.Step;
import gleitwerk.series.Assumption;
import gleitwerk.series.Mean;
import gleitwerk.series.Observation;
import gleitwerk.series.Projection;
import gleitwerk.series.Series;
import gleitwerk.series.SeriesId;
import gleitwerk.series.SeriesStore;
import gleitwerk.series.Window;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How a forecast reads the series: what counts as published, and what stands in for the rest. Only a tariff that was made by
 * {@link Tariff#assuming} has one, so no other can see an assumed value. It is safe for many threads.
 */
public final class Outlook {
    private static final int KEPT = 5000;

    /** A mean, and the doubts about what it assumes. */
    record Sight(Mean mean, List<Diagnostic> warnings) {}

    /** Which open periods of a window may be filled. */
    enum Reach {
        ALL,
        /** For a base period: those that no published value has overtaken. */
        COMING,
        /** For a series that has been replaced. */
        NONE
    }

    /** One window to read. */
    record Asked(Index index, SeriesId series, Window window, LocalDate asOf, Reach reach) {}

    /**
     * The days that divide the known from the open.
     *
     * @param cutoff after which nothing counts as published; absent if everything stored does
     * @param present up to which a wage or levy is known to hold
     * @param stated the same for one that the user assumes something for
     */
    private record Horizon(@Nullable LocalDate cutoff, LocalDate present, LocalDate stated) {}

    private final Premises premises;
    private final Horizon horizon;
    private final Predicate<String> swung;
    private final Assumption.Changed swing;
    private final Memo<List<Object>, Sight> sights = new Memo<>(KEPT);

    /** Its tariffs serve one question, so they must not fill the engine's, which lasts and forgets nothing. */
    private final Portfolio portfolio = new Portfolio();

    private Outlook(Premises premises, Horizon horizon, Predicate<String> swung, Assumption.Changed swing) {
        this.premises = premises;
        this.horizon = horizon;
        this.swung = swung;
        this.swing = swing;
    }

    /** For tariffs of one workspace, from the query's day on. Its as-of date, if any, takes the place of today. */
    public static Outlook of(List<Tariff> tariffs, Assumptions assumptions, Query query, LocalDate today) {
        LocalDate cutoff = query.calculationDate().orElse(null);
        LocalDate present = cutoff == null ? today : cutoff;
        // Whoever assumes a wage for a day that has passed means the adjustment in force on it.
        LocalDate stated = cutoff != null || query.day().isAfter(today)
                ? present
                : lastAdjustment(tariffs, query.day()).minusDays(1);
        return new Outlook(
                new Premises(assumptions, tariffs),
                new Horizon(cutoff, present, stated),
                index -> false,
                new Assumption.Changed(BigDecimal.ZERO));
    }

    private static LocalDate lastAdjustment(List<Tariff> tariffs, LocalDate day) {
        return tariffs.stream()
                .flatMap(tariff -> tariff.contract().clauseOn(day).prices().stream())
                .map(price -> price.schedule().lastBy(day, price.since()))
                .max(Comparator.naturalOrder())
                .orElse(day);
    }

    /** The same, with the open part of the indices of those names higher or lower by a percentage. */
    public Outlook swinging(Predicate<String> indices, BigDecimal percent) {
        return new Outlook(premises, horizon, indices, new Assumption.Changed(percent));
    }

    /** What stands in for the open values of an index. */
    public Assumption assumptionFor(Index index, SeriesId series) {
        return premises.about(index, series).map(Premises.Premise::assumption).orElse(new Assumption.Last());
    }

    /** The last published value before the first that the reading assumes. */
    public Optional<Observation> lastPublished(SeriesStore store, Step.Reading reading) {
        Mean mean = reading.mean();
        return mean.assumed().stream()
                .findFirst()
                .flatMap(first -> new Projection(
                                store, mean.series(), mean.window(), limit(reading.adjustment()), horizon.cutoff)
                        .before(first.period()).stream().findFirst());
    }

    /** Of the assumptions that changed nothing. Ask once all is worked out. */
    public List<Diagnostic> warnings() {
        return premises.idle();
    }

    Portfolio portfolio() {
        return portfolio;
    }

    /** No adjustment is calculated with the rules or values of a day after the cutoff. */
    LocalDate limit(LocalDate calculation) {
        return horizon.cutoff != null && calculation.isAfter(horizon.cutoff) ? horizon.cutoff : calculation;
    }

    /** {@code purpose} completes "needed for …". */
    Sight read(SeriesStore store, Asked asked, Text purpose) {
        return sights.get(List.of(asked, purpose), () -> {
            List<Diagnostic> warnings = new ArrayList<>();
            List<Series> completed = new ArrayList<>(List.of(values(store, asked, warnings)));
            if (asked.window instanceof Window.Average average && average.weightedBy() != null) {
                Asked weights =
                        new Asked(asked.index, average.weightedBy(), average.ofWeights(), asked.asOf, asked.reach);
                completed.add(complete(
                        store,
                        weights,
                        premises.about(weights.series),
                        new Assumption.SameMonth(),
                        UnaryOperator.identity(),
                        warnings));
            }
            try {
                return new Sight(
                        store.replacing(completed)
                                .read(asked.series, asked.window, asked.asOf, asked.index.location(), purpose),
                        List.copyOf(warnings));
            } catch (Refusal refusal) {
                throw new Refusal(refusal.diagnostics().stream()
                        .map(fault -> explained(fault, asked))
                        .toList());
            }
        });
    }

    private Series values(SeriesStore store, Asked asked, List<Diagnostic> warnings) {
        UnaryOperator<Amount> moved = swung.test(asked.index.name()) ? swing::applyTo : UnaryOperator.identity();
        return complete(
                store, asked, premises.about(asked.index, asked.series), new Assumption.Last(), moved, warnings);
    }

    private Series complete(
            SeriesStore store,
            Asked asked,
            Optional<Premises.Premise> premise,
            Assumption usual,
            UnaryOperator<Amount> moved,
            List<Diagnostic> warnings) {
        Projection projection = new Projection(store, asked.series, asked.window, asked.asOf, horizon.cutoff);
        List<Period> open = projection.open(horizon.present, premise.isPresent() ? horizon.stated : horizon.present);
        List<Period> overtaken = open.stream().filter(projection::isOvertaken).toList();
        boolean mayFill = switch (asked.reach) {
            case ALL -> true;
            case COMING ->
                overtaken.isEmpty() && !projection.published().latest().isEmpty();
            case NONE -> false;
        };
        if (open.isEmpty() || !mayFill) {
            return projection.published();
        }
        Location asker = asked.index.location();
        premise.ifPresent(stated -> {
            premises.use(stated, asked.series);
            projection.before(open.get(0)).stream()
                    .findFirst()
                    .flatMap(last -> Premises.farFrom(stated, last, asker))
                    .ifPresent(warnings::add);
        });
        if (!overtaken.isEmpty()) {
            warnings.add(gap(store, asked, overtaken));
        }
        return projection
                .filled(open, premise.map(Premises.Premise::assumption).orElse(usual), moved, asker)
                .orElse(projection.published());
    }

    private static Diagnostic gap(SeriesStore store, Asked asked, List<Period> overtaken) {
        Object periods = overtaken.size() == 1
                ? overtaken.get(0)
                : say("common.andMore", overtaken.get(0), overtaken.size() - 1);
        return Diagnostic.at(asked.index.location(), say("assumption.gap", asked.series, periods))
                .withHint(store.catalog().howToGet(asked.series.code()))
                .as(Doubt.ASSUMED_GAP);
    }

    /** Says why even a forecast lacks the value. */
    private Diagnostic explained(Diagnostic fault, Asked asked) {
        Diagnostic.Gap gap = fault.gap();
        if (gap == null) {
            return fault;
        }
        String name = gap.series().equals(asked.series.code()) ? asked.index.name() : gap.series();
        return fault.withHint(Text.lines(
                fault.hintText(),
                asked.reach == Reach.ALL ? say("assumption.nothingToGoOnFrom", name) : say("assumption.notThePast"),
                horizon.cutoff == null ? "" : say("assumption.cutoff", horizon.cutoff)));
    }
}
