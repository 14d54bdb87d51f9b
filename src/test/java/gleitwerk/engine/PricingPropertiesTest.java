package gleitwerk.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gleitwerk.Sandbox;
import gleitwerk.contract.Contract;
import gleitwerk.contract.ContractReader;
import gleitwerk.file.Bundle;
import gleitwerk.file.InputFile;
import gleitwerk.number.Rounding;
import gleitwerk.pricing.Query;
import gleitwerk.rules.RuleBook;
import gleitwerk.rules.RuleCache;
import gleitwerk.series.SeriesStore;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PricingPropertiesTest {
    private static final LocalDate CHANGE = LocalDate.of(2022, 1, 1);
    private static final RuleBook RULES = RuleBook.read(
            Stream.concat(
                            Bundle.list("rules").values().stream().filter(file -> Bundle.isBuiltIn(file.name())),
                            Stream.of(InputFile.of("own.dslr", """
                    rule "Move"
                    when
                        the contract follows index changes
                        the series is "Old"
                        the adjustment is on or after 2022-01-01
                    then
                        use the series "New" on base 2021
                    end""".getBytes(UTF_8))))
                    .toList(),
            RuleCache.ofUser());

    private static Tariff tariff(
            String rebasing, String formula, String round, List<Integer> old, List<BigDecimal> fresh) {
        StringBuilder csv = new StringBuilder("series;base;period;value\n");
        for (int i = 0; i < 4; i++) {
            csv.append("Old;2015;%d;%s\nNew;2021;%d;%s\n"
                    .formatted(
                            2019 + i,
                            BigDecimal.valueOf(old.get(i), 1),
                            2019 + i,
                            fresh.get(i).toPlainString()));
        }
        Contract contract = ContractReader.read("c.json", Sandbox.json(rebasing + """
                'vat': 0.19, 'indices': { 'G': { 'series': 'Old', 'baseYear': 2015, 'window': 'year-1', 'basePeriod': 2019 } },
                'prices': { 'AP': { 'formula': '%s', 'base': 8.25, 'unit': 'ct/kWh', 'round': %s } }""".formatted(formula, round)));
        return new Engine(
                        SeriesStore.read(
                                List.of(InputFile.of("s.csv", csv.toString().getBytes(UTF_8)))),
                        RULES)
                .tariff(contract);
    }

    private static BigDecimal price(Tariff tariff, LocalDate day) {
        return tariff.calculate(Query.on(day)).price("AP").net();
    }

    @Provide
    Arbitrary<List<Integer>> tenths() {
        return Arbitraries.integers().between(200, 6000).list().ofSize(4);
    }

    @Property(seed = "31")
    void aNeutralChangeLeavesThePriceWhereItWas(
            @ForAll("tenths") List<Integer> old,
            @ForAll("tenths") List<Integer> fresh,
            @ForAll @IntRange(min = 1, max = 99) int weight,
            @ForAll @IntRange(max = 4) int added,
            @ForAll @IntRange(max = 5) int digits,
            @ForAll Rounding.Mode mode) {
        String formula = "AP0 (%d %% G/G0 + %d %%) + %d,7".formatted(weight, 100 - weight, added);
        String round = "{ 'digits': %d, 'mode': '%s' }".formatted(digits, mode.key());
        List<BigDecimal> values =
                fresh.stream().map(value -> BigDecimal.valueOf(value, 1)).toList();
        Tariff changed = tariff("'rebasing': 'neutral',", formula, round, old, values);
        assertThat(changed.calculate(Query.on(CHANGE)).indices().get(0).series().code())
                .isEqualTo("New");
        assertThat(price(changed, CHANGE)).isEqualTo(price(tariff("", formula, round, old, values), CHANGE));
    }

    @Property(seed = "32")
    void aUniformlyRescaledSeriesLeavesEveryPriceUnchanged(
            @ForAll("tenths") List<Integer> old,
            @ForAll @IntRange(min = 1, max = 30_000) int factor,
            @ForAll boolean link,
            @ForAll boolean chained) {
        String formula = chained ? "prev(AP) (0,3 + 0,7 G/prev(G))" : "AP0 (0,3 + 0,7 G/G0)";
        List<BigDecimal> rescaled = old.stream()
                .map(value -> BigDecimal.valueOf((long) value * factor, 5))
                .toList();
        LocalDate later = CHANGE.plusYears(1);
        assertThat(price(
                        tariff("'rebasing': '" + (link ? "link" : "restate") + "',", formula, "4", old, rescaled),
                        later))
                .isEqualTo(price(tariff("", formula, "4", old, rescaled), later));
    }

    @Test
    void aCustomersOwnBasePriceAndStartCrossANeutralChange() {
        Tariff tariff = tariff(
                "'rebasing': 'neutral',",
                "AP0 G/G0",
                "2",
                List.of(1000, 1100, 1200, 1300),
                Stream.of(1, 1, 50, 60).map(BigDecimal::valueOf).toList());
        Query later = Query.on(CHANGE.plusYears(1));
        // The old clause gives 10 × 120/100 = 12 at the change, so the base price becomes 12 / (50/100) = 24.
        assertThat(tariff.calculate(later.set("AP0", "10")).price("AP").net()).isEqualTo("14.40");
        // After the change, an own base price is on the new series, and the contract's is 8.25 × 1.2 / 0.5 = 19.80.
        assertThat(tariff.calculate(later.set("AP0", "10").set("start", "2022-06-01"))
                        .price("AP")
                        .net())
                .isEqualTo("6.00");
        assertThat(tariff.calculate(later.set("start", "2022-06-01"))
                        .price("AP")
                        .net())
                .isEqualTo("11.88");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"AP0 AP0 G/G0|linear in AP0", "8 G/G0|no base price to solve for"})
    void aNeutralChangeNeedsALinearBasePrice(String formula, String message) {
        Tariff tariff = tariff(
                "'rebasing': 'neutral',",
                formula,
                "2",
                List.of(1000, 1100, 1200, 1300),
                Collections.nCopies(4, BigDecimal.TEN));
        assertThatThrownBy(() -> price(tariff, CHANGE)).hasMessageContaining(message);
    }
}
