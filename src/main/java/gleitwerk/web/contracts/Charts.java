package gleitwerk.web.contracts;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gleitwerk.contract.Clause;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Faults;
import gleitwerk.engine.Course;
import gleitwerk.engine.Tariff;
import gleitwerk.json.JsonOutput;
import gleitwerk.number.Amount;
import gleitwerk.period.Dates;
import gleitwerk.period.Period;
import gleitwerk.presentation.Model;
import gleitwerk.presentation.Wording;
import gleitwerk.presentation.Workings;
import gleitwerk.pricing.IndexChange;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Query;
import gleitwerk.rules.Plan;
import gleitwerk.series.Series;
import gleitwerk.series.SeriesId;
import gleitwerk.series.Window;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The data of a contract's charts. The browser only draws it: every label comes from the exact figure. */
final class Charts {
    private static final int YEARS_SHOWN = 15;

    private final Tariff tariff;
    private final LocalDate day;
    private final LocalDate last;
    private final Wording wording;
    private final Clause clause;
    private final LocalDate first;
    private final List<IndexChange> changes;

    Charts(Tariff tariff, LocalDate day, LocalDate last, Wording wording) {
        this.tariff = tariff;
        this.day = day;
        this.last = Dates.later(last, tariff.contract().start());
        this.wording = wording;
        this.clause = tariff.contract().clauseOn(day);
        this.first = Dates.later(tariff.contract().start(), day.minusYears(YEARS_SHOWN));
        this.changes = tariff.indexChangesUpTo(this.last);
    }

    Stream<Model> models() {
        boolean anyIndexed = clause.prices().stream()
                .anyMatch(price -> !clause.uses(price).indices().isEmpty());
        return Stream.concat(
                clause.prices().stream()
                        .filter(price ->
                                !anyIndexed || !clause.uses(price).indices().isEmpty())
                        .flatMap(this::price),
                clause.indices().stream().flatMap(this::index));
    }

    private Stream<Model> price(Price price) {
        ObjectNode line = JsonOutput.object().put("label", price.name()).put("steps", true);
        ArrayNode points = line.putArray("points");
        List<Course.Stretch> stretches =
                Course.of(tariff, Query.on(last), price, first).stretches();
        for (int i = 0; i < stretches.size(); i++) {
            PriceInForce found = stretches.get(i).price();
            if (found != null) {
                // A price is drawn to its last day, so that a gap after it stays a gap.
                point(points, stretches.get(i).from(), found.step().amount());
                point(
                        points,
                        i + 1 < stretches.size()
                                ? stretches.get(i + 1).from().minusDays(1)
                                : price.schedule().firstAfter(last).minusDays(1),
                        found.step().amount());
            } else if (i + 1 < stretches.size()) {
                points.addArray().add(stretches.get(i).from().toString()).addNull();
            }
        }
        ObjectNode chart = chart(List.of(line), change -> change.price().name().equals(price.name()));
        chart.putArray("window").add(day.toString()).add(day.toString());
        return model(
                Workings.title(price.name(), price.label()), wording.say("netIn", wording.unit(price.unit())), chart);
    }

    private Stream<Model> index(Index index) {
        Optional<Plan> plan = clause.prices().stream()
                .filter(price -> clause.uses(price).indices().contains(index))
                .findFirst()
                .flatMap(price -> new Faults()
                        .get(() -> tariff.plan(index, price.schedule().lastBy(day, price.since()))));
        List<SeriesId> chain = Stream.concat(
                        Stream.of(plan.map(Plan::origin).orElse(index.series())),
                        Stream.concat(
                                plan.map(Plan::seriesRead).stream(),
                                changes.stream()
                                        .filter(change -> change.index().name().equals(index.name()))
                                        .map(IndexChange::to)))
                .distinct()
                .toList();
        ObjectNode chart = chart(
                chain.stream()
                        .flatMap(id -> tariff.store().find(id).stream())
                        .map(series -> line(series, plan.map(Plan::window).orElse(null) instanceof Window.InForce))
                        .toList(),
                change -> change.index().name().equals(index.name()));
        plan.map(Plan::window)
                .ifPresent(window -> chart.putArray("window")
                        .add(
                                window instanceof Window.Average average
                                        ? average.months().first().atDay(1).toString()
                                        : window.from())
                        .add(
                                window instanceof Window.Average average
                                        ? average.months().last().atEndOfMonth().toString()
                                        : window.to()));
        return model(
                Workings.title(index.name(), index.label()),
                plan.map(found -> wording.window(found.window())).orElse(""),
                chart);
    }

    /** Each value stands in the middle of its period. A year is left out where finer values cover its start. */
    private ObjectNode line(Series series, boolean inForce) {
        ObjectNode line = JsonOutput.object()
                .put("label", wording.series(series.id()))
                .put("steps", inForce)
                .put("dots", true);
        ArrayNode points = line.putArray("points");
        Map<LocalDate, Period> finest = new TreeMap<>();
        series.periods(inForce ? LocalDate.MIN : first.minusYears(2), LocalDate.MAX)
                .forEach(period -> finest.put(period.start(), period));
        for (Period period : finest.values()) {
            LocalDate middle = period.start().plusDays(ChronoUnit.DAYS.between(period.start(), period.end()) / 2);
            series.at(period, LocalDate.MAX)
                    .ifPresentOrElse(
                            value -> point(points, middle, value.amount())
                                    .add(wording.formats().period(period)),
                            () -> points.addArray().add(middle.toString()).addNull());
        }
        return line;
    }

    private ArrayNode point(ArrayNode points, LocalDate at, Amount amount) {
        return points.addArray()
                .add(at.toString())
                .add(amount.plain())
                .add(wording.formats().number(amount));
    }

    private ObjectNode chart(List<ObjectNode> lines, Predicate<IndexChange> marked) {
        ObjectNode chart = JsonOutput.object()
                .put("changeLabel", wording.say("indexChange"))
                .put("dayLabel", wording.say("day"));
        chart.putArray("lines")
                .addAll(lines.stream()
                        .filter(line -> !line.get("points").isEmpty())
                        .toList());
        changes.stream()
                .filter(marked)
                .map(change -> change.adjustment().toString())
                .distinct()
                .forEach(chart.putArray("changes")::add);
        return chart;
    }

    private static Stream<Model> model(String title, String remark, ObjectNode chart) {
        return chart.get("lines").isEmpty()
                ? Stream.empty()
                : Stream.of(Model.of("title", title).with("remark", remark).with("data", chart.toString()));
    }
}
