package gleitwerk.laws;

import com.fasterxml.jackson.databind.node.ObjectNode;
import gleitwerk.Gleitwerk;
import gleitwerk.Sandbox;
import gleitwerk.billing.Consumption;
import gleitwerk.compare.CompareQuery;
import gleitwerk.compare.Comparison;
import gleitwerk.diagnostic.Faults;
import gleitwerk.forecast.Forecast;
import gleitwerk.pricing.Assumptions;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.PricePeriod;
import gleitwerk.pricing.Query;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Law 14 of docs/architecture.md: every output gives the figure that {@code price} gives. */
class OutputLawsTest {
    private static final int CONTRACTS = 20 * Trials.SCALE;

    private final Trials trials = new Trials();
    private final Random random = new Random(14);
    private Sandbox market;

    @BeforeEach
    void openMarketWithLateRevisions(@TempDir Path folder) {
        StringBuilder revisions = new StringBuilder("series;base;period;value;status;published\n");
        for (YearMonth month = YearMonth.of(2018, 1);
                month.getYear() < Market.LAST.getYear();
                month = month.plusMonths(1)) {
            revisions.append("GAS;2015;%s;%d;;%s\n"
                    .formatted(
                            month, 90 + random.nextInt(60), month.plusMonths(14).atDay(9)));
        }
        market = Market.in(folder).write("indices/revisions.csv", revisions.toString());
    }

    private static String paid(Calculation calculation) {
        return calculation.byTier().prices().stream()
                .map(price -> price.name() + " " + price.billed())
                .collect(Collectors.joining(", "));
    }

    @Test
    void historyBillForecastAndCompareGiveThePrice() {
        for (int i = 0; i < CONTRACTS; i++) {
            AnyContract contract = AnyContract.of(random);
            contract.json.remove("end");
            // A bill's own consumption would give another price than the contract's does.
            String text = contract.text().replace("kWh > 50000", "kW > 50");
            String file = market.write("contracts/c.json", text).path("contracts/c.json");
            Gleitwerk gleitwerk = Gleitwerk.open(market.root());
            LocalDate day = contract.day();
            new Faults()
                    .get(() -> gleitwerk.price(file, day))
                    .ifPresent(price -> agree(gleitwerk, file, price, () -> day + "\n" + text));
        }
        trials.hadFigures(8 * CONTRACTS);
    }

    private void agree(Gleitwerk gleitwerk, String file, Calculation price, Supplier<String> about) {
        LocalDate day = price.day();
        LocalDate everythingOut = Market.LAST.plusYears(2);
        List<PricePeriod> history =
                gleitwerk.history(file, Query.on(price.contract().start()), day);
        Forecast forecast =
                gleitwerk.forecast(file, Query.on(day).asOf(everythingOut), Assumptions.last(), BigDecimal.TEN);
        Comparison comparison =
                gleitwerk.compare(file, file, CompareQuery.over(day, day).asOf(everythingOut));

        trials.same(paid(history.get(history.size() - 1).calculation()), paid(price), about);
        trials.same(paid(forecast.calculation()), paid(price), about);
        comparison
                .periods()
                .get(0)
                .prices()
                .forEach(pair -> trials.same(
                        pair.old().billed().plain(),
                        price.price(pair.name()).billed().plain(),
                        about));
        Stream.of(gleitwerk.bill(file, Query.on(day), Consumption.of(day, day, BigDecimal.TEN)), forecast.year())
                .flatMap(bill -> bill.lines().stream())
                .filter(line -> line.from().equals(day))
                .forEach(line -> trials.same(
                        line.rate().plain(), price.price(line.name()).billed().plain(), about));
    }

    /** Each contract's tiers are cut anew: a tier is put in front, so that all others get new numbers. */
    @Test
    void aSheetSetsEachPriceAgainstTheOneThatWasPaidForTheSame() {
        for (int i = 0; i < CONTRACTS; i++) {
            AnyContract contract = AnyContract.of(random);
            contract.json.remove(List.of("end", "amendments"));
            LocalDate day = contract.day();
            ObjectNode tiered = AnyContract.parse("""
                    { "formula": "Z0 F", "unit": "ct/kWh", "round": 3, "by": "kW",
                      "rows": [{ "upTo": 10, "base": 3 }, { "upTo": 50, "base": 2 }, { "base": 1 }] }""");
            contract.at("/prices").set("Z", tiered.deepCopy());
            tiered.withArrayProperty("rows").remove(0);
            contract.at("/amendments/" + day + "/prices").set("Z", tiered);
            market.write("contracts/c.json", contract.text());

            if (market.run("sheet", "c", "--on", day.toString(), "--lang", "en", "--out", market.path("s.html"))
                            .exit()
                    == 0) {
                agreeWithSheet(Gleitwerk.open(market.root()), day, contract);
            }
        }
        trials.hadFigures(6 * CONTRACTS);
    }

    private void agreeWithSheet(Gleitwerk gleitwerk, LocalDate day, AnyContract contract) {
        Supplier<String> about = () -> day + "\n" + contract.text();
        Elements rows = Jsoup.parse(market.read("s.html")).selectFirst("tbody").select("tr");
        List<PriceInForce> prices = gleitwerk.price("c", day).byTier().prices();
        for (int i = 0; i < prices.size(); i++) {
            PriceInForce price = prices.get(i);
            List<String> cells = rows.get(i).select("td").eachText();
            LocalDate eve = price.validFrom().minusDays(1);
            String previous = eve.isBefore(contract.start()) || price.name().equals("Z[1]")
                    ? "–"
                    : gleitwerk
                            .price("c", eve)
                            .price(price.name().replace("Z[2]", "Z[3]"))
                            .billed()
                            .plain();

            trials.same(cells.get(0).replace(",", ""), price.net().toPlainString(), about);
            trials.same(cells.get(2).replace(",", ""), previous, about);
        }
    }
}
