package gleitwerk.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

class AdjustmentJourneyTest extends Journey {
    @Test
    void exploringTheSamples() {
        sandbox.withSamples();
        visit("/");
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
        browser.sees("main", "rules/contracts/niesky.dslr, Zeile 10", "Unbekannte Entscheidung");
        assertThat(browser.find("main").getText()).doesNotContain("46,67");
        browser.screenshot("broken");
        sandbox.replace("rules/contracts/niesky.dslr", "directy", "directly");
        browser.sees("#prices", "46,67");
    }
}
