package gleitwerk.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** Journey A. The index values are made up. */
class NewTariffJourneyTest extends Journey {
    private static final String DOWNLOAD = """
            Preisindizes (2015=100)
            ;;2017;2018
            GP09-352222;Erdgas für Handel und Gewerbe;...;92,5
            CC13-77;Wärmepreisindex;...;92,3
            Stand: 01.03.2019""";

    private void choose(String path, String words) {
        browser.eventually(() -> browser.find("[data-path='" + path + "']")
                .findElement(By.xpath("option[starts-with(., '" + words + "')]"))
                .click());
    }

    private void pickSeries(String index, String search, String code) {
        browser.type("#indices-" + index + "-series", search);
        browser.sees("#card-indices-" + index + " .matches", "Eigene Reihe: " + search, code);
        step("tariff-search-" + index);
        browser.click("#card-indices-" + index + " [data-value='" + code + "']");
        browser.sees("#card-indices-" + index + " .chosen", code);
        choose("indices/" + index + "/window", "Mittel aus 12 Monaten, 3");
        browser.fill("indices/" + index + "/base", "100");
    }

    @Test
    void fromPastedFormulasToACheckedTariffAndItsVariant() {
        visit("new");
        browser.fill("title", "Fernwärme Süd");
        browser.pick("#start", "2018-04-01");
        browser.type("#paste", "AP = AP₀ (0,70 Gas/Gas₀ + 0,30 WPI/WPI₀)", Keys.ENTER);
        browser.sees("#card-indices-WPI", "Referenzzeitraum");
        assertThat(browser.find("#form").getText()).doesNotContain("12-3", "01-01", "Quelle");
        assertThat(browser.driver.findElements(By.cssSelector("#form .bad"))).isEmpty();
        page("tariff-pasted");

        browser.click("#adjusts [value='04-01']");
        browser.click("#adjusts [value='01-01']");
        browser.fill("prices/AP/base", "8,9726");
        choose("prices/AP/unit", "Cent je kWh");
        choose("prices/AP/round", "4");
        pickSeries("Gas", "erdgas handel", "GP09-352222");
        pickSeries("WPI", "wärmepreis", "CC13-77");
        browser.fill("indices/Gas/baseYear", "2015");
        browser.fill("indices/WPI/baseYear", "2015");
        browser.sees("#indices-Gas--selects", "01.04.2027", "Jan. 2026", "Dez. 2026");
        browser.sees("[data-price=AP]", "8,9726");
        step("tariff-indices");

        addTieredPrice();
        browser.pick("#on", "2019-04-01");
        browser.sees("#card-indices-Gas .warn.problem", "Jan. 2018");
        browser.drop("download.csv", DOWNLOAD);
        browser.click("#import-confirm");
        browser.sees("#imported", "gespeichert");
        browser.click("#import-close");
        // 8.9726 × (0.7 × 0.925 + 0.3 × 0.923), and 1500 and 40 × (0.5 + 0.5 × 0.923).
        browser.sees("[data-price=AP]", "8,2943");
        browser.sees("[data-price='GP[1]']", "1.442,25");
        browser.sees("[data-price='GP[2]']", "38,46");
        browser.click("#tile-AP summary");
        browser.type("#tile-AP [name=net]", "8,2943", Keys.TAB, "9,87", Keys.ENTER);
        browser.sees(".checks", "bestanden", "Veröffentlichter Preis AP am 01.04.2019");
        step("tariff-checked");

        browser.click("#review");
        browser.sees("#review-body", "01.04.2019 bis 31.03.2020", "8,2943");
        page("tariff-review");
        browser.click("#save");
        browser.sees("#prices", "8,2943");
        assertThat(sandbox.read("contracts/fernwaerme-sued.json")).contains("[\"04-01\"]", "12-3-12", "\"base\": 1500");
        assertThat(sandbox.run("check").succeeded()).contains("1 check: 1 passed");
        makeVariant();
    }

    private void addTieredPrice() {
        browser.type("#paste", "GP = GP₀ × F", Keys.ENTER);
        browser.click("[data-op=declare][data-target='terms/F']");
        browser.fill("terms/F/formula", "0,5 + 0,5 WPI/WPI₀");
        choose("prices/GP/unit", "Euro je kW und Jahr");
        choose("prices/GP/round", "2");
        browser.click("#prices-GP--add-tier");
        browser.fill("prices/GP/bands/0/upTo", "15");
        choose("prices/GP/bands/0/unit", "pauschal, Euro je Jahr");
        browser.fill("prices/GP/bands/1/base", "40");
        browser.fill("prices/GP/bands/0/base", "1.500");
        browser.sees("#field-prices-GP-bands-0-base", "Meinen Sie 1500 oder 1,500?");
        step("tariff-tiers");
        browser.click(".meaning[data-value='1500']");
        browser.sees("[data-price='GP[1]']", "1.500,00");
    }

    private void makeVariant() {
        visit("contracts/fernwaerme-sued/variant");
        browser.fill("title", "Fernwärme Nord");
        browser.pick("#on", "2019-04-01");
        browser.fill("prices/AP/base", "10");
        browser.sees("[data-price=AP]", "9,2440");
        browser.click("#general-more summary");
        page("tariff-variant");
        browser.click("#review");
        browser.click("#save");
        browser.sees("#prices", "9,2440");
        assertThat(sandbox.read("contracts/fernwaerme-nord.json"))
                .contains("\"basedOn\": \"fernwaerme-sued\"")
                .doesNotContain("formula");
    }

    @Test
    void aWarningIsAcceptedWithAReason() {
        sandbox.withSamples();
        visit("contracts/bad-elster/edit");
        browser.fill("prices/AP/formula", "AP0 (0,69 Gas/Gas0 + 0,30 WPI/WPI0)");
        browser.sees("#card-prices-AP .warn.problem", "99");
        browser.click("#card-prices-AP .warn.problem summary");
        browser.type("#card-prices-AP .warn.problem [name=value]", "So steht es im Vertrag");
        step("tariff-warning");
        browser.click("#card-prices-AP .warn.problem form button");
        browser.click("#general-more summary");
        browser.sees("#general-more", "So steht es im Vertrag");
    }

    @Test
    void editingKeepsCommentsAndNeverOverwrites() {
        String before = sandbox.withSamples().read("contracts/bad-elster.json");
        visit("contracts/bad-elster/edit");
        browser.fill("prices/AP/formula", "AP0 Gas/Gas0 + w");
        browser.click("[data-op=declare][data-target='values/w']");
        browser.eventually(
                () -> assertThat(browser.driver.switchTo().activeElement().getDomAttribute("data-path"))
                        .isEqualTo("values/w"));
        browser.driver.switchTo().activeElement().sendKeys("1,5");
        // 8.9726 × 1.801 + 1.5, on the last day that has prices.
        browser.sees("[data-price=AP]", "17,6597");
        browser.click("#review");
        browser.sees("#review-body", "Fehlgeschlagene Prüfungen");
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
