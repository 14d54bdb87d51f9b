package gleitwerk.billing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gleitwerk.Samples;
import gleitwerk.Sandbox;
import gleitwerk.pricing.Query;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BillTest {
    private Sandbox sandbox;

    @BeforeEach
    void fixedPrices(@TempDir Path folder) {
        sandbox = new Sandbox(folder).contract("""
                'values': { 'p': { '2020-01-01': 10, '2020-10-16': 12 } },
                'prices': { 'AP': { 'formula': 'p', 'unit': 'Cent/kWh', 'round': 2 }, 'GP': { 'formula': '36,6', 'unit': '€/kW und Jahr', 'round': 2 },
                            'MP': { 'formula': '3,1', 'unit': 'EUR/Monat', 'round': 2 }, 'Water': { 'formula': '5', 'unit': 'EUR/m³', 'round': 2, 'billed': false } }""");
    }

    private Sandbox.Run bill(String options) {
        return sandbox.run(("bill c --json --from 2020-01-01 --to 2020-12-31 " + options).split(" "));
    }

    private static List<String> each(JsonNode list, String field) {
        return list.findValuesAsText(field);
    }

    @Test
    void splitsAtEveryPriceAndVatChange() {
        JsonNode bill = bill("--kwh 9300 --set kW=10").json();
        // January to June is 583⅓ per mille; July to 15 October is 26⅔ + 30 + 80 × 15/31.
        assertThat(each(bill.get("parts"), "kWh")).containsExactly("5425", "887", "2988");
        // GP is 1 EUR a day for 182, 107 and 77 days; MP is 6, 3 15/31 and 2 16/31 months.
        assertThat(each(bill.get("lines"), "net"))
                .containsExactly("542.50", "182.00", "18.60", "88.70", "107.00", "10.80", "358.56", "77.00", "7.80");
        assertThat(each(bill.get("taxes"), "vat"))
                .as("743.10 × 19 %% and 649.86 × 16 %%")
                .containsExactly("141.19", "103.98");
        assertThat(Stream.of("/net", "/vat", "/gross", "/mixedPrice/net")
                        .map(field -> bill.at(field).asText()))
                .containsExactly("1392.96", "245.17", "1638.13", "14.9781");
    }

    @Test
    void readingsBeatTheSeasonalShares() {
        assertThat(each(
                        bill("--kwh 9300 --set kW=1 --reading 01.07.2020=6000 --reading 2020-10-16=6500,5")
                                .json()
                                .get("parts"),
                        "kWh"))
                .containsExactly("6000", "500.5", "2799.5");
        // 3875 × 887/3875 of what is left after the reading.
        assertThat(each(
                        bill("--kwh 4875 --set kW=1 --reading 2020-07-01=1000")
                                .json()
                                .get("parts"),
                        "kWh"))
                .containsExactly("1000", "887", "2988");
    }

    @Test
    void aContractCanChooseItsSharesProRataAndVat() {
        sandbox.replace(
                "contracts/c.json",
                "\"values\"",
                "\"seasonalShares\": [1,1,1,1,1,1,1,1,1,1,1,1], \"proRata\": \"months\", \"billVat\": \"period-end\", \"values\"");
        JsonNode bill = bill("--kwh 1200 --set kW=10").json();
        assertThat(each(bill.get("lines"), "net").subList(0, 2)).containsExactly("60.00", "183.00");
        assertThat(each(bill.get("taxes"), "percent")).containsExactly("16");
    }

    @ParameterizedTest
    @CsvSource({
        "consumption-blocks, 2021, 80000, 7210.00",
        "capacity-bands, 2021, 1, 4163.00",
        "meter-table, 2021, 0, 679.08",
        "summer-and-winter, 2021, 1000, 82.35",
        "waived-increase, 2022, 1000, 80.00"
    })
    void appliesBlocksTiersTablesAndChargedPrices(String contract, int year, String kWh, String net) {
        assertThat(Sandbox.CHECKOUT
                        .run(
                                "bill",
                                contract,
                                "--from",
                                year + "-01-01",
                                "--to",
                                year + "-12-31",
                                "--kwh",
                                kWh,
                                "--json")
                        .at("/net"))
                .isEqualTo(net);
    }

    @Test
    void anOverrideBeatsTheChargedPrice() {
        assertThat(Sandbox.CHECKOUT
                        .run("bill waived-increase --from 2022-01-01 --to 2022-12-31 --kwh 1000 --set AP=7 --json"
                                .split(" "))
                        .at("/net"))
                .isEqualTo("70.00");
    }

    @Test
    void theStandardCasesGiveBadElstersPublishedMixedPrice() {
        JsonNode cases = Sandbox.CHECKOUT
                .run("bill", "bad-elster", "--from", "2019-04-01", "--to", "2020-03-31", "--standard-cases", "--json")
                .json()
                .get("standardCases");
        assertThat(cases)
                .extracting(one -> one.at("/mixedPrice/net").asText())
                .containsExactly("9.9276", "9.9276", "9.9276");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --kwh 100                                       | the capacity is not given
            --kwh 27.000 --set kW=1                         | is ambiguous
            --kwh 100 --set kW=1.200 | is ambiguous
            --kwh=-1 --set kW=1                             | negative
            --kwh 100 --set kW=-1                           | negative quantity
            --kwh 100 --set kW=1 --reading 2020-05-01=101   | must lie between 0 and 100
            --kwh 100 --set kW=1 --reading 2021-05-01=1     | outside the period
            """)
    void refusesWhatItCannotKnow(String options, String message) {
        assertThat(bill(options).refusal()).contains(message);
    }

    @Property(seed = "51")
    void thePartsAddUpToTheWhole(
            @ForAll @IntRange(max = 600) int start,
            @ForAll @IntRange(max = 700) int days,
            @ForAll @IntRange int tenths) {
        LocalDate from = LocalDate.of(2019, 4, 1).plusDays(start);
        Bill bill = Samples.GLEITWERK.bill(
                "bad-elster",
                Query.on(from).set("kW", "1"),
                Consumption.of(from, from.plusDays(days), BigDecimal.valueOf(tenths, 1)));
        assertThat(bill.parts().stream().map(part -> part.kWh().toDecimal()).reduce(BigDecimal.ZERO, BigDecimal::add))
                .isEqualByComparingTo(BigDecimal.valueOf(tenths, 1));
        assertThat(bill.parts()).allMatch(part -> part.kWh().value().signum() >= 0);
    }

    /** On the last day, the VAT on heat was 7 %. */
    @Test
    void theLastDaysVatIsThatOfThePriceAsItThenStands() {
        sandbox.contract("""
                'billVat': 'period-end', 'prices': { 'S': { 'formula': '100', 'unit': 'EUR/a', 'round': 2, 'vat': 0.19 } },
                'amendments': { '2022-07-01': { 'prices': { 'S': { 'formula': '100', 'unit': 'EUR/a', 'round': 2 } } } }""");
        assertThat(sandbox.run("bill c --json --from 2022-01-01 --to 2022-12-31 --kwh 0".split(" "))
                        .at("/gross"))
                .isEqualTo("107.00");
    }
}
