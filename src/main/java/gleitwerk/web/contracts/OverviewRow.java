package gleitwerk.web.contracts;

import static gleitwerk.message.Message.say;

import gleitwerk.audit.CheckReport;
import gleitwerk.audit.Standing;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Tariff;
import gleitwerk.message.Text;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.Query;
import gleitwerk.web.site.Addresses;
import gleitwerk.web.site.PriceTile;
import gleitwerk.web.site.Problem;
import gleitwerk.web.site.Visit;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One contract in the overview.
 *
 * @param ends comes to nothing unless supply ends before another adjustment
 * @param faults empty unless it does not load
 */
record OverviewRow(
        String title, String href, Optional<Task> task, Text ends, Optional<Prices> prices, List<Problem> faults) {
    private static final int LACKS_SHOWN = 5;

    /** {@code next} is the adjustment after an overdue one. */
    record Task(LocalDate day, String link, boolean overdue, Optional<Next> next, State state) {}

    record Next(Text text, String link) {}

    record State(String tone, Text word, List<Text> remarks) {}

    record Prices(List<PriceTile> tiles, Text asOf, Text failedChecks) {}

    static OverviewRow of(Agenda.Item item, Visit visit) {
        String href = Addresses.contract(item.id());
        try {
            Tariff tariff = visit.snapshot().tariff(item.id());
            Standing standing = visit.snapshot().standing(item.id());
            LocalDate end = tariff.contract().end();
            return new OverviewRow(
                    item.title(),
                    href,
                    item.due().map(due -> task(due, tariff, standing)),
                    end != null && item.due().isEmpty() ? say("overview.ends", end) : Text.NONE,
                    Optional.of(prices(standing, visit)),
                    List.of());
        } catch (Refusal refusal) {
            return new OverviewRow(
                    item.title(),
                    href,
                    Optional.empty(),
                    Text.NONE,
                    Optional.empty(),
                    Problem.inFiles(refusal.diagnostics().subList(0, 1)));
        }
    }

    private static Task task(Due due, Tariff tariff, Standing standing) {
        Optional<Next> next = Optional.ofNullable(standing.nextAdjustment())
                .filter(day -> due.overdue())
                .map(day -> new Next(say("overview.next", day), Links.price(tariff.contract(), day)));
        return new Task(
                due.day(), Links.price(tariff.contract(), due.day()), due.overdue(), next, state(tariff, due.day()));
    }

    private static State state(Tariff tariff, LocalDate day) {
        Optional<CheckReport.Result> settled = Settling.outcome(tariff, day);
        if (settled.isPresent()) {
            return settled.get().passed()
                    ? new State("good", say("settling.settled"), List.of())
                    : new State("bad", say("settling.moved"), List.of());
        }
        try {
            boolean provisional = tariff.calculate(Query.on(day)).isProvisional();
            List<Text> old = Stand.behind(tariff, day).stream()
                    .filter(Stand::old)
                    .map(Stand::inShort)
                    .toList();
            return new State(
                    provisional ? "warn" : "", provisional ? say("overview.provisional") : say("overview.ready"), old);
        } catch (Refusal refusal) {
            List<Text> lacks = Lacking.of(tariff, day, refusal).lacks().stream()
                    .map(Lack::inShort)
                    .distinct()
                    .toList();
            return lacks.isEmpty()
                    ? new State(
                            "bad",
                            say("overview.noPrice"),
                            List.of(Problem.of(refusal.diagnostics().get(0)).message()))
                    : new State("warn", say("overview.lacking"), shortened(lacks));
        }
    }

    private static List<Text> shortened(List<Text> lacks) {
        return lacks.size() <= LACKS_SHOWN + 1
                ? lacks
                : Stream.concat(
                                lacks.stream().limit(LACKS_SHOWN),
                                Stream.of(say("importDialog.more", lacks.size() - LACKS_SHOWN)))
                        .toList();
    }

    private static Prices prices(Standing standing, Visit visit) {
        Calculation prices = standing.prices();
        Text failed = standing.failedChecks() == 0 ? Text.NONE : say("overview.failedChecks", standing.failedChecks());
        if (prices == null) {
            return new Prices(List.of(), say("overview.noPriceYet"), failed);
        }
        Text asOf = standing.current()
                ? say("site.since", prices.validFrom())
                : say("overview.lastComputable", prices.validFrom());
        return new Prices(PriceTile.of(prices, visit.wording()), asOf, failed);
    }
}
