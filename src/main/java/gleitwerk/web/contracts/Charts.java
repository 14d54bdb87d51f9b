package gleitwerk.web.contracts;

import gleitwerk.contract.Clause;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Faults;
import gleitwerk.engine.Course;
import gleitwerk.engine.Tariff;
import gleitwerk.message.Text;
import gleitwerk.period.Dates;
import gleitwerk.presentation.Workings;
import gleitwerk.pricing.IndexChange;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Query;
import gleitwerk.rules.Plan;
import gleitwerk.series.SeriesId;
import gleitwerk.series.Window;
import gleitwerk.web.series.Plot;
import gleitwerk.web.site.Visit;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The charts of a contract's prices and indices. */
final class Charts {
    private static final int YEARS_SHOWN = 15;

    private final Tariff tariff;
    private final LocalDate day;
    private final LocalDate last;
    private final Visit visit;
    private final Clause clause;
    private final LocalDate first;
    private final List<IndexChange> changes;

    Charts(Tariff tariff, LocalDate day, LocalDate last, Visit visit) {
        this.tariff = tariff;
        this.day = day;
        this.last = Dates.later(last, tariff.contract().start());
        this.visit = visit;
        this.clause = tariff.contract().clauseOn(day);
        this.first = Dates.later(tariff.contract().start(), day.minusYears(YEARS_SHOWN));
        this.changes = tariff.indexChangesUpTo(this.last);
    }

    /** A fixed price has one only if there is no other. */
    List<Plot.Chart> all() {
        List<Price> indexed = clause.prices().stream()
                .filter(price -> !clause.uses(price).indices().isEmpty())
                .toList();
        return Stream.concat(
                        (indexed.isEmpty() ? clause.prices() : indexed).stream().map(this::price),
                        clause.indices().stream().map(this::index))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Plot.Chart> price(Price price) {
        List<Plot.Point> points = new ArrayList<>();
        List<Course.Stretch> stretches =
                Course.of(tariff, Query.on(last), price, first).stretches();
        for (int i = 0; i < stretches.size(); i++) {
            PriceInForce found = stretches.get(i).price();
            LocalDate from = stretches.get(i).from();
            boolean isLast = i + 1 == stretches.size();
            if (found != null) {
                // A price is drawn to its last day, so that a gap after it stays a gap.
                LocalDate to = (isLast
                                ? price.schedule().firstAfter(last)
                                : stretches.get(i + 1).from())
                        .minusDays(1);
                Stream.of(from, to)
                        .forEach(
                                at -> points.add(new Plot.Point(at, found.step().amount(), Text.of(at))));
            } else if (!isLast) {
                points.add(new Plot.Point(from, null, Text.of(from)));
            }
        }
        Plot plot = new Plot(visit.wording()).addSteps(price.name(), points);
        plot.markChanges(changes.stream().filter(change -> change.price().name().equals(price.name())));
        plot.shade(day, day);
        return plot.chart(
                Workings.title(price.name(), price.label()),
                visit.voice().say("contractPage.netIn", visit.wording().unit(price.unit())));
    }

    private Optional<Plot.Chart> index(Index index) {
        Optional<Plan> plan = clause.prices().stream()
                .filter(price -> clause.uses(price).indices().contains(index))
                .findFirst()
                .flatMap(price -> new Faults()
                        .get(() -> tariff.plan(index, price.schedule().lastBy(day, price.since()))));
        List<IndexChange> own = changes.stream()
                .filter(change -> change.index().name().equals(index.name()))
                .toList();
        Set<SeriesId> chain = new LinkedHashSet<>(List.of(plan.map(Plan::origin).orElse(index.series())));
        plan.map(Plan::seriesRead).ifPresent(chain::add);
        own.forEach(change -> chain.add(change.to()));
        Optional<Window> window = plan.map(Plan::window);
        boolean inForce = window.orElse(null) instanceof Window.InForce;
        Plot plot = new Plot(visit.wording());
        chain.stream()
                .flatMap(id -> tariff.store().find(id).stream())
                .forEach(series -> plot.add(series, inForce, inForce ? LocalDate.MIN : first.minusYears(2)));
        plot.markChanges(own.stream());
        window.ifPresent(read -> shade(plot, read));
        return plot.chart(
                Workings.title(index.name(), index.label()),
                window.map(visit.wording()::window).orElse(""));
    }

    private static void shade(Plot plot, Window window) {
        if (window instanceof Window.Average average) {
            plot.shade(
                    average.months().first().atDay(1), average.months().last().atEndOfMonth());
        } else if (window instanceof Window.InForce inForce) {
            plot.shade(inForce.day(), inForce.day());
        }
    }
}
