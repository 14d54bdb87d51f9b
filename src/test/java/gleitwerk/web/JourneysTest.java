package gleitwerk.web;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Sandbox;
import gleitwerk.file.Folders;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

class JourneysTest {
    private static final String DOWNLOAD = """
            Preisindizes (2015=100)
            ;;2017;2018
            GP09-352221;Erdgas für Haushalte;...;92,5
            CC13-77;Wärmepreisindex;...;92,3
            CC13-99;Etwas anderes;1,0;2,0
            Stand: 01.03.2019""";

    private Browser browser;
    private Sandbox sandbox;
    private Workbench workbench;

    @BeforeEach
    void start(@TempDir Path folder) {
        browser = new Browser();
        sandbox = new Sandbox(folder);
        workbench = new Workbench(folder, 0, () -> LocalDate.of(2026, 6, 1));
    }

    @AfterEach
    void stop() {
        if (browser != null) {
            try (Workbench server = workbench;
                    Browser open = browser) {
                assertThat(open.complaints()).as(server.address().toString()).isEmpty();
            }
        }
    }

    private void visit(String path) {
        browser.driver.get(workbench.address() + path);
    }

    @Test
    void fromAPastedFormulaToACheckedContract() {
        visit("");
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
        browser.sees("[data-key='indices/Gas'] .problem", "no value for 2018-01");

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

    @Test
    void exploringTheSamples() {
        sandbox.withSamples();
        visit("");
        browser.sees(
                ".contracts",
                "Fernwärme Niesky",
                "46,67",
                "letzter berechenbarer Stand: 01.01.2020",
                "01.01.2027",
                "Reihen fehlen",
                "2 von 2 bestanden");
        browser.screenshot("overview");
        browser.click("a[href='/contracts/bad-elster']");
        browser.pick("[name=on]", "2019-04-01");
        browser.sees("[data-price=AP]", "8,2943");
        browser.sees("#derivation", "Dez. 2018", "rules/windows.dslr:5");
        assertThat(browser.driver.findElements(By.cssSelector("[data-chart] canvas")))
                .hasSize(6);
        browser.type("[name='set.Gas']", "100", Keys.TAB, "100");
        browser.type("[name='set.kW']", "15", Keys.TAB, "27000");
        // 27000 × 0.089726 + 15 × 12 × 2.45 = 2863.60, and 19 % on that.
        browser.sees("#gross-cost", "3.407,68");
        assertThat(browser.find("#downloads a").getDomAttribute("href")).contains("on=2019-04-01", "set.Gas=100");
        visit("contracts/rebasing-link?on=2024-07-01&kWh=27000");
        browser.sees("#downloads", "Umstellungsbrief");
        browser.screenshot("changeover");
        visit("contracts/bad-elster?on=2022-04-01&kWh=27000&set.kW=15&lang=en");
        browser.sees("#prices", "8.8443");
        browser.screenshot("contract");
        for (int width : List.of(1366, 768)) {
            browser.resize(width, width == 768 ? 1024 : 900);
            for (String page : List.of("", "contracts/niesky", "contracts/niesky/edit", "indices", "rules")) {
                visit(page);
                browser.screenshot(width + "-" + page.replace('/', '-'));
                assertThat(browser.driver.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                        .as(page + " fits " + width)
                        .isEqualTo(true);
            }
        }
    }

    @Test
    void aBrokenRuleFileTakesThePriceOffAnOpenPageUntilItIsMended() {
        sandbox.withSamples();
        visit("contracts/niesky");
        browser.sees("#prices", "46,67");
        sandbox.replace("rules/contracts/niesky.dslr", "directly", "directy");
        browser.sees("main", "rules/contracts/niesky.dslr:10", "unknown decision");
        assertThat(browser.find("main").getText()).doesNotContain("46,67");
        browser.screenshot("broken");
        sandbox.replace("rules/contracts/niesky.dslr", "directy", "directly");
        browser.sees("#prices", "46,67");
    }
}
