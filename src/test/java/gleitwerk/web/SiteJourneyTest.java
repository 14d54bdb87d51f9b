package gleitwerk.web;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class SiteJourneyTest extends Journey {
    @Test
    void aWrongAddressGetsAPageInTheReadersLanguage() {
        sandbox.withSamples();
        visit("contracts/nisky");
        browser.sees("main", "Den Vertrag \"nisky\" gibt es nicht");
        page("site-not-found");

        browser.click("a[href='?lang=en']");
        browser.sees("main", "Unknown contract");
        assertThatThrownBy(() -> step("site-english")).hasMessageContaining("not German");
    }
}
