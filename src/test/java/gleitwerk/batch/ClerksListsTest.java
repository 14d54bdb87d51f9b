package gleitwerk.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Sandbox;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists as clerks keep them. The contract asks 10 ct/kWh and 12 EUR/kW a year, so 15 kW and 27,000 kWh cost 2880. */
class ClerksListsTest {
    private static final String BILL = "1;c;2020-01-01;2020-12-31;27000;2880,00;0,00;2880,00";

    private Sandbox sandbox;

    @BeforeEach
    void oneContract(@TempDir Path folder) {
        sandbox = new Sandbox(folder).series("G", "", "2018=100 2019=100").write("contracts/c.json", """
                { "format": 1, "start": "2019-01-01", "vat": 0,
                  "indices": { "Gas": { "series": "G", "window": "year-1", "base": 100 } },
                  "prices": {
                    "AP": { "label": "Arbeitspreis", "formula": "AP0 Gas/Gas0", "base": 10, "unit": "ct/kWh", "round": 2 },
                    "GP": { "formula": "GP0", "base": 1, "unit": "EUR/kW/month", "round": 2 } } }""");
    }

    private Sandbox.Run bill(String list, String... options) {
        return bill(list.replace('~', '\n').getBytes(UTF_8), options);
    }

    private Sandbox.Run bill(byte[] list, String... options) {
        sandbox.write("in", list);
        Stream<String> command = Stream.of(
                "batch",
                sandbox.path("in"),
                "--from",
                "2020-01-01",
                "--to",
                "2020-12-31",
                "--out",
                sandbox.path("out.csv"));
        return sandbox.run(Stream.concat(command, Stream.of(options)).toArray(String[]::new));
    }

    private List<String> bills(Sandbox.Run run) {
        run.succeeded();
        return sandbox.read("out.csv").lines().skip(1).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Kunden-Nr.;Tarif;Anschlussleistung (kW);Verbrauch MWh~1;c;15;27",
                "KD NR;TARIF;LEISTUNG_MW;Wärmeverbrauch 2020 in kWh/a~1;c;0,015;27000",
                "Kunde;Kundennummer;Ort;PLZ;Zählernummer;Vertrag;kW;MWh~Haus A;1;Bad Elster;08645;7;c;15;27",
                "Kunde;Vertrag;kW;Verbrauch;Verbrauch Vorjahr~1;c;15 kW;27 MWh;5",
                "Kunde;Vertrag;kW;kWh;AP0 (Cent/kWh);GP0~1;c;15;27.000 kWh;10,00;1,00 €",
                "Kunde;Vertrag;kW;kWh;von;bis~1;c;15;27000;01.01.2020;31.12.9999",
                "Kunde;Vertrag;kW;kWh;Lieferbeginn;Lieferende~1;c;15;27000;01.05.2019;31.12.2030",
                "Kunde;Name;Vertrag;kW;kWh~1;A;c;15;27000~Summe Nord;;;15;27000~;Gesamt:;;15;27000"
            })
    void theseAreAllTheSameCustomer(String list) {
        Sandbox.Run run = bill(list);
        assertThat(bills(run)).containsExactly(BILL);
        assertThat(run.err()).contains("1 billed").doesNotContain("warning");
    }

    @Test
    void theRunSaysWhatItUsedAndPassedOver() {
        assertThat(bill("Kunde;Name;Tarif;kW;Verbrauch MWh~1;A;c;15;27,0005").err())
                .contains(
                        "columns used: \"Kunde\" as customer; \"Tarif\" as contract; kW; \"Verbrauch MWh\" as kWh, converted from MWh",
                        "columns passed over: \"Name\"");
        assertThat(sandbox.read("out.csv")).contains(";27000,5;2880,05;");
    }

    @Test
    void optionsNameTheContractAndTheColumnsAndKeepOthers() {
        Sandbox.Run run = bill(
                "Kunde;alle~Objekt;Name;kW;kW neu;Zähler;Gas~1;=A1;99;15;27;1200~Summe;;99;15;27;",
                "--contract=c",
                "--column=customer=Objekt",
                "--column=kW=kW neu",
                "--column=MWh=Zähler",
                "--column=Gas=",
                "--keep=Name");
        assertThat(bills(run)).containsExactly(BILL + ";'=A1");
        assertThat(sandbox.read("out.csv")).startsWith("customer;contract;from;to;kWh;net;vat;gross;Name\n");
        assertThat(bill("Kunde;Vertrag;kWh~1;c;1", "--keep=Ort").refusal()).contains("there is no column \"Ort\"");
    }

    @ParameterizedTest
    @CsvSource({
        "APO,AP0",
        "PA0,AP0",
        "AP0 neu,AP0",
        "Arbeitspreis,AP0",
        "Anschlusleistung,kW",
        "Mindestleistung,kW",
        "Anschluss (kW),kW"
    })
    void aNearMissStopsTheRunWithTheWayOut(String heading, String meant) {
        assertThat(bill("Kunde;Vertrag;kWh;" + heading + "~1;c;27000;15").refusal())
                .contains("unknown column", "--column \"" + meant + "=" + heading + "\"", "--keep");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Kunde;Vertrag;kW;kWh~1;c;15 kWh;27000|is in kWh, but the column is used as kW",
                "Kunde;Vertrag;kW;Verbrauch (m³)~1;c;15;270|is in m³, but the column is used as kWh",
                "Kunde;Vertrag;kW;kWh;AP0~1;c;15;27000;100 €/MWh|the contract has AP0 in ct/kWh",
                "Kunde;Vertrag;kW;kWh~1;c;15;1.500 MWh|is ambiguous",
                "Kunde;Vertrag;kW;kWh;Verbrauch MWh~1;c;15;27000;27|can both be kWh",
                "Kunde;Vertrag;kW;Verbrauch 2019~1;c;15;27000|unknown column",
                "Kunde;Vertrag;kW;kWh~1;c;15;27000~Kunde;Vertrag;kWh;kW~2;c;27000;15|differs from the one in line 1",
                "Kunde;Vertrag;kW;kWh~Total Tankstelle;;15;27000|the contract is missing",
                "Kunde;Vertrag;kW;kWh;Name~1;c;15;27000;\"A~2;c;15;27000;B|a quote is left open",
                "Kunde;Vertrag;kW;kWh;Lieferende~1;c;15;27000;30.06.2019|is not supplied between",
                "Kunde;kW;kWh~1;15;27000|--contract ID"
            })
    void whatHasNoOneReadingIsRefused(String list, String cause) {
        assertThat(bill(list).refusal()).contains(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Kunde,Vertrag,kW,kWh~1,c,15,27.000|\"27.000\" in cell D2 is taken as 27, but it could mean thousands",
                "Kunde;Vertrag;kW;kWh~1;c;15;27.000 kWh|is taken as 27000",
                "Kunde;Vertrag;kW;Verbrauch~1;c;15;27|names no unit, and is taken as kWh",
                "Kunde;Vertrag;kW;kWh;AP~1;c;15;27000;8|replaces the price AP",
                "Kunde;Vertrag;kW;kWh;Gas~1;c;15;27000;1200|replaces the reading of the index Gas",
                "Kunde;Vertrag;kW;kWh;von~1;c;15;27000;01.06.2019|from 2019-06-01 to 2020-12-31, which reaches outside",
                "Kunde;Vertrag;kW;kWh~Summe;c;15;27000|looks like a total",
                "Kunde;Vertrag;kW;kWh~1;c;15;27000~1;c;15;500~1;c;15;27000|in:4 repeats \"1\" of"
            })
    void whatIsDoubtfulIsBilledWithAWarning(String list, String doubt) {
        Sandbox.Run run = bill(list);
        run.succeeded();
        assertThat(run.err()).contains("warning: ", doubt);
    }

    @ParameterizedTest
    @ValueSource(strings = {";", "01.01.2020;31.12.2020", "01.03.2020;31.12.9999", "01.07.2019;31.03.2021"})
    void whoIsSuppliedForPartOfThePeriodIsBilledForThatPart(String ownPeriod) {
        assertThat(bills(bill("Kunde;Vertrag;kW;kWh;Lieferbeginn;Lieferende;von;bis~1;c;15;1000;01.03.2020;30.06.2020;"
                        + ownPeriod)))
                .containsExactly("1;c;2020-03-01;2020-06-30;1000;160,00;0,00;160,00");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,'',''", "UTF-8,\ufeff,\ufeff", "windows-1252,'',\ufeff", "UTF-16,'',\ufeff"})
    void resultsHaveAByteOrderMarkUnlessTheListIsPlainUtf8(String charset, String before, String mark)
            throws IOException {
        bill((before + "Kunde;Vertrag;kW;kWh\nMüller;c;15;27000").getBytes(Charset.forName(charset)))
                .succeeded();
        assertThat(Files.readString(sandbox.root().resolve("out.csv")))
                .startsWith(mark + "customer;")
                .contains("Müller");
    }

    @Test
    void everySheetIsBilledOrNamed() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
            sheet(book, "Nord", "Kunde;Vertrag;kW;kWh", "1;c;15;27000");
            Worksheet south = sheet(book, "Süd", "Tarif;Kunden-Nr.;kW;Verbrauch", "c;2;15");
            south.value(1, 3, 27);
            south.style(1, 3).format("0 \"MWh\"").set();
            sheet(book, "West", "Objekt;kWh", "3;500");
        }
        Sandbox.Run run = bill(bytes.toByteArray());
        assertThat(bills(run)).containsExactly(BILL, "2" + BILL.substring(1));
        assertThat(run.err()).contains("in/West: this sheet was not read");
        assertThat(bills(bill(bytes.toByteArray(), "--sheet=Nord"))).containsExactly(BILL);
    }

    private static Worksheet sheet(Workbook book, String name, String... lines) {
        Worksheet sheet = book.newWorksheet(name);
        for (int line = 0; line < lines.length; line++) {
            String[] cells = lines[line].split(";", -1);
            for (int column = 0; column < cells.length; column++) {
                sheet.value(line, column, cells[column]);
            }
        }
        return sheet;
    }
}
