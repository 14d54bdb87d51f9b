package gleitwerk.documents;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Sandbox;
import java.nio.file.Path;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProseTest {
    private static final String TOWN = """
            { "format": 1, "start": "2020-01-01", "vat": 0.19, "description": ["First <b>one</b>.", "Second {{title}}."],
              "indices": { "G": { "series": "GAS", "window": "value-in-force", "base": 100, "description": "About gas." } },
              "tables": { "T": { "by": "1", "rows": [{ "value": 1 }], "description": "About the table." } },
              "terms": { "F": { "formula": "T × G/G0", "description": "About the factor." } },
              "prices": { "GP": { "formula": "GP0 × F", "unit": "EUR/a", "round": 2, "description": "About the price.",
                                  "by": "kW", "rows": [{ "upTo": 9, "base": 1 }, { "base": 2 }] },
                          "MP": { "formula": "5", "unit": "EUR/a", "round": 2, "label": "Meter" } },
              "amendments": { "2022-06-01": { "description": "Later." } } }""";

    private Desk desk;

    @BeforeEach
    void samples(@TempDir Path folder) {
        desk = Desk.in(folder);
        desk.sandbox()
                .series("GAS", "", "2020-01-01=100")
                .series("NEW", "", "2020-01-01=50")
                .write("contracts/town.json", TOWN);
    }

    private String variant(String keys, String day) {
        desk.sandbox().write("contracts/v.json", "{ \"format\": 1, \"basedOn\": \"town\", " + keys + " }");
        return desk.page("sheet v --on " + day).text();
    }

    @Test
    void theSheetShowsEachDescriptionOnceAndAsText() {
        assertThat(desk.page("sheet town --on 2021-01-01").select("p").eachText())
                .containsOnlyOnce(
                        "First <b>one</b>.",
                        "Second {{title}}.",
                        "About gas.",
                        "About the table.",
                        "About the factor.",
                        "About the price.");
    }

    @Test
    void amendmentsAndVariantsReplaceIt() {
        assertThat(desk.page("sheet town --on 2022-07-01").text())
                .contains("Later.", "About gas.", "seit 01.01.2022")
                .doesNotContain("First");
        assertThat(variant("""
                "terms": { "F": { "description": "Ours." } }, "description": null""", "2021-01-01"))
                .contains("Ours.", "About the price.")
                .doesNotContain("About the factor.", "First");
        assertThat(variant("""
                "start": "2023-01-01\"""", "2023-01-01")).contains("Later.").doesNotContain("First");
        assertThat(variant("""
                "amendments": { "2022-06-01": { "description": ["Our later."] } }""", "2023-01-01")).contains("Our later.");
    }

    @Test
    void wordsForAnotherSeriesAndWhatIsNoTextAreRefused() {
        desk.sandbox().write("contracts/v.json", """
                { "format": 1, "basedOn": "town", "indices": { "G": { "series": "NEW" } } }""");
        assertThat(desk.run("sheet v --on 2021-01-01", "d.html").refusal())
                .contains("does not go with the inherited \"description\"");
        desk.sandbox().replace("contracts/town.json", "\"About the factor.\"", "[1]");
        assertThat(desk.run("sheet town --on 2021-01-01", "d.html").refusal()).contains("one text for each paragraph");
    }

    @Test
    void itMakesNoDifference(@TempDir Path folder) {
        new Sandbox(folder)
                .withSamples()
                .series("GAS", "", "2020-01-01=100")
                .series("NEW", "", "2020-01-01=50")
                .write(
                        "contracts/town.json",
                        TOWN.replace("About", "On").replace("\"2022-06-01\": { \"description\": \"Later.\" }", ""));
        assertThat(desk.sandbox()
                        .run("diff", folder.toString(), "--from", "2020-01-01", "--to", "2023-12-31")
                        .succeeded())
                .doesNotContain("town");
    }

    @Test
    void theLetterSetsTheWordingOldAgainstNew() {
        assertThat(Desk.rows(desk.page("changeover niesky --on 2020-01-01"), ".sides")
                        .get(0))
                .matches("Wortlaut \\| Verbraucherpreis für Zentralheizung.* \\| Der Wärmepreisindex des .*");
    }

    @Test
    void aSuccessorWithoutWordsIsNamedAndWarnedOf() {
        desk.sandbox()
                .rule(
                        "moves",
                        "the series is \"GAS\"\nthe adjustment is on or after 2021-01-01",
                        "use the series \"NEW\"\nset the base value to 50");
        desk.sandbox().replace("contracts/town.json", "\"MP\":", """
                "Later": { "formula": "G/G0", "unit": "EUR/a", "round": 2, "adjusts": ["07-01"] },
                "Twice": { "formula": "2 GP", "unit": "EUR/a", "round": 2 }, "MP":""");
        assertThat(desk.run("changeover town --on 2021-01-01 --set kW=1", "d.html")
                        .err())
                .contains("warning", "G has no wording for NEW");
        Document letter = desk.page("changeover town --on 2021-01-01 --set kW=1");
        assertThat(Desk.rows(letter, ".sides")).contains("Wortlaut | About gas. | NEW");
        assertThat(letter.text()).contains("nicht betroffen: Meter (MP).");
        assertThat(desk.page("sheet town --on 2021-07-01 --set kW=1").text()).doesNotContain("About gas.");
    }
}
