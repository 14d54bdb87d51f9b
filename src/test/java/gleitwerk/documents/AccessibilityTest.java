package gleitwerk.documents;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Tools;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccessibilityTest {
    private Desk desk;

    @BeforeEach
    void samples(@TempDir Path folder) {
        desk = Desk.in(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sheet niesky --on 2020-01-01",
                "sheet bad-elster --on 2022-04-01 --lang en",
                "sheet capacity-bands --on 2022-01-01",
                "sheet yearly-round --on 2025-01-01 --as-of 2024-07-20 --forecast",
                "changeover genesis-changeover --on 2023-01-01 --compare",
                "changeover rebasing-link --on 2024-07-01 --compare --lang en"
            })
    void aPdfIsValidAndReadsInTheOrderOfThePage(String command) throws Exception {
        Path pdf = desk.withLogo().write(command, "d.pdf");
        assertThat(TaggedPdf.faults(pdf)).isEmpty();
        Element tags = TaggedPdf.tags(pdf);
        Document page = desk.page(command);
        page.select(".running, .bar").remove();
        assertThat(letters(tags.text())).isEqualTo(letters(page.body().text()));
        assertThat(tags.select("h1, h2, h3").stream().map(Element::tagName))
                .containsExactlyElementsOf(
                        page.select("h1, h2, h3").stream().map(Element::tagName).toList());
        assertThat(tags.attr("lang")).isEqualTo(command.endsWith("en") ? "en" : "de");
        assertThat(tags.select("table"))
                .isNotEmpty()
                .allMatch(table -> !table.select("thead th").isEmpty()
                        && !table.select("tbody th").isEmpty());
        assertThat(tags.select("formula")).hasSameSizeAs(page.select(".formula"));
    }

    @Test
    void tablesAndProseCanRunOverPages() throws Exception {
        desk.sandbox().write("contracts/c.json", """
                { "format": 1, "start": "2020-01-01", "title": "Wärme & <Kälte> 暖", "description": "%s",
                  "prices": { "GP": { "formula": "GP0 × 1,01^2", "unit": "EUR/a", "round": 2, "by": "kW", "rows": [%s] } } }""".formatted(
                        "Wort ".repeat(1500),
                        IntStream.rangeClosed(1, 45)
                                .mapToObj("{ \"upTo\": %1$d, \"base\": %1$d }"::formatted)
                                .collect(Collectors.joining(","))));
        Path pdf = desk.write("sheet c --on 2020-01-01", "d.pdf");
        assertThat(TaggedPdf.faults(pdf)).isEmpty();
        Element tags = TaggedPdf.tags(pdf);
        assertThat(tags.select("table").get(0).select("tbody tr")).hasSize(45).allMatch(row -> row.childrenSize() == 6);
        assertThat(tags.text()).contains("Wort ".repeat(1500));
    }

    private static String letters(String text) {
        return text.replaceAll("[\\s\u00a0]", "");
    }

    @Test
    void whatIsOnlySeenHasWords() throws Exception {
        Path pdf = desk.withLogo().write("sheet niesky --on 2020-01-01", "d.pdf");
        assertThat(TaggedPdf.tags(pdf).select("figure, formula").eachAttr("alt"))
                .contains(
                        "Logo: Ihre Wärmeversorgung",
                        "GP gleich GP0 mal Klammer auf 0,63 mal L geteilt durch L0 plus 0,37 mal I geteilt durch I0 Klammer zu")
                .anyMatch(text -> text.matches(
                        "Säulendiagramm: Grundpreis.* 40,95 ab 01.01.2015, zuletzt 46,67 ab 01.01.2020.*"));
        assertThat(Tools.run("pdfinfo", pdf.toString())).containsPattern("Title: +Preisblatt: Fernwärme Niesky");
        assertThat(Desk.rows(desk.page("sheet niesky --on 2020-01-01"), ".figures")
                        .get(0))
                .startsWith("netto | 40,95")
                .endsWith("46,67");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sheet niesky --on 2020-01-01", "changeover rebasing-link --on 2024-07-01 --compare"})
    void theReleasedTemplatesGiveAValidPdfToo(String command) throws Exception {
        Path pdf = desk.withReleasedTemplates().withLogo().write(command, "d.pdf");
        assertThat(TaggedPdf.faults(pdf)).isEmpty();
        assertThat(TaggedPdf.tags(pdf).select("formula[alt]")).isNotEmpty();
    }

    @Test
    void soDoesABareTemplateWithOtherFontsAndALink() throws Exception {
        desk.sandbox().write("templates/sheet.html", """
                <h1>{{title}} &amp; Co</h1><p style="font-family: Arial, sans-serif">{{validity}} <i>und</i> <code>mehr</code></p>
                <ul><li><a href="https://example.org">Preise</a></li></ul>""");
        Path pdf = desk.write("sheet niesky --on 2020-01-01", "d.pdf");
        assertThat(TaggedPdf.faults(pdf)).isEmpty();
        assertThat(TaggedPdf.tags(pdf).text()).contains("Fernwärme Niesky & Co", "gültig ab 01.01.2020 und mehr");
    }
}
