package gleitwerk.laws;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Gleitwerk;
import gleitwerk.Sandbox;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Laws 5, 7 and 8 of docs/architecture.md, which are about whole lists and workspaces. */
class WorkspaceLawsTest {
    private static final int CONTRACTS = 30 * Trials.SCALE;
    private static final List<String> COLUMNS = List.of("start", "kW", "w", "AP0", "GP0", "G0");

    private final Trials trials = new Trials();
    private final Map<String, AnyContract> contracts = new LinkedHashMap<>();

    @TempDir
    private Path one;

    @TempDir
    private Path other;

    private Sandbox fill(Path folder, Random random) {
        Sandbox market = Market.in(folder);
        for (int i = 0; i < CONTRACTS; i++) {
            AnyContract contract = contracts.computeIfAbsent("c" + i, id -> AnyContract.of(random));
            market.write("contracts/c" + i + ".json", contract.text());
        }
        return market;
    }

    @ParameterizedTest
    @CsvSource({"2019-06-01, 0", "2022-07-01, 0", "2025-02-01, 0", "2022-02-01, 364", "2023-11-15, 200"})
    void aListGivesWhatItsCustomersGetOneByOneInAnyOrder(LocalDate day, int daysBilled) {
        Random random = new Random(day.toEpochDay());
        Sandbox market = fill(one, random);
        Map<String, String> rows = new LinkedHashMap<>();
        Map<String, String> expected = new HashMap<>();
        Gleitwerk gleitwerk = Gleitwerk.open(one);
        for (int i = 0; i < 8 * CONTRACTS; i++) {
            String id = "c" + random.nextInt(CONTRACTS);
            AnyCustomer customer = AnyCustomer.of(random, contracts.get(id)).on(day, daysBilled);
            String cells = COLUMNS.stream()
                    .map(name -> customer.own().getOrDefault(name, ""))
                    .collect(Collectors.joining(","));
            rows.put("K" + i, String.join(",", "K" + i, id, cells, Integer.toString(customer.kWh())));
            expected.put(
                    "K" + i,
                    daysBilled > 0
                            ? customer.bill(gleitwerk, id)
                            : customer.with("kWh", Integer.toString(customer.kWh()))
                                    .prices(gleitwerk, id));
        }
        // The second of two equal rows is the one that takes most from what came before.
        for (String name : List.copyOf(rows.keySet())) {
            rows.put("Twin" + name, "Twin" + rows.get(name));
            expected.put("Twin" + name, expected.get(name));
        }
        List<String> order = new ArrayList<>(rows.values());
        for (int run = 0; run < 2; run++) {
            Map<String, String> results = batch(market, order, day, daysBilled);
            rows.forEach((name, row) -> trials.same(
                    results.getOrDefault(name, AnyCustomer.REFUSED),
                    expected.get(name),
                    () -> row + "\n" + contracts.get(row.split(",")[1]).text()));
            Collections.shuffle(order, random);
        }
        trials.hadFigures(400);
    }

    private static Map<String, String> batch(Sandbox market, List<String> rows, LocalDate day, int daysBilled) {
        market.write("in.csv", "customer,contract," + String.join(",", COLUMNS) + ",kWh\n" + String.join("\n", rows));
        Stream<String> when = daysBilled > 0
                ? Stream.of(
                        "--from",
                        day.toString(),
                        "--to",
                        day.plusDays(daysBilled).toString())
                : Stream.of("--on", day.toString());
        market.run(Stream.concat(
                        Stream.of(
                                "batch", market.path("in.csv"), "--decimal", "point", "--out", market.path("out.csv")),
                        when)
                .toArray(String[]::new));
        Map<String, String> results = new HashMap<>();
        market.read("out.csv")
                .lines()
                .skip(1)
                .map(line -> List.of(line.split(",")))
                .forEach(cells -> results.merge(
                        cells.get(0),
                        String.join(",", daysBilled > 0 ? cells.subList(5, 8) : cells.subList(3, 5)),
                        (first, next) -> first + " " + next));
        return results;
    }

    @Test
    void ifDiffFindsNothingEveryCustomersPricesAndBillsAreEqual() {
        Random random = new Random(7);
        fill(one, random);
        Sandbox edited = Market.in(other);
        Map<String, String> texts = new HashMap<>();
        contracts.forEach((id, contract) -> {
            texts.put(id, AnyEdit.of(contract, random).text());
            edited.write("contracts/" + id + ".json", texts.get(id));
        });
        Sandbox.Run diff = edited.run("diff", one.toString(), "--from", "2021-01-01", "--to", "2023-12-31", "--json");
        List<String> reported = AnyContract.parse(diff.out()).get("differences").findValuesAsText("contract");
        assertThat(reported).as(diff.err()).isNotEmpty();

        Gleitwerk before = Gleitwerk.open(one);
        Gleitwerk after = Gleitwerk.open(other);
        contracts.keySet().removeAll(reported);
        contracts.forEach((id, contract) -> {
            for (int i = 0; i < 40; i++) {
                AnyCustomer customer = AnyCustomer.of(random, contract)
                        .on(LocalDate.of(2021, 1, 1).plusDays(random.nextInt(730)), random.nextInt(365));
                trials.same(
                        customer.pricesAndBill(after, id),
                        customer.pricesAndBill(before, id),
                        () -> customer + "\n" + contract.text() + "\n" + texts.get(id));
            }
        });
        trials.hadFigures(150);
    }

    @ParameterizedTest
    @CsvSource({"2021-05-15", "2023-02-01", "2024-07-02"})
    void noLaterPublicationMovesAPrice(LocalDate published) {
        Random random = new Random(published.toEpochDay());
        fill(one, random);
        StringBuilder later = new StringBuilder("series;base;period;value;status;published\n");
        for (YearMonth month = YearMonth.of(2017, 1);
                month.getYear() <= published.getYear();
                month = month.plusMonths(1)) {
            // Revisions, finer periods, a backdated wage and further trading days.
            for (String row : List.of("GAS;2015;%s", "GAS;2020;%s", "HEAT;2015;%s", "WAGE;;%s-15", "EXCHANGE;;%s-25")) {
                later.append(row.formatted(month) + ";" + (90 + random.nextInt(60)) + ";;" + published + "\n");
            }
        }
        fill(other, random).write("indices/later.csv", later.toString());

        Gleitwerk before = Gleitwerk.open(one);
        Gleitwerk after = Gleitwerk.open(other);
        contracts.forEach((id, contract) -> {
            for (int i = 0; i < 5; i++) {
                AnyCustomer customer = AnyCustomer.of(random, contract)
                        .on(published.minusDays(100 + random.nextInt(600)), random.nextInt(100));
                trials.same(
                        customer.pricesAndBill(after, id),
                        customer.pricesAndBill(before, id),
                        () -> customer + "\n" + contract.text());
            }
        });
        trials.hadFigures(75);
    }
}
