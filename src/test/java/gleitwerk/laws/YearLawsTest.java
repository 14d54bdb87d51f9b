package gleitwerk.laws;

import gleitwerk.Gleitwerk;
import gleitwerk.Sandbox;
import gleitwerk.billing.Bill;
import gleitwerk.billing.Consumption;
import gleitwerk.diagnostic.Faults;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.pricing.Query;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Law 15 of docs/architecture.md. */
class YearLawsTest {
    private static final int CONTRACTS = 100 * Trials.SCALE;

    @Test
    void twelveWholeMonthsAreOneYearFromWhateverDayTheyBegin(@TempDir Path folder) {
        Sandbox market = Market.in(folder);
        Gleitwerk gleitwerk = Gleitwerk.open(folder);
        Random random = new Random(15);
        Trials trials = new Trials();
        for (int i = 0; i < CONTRACTS; i++) {
            AnyContract contract = AnyContract.of(random);
            contract.json.put("proRata", random.nextBoolean() ? "days" : "months");
            contract.at("/prices/Yearly")
                    .put("formula", "kWh")
                    .put("unit", "EUR/a")
                    .put("round", 6);
            contract.at("/prices/Monthly")
                    .put("formula", "1")
                    .put("unit", "EUR/month")
                    .put("round", 2);
            String file =
                    market.write("contracts/c" + i + ".json", contract.text()).path("contracts/c" + i + ".json");
            // The length of February is what differs between years.
            LocalDate from = random.nextBoolean()
                    ? contract.day()
                    : LocalDate.of(2020 + random.nextInt(5), 2, 1).plusDays(random.nextInt(30));
            LocalDate to = from.getMonthValue() == 2 && from.getDayOfMonth() == 29
                    ? from.plusYears(1)
                    : from.plusYears(1).minusDays(1);

            new Faults()
                    .get(() ->
                            gleitwerk.bill(file, Query.on(from), Consumption.of(from, to, BigDecimal.valueOf(12_345))))
                    .ifPresent(bill -> trials.same(
                            time(bill, "Yearly") + " year, " + time(bill, "Monthly") + " months, " + yearlyKWh(bill),
                            "1 year, 12 months, 12345.000000",
                            () -> from + "\n" + contract.text()));
        }
        trials.hadFigures(CONTRACTS / 2);
    }

    private static Stream<Bill.Line> lines(Bill bill, String price) {
        return bill.lines().stream().filter(line -> line.name().equals(price));
    }

    private static Amount time(Bill bill, String price) {
        return Amount.unrounded(
                lines(bill, price).map(line -> line.time().value()).reduce(Rational.ZERO, Rational::plus));
    }

    private static Amount yearlyKWh(Bill bill) {
        return lines(bill, "Yearly").findFirst().orElseThrow().rate();
    }
}
