package gleitwerk.web.contracts;

import static gleitwerk.message.Message.say;

import gleitwerk.billing.Bill;
import gleitwerk.billing.Biller;
import gleitwerk.contract.Contract;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Tariff;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.presentation.Figures;
import gleitwerk.presentation.IndexPanels;
import gleitwerk.presentation.Legend;
import gleitwerk.presentation.Working;
import gleitwerk.presentation.Workings;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.IndexUse;
import gleitwerk.pricing.Query;
import gleitwerk.pricing.Step;
import gleitwerk.report.Worksheet;
import gleitwerk.rules.Plan;
import gleitwerk.rules.Rule;
import gleitwerk.web.site.Addresses;
import gleitwerk.web.site.PriceTile;
import gleitwerk.web.site.Problem;
import gleitwerk.web.site.Visit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The part of a contract's page that is there only if the day has a price.
 *
 * @param tried whether a figure other than a customer's quantity was typed in
 * @param sheet with {@code letter}, an address that lacks only the format
 */
record Priced(
        List<PriceTile> prices,
        Text vat,
        boolean tried,
        List<Caution> cautions,
        List<Working> formulas,
        List<Legend.Entry> legend,
        List<IndexCard> indices,
        Text worksheet,
        String sheet,
        Optional<String> letter,
        Optional<Cost> cost,
        List<Problem> costFaults) {
    /** {@code panel} is what the documents show of the index. */
    record IndexCard(IndexPanels.Panel panel, String seriesHref, String changeHref, List<RuleLink> ruleLinks) {}

    record RuleLink(Text name, String href) {}

    /** A year at these prices. */
    record Cost(List<Line> lines, String currency, BigDecimal tax, BigDecimal total, Text mixed) {}

    record Line(String name, Amount amount) {}

    static Priced of(Calculation calculation, Tariff tariff, Visit visit) {
        Contract contract = tariff.contract();
        Query query = calculation.query();
        Figures figures = new Figures(visit.wording(), List.of(calculation));
        Workings workings = new Workings(calculation, visit.wording(), figures);
        List<IndexPanels.Panel> panels =
                new IndexPanels(tariff.store().catalog(), visit.wording(), figures).of(calculation);
        List<IndexUse> uses = calculation.indices();
        List<Problem> costFaults = new ArrayList<>();
        return new Priced(
                PriceTile.of(calculation, visit.wording()),
                vat(calculation, visit),
                query.given().keySet().stream().anyMatch(name -> !Contract.QUANTITIES.contains(name)),
                Caution.of(calculation.warnings(), contract, query.day()),
                workings.formulas(),
                workings.legend(),
                IntStream.range(0, uses.size())
                        .mapToObj(i -> card(uses.get(i), panels.get(i), contract))
                        .toList(),
                Worksheet.of(calculation),
                Links.document("sheet", contract, query, visit),
                new Faults()
                        .get(() -> tariff.indexChanges(query))
                        .filter(changes -> !changes.isEmpty())
                        .map(changes -> Links.document("changeover", contract, query, visit)),
                cost(tariff, query, visit, costFaults),
                costFaults);
    }

    static Text vat(Calculation calculation, Visit visit) {
        List<Object> parts = new ArrayList<>();
        Optional.ofNullable(calculation.usualVat())
                .ifPresent(rate -> parts.add(say("contractPage.grossWith", rate.percent())));
        Workings.ownVat(calculation, visit.wording()).forEach(parts::add);
        return Text.join(". ", parts);
    }

    private static IndexCard card(IndexUse use, IndexPanels.Panel panel, Contract contract) {
        List<Rule> rules =
                use.reading().map(Step.Reading::plan).map(Plan::rules).orElse(List.of());
        return new IndexCard(
                panel,
                Addresses.series(
                        use.reading().map(reading -> reading.mean().series()).orElse(use.series())),
                Addresses.indexChange(contract.id(), use.index().name(), use.adjustment()),
                rules.stream()
                        .map(rule -> new RuleLink(rule.title(), Addresses.rule(rule.location())))
                        .toList());
    }

    /** The prices stay on the page if the cost is refused. */
    private static Optional<Cost> cost(Tariff tariff, Query query, Visit visit, List<Problem> faults) {
        try {
            return visit.field("kWh")
                    .map(kWh -> cost(new Biller().yearAtPricesOf(tariff, query, Query.quantity(kWh, "kWh"))));
        } catch (Refusal refusal) {
            faults.addAll(Problem.of(refusal.diagnostics()));
            return Optional.empty();
        }
    }

    private static Cost cost(Bill bill) {
        return new Cost(
                bill.lines().stream()
                        .map(line -> new Line(
                                Workings.title(line.name(), line.price().label()), line.amount()))
                        .toList(),
                bill.currency().sign(),
                bill.vat(),
                bill.gross(),
                bill.mixedPrice(bill.gross())
                        .<Text>map(price -> say("contractPage.mixedPrice", price, bill.mixedUnit()))
                        .orElse(Text.NONE));
    }
}
