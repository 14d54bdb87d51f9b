import gleitwerk.Gleitwerk;
import gleitwerk.audit.Settlement;
import gleitwerk.billing.Bill;
import gleitwerk.billing.Consumption;
import gleitwerk.compare.CompareQuery;
import gleitwerk.compare.Comparison;
import gleitwerk.compare.Customers;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.forecast.Forecast;
import gleitwerk.pricing.Assumptions;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.Query;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The members that the second release added, on a copy of src/test/resources/released-2, which this writes to. */
final class SecondRelease {
    static void ask(Path frozen, Path cache) {
        Gleitwerk gleitwerk = Gleitwerk.open(frozen.resolve("workspace"), cache);
        forecast(gleitwerk);
        byClause(gleitwerk);
        compare(gleitwerk, frozen);
        settle(gleitwerk);
    }

    private static void forecast(Gleitwerk gleitwerk) {
        Query query = Query.on(Consumer.day("2023-01-01")).asOf(Consumer.day("2022-06-15")).set("kW", "15");
        Assumptions assumptions = Assumptions.last().with("G", "+10%");
        Forecast forecast = gleitwerk.forecast("offer", query, assumptions, new BigDecimal("27000"));
        Calculation calculation = forecast.calculation();
        boolean assumed = calculation.isAssumed();
        boolean priceAssumed = calculation.price("AP").isAssumed();
        Optional<BigDecimal> instalment = forecast.instalment();
        Consumer.expect("84.66 true true 247.05", calculation.price("AP").net(), assumed, priceAssumed, instalment.orElseThrow());
        Consumer.expect("true", Gleitwerk.toJson(forecast).contains("\"247.05\""));

        Forecast far = gleitwerk.forecast("offer", query, Assumptions.last().with("G", "1000"));
        Consumer.expect("true false", has(far.warnings(), "far-assumption"), far.instalment().isPresent());
    }

    private static void byClause(Gleitwerk gleitwerk) {
        Query query = Query.on(Consumer.day("2022-01-01")).set("kW", "160");
        Consumption consumption = Consumption.of(Consumer.day("2022-01-01"), Consumer.day("2022-12-31"), new BigDecimal("288000"));
        Bill bill = gleitwerk.bill("town", query, consumption);
        Optional<Bill> byClause = bill.byClause();
        Consumer.expect("24501.39 24516.79", bill.net(), byClause.orElseThrow().net());

        Query own = query.set("GP[2]0", "33");
        Calculation calculation = gleitwerk.price("town", own);
        String name = "charged-not-applied";
        Consumer.expect("true true", has(calculation.warnings(), name), has(calculation.price("GP").warnings(), name));
        Consumer.expect("true", has(gleitwerk.bill("town", own, consumption).warnings(), name));
    }

    private static void compare(Gleitwerk gleitwerk, Path frozen) {
        CompareQuery query = CompareQuery.over(Consumer.day("2022-01-01"), Consumer.day("2022-12-31"))
                .asOf(Consumer.day("2022-01-01"));
        Consumer.expect("true", Gleitwerk.toJson(gleitwerk.compare("town", "offer", query)).contains("\"142144.66\""));

        Customers customers = Customers.of(frozen.resolve("inputs/compared.csv"), frozen.resolve("compared.csv"));
        Comparison comparison =
                gleitwerk.compare("town", "offer", query.carrying("G0").set("new.H0", "100"), customers, rows -> {});
        long rejected = comparison.rejected();
        Consumer.expect("0 true", rejected, Gleitwerk.toJson(comparison).contains("\"29127.99\""));

        Comparison idle = gleitwerk.compare("town", "offer", query.assuming(Assumptions.last().with("G", "+10%")));
        Consumer.expect("true", has(idle.warnings(), "idle-assumption"));
    }

    private static void settle(Gleitwerk gleitwerk) {
        Settlement again = gleitwerk.settle("town", Query.on(Consumer.day("2022-01-01")));
        Calculation calculation = again.calculation();
        boolean written = again.written();
        Consumer.expect("6.682 false", calculation.price("AP").net(), written);

        Settlement first = gleitwerk.settle(
                "boerse", Query.on(Consumer.day("2022-01-01")), Settlement.Consent.PROVISIONAL, Settlement.Consent.REPLACE);
        Consumer.expect("615.01 true", first.calculation().price("P").net(), first.written());
    }

    private static boolean has(List<Diagnostic> warnings, String name) {
        return warnings.stream().map(Diagnostic::name).anyMatch(name::equals);
    }
}
