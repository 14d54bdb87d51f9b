package gleitwerk.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** What every step of a journey is held to, whatever it shows. */
record Inspection(Browser browser) {
    private static final int TABLET = 768;

    /** Words that no German sentence has, and the marks of a terminal or a file's format. */
    private static final Pattern NOT_GERMAN = Pattern.compile(
            "(?i)(?<![\\p{L}\\d_./-])(the|is|are|and|of|with|for|from|not|has|needs|must|cannot|unknown|missing|value|price)(?![\\p{L}\\d_/-])"
                    + "|(?<![\\w-])--[a-z]+|(?-i:gleitwerk [a-z]+)|\\.json:\\d|\\b\\d{4}-\\d\\d-\\d\\d\\b");

    void isGerman() {
        String text = (String) browser.driver.executeScript("""
                const english = [...document.querySelectorAll('body [lang=en]')];
                english.forEach(part => part.hidden = true);
                const labels = [...document.querySelectorAll('[aria-label], [title]')].map(one => one.ariaLabel ?? one.title);
                const text = [document.title, document.body.innerText, ...labels].join('\\n');
                english.forEach(part => part.hidden = false);
                return text;
                """);
        assertThat(text.lines().filter(NOT_GERMAN.asPredicate()))
                .as("lines that are not German")
                .isEmpty();
    }

    void passesAxe() {
        if (browser.driver.executeScript("return window.axe === undefined").equals(true)) {
            try (InputStream script = Inspection.class.getResourceAsStream("/axe.min.js")) {
                browser.driver.executeScript(new String(script.readAllBytes(), UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        assertThat((List<?>) browser.driver.executeAsyncScript("""
                axe.run({ preload: false, resultTypes: ['violations'] }).then(found => arguments[0](
                    found.violations.map(rule => rule.id + ': ' + rule.nodes.slice(0, 3).map(node => node.html).join(' | '))));
                """))
                .as("axe-core")
                .isEmpty();
    }

    void fitsATablet(String screenshot) {
        Dimension before = browser.driver.manage().window().getSize();
        browser.resize(TABLET, 1024);
        browser.eventually(() -> assertThat(
                        browser.driver.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                .as(screenshot + " fits a tablet")
                .isEqualTo(true));
        browser.record(screenshot + "-tablet");
        browser.resize(before.getWidth(), before.getHeight());
    }

    /** Presses Tab all the way round. A date has a stop for each of its parts, and a group of radio buttons has one. */
    void worksByKeyboard() {
        long stops = (Long) browser.driver.executeScript("""
                const scope = document.querySelector('dialog[open]') ?? document;
                const controls = [...scope.querySelectorAll('a[href], button, input, select, textarea, summary, [tabindex="0"]')]
                    .filter(one => !one.disabled && one.checkVisibility({ visibilityProperty: true }));
                const stop = one => one.type === 'radio' ? one.name : one;
                window.unreached = new Set(controls.map(stop));
                const reach = one => window.unreached.delete(stop(one));
                reach(document.activeElement);
                document.addEventListener('focusin', event => reach(event.target));
                return controls.length + 4 * controls.filter(one => /date|month/.test(one.type)).length;
                """);
        new Actions(browser.driver)
                .sendKeys(Keys.TAB.toString().repeat((int) stops + 4))
                .perform();
        assertThat((List<?>)
                        browser.driver.executeScript("return [...window.unreached].map(one => one.outerHTML ?? one)"))
                .as("controls that Tab does not reach")
                .isEmpty();
    }
}
