package gleitwerk.web.contracts;

import static gleitwerk.message.Message.say;

import gleitwerk.audit.CheckReport;
import gleitwerk.audit.CheckRunner;
import gleitwerk.audit.Settlement;
import gleitwerk.audit.Settler;
import gleitwerk.contract.Check;
import gleitwerk.contract.Contract;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Tariff;
import gleitwerk.message.Text;
import gleitwerk.period.Dates;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.Query;
import gleitwerk.web.site.Addresses;
import gleitwerk.web.site.Problem;
import gleitwerk.web.site.Visit;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Whether a day's prices are settled, and the button that settles them, for {@code contracts/settling.html}.
 *
 * @param moves what differs from the settled prices, and why
 * @param offer absent if there is nothing to settle
 */
record Settling(Text heading, boolean settled, boolean moved, List<Problem> moves, Optional<Offer> offer) {
    /** {@code state} is that of the files from which the prices on the page come. */
    record Offer(String action, String day, String state, Text button, boolean provisional, boolean replace) {}

    /** {@code shown} are the contract's own prices, if they are on the page; no others can be settled. */
    static Optional<Settling> of(Tariff tariff, LocalDate asked, Optional<Calculation> shown, Visit visit) {
        Optional<CheckReport.Result> outcome = outcome(tariff, asked);
        if (outcome.isEmpty() && shown.isEmpty()) {
            return Optional.empty();
        }
        LocalDate day = checkFor(tariff, asked).map(Check::on).orElseGet(() -> lastChange(tariff, asked));
        List<Diagnostic> moves = outcome.map(CheckReport.Result::failures).orElse(List.of());
        boolean settled = outcome.isPresent() && moves.isEmpty();
        boolean moved = !moves.isEmpty();
        Optional<Offer> offer = shown.filter(prices -> !settled)
                .map(prices -> new Offer(
                        Addresses.contract(tariff.contract().id()) + "/settle",
                        day.toString(),
                        visit.snapshot().state(),
                        button(prices.isProvisional(), moved),
                        prices.isProvisional(),
                        moved));
        return Optional.of(new Settling(say("settling.heading", day), settled, moved, Problem.of(moves), offer));
    }

    /** It names all that pressing it consents to. */
    private static Text button(boolean provisional, boolean replace) {
        if (replace) {
            return provisional ? say("settling.replaceProvisional") : say("settling.replace");
        }
        return provisional ? say("settling.settleProvisional") : say("settling.settle");
    }

    /** Gives the address of the settled day. */
    static String settle(Visit visit) {
        String id = visit.contractId();
        if (!visit.field("state").equals(Optional.of(visit.snapshot().state()))) {
            throw Refusal.of(say("settling.changed"));
        }
        LocalDate day = Dates.require(visit.field("on").orElse(""), null);
        Set<Settlement.Consent> consents = EnumSet.noneOf(Settlement.Consent.class);
        visit.field("provisional").ifPresent(given -> consents.add(Settlement.Consent.PROVISIONAL));
        visit.field("replace").ifPresent(given -> consents.add(Settlement.Consent.REPLACE));
        new Settler(visit.snapshot().workspace(), Query.on(day), consents).settle(List.of(id));
        return Links.price(visit.snapshot().tariff(id).contract(), day);
    }

    /** Nothing if the prices in force on that day are not settled. */
    static Optional<CheckReport.Result> outcome(Tariff tariff, LocalDate day) {
        return checkFor(tariff, day).map(check -> CheckRunner.run(tariff, check));
    }

    /** A contract that has never been settled is not expected to be. */
    static boolean isOutstanding(Tariff tariff, LocalDate day) {
        return outcome(tariff, day)
                .map(result -> !result.passed())
                .orElseGet(() -> settlements(tariff.contract())
                        .anyMatch(check -> check.on().isBefore(day)));
    }

    private static Optional<Check> checkFor(Tariff tariff, LocalDate day) {
        Contract contract = tariff.contract();
        if (day.isBefore(contract.start()) || contract.hasEndedBy(day)) {
            return Optional.empty();
        }
        return settlements(contract)
                .filter(check -> lastChange(tariff, check.on()).equals(lastChange(tariff, day)))
                .min(Comparator.comparing(Check::on));
    }

    /** Those of the contract itself, and not of one customer. */
    private static Stream<Check> settlements(Contract contract) {
        return contract.checks().stream()
                .filter(check -> check.settled() != null && check.given().isEmpty() && check.start() == null);
    }

    private static LocalDate lastChange(Tariff tariff, LocalDate day) {
        LocalDate start = tariff.contract().start();
        return tariff.daysOfChange(start, Dates.later(start, day)).last();
    }
}
