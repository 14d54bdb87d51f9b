package gleitwerk.web.contracts;

import static gleitwerk.message.Message.say;

import gleitwerk.audit.CheckReport;
import gleitwerk.audit.Standing;
import gleitwerk.contract.Check;
import gleitwerk.contract.Contract;
import gleitwerk.diagnostic.Faults;
import gleitwerk.engine.Tariff;
import gleitwerk.message.Text;
import gleitwerk.period.Dates;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.Query;
import gleitwerk.web.series.Plot;
import gleitwerk.web.site.Addresses;
import gleitwerk.web.site.CheckLine;
import gleitwerk.web.site.Requests;
import gleitwerk.web.site.Visit;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One contract on one day, with whatever the user is trying out.
 *
 * @param due absent if it is the day shown
 * @param priced with {@code lacking}, exactly one is present
 */
record ContractPage(
        String title,
        String source,
        String href,
        String customersHref,
        String forecastHref,
        Days days,
        Optional<Notice> due,
        Optional<Priced> priced,
        Optional<Lacking> lacking,
        List<Stand> stands,
        Optional<Settling> settling,
        List<Plot.Chart> charts,
        List<Trial> trials,
        String kWh,
        Checks checks) {
    /** As an address has them; the neighbours are empty where there are none. */
    record Days(String on, String earlier, String later) {}

    record Notice(Text text, String link) {}

    record Checks(Text summary, boolean failed, List<CheckLine> lines, List<Caution> cautions) {}

    static ContractPage of(Visit visit, Tariff tariff) {
        Contract contract = tariff.contract();
        LocalDate today = visit.snapshot().today();
        Standing standing = visit.snapshot().standing(contract.id());
        LocalDate usual = standing.prices() == null
                ? Dates.later(today, contract.start())
                : standing.prices().day();
        LocalDate day = visit.field("on").flatMap(Dates::parse).orElse(usual);
        Faults faults = new Faults();
        Optional<Calculation> calculation = faults.get(() -> tariff.calculate(Requests.query(
                visit.context(), Requests.day(visit.context(), "on").orElse(day))));
        Optional<Due> due = Due.of(tariff, today);
        return new ContractPage(
                contract.displayTitle(),
                contract.source(),
                Addresses.contract(contract.id()),
                "/customers?contract=" + Addresses.encode(contract.id()),
                Links.forecast(
                        contract,
                        calculation.isEmpty()
                                ? day
                                : Dates.later(
                                        day,
                                        Standing.nextAdjustment(contract, today).orElse(day))),
                days(tariff, day, today),
                due.filter(task -> !task.day().equals(day)).map(task -> notice(task, contract)),
                calculation.map(prices -> Priced.of(prices, tariff, visit)),
                calculation.isEmpty() ? Optional.of(Lacking.of(tariff, day, faults.refusal())) : Optional.empty(),
                Stand.behind(tariff, day),
                Settling.of(tariff, day, calculation.filter(prices -> isPlain(prices.query())), visit),
                new Charts(tariff, day, Dates.later(today, day), visit).all(),
                Trial.of(tariff, day, visit),
                visit.field("kWh").orElse(""),
                checks(visit, contract, due.map(Due::day).orElse(day)));
    }

    private static boolean isPlain(Query query) {
        return query.given().isEmpty()
                && query.supplyStart().isEmpty()
                && query.calculationDate().isEmpty();
    }

    private static Days days(Tariff tariff, LocalDate day, LocalDate today) {
        LocalDate start = tariff.contract().start();
        NavigableSet<LocalDate> days = tariff.daysOfChange(
                start, Dates.later(Dates.later(day, today), start).plusYears(1));
        return new Days(day.toString(), Objects.toString(days.lower(day), ""), Objects.toString(days.higher(day), ""));
    }

    private static Notice notice(Due due, Contract contract) {
        return new Notice(
                due.overdue() ? say("contractPage.overdue", due.day()) : say("contractPage.next", due.day()),
                Links.price(contract, due.day()));
    }

    /** An index change that a warning leads to starts with the adjustment of that day. */
    private static Checks checks(Visit visit, Contract contract, LocalDate day) {
        Standing standing = visit.snapshot().standing(contract.id());
        CheckReport report = visit.snapshot().report(contract.id());
        List<CheckLine> lines = CheckLine.of(standing.checks()).stream()
                .map(line -> named(line, contract.checks().get(line.position())))
                .toList();
        long failed = standing.failedChecks();
        return new Checks(
                lines.isEmpty() ? Text.NONE : say("contractPage.passed", lines.size() - failed, lines.size()),
                failed > 0,
                lines,
                Caution.of(
                        Stream.concat(report.faults().stream(), report.warnings().stream())
                                .toList(),
                        contract,
                        day));
    }

    /** The name of a settled check is ours, and not in one language. */
    private static CheckLine named(CheckLine line, Check check) {
        return check.settled() == null
                ? line
                : new CheckLine(say("settling.check", check.on()), line.passed(), line.position(), line.faults());
    }
}
