package gleitwerk.layout;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.message.Text;
import gleitwerk.period.Period;
import gleitwerk.series.Observation;
import gleitwerk.table.NumberCells;
import gleitwerk.table.Row;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the numbers in a picked series' rows or columns that were not taken. */
final class Leftovers {
    private final Taken taken;
    private final Set<Integer> columns;
    private final Set<Integer> lines;

    Leftovers(Taken taken) {
        this.taken = taken;
        this.columns = runningAlong(Figure::column);
        this.lines = runningAlong(figure -> figure.row().line());
    }

    /** A series runs along a row or column in which it has several figures, or its only one. */
    private Set<Integer> runningAlong(Function<Figure, Integer> place) {
        List<Figure> figures = taken.pick().entry().figures();
        Set<Integer> seen = new HashSet<>();
        return figures.stream()
                .map(place)
                .filter(at -> !seen.add(at) || figures.size() == 1)
                .collect(Collectors.toSet());
    }

    /** Numbers that belong to no series. */
    Optional<Diagnostic> strays() {
        List<Contents.Stray> near = taken.pick().contents().strays.stream()
                .filter(stray -> isInLine(stray.row(), stray.column()))
                .toList();
        return near.stream()
                .findFirst()
                .map(first -> first.row()
                        .fault(
                                first.column(),
                                say(
                                        "layout.stray",
                                        taken.id(),
                                        near.size() > 1 ? say("layout.likeMore", near.size() - 1) : Text.NONE)));
    }

    /** Numbers that go on where the series stops, as below a remark that was taken for a heading. */
    Optional<Diagnostic> sequel(Set<Entry> picked) {
        Contents contents = taken.pick().contents();
        Set<Period> periods = taken.values().stream().map(Observation::period).collect(Collectors.toSet());
        Stream<Figure> ends = contents.offers.entrySet().stream()
                .filter(other -> mayBeTheSame(other.getKey()) && !picked.contains(new Entry(contents, other.getKey())))
                .flatMap(other -> Arrays.stream(other.getValue()));
        return Stream.concat(ends, contents.rates.stream())
                .filter(end -> isInLine(end.row(), end.column()) && fillsIn(end, periods))
                .findFirst()
                .map(end -> end.row().fault(end.column(), say("layout.sequel", taken.id())));
    }

    private boolean mayBeTheSame(Offer other) {
        Offer own = taken.pick().offer();
        return (other.codes().isEmpty() || other.codes().equals(own.codes()))
                && (other.bases().isEmpty() || other.bases().equals(own.bases()));
    }

    private boolean isInLine(Row row, int column) {
        return columns.contains(column) || lines.contains(row.line());
    }

    /** Whether the series lacks the figure's period, but has one that is at most two away. */
    private static boolean fillsIn(Figure figure, Set<Period> periods) {
        if (periods.isEmpty() || !NumberCells.isNumber(figure.row().cell(figure.column()))) {
            return false;
        }
        Period.Length length = periods.iterator().next().length();
        return new Faults()
                .get(figure.period())
                .map(period -> Period.containing(length, period.start()))
                .filter(period -> !periods.contains(period)
                        && periods.stream().anyMatch(own -> isSoonAfter(own, period) || isSoonAfter(period, own)))
                .isPresent();
    }

    private static boolean isSoonAfter(Period earlier, Period later) {
        return earlier.next().equals(later) || earlier.next().next().equals(later);
    }
}
