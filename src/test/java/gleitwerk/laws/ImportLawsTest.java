package gleitwerk.laws;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Gleitwerk;
import gleitwerk.Sandbox;
import gleitwerk.diagnostic.Faults;
import gleitwerk.engine.Tariff;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Query;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Law 11 of docs/architecture.md. */
class ImportLawsTest {
    private static final int CONTRACTS = 20 * Trials.SCALE;
    private static final Pattern MOVE = Pattern.compile("(c\\d+, \\S+ from \\S+: \\S+ → \\S+) ");

    /** Each span is read in some way that is easily overlooked: by an old clause, by prev of a term, or as a base. */
    @ParameterizedTest
    @CsvSource({"GAS;2015, 2022-01, 3", "GAS;2020, 2023-04, 3", "GAS;2015, 2018-02, 1", "GAS;2022, 2022-03, 1"})
    void anImportListsExactlyThePricesThatDiffer(String series, YearMonth first, int months, @TempDir Path folder) {
        Sandbox market = Market.in(folder);
        Random random = new Random(11);
        for (int i = 0; i < CONTRACTS; i++) {
            market.write("contracts/c" + i + ".json", AnyContract.of(random).text());
        }
        market.write(
                "new.csv",
                IntStream.range(0, months)
                        .mapToObj(i -> series + ";" + first.plusMonths(i) + ";199.9\n")
                        .collect(Collectors.joining("", "series;base;period;value\n", "")));
        Map<String, PriceInForce> before = prices(folder);

        String report = market.run("import", market.path("new.csv"), "--all", "--correct", "--full")
                .succeeded();

        Set<String> moved = new TreeSet<>();
        prices(folder).forEach((key, now) -> {
            BigDecimal was = before.get(key).net();
            if (was.compareTo(now.net()) != 0) {
                moved.add("%s from %s: %s → %s".formatted(key.split(" on ")[0], now.validFrom(), was, now.net()));
            }
        });
        assertThat(moved).isNotEmpty();
        assertThat(MOVE.matcher(report)
                        .results()
                        .map(move -> move.group(1))
                        .filter(ImportLawsTest::isInTheMarketsYears))
                .containsExactlyInAnyOrderElementsOf(moved);
    }

    private static boolean isInTheMarketsYears(String move) {
        return !LocalDate.parse(move.replaceFirst(".* from (\\S+):.*", "$1")).isAfter(Market.LAST);
    }

    /** Each price or tier of each contract, on each day on which one may change. */
    private static Map<String, PriceInForce> prices(Path folder) {
        Gleitwerk gleitwerk = Gleitwerk.open(folder);
        Map<String, PriceInForce> prices = new HashMap<>();
        for (String id : gleitwerk.contracts()) {
            Tariff tariff = gleitwerk.workspace().tariff(id);
            for (LocalDate day : tariff.daysOfChange(tariff.contract().start(), Market.LAST)) {
                for (String name : List.of("AP", "GP", "M", "Z[1]", "Z[2]")) {
                    new Faults()
                            .get(() -> tariff.calculate(Query.on(day), name).price(name))
                            .ifPresent(price -> prices.put(id + ", " + name + " on " + day, price));
                }
            }
        }
        return prices;
    }
}
