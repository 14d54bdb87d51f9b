package gleitwerk.web.change;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Tariff;
import gleitwerk.message.Text;
import gleitwerk.period.Dates;
import gleitwerk.presentation.Workings;
import gleitwerk.pricing.IndexChange;
import gleitwerk.pricing.Query;
import gleitwerk.rules.Succession;
import gleitwerk.web.site.Addresses;
import gleitwerk.web.site.Requests;
import gleitwerk.web.site.Visit;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The index changes of one adjustment as they are saved, with their letter.
 *
 * @param letter its address without the format; absent while the prices cannot be worked out
 * @param retired the contract's other indices that still stand on a retired series
 */
record SavedPage(
        Text title,
        String contract,
        String href,
        List<Line> changes,
        @Nullable String letter,
        List<Link> retired) {
    record Line(String index, String before, String after, String rule) {}

    record Link(String href, Text text) {}

    static SavedPage of(Visit visit) {
        String id = visit.contractId();
        Tariff tariff = visit.snapshot().tariff(id);
        LocalDate day = Requests.requiredDay(visit.context(), "on");
        List<Line> changes = tariff.indexChanges(Query.on(day)).stream()
                .map(change -> line(change, visit))
                .distinct()
                .toList();
        if (changes.isEmpty()) {
            throw Refusal.of(say("change.noneOn", day));
        }
        boolean priced = new Faults().get(() -> tariff.calculate(Query.on(day))).isPresent();
        return new SavedPage(
                say("change.savedTitle", day),
                tariff.contract().displayTitle(),
                Addresses.contract(id) + "?on=" + day,
                changes,
                priced
                        ? "/api" + Addresses.contract(id) + "/changeover?on=" + day + "&lang="
                                + visit.voice().language().code()
                        : null,
                retired(tariff, Dates.later(day, visit.snapshot().today())));
    }

    private static Line line(IndexChange change, Visit visit) {
        return new Line(
                Workings.title(change.index().name(), change.index().label()),
                SeriesChoice.nameOf(change.from(), visit),
                SeriesChoice.nameOf(change.to(), visit),
                change.changes().stream()
                        .reduce((earlier, later) -> later)
                        .map(last -> Addresses.rule(last.rules().get(0).location()))
                        .orElse(""));
    }

    private static List<Link> retired(Tariff tariff, LocalDate day) {
        return tariff.contract().clauseOn(day).indices().stream()
                .filter(index -> new Faults()
                        .get(() -> tariff.plan(index, day).series())
                        .flatMap(series -> Succession.of(series, tariff.rules()))
                        .isPresent())
                .map(index -> new Link(
                        Addresses.indexChange(tariff.contract().id(), index.name(), day),
                        say("change.title", Workings.title(index.name(), index.label()))))
                .toList();
    }
}
