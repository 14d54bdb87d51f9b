package gleitwerk.diff;

import gleitwerk.contract.Contract;
import gleitwerk.contract.Index;
import gleitwerk.contract.Value;
import gleitwerk.diagnostic.Faults;
import gleitwerk.engine.Tariff;
import gleitwerk.period.Dates;
import gleitwerk.period.Period;
import gleitwerk.rules.Change;
import gleitwerk.rules.Plan;
import gleitwerk.series.Observation;
import gleitwerk.series.SeriesId;
import gleitwerk.series.Window;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The days on which the two sides of a contract are held against each other: all on which any ground can change. */
final class EditSearch {
    private final Tariff before;
    private final Tariff after;
    private final LocalDate last;
    private final NavigableSet<LocalDate> changes = new TreeSet<>();
    private final NavigableSet<LocalDate> days = new TreeSet<>();

    EditSearch(Tariff before, Tariff after, LocalDate from, LocalDate last) {
        this.before = before;
        this.after = after;
        this.last = last;
        LocalDate earliest =
                sides().flatMap(EditSearch::beginnings).reduce(from, BinaryOperator.minBy(Comparator.naturalOrder()));
        LocalDate first = Dates.isYear(earliest.getYear() - 1) ? earliest.minusYears(1) : earliest;
        sides().forEach(side -> changes.addAll(side.daysOfChange(first, last)));
        sides().map(side -> side.contract().start())
                .filter(start -> !start.isAfter(last))
                .forEach(changes::add);
        days.addAll(changes);
        if (!readAlike()) {
            for (YearMonth month = YearMonth.from(first); !month.atDay(1).isAfter(last); month = month.plusMonths(1)) {
                IntStream.rangeClosed(1, isQuiet(month) ? 2 : month.lengthOfMonth())
                        .mapToObj(month::atDay)
                        .forEach(days::add);
            }
            changes.forEach(day -> days.add(day.plusDays(1)));
        }
    }

    /**
     * @param all the grounds of a side on a day on which its contract may state something new
     * @param read those of any other day, on which a customer may start
     */
    <S> List<Edit> edits(
            S old, S edited, BiFunction<S, LocalDate, List<Ground>> all, BiFunction<S, LocalDate, List<Ground>> read) {
        List<Edit> edits = new ArrayList<>();
        for (LocalDate day : days.subSet(changes.first(), true, last, true)) {
            boolean change = changes.contains(day);
            BiFunction<S, LocalDate, List<Ground>> grounds = change ? all : read;
            LocalDate next = changes.higher(day);
            LocalDate steadyUntil = next == null ? last : next.minusDays(1);
            edits.addAll(Edit.between(grounds.apply(old, day), grounds.apply(edited, day), steadyUntil));
        }
        return Edit.joined(edits);
    }

    private Stream<Tariff> sides() {
        return Stream.of(before, after);
    }

    /** A customer's supply may have begun before the contract's own, as far back as there are figures. */
    private static Stream<LocalDate> beginnings(Tariff side) {
        Stream<LocalDate> dated = side.contract().clauseOn(side.contract().start()).definitions().stream()
                .flatMap(found -> found instanceof Value value ? value.amounts().keySet().stream() : Stream.empty())
                .filter(day -> day.isAfter(LocalDate.MIN));
        Stream<LocalDate> stored = indices(side)
                .flatMap(index -> side.store().withCode(index.series().code()).stream())
                .flatMap(id -> values(side, id).limit(1))
                .map(value -> value.period().start());
        return Stream.of(Stream.of(side.contract().start()), dated, stored).flatMap(some -> some);
    }

    /** Whether both sides put the same questions to the same rules and series, so that no day of start can differ. */
    private boolean readAlike() {
        return before.rules().equals(after.rules())
                && questions(before).equals(questions(after))
                && sides().flatMap(this::seriesRead)
                        .distinct()
                        .allMatch(id -> versions(before, id).equals(versions(after, id)));
    }

    private static List<Object> questions(Tariff side) {
        Contract contract = side.contract();
        Set<List<Object>> indices = indices(side)
                .map(index -> List.of(
                        index.name(),
                        index.since(),
                        index.series(),
                        index.window(),
                        Optional.ofNullable(index.basePeriod())))
                .collect(Collectors.toSet());
        return List.of(contract.calculatedAfter(), contract.rebasing(), indices);
    }

    private Stream<SeriesId> seriesRead(Tariff side) {
        return Stream.concat(changes.stream(), Stream.of(last))
                .flatMap(day -> plans(side, day))
                .flatMap(plan -> Stream.of(
                        Stream.of(plan.origin()),
                        plan.changes().stream().map(Change::to),
                        plan.window().weightSeries().stream()))
                .flatMap(some -> some)
                .distinct()
                .flatMap(id -> Stream.concat(Stream.of(id), products(side, id)));
    }

    /** All of them, as a customer who starts between two adjustments may read any. */
    private static Stream<SeriesId> products(Tariff side, SeriesId id) {
        return side.store().withCode(id.code()).stream()
                .filter(other -> other.forDelivery(null).equals(id));
    }

    private static List<List<Object>> versions(Tariff side, SeriesId id) {
        List<List<Object>> versions = new ArrayList<>();
        side.store().find(id).ifPresent(series -> {
            for (Period period : series.periods(LocalDate.EPOCH.withYear(1), LocalDate.EPOCH.withYear(9999))) {
                versions.add(List.of(period));
                series.versions(period)
                        .forEach(value -> versions.add(
                                List.of(value.knownSince(), value.amount().value())));
            }
        });
        return versions;
    }

    /** Whether all days of a month read the same: no rule date, no revision, and no reading of a single day. */
    private boolean isQuiet(YearMonth month) {
        LocalDate first = month.atDay(1);
        LocalDate end = month.atEndOfMonth();
        return sides().allMatch(side -> {
            LocalDate firstCalculation = first.plus(side.contract().calculatedAfter());
            LocalDate lastCalculation = end.plus(side.contract().calculatedAfter());
            return side.rules().treatsAlike(first, end)
                    && side.rules().treatsAlike(firstCalculation, lastCalculation)
                    && side.store().all().stream()
                            .noneMatch(series ->
                                    series.lastRevisionBy(lastCalculation).isAfter(firstCalculation))
                    && plans(side, first).allMatch(plan -> plan.window() instanceof Window.Average);
        });
    }

    private static Stream<Observation> values(Tariff side, SeriesId id) {
        return side.store().find(id).stream().flatMap(series -> series.latest().stream());
    }

    private static Stream<Plan> plans(Tariff side, LocalDate day) {
        return indices(side).flatMap(index -> new Faults().get(() -> side.plan(index, day)).stream());
    }

    private static Stream<Index> indices(Tariff side) {
        return side.contract().clauses().values().stream()
                .flatMap(clause -> clause.indices().stream())
                .distinct();
    }
}
