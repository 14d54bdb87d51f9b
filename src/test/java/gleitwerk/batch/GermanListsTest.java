package gleitwerk.batch;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Gleitwerk;
import gleitwerk.Sandbox;
import gleitwerk.Workbooks;
import gleitwerk.compare.CompareQuery;
import gleitwerk.compare.ComparisonText;
import gleitwerk.compare.Customers;
import gleitwerk.message.Language;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The energy price is 2 × AP0, and VAT is 10 %. */
class GermanListsTest {
    private static final Voice GERMAN = new Voice(Language.DE, Voice.Place.WORKBENCH);
    private static final String PRICES = """
            "vat": 0.1, "prices": { "AP": { "formula": "2 AP0", "base": 1, "unit": "ct/kWh", "round": 2 } }""";

    private Sandbox sandbox;

    @BeforeEach
    void oneContract(@TempDir Path folder) {
        sandbox = new Sandbox(folder).contract(PRICES);
    }

    private Batch.Outcome bill(String file, Voice voice) {
        return Batch.run(
                Gleitwerk.open(sandbox.root()).workspace(),
                new ListFile(file, sandbox.root().resolve(file)),
                new ResultFiles.Named(sandbox.root().resolve("out.csv")),
                new BatchOptions(
                        LocalDate.of(2021, 1, 1), LocalDate.of(2021, 12, 31), null, null, ListOptions.NONE, voice),
                rows -> {});
    }

    @Test
    void rejectsAreGroupedByCauseAndNotesSuitTheirPlace() {
        sandbox.write("in.csv", """
                Kunde;Vertrag;Verbrauch;Lieferbeginn
                A;c;100;
                B;c;100;01.03.2022
                C;c;100;bald
                D;c;100;später
                E;c;3 MW;
                Summe;;400;
                """);

        Batch.Outcome run = bill("in.csv", GERMAN);

        assertThat(run.causes())
                .extracting(cause -> cause.rows() + " "
                        + cause.examples().get(0).faults().get(0).text().in(GERMAN))
                .containsExactly(
                        "2 \"bald\" in Zelle D4 ist kein Datum",
                        "1 der Kunde wird zwischen dem 01.01.2021 und dem 31.12.2021 nicht beliefert",
                        "1 \"3 MW\" in Zelle C6 ist in MW angegeben, aber die Spalte wird als kWh gelesen");
        assertThat(Text.join("\n", run.remarks()).in(GERMAN))
                .isEqualTo("Zeile 7 in in.csv: als Summenzeile übergangen: \"Summe 400\"");
        assertThat(run.notes()).contains("in.csv:7: passed over as a total: \"Summe 400\"");
        assertThat(run.warnings().get(0).in(GERMAN))
                .contains("nennt keine Einheit", "\"Verbrauch in MWh\"")
                .doesNotContain("--");
    }

    @Test
    void theRejectsOfAWorkbookAreAListAgainOnceTheyAreMended() throws IOException {
        sandbox.write(
                "in.xlsx",
                Workbooks.xlsx(List.of(List.of("Kunde", "Vertrag", "AP0", "kWh"), List.of("Müller", "", 1.125, 1000))));
        bill("in.xlsx", GERMAN);
        String rejects = sandbox.read("out.rejects.csv");
        assertThat(rejects).isEqualTo("Zeile;Ursache;Kunde;Vertrag;AP0;kWh\n2;der Vertrag fehlt;Müller;;1,125;1000\n");

        sandbox.write("mended.csv", rejects.replace("Müller;", "Müller;c"));
        bill("mended.csv", GERMAN);

        assertThat(sandbox.read("out.csv")).contains("Müller;c;01.01.2021;31.12.2021;1000;22,50;2,25;24,75");
    }

    @Test
    void aRejectKeepsAUnitThatOnlyItsFormatShowedInEitherLanguage() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Kunden");
            List<String> headings = List.of("Kunde", "Vertrag", "Verbrauch");
            headings.forEach(heading -> sheet.value(0, headings.indexOf(heading), heading));
            sheet.value(1, 0, "Müller");
            sheet.value(1, 2, 288);
            sheet.style(1, 2).format("0 \"MWh\"").set();
        }
        sandbox.write("in.xlsx", bytes.toByteArray());

        for (Voice voice : List.of(GERMAN, Voice.PLAIN)) {
            bill("in.xlsx", voice);
            assertThat(sandbox.read("out.rejects.csv")).contains("288 MWh");
        }
    }

    @Test
    void billsSayTheirCurrencyOnceOneIsInFrancs() {
        sandbox.write("contracts/bern.json", Sandbox.json(PRICES.replace("ct/", "Rp./")));
        sandbox.write("in.csv", "customer;contract;kWh\n" + "A;c;1000\n".repeat(9000) + "B;bern;1000\n");

        Batch.Outcome run = bill("in.csv", Voice.PLAIN);

        assertThat(sandbox.read("out.csv"))
                .startsWith(
                        "customer;contract;from;to;kWh;net;vat;gross;currency\nA;c;2021-01-01;2021-12-31;1000;20,00;2,00;22,00;EUR\n")
                .endsWith("B;bern;2021-01-01;2021-12-31;1000;20,00;2,00;22,00;CHF\n")
                .hasLineCount(9002);
        assertThat(run.notes()).contains("Bills of these contracts are in CHF: bern");
    }

    @Test
    void aComparisonSpeaksGermanAndNamesItsFrancs() {
        sandbox.contract(PRICES.replace("ct/", "Rp./")).write("in.csv", "Kunde;kWh\nA;1000\n");
        sandbox.write(
                "contracts/neu.json", Sandbox.json(PRICES.replace("ct/", "Rp./").replace("2 AP0", "3 AP0")));
        Customers list =
                Customers.of(sandbox.root().resolve("in.csv"), sandbox.root().resolve("out.csv"));
        CompareQuery year = CompareQuery.over(LocalDate.of(2021, 1, 1), LocalDate.of(2021, 12, 31));

        Text text = ComparisonText.of(
                Gleitwerk.open(sandbox.root()).compare("c", "neu", year, list.in(GERMAN), rows -> {}));

        assertThat(text.in(GERMAN))
                .contains(
                        "c (bisher) und neu (neu) im Vergleich, 01.01.2021 bis 31.12.2021",
                        "Erlös in CHF",
                        "Größte Erhöhungen, brutto")
                .containsPattern("Änderung +\\+10,00 +\\+11,00 +\\+50,00 %");
        assertThat(sandbox.read("out.csv")).contains("Änderung %;Status;Währung\n", ";10,00;11,00;50,00;;CHF\n");
    }
}
