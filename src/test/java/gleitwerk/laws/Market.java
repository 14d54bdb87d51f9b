package gleitwerk.laws;

import gleitwerk.Sandbox;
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

    private Market() {}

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
        return new Sandbox(folder)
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
