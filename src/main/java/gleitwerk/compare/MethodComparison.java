package gleitwerk.compare;

import static java.util.Objects.requireNonNull;

import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Tariff;
import gleitwerk.forecast.Forecaster;
import gleitwerk.memo.Lazy;
import gleitwerk.memo.Memo;
import gleitwerk.pricing.Assumptions;
import gleitwerk.pricing.IndexChange;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Query;
import gleitwerk.rules.Change;
import gleitwerk.rules.Succession;
import gleitwerk.series.SeriesId;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What each way of following an index change makes of the prices, from the change on. The letter's annex, the terminal and the
 * workbench all show this.
 *
 * <p>A method is often chosen before the values are out, so those are assumed; but none of a retired series that is left.
 */
public final class MethodComparison {
    private static final int YEARS_SHOWN = 5;

    /**
     * The change that is looked at.
     *
     * @param firstAdjustments of each price that reads the new series
     * @param left the series that are left
     * @param query with the customer's overrides, if any; what-ifs hold for the first adjustment
     */
    public record Subject(Tariff tariff, Map<Price, LocalDate> firstAdjustments, Set<SeriesId> left, Query query) {}

    /**
     * What one method gives.
     *
     * @param first each price at its first adjustment on the new series
     * @param obstacles why some or all of those cannot be worked out
     */
    public record Outcome(RebasingMethod method, List<PriceInForce> first, List<Diagnostic> obstacles) {}

    /** One price at one adjustment, by each method in turn; one that lacks data has no figure. */
    public record Line(LocalDate day, Price price, List<Optional<PriceInForce>> figures) {
        private Stream<PriceInForce> found() {
            return figures.stream().flatMap(Optional::stream);
        }
    }

    private final Subject subject;
    private final LocalDate today;
    private final Lazy<List<Line>> lines = Lazy.of(this::findLines);
    private final Map<RebasingMethod, Supplier<Tariff>> tariffs = new LinkedHashMap<>();

    /** {@code changed} gives the tariff under a method, or refuses. */
    public MethodComparison(
            Subject subject, List<RebasingMethod> methods, Function<RebasingMethod, Tariff> changed, LocalDate today) {
        this.subject = subject;
        this.today = today;
        Memo<RebasingMethod, Tariff> known = Memo.unbounded();
        methods.forEach(method -> tariffs.put(method, () -> known.get(method, () -> changed.apply(method))));
    }

    /** For the changes that the rules bring with the adjustment in force. */
    public static MethodComparison of(Tariff tariff, Query query, LocalDate today) {
        List<IndexChange> changes = IndexChanges.require(tariff, query);
        List<Change> steps =
                changes.stream().flatMap(change -> change.changes().stream()).toList();
        Map<Price, LocalDate> firstAdjustments = new LinkedHashMap<>();
        changes.forEach(change -> firstAdjustments.putIfAbsent(change.price(), change.adjustment()));
        return new MethodComparison(
                new Subject(
                        tariff,
                        firstAdjustments,
                        changes.stream().map(IndexChange::from).collect(Collectors.toSet()),
                        query),
                List.of(RebasingMethod.RESTATE, RebasingMethod.LINK, RebasingMethod.NEUTRAL),
                method -> tariff.withChanges(change -> steps.contains(change) ? method.applyTo(change) : change),
                today);
    }

    public List<Outcome> outcomes() {
        return tariffs.keySet().stream().map(this::outcome).toList();
    }

    private Outcome outcome(RebasingMethod method) {
        Faults faults = new Faults();
        List<PriceInForce> first = subject.firstAdjustments.entrySet().stream()
                .flatMap(price -> faults.get(() -> priced(method, price.getKey(), price.getValue())).stream())
                .toList();
        return new Outcome(method, first, faults.refusal().diagnostics());
    }

    /** Up to the last adjustment for which some method has published values. Further years of one assumption would only repeat it. */
    public List<Line> lines() {
        return lines.get();
    }

    private List<Line> findLines() {
        List<Line> found = new ArrayList<>();
        subject.firstAdjustments.forEach((price, first) ->
                price.schedule().between(first.minusDays(1), first.plusYears(YEARS_SHOWN)).stream()
                        .map(day -> new Line(
                                day,
                                price,
                                tariffs.keySet().stream()
                                        .map(method -> new Faults().get(() -> priced(method, price, day)))
                                        .toList()))
                        .takeWhile(
                                line -> line.day.equals(first) || line.found().anyMatch(figure -> !figure.isAssumed()))
                        .forEach(found::add));
        return found;
    }

    private PriceInForce priced(RebasingMethod method, Price price, LocalDate day) {
        Tariff tariff = requireNonNull(tariffs.get(method)).get();
        Query query = day.equals(subject.firstAdjustments.get(price))
                ? subject.query.movedTo(day)
                : subject.tariff.forOtherDay(subject.query, day);
        try {
            return tariff.calculate(query, price.name()).price(price.name());
        } catch (Refusal refusal) {
            List<Diagnostic> lost =
                    refusal.diagnostics().stream().filter(this::isLostForGood).toList();
            if (!lost.isEmpty()) {
                throw new Refusal(lost);
            }
            return new Forecaster(tariff, query, Assumptions.last(), today)
                    .tariff()
                    .calculate(query, price.name())
                    .price(price.name());
        }
    }

    private boolean isLostForGood(Diagnostic fault) {
        return subject.left.stream()
                .anyMatch(series -> series.isLackedIn(fault)
                        && Succession.of(series, subject.tariff.rules()).isPresent());
    }

    /** That another method would move a settled price goes without saying. */
    public List<Diagnostic> warnings() {
        return Diagnostic.onePerKindAndPlace(lines().stream()
                .flatMap(Line::found)
                .flatMap(price -> price.warnings().stream())
                .filter(warning -> !Doubt.SETTLED_MOVED.names(warning))
                .toList());
    }

    public boolean isAssumed() {
        return lines().stream().flatMap(Line::found).anyMatch(PriceInForce::isAssumed);
    }
}
