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
import gleitwerk.series.Series;
import gleitwerk.series.SeriesId;
import gleitwerk.series.Window;
import gleitwerk.trace.Read;
import gleitwerk.trace.TraceFacts;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Picks the days of start with which customers are tried. Rules and series reach the engine only as plans and means, so a
 * start matters where those differ between the sides, or where an edited contract lets something change.
 */
final class Starts {
    private final Tariff before;
    private final Tariff after;
    private final Periods periods;

    Starts(Tariff before, Tariff after, Periods periods) {
        this.before = before;
        this.after = after;
        this.periods = periods;
    }

    /** Whether contract, rules and the series that it reads are all the same, so that there is nothing to find. */
    boolean areSidesTheSame() {
        return haveOneContract() && haveTheSameRulesAndSeries();
    }

    @SuppressWarnings("ReferenceEquality") // A contract that is not edited is read once for both sides.
    private boolean haveOneContract() {
        return before.contract() == after.contract();
    }

    NavigableSet<LocalDate> worthTrying() {
        NavigableSet<LocalDate> starts = new TreeSet<>();
        if (!haveOneContract()) {
            sides().flatMap(side -> Stream.concat(
                            Stream.of(side.contract().start()),
                            side.daysOfChange(aYearBefore(statedDays()), periods.last()).stream()))
                    .forEach(day -> starts.addAll(List.of(day, day.plusDays(1))));
        }
        boolean answerAlike = haveTheSameRulesAndSeries();
        sides().flatMap(Starts::indices).map(Index::name).distinct().forEach(index -> {
            boolean askAlike = questions(before, index).equals(questions(after, index));
            if (!askAlike || !answerAlike) {
                starts.addAll(withOtherAnswers(index, askAlike));
            }
        });
        return starts.headSet(periods.last(), true);
    }

    /** Of several days in a row with the same answers, the first. */
    private List<LocalDate> withOtherAnswers(String index, boolean askAlike) {
        List<LocalDate> days = new ArrayList<>();
        List<Object> last = List.of();
        YearMonth first = YearMonth.from(aYearBefore(Stream.concat(statedDays(), firstStoredDays())));
        for (YearMonth month = first; !month.atDay(1).isAfter(periods.last()); month = month.plusMonths(1)) {
            int daysToAsk = isQuiet(index, month) ? 1 : month.lengthOfMonth();
            for (int dayOfMonth = 1; dayOfMonth <= daysToAsk; dayOfMonth++) {
                LocalDate day = month.atDay(dayOfMonth);
                List<Object> answers = List.of(answers(before, index, day), answers(after, index, day));
                if (!answers.equals(last) && !(askAlike && answers.get(0).equals(answers.get(1)))) {
                    days.add(day);
                }
                last = answers;
            }
        }
        return days;
    }

    /** The index's changes of series, and the mean of the day's window on each series that it ever reads. */
    private List<Object> answers(Tariff side, String name, LocalDate day) {
        List<Object> answers = new ArrayList<>();
        LocalDate calculation = day.plus(side.contract().calculatedAfter());
        indices(side, name)
                .forEach(index -> plan(side, index, day).ifPresent(plan -> {
                    plan.changes().forEach(change -> answers.add(List.of(change.to(), TraceFacts.method(change))));
                    Stream.concat(
                                    seriesOf(plan),
                                    plan(side, index, periods.last()).stream().flatMap(Starts::seriesOf))
                            .distinct()
                            .map(series -> new Read(
                                    index, day, series.forDelivery(plan.product()), plan.window(), calculation, plan))
                            .forEach(read -> answers.add(new Faults()
                                    .get(() -> read.mean(side.store()).value().value())));
                }));
        return answers;
    }

    private static Stream<SeriesId> seriesOf(Plan plan) {
        return Stream.concat(Stream.of(plan.origin()), plan.changes().stream().map(Change::to));
    }

    /** Whether all days of a month read the same: no rule date, no revision, and no reading of a single day. */
    private boolean isQuiet(String name, YearMonth month) {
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
                    && indices(side, name)
                            .flatMap(index -> plan(side, index, first).stream())
                            .allMatch(plan -> plan.window() instanceof Window.Average);
        });
    }

    private Stream<LocalDate> statedDays() {
        Stream<LocalDate> dated = sides().flatMap(
                        side -> side.contract().clauseOn(side.contract().start()).definitions().stream())
                .flatMap(found -> found instanceof Value value ? value.amounts().keySet().stream() : Stream.empty())
                .filter(day -> day.isAfter(LocalDate.MIN));
        return Stream.concat(sides().map(side -> side.contract().start()), dated);
    }

    private Stream<LocalDate> firstStoredDays() {
        return sides().flatMap(side -> indices(side)
                .flatMap(index -> stored(side, index.series().code()))
                .flatMap(series -> series.latest().stream().limit(1))
                .map(value -> value.period().start()));
    }

    /** A customer's supply may have begun before the contract's own, as far back as there are figures. */
    private LocalDate aYearBefore(Stream<LocalDate> days) {
        LocalDate earliest = days.reduce(periods.first(), BinaryOperator.minBy(Comparator.naturalOrder()));
        return Dates.isYear(earliest.getYear() - 1) ? earliest.minusYears(1) : earliest;
    }

    private static List<Object> questions(Tariff side, String name) {
        Contract contract = side.contract();
        return List.of(
                contract.lineage(),
                contract.calculatedAfter(),
                contract.rebasing(),
                indices(side, name).map(Index::withoutWords).collect(Collectors.toSet()));
    }

    private boolean haveTheSameRulesAndSeries() {
        return before.rules().isSameAs(after.rules())
                && (before.store().equals(after.store())
                        || sides().flatMap(this::codesRead)
                                .distinct()
                                .allMatch(code -> versions(before, code).equals(versions(after, code))));
    }

    private Stream<String> codesRead(Tariff side) {
        LocalDate first = aYearBefore(statedDays());
        Stream<SeriesId> planned = Stream.concat(
                        side.daysOfChange(first, periods.last()).stream(), Stream.of(periods.last()))
                .flatMap(day -> indices(side).flatMap(index -> plan(side, index, day).stream()))
                .flatMap(plan -> Stream.concat(seriesOf(plan), plan.window().weightSeries().stream()));
        return Stream.concat(
                Stream.concat(planned, indices(side).map(Index::series)).map(SeriesId::code),
                side.contract().vatSeries().stream());
    }

    private static List<List<Object>> versions(Tariff side, String code) {
        List<List<Object>> versions = new ArrayList<>();
        stored(side, code).forEach(series -> {
            for (Period period : series.periods(LocalDate.EPOCH.withYear(1), LocalDate.EPOCH.withYear(9999))) {
                versions.add(List.of(series.id(), period));
                series.versions(period)
                        .forEach(value -> versions.add(
                                List.of(value.knownSince(), value.amount().value())));
            }
        });
        return versions;
    }

    private Stream<Tariff> sides() {
        return Stream.of(before, after);
    }

    private static Stream<Series> stored(Tariff side, String code) {
        return side.store().withCode(code).stream().flatMap(id -> side.store().find(id).stream());
    }

    private static Stream<Index> indices(Tariff side, String name) {
        return indices(side).filter(index -> index.name().equals(name));
    }

    private static Optional<Plan> plan(Tariff side, Index index, LocalDate day) {
        return new Faults().get(() -> side.plan(index, day));
    }

    private static Stream<Index> indices(Tariff side) {
        return side.contract().clauses().values().stream()
                .flatMap(clause -> clause.indices().stream())
                .distinct();
    }
}
