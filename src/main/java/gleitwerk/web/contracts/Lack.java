package gleitwerk.web.contracts;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Faults;
import gleitwerk.engine.Tariff;
import gleitwerk.message.Text;
import gleitwerk.period.Dates;
import gleitwerk.period.Period;
import gleitwerk.period.Runs;
import gleitwerk.presentation.Workings;
import gleitwerk.rules.Succession;
import gleitwerk.series.Observation;
import gleitwerk.series.Series;
import gleitwerk.series.SeriesId;
import gleitwerk.series.SeriesStore;
import gleitwerk.series.Window;
import gleitwerk.trace.Read;
import gleitwerk.web.series.ValueForm;
import gleitwerk.web.series.WaysIn;
import gleitwerk.web.site.Addresses;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What one index lacks of one series, with the ways to get it.
 *
 * @param retired comes to nothing if the series goes on, as far as the rules know
 * @param download comes to nothing if no table is known, or it cannot have the values
 * @param form absent if the values cannot exist, or are too many to type
 * @param folded whether typing is the second choice
 */
record Lack(
        String index,
        String title,
        SeriesId series,
        String seriesHref,
        Text missing,
        Text inShort,
        Text retired,
        String changeHref,
        Text download,
        Optional<ValueForm> form,
        boolean folded) {
    /** A series stops some months before its successor is first published. */
    private static final int DOUBTFUL_MONTHS = 6;

    /** The reads are of one index and series, and each lacks something. */
    static Lack of(List<Read> reads, Tariff tariff) {
        Read first = reads.get(0);
        SeriesStore store = tariff.store();
        List<Period> periods = reads.stream()
                .flatMap(read -> read.missingPeriods(store).stream())
                .distinct()
                .sorted()
                .toList();
        LocalDate needed = periods.stream().map(Period::end).reduce(LocalDate.MIN, Dates::later);
        Optional<Succession> end = new Faults()
                .get(() -> Succession.of(first.series().forDelivery(null), tariff.rules()))
                .flatMap(found ->
                        found.filter(succession -> !succession.day().isAfter(needed.plusMonths(DOUBTFUL_MONTHS))));
        boolean mayExist =
                end.map(succession -> needed.isBefore(succession.day())).orElse(true);
        Text download = mayExist ? WaysIn.download(first.series(), store.catalog()) : Text.NONE;
        Runs runs = new Runs(periods);
        String name = first.index().label().isEmpty()
                ? first.index().name()
                : first.index().label();
        LocalDate adjustment = reads.stream()
                .map(Read::adjustment)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        return new Lack(
                first.index().name(),
                Workings.title(first.index().name(), first.index().label()),
                first.series(),
                Addresses.series(first.series()),
                Text.sentences(missing(first, runs), extent(first.series(), store)),
                mayExist ? say("lacking.inShort", name, runs) : say("lacking.retiredInShort", name),
                end.map(WaysIn::retirement).orElse(Text.NONE),
                Addresses.indexChange(tariff.contract().id(), first.index().name(), adjustment),
                download,
                mayExist ? ValueForm.forMissing(reads, store) : Optional.empty(),
                !download.equals(Text.NONE));
    }

    private static Text missing(Read read, Runs runs) {
        return read.window() instanceof Window.InForce
                ? say("lacking.inForce", runs)
                : say("lacking.periods", runs, runs.periods().size());
    }

    private static Text extent(SeriesId id, SeriesStore store) {
        List<Observation> values = store.find(id).map(Series::latest).orElse(List.of());
        if (values.isEmpty()) {
            return say("seriesPage.empty");
        }
        Observation last = values.get(values.size() - 1);
        return say("lacking.last", last.amount(), last.period());
    }
}
