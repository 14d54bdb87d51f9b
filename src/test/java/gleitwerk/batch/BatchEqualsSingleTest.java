package gleitwerk.batch;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Samples;
import gleitwerk.billing.Bill;
import gleitwerk.billing.Biller;
import gleitwerk.billing.Consumption;
import gleitwerk.contract.Clause;
import gleitwerk.diagnostic.Faults;
import gleitwerk.pricing.Query;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A list gives exactly what its customers get one by one, and rejects exactly those who are refused one by one. */
class BatchEqualsSingleTest {
    private static final List<String> CONTRACTS = List.of(
            "bad-elster",
            "chained",
            "threshold",
            "floor-and-cap",
            "rebasing-neutral",
            "rebasing-link",
            "waived-increase",
            "capacity-bands",
            "meter-table",
            "quarterly-energy",
            "yearly-growth",
            "replaced-clause",
            "consumption-blocks",
            "genesis-changeover",
            "enso-gas",
            "emission-and-levy");

    @Property(seed = "61", tries = 30)
    void forPricesAndBills(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        LocalDate day = LocalDate.of(2021, 1, 1).plusDays(random.nextInt(1500));
        LocalDate last = random.nextBoolean() ? null : day.plusDays(random.nextInt(300));
        StringBuilder list = new StringBuilder("customer,contract,AP0,G0,kW,start,kWh\n");
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < 400; i++) {
            String contract = CONTRACTS.get(random.nextInt(CONTRACTS.size()));
            Clause clause =
                    Samples.GLEITWERK.workspace().tariff(contract).contract().clauseOn(day);
            Map<String, String> cells = new LinkedHashMap<>();
            cells.put(
                    "AP0",
                    clause.names().resolve("AP0").isEmpty() || random.nextInt(4) == 0
                            ? ""
                            : BigDecimal.valueOf(random.nextInt(200_000), 4).toString());
            cells.put(
                    "G0",
                    clause.names().resolve("G0").isEmpty() || random.nextBoolean()
                            ? ""
                            : Integer.toString(80 + random.nextInt(40)));
            cells.put("kW", BigDecimal.valueOf(random.nextInt(4000), 1).toString());
            cells.put(
                    "start",
                    random.nextBoolean()
                            ? ""
                            : LocalDate.of(2021 + random.nextInt(2), 3 + random.nextInt(2), 1 + random.nextInt(30))
                                    .toString());
            String kWh = Integer.toString(random.nextInt(100_000));
            list.append(String.join(",", "K" + i, contract, String.join(",", cells.values()), kWh))
                    .append('\n');
            cells.put("kWh", last == null && clause.find("kWh").isPresent() ? kWh : "");
            String prefix = "K" + i + "," + contract + ",";
            new Faults()
                    .get(() -> single(contract, cells, day, last, kWh))
                    .ifPresent(rows -> rows.forEach(row -> expected.add(prefix + row)));
        }
        Path folder = Files.createTempDirectory(Path.of("target"), "batch");
        Files.writeString(folder.resolve("in.csv"), list);
        Batch.run(
                Samples.GLEITWERK.workspace(),
                folder.resolve("in.csv"),
                folder.resolve("out.csv"),
                new BatchOptions(day, last, null, null),
                rows -> {});
        assertThat(Files.readAllLines(folder.resolve("out.csv")).stream().skip(1))
                .hasSizeGreaterThan(50)
                .containsExactlyElementsOf(expected);
    }

    private static List<String> single(
            String contract, Map<String, String> cells, LocalDate day, LocalDate last, String kWh) {
        Query query = Query.on(day);
        for (Map.Entry<String, String> cell : cells.entrySet()) {
            query = cell.getValue().isEmpty() ? query : query.set(cell.getKey(), cell.getValue());
        }
        if (last == null) {
            return Samples.GLEITWERK.price(contract, query).prices().stream()
                    .map(price -> price.name() + "," + price.net() + "," + price.gross() + "," + price.unit())
                    .toList();
        }
        // A new biller has nothing to replay, so it calculates in full.
        Bill bill = new Biller()
                .bill(
                        Samples.GLEITWERK.workspace().tariff(contract),
                        query,
                        Consumption.of(day, last, new BigDecimal(kWh)));
        return List.of(day + "," + last + "," + kWh + "," + bill.net() + "," + bill.vat() + "," + bill.gross());
    }
}
