package gleitwerk.layout;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.period.Period;
import gleitwerk.series.Observation;
import gleitwerk.series.SeriesId;
import gleitwerk.series.SeriesStore;
import gleitwerk.table.DateCells;
import gleitwerk.table.NumberCells;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a picked series' cells into observations. */
final class Values {
    private static final Comparator<Period.Length> FINEST_FIRST = Comparator.comparing(
            length -> Period.containing(length, LocalDate.EPOCH).end());

    private Values() {}

    /** With {@code byProduct}, each value goes to the product that its column names. */
    static List<Observation> of(
            Picker.Pick pick,
            SeriesId id,
            ImportOptions options,
            LocalDate published,
            SeriesStore store,
            boolean byProduct) {
        Contents contents = pick.contents();
        NumberCells numbers = NumberCells.of(contents.sheet, options.decimal(), () -> contents.signs);
        Faults faults = new Faults();
        List<Observation> values = new ArrayList<>();
        List<Figure> figures = pick.entry().figures();
        contents.damageTo(pick.offer()).forEach(faults::add);
        for (Figure figure : figures) {
            boolean none =
                    figure.flaw() == null && Observation.isSign(figure.row().cell(figure.column()));
            // A sign has nothing to lose, but its date helps to tell what the others stand for.
            (none ? new Faults() : faults)
                    .attempt(() -> values.add(new Observation(
                            byProduct ? productOf(id, figure) : id,
                            figure.period().get(),
                            none ? null : numbers.read(figure.row(), figure.column()),
                            figure.status(),
                            Objects.requireNonNullElse(figure.published(), published),
                            figure.row().location())));
        }
        faults.refuseIfAny();
        Period.Length length = pick.offer().literal() ? Period.Length.DAY : lengthOfDates(values, options, store);
        return values.stream()
                .filter(value -> value.value() != null)
                .map(value -> value.period().length() != Period.Length.DAY
                        ? value
                        : new Observation(
                                value.series(),
                                Period.containing(length, value.period().start()),
                                value.value(),
                                value.status(),
                                value.published(),
                                value.location()))
                .toList();
    }

    private static SeriesId productOf(SeriesId id, Figure figure) {
        Product product = figure.product();
        return product == null
                ? id
                : id.forDelivery(product.tradedIn(figure.period().get()));
    }

    /** Spreadsheets write a month as its first day. */
    private static Period.Length lengthOfDates(List<Observation> values, ImportOptions options, SeriesStore store) {
        List<Observation> dated = values.stream()
                .filter(value -> value.period().length() == Period.Length.DAY)
                .toList();
        if (options.period() != null) {
            return options.period();
        }
        Optional<Period.Length> written = values.stream()
                .map(value -> value.period().length())
                .filter(length -> length != Period.Length.DAY)
                .min(FINEST_FIRST);
        Optional<Observation> midMonth = dated.stream()
                .filter(value -> value.period().start().getDayOfMonth() != 1)
                .findFirst();
        if (midMonth.isPresent()
                && written.equals(Optional.of(Period.Length.MONTH))
                && dated.size() * 2 < values.size()) {
            throw Diagnostic.at(
                            midMonth.get().location(),
                            say("layout.dayAmongMonths", midMonth.get().period()))
                    .refusal();
        }
        if (dated.isEmpty() || midMonth.isPresent()) {
            return Period.Length.DAY;
        }
        Optional<Period.Length> likeTheOthers = written.filter(length -> dated.stream()
                .map(value -> value.period().start())
                .allMatch(day -> Period.containing(length, day).start().equals(day)));
        Observation first = dated.get(0);
        List<Period.Length> stored = store.find(first.series()).stream()
                .flatMap(series -> series.latest().stream())
                .map(value -> value.period().length())
                .distinct()
                .toList();
        Optional<Period.Length> bySpacing =
                DateCells.lengthMeantBy(dated.stream().map(Observation::period).toList());
        return Stream.concat(likeTheOthers.stream(), bySpacing.stream())
                .min(FINEST_FIRST)
                .or(() -> stored.size() == 1 ? Optional.of(stored.get(0)) : Optional.empty())
                .orElseThrow(() -> Diagnostic.at(first.location(), say("layout.dayOrPeriod", first.period()))
                        .refusal());
    }
}
