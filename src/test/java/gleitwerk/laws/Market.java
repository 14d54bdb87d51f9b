package gleitwerk.laws;

import gleitwerk.Sandbox;
import gleitwerk.period.Delivery;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

/** Made-up series, and rules that move gas to a new base twice, for generated contracts to be priced with. */
final class Market {
    static final LocalDate FIRST = LocalDate.of(2019, 1, 1);
    static final LocalDate LAST = LocalDate.of(2025, 12, 31);

    private static final String EXCHANGE_RULES = """
            rule "Futures are for the next quarter"
            when
                the series is "FUTURES"
            then
                take the product for the quarter 1 after that of the adjustment
            end
            rule "Month ends"
            when
                the window is "month-ends"
            then
                average 3 months with a gap of 1 month
                take only the last trading day of each month
            end
            rule "Middles of months, by sales"
            when
                the window is "mid-month"
            then
                average 6 months with a gap of 1 month
                take only the first trading day on or after day 15 of each month
                weight the months by the series "SOLD"
            end
            rule "Last autumn, by sales"
            when
                the window is "autumn"
            then
                average the months 9 to 11 of the previous year
                weight the months by the series "SOLD"
            end
            """;

    private Market() {}

    /** Two prices a month for each of the next six quarters. */
    private static String futures(Random random) {
        StringBuilder csv = new StringBuilder("series;period;value;delivery\n");
        for (YearMonth month = YearMonth.of(2014, 1);
                month.getYear() <= LAST.getYear() + 1;
                month = month.plusMonths(1)) {
            for (int ahead = 1; ahead <= 6; ahead++) {
                Delivery product = Delivery.Length.QUARTER.after(month.atDay(1), ahead);
                for (int day : List.of(5, 20)) {
                    csv.append("FUTURES;%s;%d;%s\n".formatted(month.atDay(day), 100 + random.nextInt(60), product));
                }
            }
        }
        return csv.toString();
    }

    static Sandbox in(Path folder) {
        Random random = new Random(1);
        StringBuilder csv = new StringBuilder("series;base;period;value;status;published\n");
        for (String series : List.of("GAS;2015", "GAS;2020", "GAS;2022")) {
            walk(random, csv, series, month -> List.of(month.toString()));
        }
        walk(
                random,
                csv,
                "HEAT;2015",
                month -> month.getMonthValue() % 3 == 0
                        ? List.of(month.getYear() + "-Q" + month.getMonthValue() / 3)
                        : List.of());
        walk(random, csv, "WAGE;", month -> month.getMonthValue() == 3 ? List.of(month + "-10") : List.of());
        walk(random, csv, "EXCHANGE;", month -> List.of(month + "-05", month + "-20"));
        walk(random, csv, "SOLD;", month -> List.of(month.toString()));
        return new Sandbox(folder)
                .write("rules/exchange.dslr", EXCHANGE_RULES)
                .write("indices/futures.csv", futures(random))
                .write("indices/market.csv", csv.toString())
                .write("contracts/.gitkeep", "")
                .write("rules/market.dslr", """
                        rule "Gas moves to base 2020"
                        when
                            the contract follows index changes
                            the series is "GAS"
                            the base year is 2015
                            the adjustment is on or after 2022-03-15
                        then
                            use the same series on base 2020
                        end

                        rule "Gas moves to base 2022"
                        when
                            the contract follows index changes
                            the series is "GAS"
                            the base year is 2020
                            the adjustment is on or after 2024-01-01
                        then
                            use the same series on base 2022
                        end
                        """);
    }

    private static void walk(
            Random random, StringBuilder csv, String series, Function<YearMonth, List<String>> periods) {
        int tenths = 800 + random.nextInt(400);
        for (YearMonth month = YearMonth.of(2014, 1);
                month.getYear() <= LAST.getYear() + 1;
                month = month.plusMonths(1)) {
            for (String period : periods.apply(month)) {
                tenths = Math.max(500, tenths + random.nextInt(70) - 30);
                csv.append("%s;%s;%s;;\n".formatted(series, period, BigDecimal.valueOf(tenths, 1)));
            }
        }
    }

    /** Half are the first of a quarter, on which things happen. */
    static LocalDate anyDay(Random random, LocalDate first) {
        LocalDate day = first.plusDays(random.nextInt((int) ChronoUnit.DAYS.between(first, LAST) + 1));
        LocalDate quarter = day.with(IsoFields.DAY_OF_QUARTER, 1);
        return random.nextBoolean() && !quarter.isBefore(first) ? quarter : day;
    }
}
