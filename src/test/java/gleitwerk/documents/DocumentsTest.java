package gleitwerk.documents;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Samples;
import gleitwerk.Sandbox;
import gleitwerk.Tools;
import gleitwerk.file.InputFile;
import gleitwerk.table.Sheets;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentsTest {
    private Sandbox sandbox;

    @BeforeEach
    void samples(@TempDir Path folder) {
        sandbox = new Sandbox(folder).withSamples();
    }

    private Sandbox.Run write(String command, String file) {
        return sandbox.run(Stream.concat(Stream.of(command.split(" ")), Stream.of("--out", sandbox.path(file)))
                .toArray(String[]::new));
    }

    private String text(String command) {
        write(command, "d.html").succeeded();
        return Jsoup.parse(sandbox.read("d.html")).text().replace('\u00a0', ' ');
    }

    @Test
    void theSheetComparesAndAttributes() {
        // Gas: 8.9726 × 0.7 × (96.2 − 92.5)/100 = 0.232390; WPI: 8.9726 × 0.3 × (96.4 − 92.3)/100 = 0.110363.
        assertThat(text("sheet bad-elster --on 2020-04-01"))
                .contains(
                        "8,6370 10,28 8,2943 9,87 +4,1 %",
                        "92,5 96,2 +0,232390",
                        "92,3 96,4 +0,110363",
                        "Preisänderung: 67,8 %",
                        "§ 24 Abs. 4 AVBFernwärmeV",
                        "Tabelle 61111-0006, Code CC13-77");
        assertThat(text("sheet bad-elster --on 2022-04-01 --lang en"))
                .contains("valid from 1 April 2022", "8.8443", "100.0 × 100.0 / 111.3 ≈ 89.847260", "145.3 %");
        assertThat(sandbox.read("d.html"))
                .contains("<sub>0</sub>", "class=\"fraction\"")
                .doesNotContain("http", "<script", "<link");
    }

    @Test
    void whatCannotBeComparedIsLeftOutWithItsReason() {
        assertThat(text("sheet bad-elster --on 2019-04-01"))
                .contains("Der Vergleich mit dem bisherigen Preis entfällt", "GAS-HOUSEHOLDS (2015 = 100)");
        assertThat(text("sheet threshold --on 2021-01-01")).contains("Der Preis hat sich nicht geändert");
        assertThat(text("sheet waived-increase --on 2022-01-01")).contains("abweichend von der Formel 8,000");
        assertThat(text("sheet rebasing-neutral --on 2024-07-01"))
                .as("the old clause's gas index explains the change")
                .contains("188,5", "preisneutral auf 6,377");
    }

    @Test
    void theLetterProvesThatThePriceStaysOrSaysHowFarItMoves() {
        assertThat(text("changeover genesis-changeover --on 2023-01-01"))
                .contains(
                        "ändern sich durch die Umstellung nicht",
                        "9,000 13,754",
                        "17,954 17,954",
                        "35,00 34,85",
                        "37,12 37,12");
        // 9.410 × 0.9671 on base 2010, and × 0.9675 on base 2015.
        assertThat(text("changeover enso-gas --on 2018-06-01"))
                .contains("9,100 9,104", "um +0,004 ct/kWh", "106,7 94,7");
        assertThat(write("changeover enso-gas --on 2017-01-01", "d.pdf").refusal())
                .contains("Indices change on: 2018-01-01, 2019-01-01");
        assertThat(write("changeover enso-gas --on 2018-01-01", "d.xlsx").refusal())
                .contains(".html or .pdf");
    }

    @Test
    void aChargedPriceIsWhatIsKeptAndComparedWith() {
        sandbox.replace(
                "contracts/examples/rebasing-neutral.json",
                "\"values\"",
                "\"charged\": { \"2024-07-01\": { \"AP\": 7.000 } }, \"values\"");
        assertThat(text("changeover rebasing-neutral --on 2024-07-01"))
                .contains("7,000 7,000", "ändern sich durch die Umstellung nicht")
                .doesNotContain("11,789");
        assertThat(text("sheet rebasing-neutral --on 2024-07-01"))
                .contains("lassen sich nicht angeben")
                .doesNotContain("vor Rundung");
        // Without 2020, the clause cannot give the price of 2022, but the record can.
        sandbox.replace("indices/CC13-0455002200_2020.csv", "2020-01;102.4", "2020-01;...");
        assertThat(text("sheet waived-increase --on 2023-01-01"))
                .contains("8,000 8,560", "Anteil des Brennstoffkostenfaktors an der Preisänderung");
    }

    @Test
    void comparingGivesWhatTheThreeExampleContractsExpect() {
        String[] expected = Stream.of("restate", "link", "neutral")
                .map(method -> Samples.GLEITWERK
                        .workspace()
                        .tariff("rebasing-" + method)
                        .contract()
                        .checks()
                        .get(2)
                        .expectations()
                        .get(0)
                        .amount()
                        .toString())
                .toArray(String[]::new);
        assertThat(sandbox.run("changeover", "rebasing-link", "--on", "2024-07-01", "--compare")
                        .succeeded())
                .containsPattern("2025-07-01 +AP +" + String.join(" +", expected));
    }

    @Test
    void aWorkspaceReplacesWordingAndLetterhead() {
        sandbox.write(
                        "templates/wording.de.properties",
                        "supplier = Wärme & Söhne\nsheetTitle = Preisinformation\nownMotto = Warm"
                                .getBytes(Charset.forName("windows-1252")))
                .write("templates/letterhead.html", "<p>{{t.supplier}}: {{t.ownMotto}}</p>");
        assertThat(text("sheet niesky --on 2020-01-01"))
                .contains("Wärme & Söhne: Warm", "Preisinformation", "So werden die Preise");
        Map.of(
                        "{{title.class}}",
                        "unknown name",
                        "{{>../contracts/niesky.json}}",
                        "only files from templates/",
                        "{{#prices}}",
                        "cannot be filled in")
                .forEach((template, message) -> {
                    sandbox.write("templates/letterhead.html", template);
                    assertThat(write("sheet niesky --on 2020-01-01", "d.html").refusal())
                            .contains(message);
                });
        sandbox.write("templates/wording.de.properties", "suplier = x");
        assertThat(write("sheet niesky --on 2020-01-01", "d.html").refusal()).contains("Did you mean \"supplier\"?");
    }

    @Test
    void copiedTemplatesAndALogoWork() {
        String before = text("changeover niesky --on 2020-01-01");
        sandbox.run("init", sandbox.root().toString(), "--templates").succeeded();
        sandbox.write(
                "templates/logo.png",
                InputFile.of("logo", Path.of("docs/images/sheet.png")).bytes(1 << 20));
        assertThat(text("changeover niesky --on 2020-01-01")).isEqualTo(before);
        write("changeover niesky --on 2020-01-01", "d.pdf").succeeded();
        assertThat(sandbox.read("d.pdf")).contains("/Subtype /Image");
    }

    @Test
    void textFromAContractStaysText() throws Exception {
        String hostile = "=1+1</title><img src=x>{{t.net}}{0}";
        sandbox.replace("contracts/niesky.json", "Fernwärme Niesky", hostile)
                .replace("contracts/niesky.json", "Grundpreis", hostile)
                .replace("contracts/niesky.json", "EUR/kWh", hostile);
        assertThat(text("sheet niesky --on 2020-01-01")).contains(hostile + " (GP)");
        assertThat(Jsoup.parse(sandbox.read("d.html")).select("img")).isEmpty();
        write("sheet niesky --on 2020-01-01", "d.xlsx").succeeded();
        assertThat(Sheets.open("d", sandbox.root().resolve("d.xlsx")).get(0).firstRows(9))
                .anyMatch(row -> row.cell(0).equals(hostile + " (GP)"));
        write("sheet niesky --on 2020-01-01", "d.pdf").succeeded();
        assertThat(Tools.run("pdftotext", sandbox.path("d.pdf"), "-")).contains(hostile);
    }

    @Test
    void aProvisionalValueIsMarked() {
        sandbox.replace("indices/GP-X002_2015.csv", "2019-08;104.8;", "2019-08;104.8;p");
        assertThat(text("sheet niesky --on 2020-01-01")).contains("104,8 *", "Grundpreis (GP) *", "ist vorläufig");
    }
}
