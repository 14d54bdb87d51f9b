package gleitwerk.engine;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Clause;
import gleitwerk.contract.ClauseNames;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.formula.Expr;
import gleitwerk.period.Months;
import gleitwerk.period.Period;
import gleitwerk.rules.Change;
import gleitwerk.rules.Plan;
import gleitwerk.rules.Rebasing;
import gleitwerk.series.Mean;
import gleitwerk.series.SeriesId;
import gleitwerk.series.SeriesStore;
import gleitwerk.series.Window;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A window of a series that an adjustment reads, whether or not its values are stored yet.
 *
 * @param asOf the day whose versions count
 */
public record Read(Index index, LocalDate adjustment, SeriesId series, Window window, LocalDate asOf) {

    /** What every adjustment up to a day reads, found from the rules alone. One that they cannot plan is left out. */
    public static List<Read> upTo(Tariff tariff, LocalDate last) {
        Contract contract = tariff.contract();
        Set<Read> reads = new LinkedHashSet<>();
        contract.clauses().headMap(last, true).forEach((from, clause) -> {
            LocalDate next = contract.clauses().higherKey(from);
            for (Price price : clause.prices()) {
                List<LocalDate> days = new ArrayList<>(
                        price.base() == null ? List.of(price.schedule().lastBy(from, price.since())) : List.of());
                days.addAll(price.schedule()
                        .between(
                                from.minusDays(price.since().equals(from) ? 0 : 1),
                                next == null || next.isAfter(last) ? last : next.minusDays(1)));
                days.forEach(day -> clause.uses(price)
                        .indices()
                        .forEach(index ->
                                new Faults().attempt(() -> reads.addAll(at(tariff, clause, price, index, day)))));
            }
        });
        return List.copyOf(reads);
    }

    /** What the prices that are adjusted on that day read. */
    public static List<Read> at(Tariff tariff, LocalDate day) {
        Clause clause = tariff.contract().clauseOn(day);
        return clause.prices().stream()
                .filter(price -> price.schedule().lastBy(day, price.since()).equals(day))
                .flatMap(price -> clause.uses(price).indices().stream()
                        .flatMap(index -> new Faults()
                                .get(() -> at(tariff, clause, price, index, day)).orElse(List.of()).stream()))
                .toList();
    }

    /** What the prices in force on that day read, each at its last adjustment. A base price reads nothing. */
    public static List<Read> behind(Tariff tariff, LocalDate day) {
        return tariff.contract().clauseOn(day).prices().stream()
                .flatMap(price -> Stream.of(price.schedule().lastBy(day, price.since()))
                        .filter(adjustment -> price.base() == null || adjustment.isAfter(price.since())))
                .distinct()
                .flatMap(adjustment -> at(tariff, adjustment).stream())
                .distinct()
                .toList();
    }

    private static List<Read> at(Tariff tariff, Clause clause, Price price, Index index, LocalDate day) {
        Plan plan = tariff.plan(index, day);
        LocalDate asOf = day.plus(tariff.contract().calculatedAfter());
        List<Read> reads = new ArrayList<>(new Read(index, day, plan.seriesRead(), plan.window(), asOf).withWeights());
        Set<String> keys = clause.uses(price).keys();
        if (keys.contains(Expr.Reference.previousKey(index.name()))) {
            LocalDate then = price.schedule().lastBy(day.minusDays(1), price.since());
            Plan earlier = tariff.plan(index, then);
            LocalDate calculated = then.plus(tariff.contract().calculatedAfter());
            reads.addAll(
                    new Read(index, day, plan.series().forDelivery(earlier.product()), earlier.window(), calculated)
                            .withWeights());
        }
        if (keys.contains(ClauseNames.baseName(index.name()))) {
            forBaseValue(index, plan)
                    .forEach(part ->
                            reads.add(new Read(index, day, part.getKey(), Window.Average.of(part.getValue()), asOf)));
        }
        return reads;
    }

    private List<Read> withWeights() {
        return window instanceof Window.Average average && average.weightedBy() != null
                ? List.of(this, new Read(index, adjustment, average.weightedBy(), average.ofWeights(), asOf))
                : List.of(this);
    }

    /** Whether values of one of these codes go into it, be it as weights. */
    public boolean restsOn(Set<String> codes) {
        return codes.contains(series.code())
                || window.weightSeries().filter(id -> codes.contains(id.code())).isPresent();
    }

    private static List<Map.Entry<SeriesId, Months>> forBaseValue(Index index, Plan plan) {
        List<Map.Entry<SeriesId, Months>> parts = new ArrayList<>();
        Optional<Months> basePeriod = Optional.ofNullable(index.basePeriod());
        basePeriod
                .filter(months -> index.base() == null)
                .ifPresent(months -> parts.add(Map.entry(plan.origin(), months)));
        for (Change change : plan.changes()) {
            if (change.replacesBase()) {
                parts.clear();
            }
            basePeriod
                    .filter(months -> change.rebasing() instanceof Rebasing.Restate)
                    .ifPresent(months -> parts.add(Map.entry(change.to(), months)));
            change.linkPeriod()
                    .ifPresent(months ->
                            parts.addAll(List.of(Map.entry(change.from(), months), Map.entry(change.to(), months))));
        }
        return parts;
    }

    /** The values that it takes, or the refusal that lists those missing. */
    public Mean mean(SeriesStore store) {
        return store.read(
                series, window, asOf, index.location(), say("reading.forAdjustment", index.name(), adjustment));
    }

    /** The periods that are not stored yet. Weights are a read of their own. */
    public List<String> missing(SeriesStore store) {
        return gap(store).map(Diagnostic.Gap::periods).orElse(List.of());
    }

    public List<Period> missingPeriods(SeriesStore store) {
        return missing(store).stream()
                .flatMap(period -> Period.parse(period).stream())
                .toList();
    }

    /** The same as a refusal of the price names it. */
    public Optional<Diagnostic.Gap> gap(SeriesStore store) {
        try {
            mean(store);
            return Optional.empty();
        } catch (Refusal refusal) {
            return refusal.diagnostics().stream()
                    .flatMap(fault -> Stream.ofNullable(fault.gap()))
                    .filter(gap -> gap.series().equals(series.code()))
                    .findFirst();
        }
    }
}
