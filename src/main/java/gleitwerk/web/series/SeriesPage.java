package gleitwerk.web.series;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Contract;
import gleitwerk.diagnostic.Faults;
import gleitwerk.engine.Tariff;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.period.Dates;
import gleitwerk.period.Period;
import gleitwerk.rules.Succession;
import gleitwerk.series.Observation;
import gleitwerk.series.Series;
import gleitwerk.series.SeriesId;
import gleitwerk.series.SeriesStore;
import gleitwerk.series.Status;
import gleitwerk.web.site.Addresses;
import gleitwerk.web.site.LiveWorkspace;
import gleitwerk.web.site.Rejection;
import gleitwerk.web.site.Requests;
import gleitwerk.web.site.Visit;
import io.javalin.http.HttpStatus;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One series, with every version of its values.
 *
 * @param values the latest period first
 * @param allValues the address of the page with all of them; absent if this is it
 */
record SeriesPage(
        String name,
        SeriesId id,
        String source,
        Text download,
        Optional<Text> retired,
        List<Extent> extents,
        Optional<Plot.Chart> chart,
        List<Line> values,
        Optional<String> allValues,
        List<User> users,
        Text moreUsers,
        ValueForm form) {
    private static final int VALUES_SHOWN = 36;
    private static final int USERS_SHOWN = 30;

    /** One period; it has no versions if a sign says that there is no value. */
    record Line(Period period, List<Version> versions) {}

    record Version(Amount value, Text status, @Nullable LocalDate published, boolean superseded) {}

    record User(String title, String href) {}

    static SeriesPage of(Visit visit) {
        SeriesId id = SeriesRoutes.seriesOf(visit);
        SeriesStore store = visit.snapshot().workspace().store();
        Optional<Series> stored = store.find(id);
        List<User> users = users(id, visit.snapshot());
        if (stored.isEmpty() && users.isEmpty() && !store.codes().contains(id.code())) {
            throw new Rejection(HttpStatus.NOT_FOUND, say("seriesPage.unknown"));
        }
        String name = SeriesList.nameOf(id, store.catalog());
        List<Period> periods = stored.stream()
                .flatMap(series -> series.periods(LocalDate.MIN, LocalDate.MAX).descendingSet().stream())
                .toList();
        int shown = Requests.flag(visit.context(), "all") ? periods.size() : VALUES_SHOWN;
        return new SeriesPage(
                name,
                id,
                store.catalog().entry(id.code()).source(),
                WaysIn.download(id, store.catalog()),
                new Faults()
                        .get(() ->
                                Succession.of(id, visit.snapshot().workspace().rules()))
                        .flatMap(end -> end.map(WaysIn::retirement)),
                stored.map(Extent::of).orElse(List.of()),
                stored.flatMap(series -> chart(series, name, visit)),
                periods.stream()
                        .limit(shown)
                        .map(period -> line(stored.orElseThrow(), period))
                        .toList(),
                Optional.of(Addresses.series(id) + "&all=true").filter(address -> periods.size() > shown),
                users.stream().limit(USERS_SHOWN).toList(),
                users.size() > USERS_SHOWN ? say("importDialog.more", users.size() - USERS_SHOWN) : Text.NONE,
                ValueForm.forAnyPeriod(id, store));
    }

    private static Optional<Plot.Chart> chart(Series series, String name, Visit visit) {
        boolean steps =
                series.latest().stream().allMatch(value -> value.period().length() == Period.Length.DAY);
        return new Plot(visit.wording()).add(series, steps, LocalDate.MIN).chart(name, "");
    }

    private static Line line(Series series, Period period) {
        List<Version> latestFirst = new ArrayList<>();
        List<Observation> versions = series.versions(period);
        for (int i = versions.size() - 1; i >= 0; i--) {
            Observation value = versions.get(i);
            Text status = value.status() == Status.UNSTATED
                    ? Text.NONE
                    : value.status().wording();
            latestFirst.add(new Version(value.amount(), status, value.published(), !latestFirst.isEmpty()));
        }
        return new Line(period, latestFirst);
    }

    private static List<User> users(SeriesId id, LiveWorkspace.Snapshot snapshot) {
        return snapshot.gleitwerk().contracts().stream()
                .flatMap(contract -> new Faults().get(() -> snapshot.tariff(contract)).stream())
                .filter(tariff -> uses(tariff, id, snapshot.today().plusYears(1)))
                .map(Tariff::contract)
                .map(contract -> new User(contract.displayTitle(), Addresses.contract(contract.id())))
                .toList();
    }

    private static boolean uses(Tariff tariff, SeriesId id, LocalDate until) {
        Contract contract = tariff.contract();
        return contract.vatSeries().contains(id.code())
                || tariff.tracer().readsUpTo(Dates.later(until, contract.start().plusYears(1))).stream()
                        .anyMatch(read -> read.series().equals(id));
    }
}
