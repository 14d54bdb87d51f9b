package gleitwerk.batch;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Sandbox;
import gleitwerk.Workbooks;
import gleitwerk.table.Row;
import gleitwerk.table.Sheets;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchTest {
    private Sandbox sandbox;

    @BeforeEach
    void oneContract(@TempDir Path folder) {
        sandbox = new Sandbox(folder)
                .contract(
                        "'vat': 0.1, 'prices': { 'AP': { 'formula': '2 AP0', 'base': 1, 'unit': 'ct/kWh', 'round': 2 } }");
    }

    private Sandbox.Run batch(String list, String... more) {
        sandbox.write("in.csv", list.replace('~', '\n'));
        return sandbox.run(Stream.concat(
                        Stream.of(
                                "batch",
                                sandbox.path("in.csv"),
                                "--on",
                                "2021-01-01",
                                "--out",
                                sandbox.path("out.csv")),
                        Stream.of(more))
                .toArray(String[]::new));
    }

    @Test
    void badRowsAreRejectedWithLineAndCauseAndTheOthersArePriced() {
        Sandbox.Run run = batch(
                "Kundenliste~~Kunde;Vertrag;ap0~007;c;1,5~B;cc;1~C;c;viel~D;c~;c;1~E;c;1;2~F;contracts/c.json;~=1+1;c;~Stand: heute");
        assertThat(run.refusal()).contains("2 priced", "6 rejected", "passed over as a footer");
        assertThat(sandbox.read("out.csv"))
                .isEqualTo(
                        "customer;contract;price;net;gross;unit\n007;c;AP;3,00;3,30;ct/kWh\n'=1+1;c;AP;2,00;2,20;ct/kWh\n");
        assertThat(sandbox.read("out.rejects.csv").replace("\"", ""))
                .startsWith("line;cause;Kunde;Vertrag;ap0\n5;unknown contract cc. Did you mean c?;B;cc;1\n")
                .contains(
                        "6;viel in cell C6 is not a number",
                        "7;the row has 2 cells",
                        "8;the customer is missing",
                        "9;2 in cell D9 has no column heading",
                        "10;unknown contract");
        assertThat(batch("customer;contract~A;c~Anna Schmidt;").refusal()).contains("the contract is missing");
        batch("customer,contract~A,c").succeeded();
        assertThat(sandbox.root().resolve("out.rejects.csv")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,5|A;c;AP;54000,00", "1.5|A;c;AP;54.00"})
    void theFilesConventionSettlesAnAmbiguousNumber(String other, String expected) {
        batch("customer;contract;AP0~A;c;27.000~B;c;" + other).succeeded();
        assertThat(sandbox.read("out.csv")).contains(expected);
    }

    @Test
    void withoutAConventionItIsRefusedUntilTheUserSays() {
        assertThat(batch("customer;contract;AP0~A;c;27.000").refusal()).contains("is ambiguous", "--decimal");
        batch("customer;contract;AP0~A;c;27.000", "--decimal", "comma").succeeded();
        assertThat(sandbox.read("out.csv")).contains("54000,00");
    }

    @Test
    void aRunThatStopsLeavesTheOldOutput() {
        sandbox.write("out.csv", "old");
        assertThat(batch("customer;contract;APO~A;c;1").refusal())
                .contains("\"APO\" in cell C1 is an unknown column", "Did you mean \"AP0\"?");
        assertThat(batch("customer;contract~" + "A;c~".repeat(5000) + "\"" + "x".repeat(2 << 20))
                        .refusal())
                .contains("in.csv:5002", "quote may be left open");
        assertThat(sandbox.read("out.csv")).isEqualTo("old");
        assertThat(sandbox.root().toFile().list()).containsExactlyInAnyOrder("contracts", "in.csv", "out.csv");
        sandbox.write("in.csv", "customer;contract");
        assertThat(sandbox.run("batch", sandbox.path("in.csv"), "--on", "2021-01-01", "--out", sandbox.path("in.csv"))
                        .refusal())
                .contains("overwrite the customer list");
    }

    @Test
    void aLongListKeepsItsOrder() {
        batch(IntStream.range(0, 20_000)
                        .mapToObj(i -> i + "\tc\t" + i)
                        .collect(Collectors.joining("~", "customer\tcontract\tAP0~", "")))
                .succeeded();
        assertThat(sandbox.read("out.csv").lines().skip(1).map(line -> line.split("\t")[3]))
                .containsExactlyElementsOf(
                        IntStream.range(0, 20_000).mapToObj(i -> 2 * i + ".00").toList());
    }

    @Test
    void inAWorkbookTextStaysTextAndPricesAreNumbers() throws IOException {
        sandbox.write(
                "in.xlsx",
                Workbooks.xlsx(List.of(
                        List.of("customer", "contract", "AP0", "start"),
                        List.of("007", "c", 1.125, LocalDate.of(2020, 3, 1)),
                        List.of("=A1&\"<\"", "c"))));
        sandbox.run("batch", sandbox.path("in.xlsx"), "--on", "2021-01-01", "--out", sandbox.path("out.xlsx"))
                .succeeded();
        List<Row> rows =
                Sheets.open("out", sandbox.root().resolve("out.xlsx")).get(0).firstRows(9);
        assertThat(rows)
                .extracting(row -> row.cell(0) + " " + row.cell(3) + " " + row.numeric())
                .containsExactly("customer net {}", "007 2.25 {3, 4}", "=A1&\"<\" 2.00 {3, 4}");
    }

    @Test
    void startDatesOnEitherSideOfARulesDateAreNotTakenForAlike() {
        sandbox.series("A", "", "2018=50 2019=100 2020=200")
                .contract("""
                'indices': { 'G': { 'series': 'A', 'window': 'year-1' } },
                'prices': { 'AP': { 'formula': 'prev(AP) G/prev(G)', 'base': 1, 'unit': 'ct/kWh', 'round': 2 } }""")
                .rule(
                        "Early",
                        "the contract is 'c'|the adjustment is before 2020-03-15",
                        "average the calendar year 2 years back");
        batch("customer,contract,start~A,c,2020-03-14~B,c,43905").succeeded();
        assertThat(sandbox.read("out.csv")).contains("A,c,AP,4.00", "B,c,AP,2.00");
    }
}
