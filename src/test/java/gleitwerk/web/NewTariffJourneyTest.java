package gleitwerk.web;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.file.Folders;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class NewTariffJourneyTest extends Journey {
    private static final String DOWNLOAD = """
            Preisindizes (2015=100)
            ;;2017;2018
            GP09-352221;Erdgas für Haushalte;...;92,5
            CC13-77;Wärmepreisindex;...;92,3
            CC13-99;Etwas anderes;1,0;2,0
            Stand: 01.03.2019""";

    @Test
    void fromAPastedFormulaToACheckedContract() {
        visit("/");
        browser.screenshot("empty");
        browser.click(".empty a");
        browser.type("#paste", "AP = AP₀ (0,70 Gas/Gas₀ + 0,30 WPI/WPI₀)", Keys.ENTER);
        browser.sees("[data-key='indices/WPI']", "WPI", "Index");
        browser.screenshot("pasted");
        browser.type("#contract-id", "elster");
        browser.pick("[data-path=start]", "2015-01-01");
        Map.of(
                        "title",
                        "Fernwärme Bad Elster",
                        "adjusts",
                        "04-01",
                        "prices/AP/base",
                        "8,9726",
                        "prices/AP/unit",
                        "ct/kWh",
                        "prices/AP/round",
                        "4",
                        "prices/AP/grossRound",
                        "2",
                        "indices/Gas/series",
                        "GP09-352221",
                        "indices/WPI/series",
                        "CC13-77")
                .forEach(browser::fill);
        for (String index : List.of("Gas", "WPI")) {
            Map.of("baseYear", "2015", "window", "12-3-12", "base", "100")
                    .forEach((key, value) -> browser.fill("indices/" + index + "/" + key, value));
        }
        browser.sees("[data-price=AP]", "8,9726");
        browser.pick("#on", "2019-04-01");
        browser.sees("[data-key='indices/Gas'] .problem", "keinen Wert für Jan. 2018");

        browser.drop("download.csv", DOWNLOAD);
        browser.sees("#import-body table", "GP09-352221 (2015 = 100)", "CC13-77");
        browser.screenshot("import");
        assertThat(sandbox.root().resolve("indices"))
                .as("a preview writes nothing")
                .doesNotExist();
        browser.click("#import-confirm");
        browser.sees("#imported", "gespeichert");
        browser.click("#import-close");
        browser.sees("[data-price=AP]", "8,2943");

        browser.type(".preview [name=net]", "8,2943", Keys.TAB, "9,87", Keys.ENTER);
        browser.sees(".checks", "bestanden");
        browser.screenshot("configurator");
        browser.click("#review");
        browser.sees("#review-body", "01.04.2019 bis 31.03.2020", "8,2943 / 9,87");
        browser.screenshot("review");
        browser.click("#save");
        browser.sees("#prices", "8,2943");
        assertThat(sandbox.run("check").succeeded()).contains("1 check: 1 passed");
        assertThat(Folders.list(sandbox.root(), "indices"))
                .containsOnlyKeys("indices/CC13-77_2015.csv", "indices/GP09-352221_2015.csv");
    }

    @Test
    void editingShowsErrorsInPlaceKeepsCommentsAndNeverOverwrites() {
        String before = sandbox.withSamples().read("contracts/bad-elster.json");
        visit("contracts/bad-elster/edit");
        browser.fill("prices/AP/formula", "AP0 Gas/Gas0 + w");
        browser.sees("[data-key='prices/AP/formula'] mark", "w");
        browser.screenshot("error");
        browser.click("[data-key='open/w'] [data-op=asValue]");
        browser.eventually(
                () -> assertThat(browser.driver.switchTo().activeElement().getDomAttribute("data-path"))
                        .isEqualTo("values/w"));
        browser.driver.switchTo().activeElement().sendKeys("1,5");
        // 8.9726 × 1.801 + 1.5, on the last day that has prices.
        browser.sees("[data-price=AP]", "17,6597");
        browser.click("[data-view=json]");
        browser.screenshot("json");
        browser.click("#review");
        browser.sees("#review-body", "fehlgeschlagen");
        sandbox.write("contracts/bad-elster.json", before + "// edited elsewhere\n");
        browser.click("#save");
        browser.sees("#save-fault", "nichts gespeichert");
        sandbox.write("contracts/bad-elster.json", before);
        browser.click("#save");
        browser.sees("#prices", "17,6597");
        assertThat(sandbox.read("contracts/bad-elster.json"))
                .isEqualTo(before.replace("AP = AP₀ (0,70 Gas/Gas₀ + 0,30 WPI/WPI₀)", "AP0 Gas/Gas0 + w")
                        .replace("  ]\n}", "  ],\n  \"values\": { \"w\": 1.5 }\n}"));
    }
}
