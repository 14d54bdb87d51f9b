package gleitwerk.laws;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Gleitwerk;
import gleitwerk.Sandbox;
import gleitwerk.billing.Consumption;
import gleitwerk.compare.CompareQuery;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.pricing.Assumptions;
import gleitwerk.pricing.Query;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Law 12 of docs/architecture.md. */
class SettledLawsTest {
    private static final int CONTRACTS = 75 * Trials.SCALE;
    private static final String MOVED = "settled-moved";

    @Test
    void aSettledCheckPassesOnlyIfNothingMovedAndAPriceThatMovedSaysSo(@TempDir Path one, @TempDir Path other) {
        Random random = new Random(12);
        Sandbox settled = Market.in(one);
        Sandbox edited = Market.in(other);
        Map<String, AnyContract> contracts = new LinkedHashMap<>();
        for (int i = 0; i < CONTRACTS; i++) {
            contracts.put("c" + i, AnyContract.of(random));
            settled.write("contracts/c" + i + ".json", contracts.get("c" + i).text());
        }
        Gleitwerk before = Gleitwerk.open(one);
        Map<String, LocalDate> days = new LinkedHashMap<>();
        contracts.forEach((id, contract) -> new Faults().attempt(() -> {
            LocalDate day = contract.day();
            before.settle(id, Query.on(day));
            AnyContract changed = AnyEdit.of(contract, random);
            changed.json.set(
                    "checks",
                    AnyContract.parse(settled.read("contracts/" + id + ".json")).get("checks"));
            edited.write("contracts/" + id + ".json", changed.text());
            days.put(id, day);
        }));

        Gleitwerk after = Gleitwerk.open(other);
        int passed = 0;
        int warned = 0;
        for (Map.Entry<String, LocalDate> entry : days.entrySet()) {
            String id = entry.getKey();
            LocalDate day = entry.getValue();
            String about = day + "\n" + contracts.get(id).text() + "\n" + edited.read("contracts/" + id + ".json");
            boolean same = figures(after, id, day).equals(figures(before, id, day));
            if (after.check(id).passed()) {
                assertThat(same).as(about).isTrue();
                assertThat(warnings(after, id, day, true)).as(about).noneMatch(names -> names.contains(MOVED));
                passed++;
            } else if (!same) {
                // A price that is out of season is on no bill.
                boolean onTheBill = !bill(after, id, day).equals(bill(before, id, day));
                assertThat(warnings(after, id, day, onTheBill)).as(about).allMatch(names -> names.contains(MOVED));
                warned++;
            }
        }
        assertThat(passed).isGreaterThan(CONTRACTS / 4);
        assertThat(warned).isGreaterThan(CONTRACTS / 6);
    }

    /** The prices, and the day's bill for consumptions on either side of each limit. */
    private static List<String> figures(Gleitwerk gleitwerk, String id, LocalDate day) {
        return IntStream.of(0, 20, 70, 130, 200, 245, 900)
                .mapToObj(kWh -> new AnyCustomer(Map.of(), day, day, day, kWh).pricesAndBill(gleitwerk, id))
                .toList();
    }

    private static String bill(Gleitwerk gleitwerk, String id, LocalDate day) {
        return new AnyCustomer(Map.of(), day, day, day, 10).bill(gleitwerk, id);
    }

    /** The names of the warnings of each output that is not refused. */
    private static List<List<String>> warnings(Gleitwerk gleitwerk, String id, LocalDate day, boolean withBill) {
        Query query = Query.on(day);
        return Stream.<Supplier<List<Diagnostic>>>of(
                        () -> gleitwerk.price(id, query).warnings(),
                        () -> gleitwerk
                                .history(id, query, day)
                                .get(0)
                                .calculation()
                                .warnings(),
                        () -> gleitwerk
                                .forecast(id, query.asOf(Market.LAST), Assumptions.last())
                                .warnings(),
                        () -> gleitwerk
                                .compare(id, id, CompareQuery.over(day, day).asOf(Market.LAST))
                                .warnings(),
                        () -> gleitwerk
                                .bill(id, query, Consumption.of(day, day, BigDecimal.TEN))
                                .warnings())
                .limit(withBill ? 5 : 4)
                .flatMap(output -> new Faults().get(output).stream())
                .map(warnings -> warnings.stream().map(Diagnostic::name).toList())
                .toList();
    }
}
