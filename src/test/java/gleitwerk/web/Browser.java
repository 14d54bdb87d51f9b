package gleitwerk.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Tools;
import gleitwerk.file.AtomicFile;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Headless Chromium from the PATH, driven as a user would. Screenshots go to target/screenshots. */
final class Browser {
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("browser.patience", 90));

    /** Runs in each page before its own scripts. */
    private static final String COUNT_REQUESTS = """
            window.unanswered = 0;
            for (const [owner, name] of [[window, 'fetch'], [Response.prototype, 'text'], [Response.prototype, 'json']]) {
                const original = owner[name];
                owner[name] = function (...args) {
                    unanswered++;
                    return original.apply(this, args).finally(() => unanswered--);
                };
            }
            """;

    /** One for all tests of a JVM, since starting it takes longer than most of them. */
    private static ChromeDriver shared;

    final ChromeDriver driver;

    private final Path downloads;

    Browser(Path downloads) {
        if (shared == null) {
            shared = launch();
            Runtime.getRuntime().addShutdownHook(new Thread(shared::quit));
            shared.executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", COUNT_REQUESTS));
        }
        this.driver = shared;
        this.downloads = downloads;
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", downloads.toString()));
        // The language is a cookie, which servers on all ports share.
        driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
        driver.manage().timeouts().scriptTimeout(PATIENCE);
        resize(1366, 900);
    }

    private static ChromeDriver launch() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Tools.require("chromium").toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        // One process for all pages, and none for Chromium's own controls, which nobody sees.
                        "--disable-site-isolation-trials",
                        "--disable-features=BackForwardCache,RenderDocument,SpareRendererForSitePerProcess,"
                                + "PreloadTopChromeWebUI,WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,WebUIReloadButton",
                        "--hide-scrollbars",
                        "--lang=de",
                        "--accept-lang=de");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Tools.require("chromedriver").toFile())
                        .withEnvironment(Map.of("LANGUAGE", "de"))
                        .build(),
                options);
    }

    void resize(int width, int height) {
        driver.manage().window().setSize(new Dimension(width, height));
    }

    /** Tries until it holds, since pages change a moment after each key. */
    void eventually(Runnable expectation) {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (true) {
            try {
                expectation.run();
                return;
            } catch (AssertionError | WebDriverException notYet) {
                if (Instant.now().isAfter(deadline)) {
                    screenshot("failure");
                    throw notYet;
                }
                java.util.concurrent.locks.LockSupport.parkNanos(30_000_000);
            }
        }
    }

    /** An answer that is still to come can move or replace what is about to be clicked or inspected. */
    void awaitAnswers() {
        eventually(() -> assertThat(driver.executeScript("return unanswered"))
                .as("requests without an answer")
                .isEqualTo(0L));
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    void sees(String selector, String... texts) {
        eventually(() ->
                assertThat(find(selector).getText().replace('\u00a0', ' ')).contains(texts));
    }

    void click(String selector) {
        awaitAnswers();
        eventually(() -> find(selector).click());
    }

    /** The driver's click on an option leaves out the input event that a user's choice has. */
    void choose(String select, String value) {
        click(select + " option[value='" + value + "']");
        driver.executeScript("arguments[0].dispatchEvent(new Event('input', {bubbles: true}))", find(select));
    }

    void type(String selector, CharSequence... keys) {
        eventually(() -> find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a")));
        find(selector).sendKeys(keys);
    }

    void fill(String path, String text) {
        type("[data-path='" + path + "']", text);
    }

    /** The order of a date field's parts depends on the machine's language, so it is set rather than typed. */
    void pick(String selector, String day) {
        driver.executeScript(
                "arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('input', {bubbles: true}))",
                find(selector),
                day);
    }

    void drop(String name, String content) {
        drop(name, content.getBytes(UTF_8));
    }

    void drop(String name, byte[] content) {
        driver.executeScript("""
                const data = new DataTransfer();
                data.items.add(new File([Uint8Array.from(atob(arguments[1]), c => c.charCodeAt(0))], arguments[0]));
                document.body.dispatchEvent(new DragEvent('drop', {dataTransfer: data, bubbles: true, cancelable: true}));
                """, name, Base64.getEncoder().encodeToString(content));
    }

    /** Clicks, and gives the file that the browser saves. */
    Path download(String selector) {
        List<File> before = saved();
        click(selector);
        eventually(() -> assertThat(saved()).hasSizeGreaterThan(before.size()));
        return saved().stream()
                .filter(file -> !before.contains(file))
                .findFirst()
                .orElseThrow()
                .toPath();
    }

    private List<File> saved() {
        return List.of(
                downloads.toFile().listFiles((folder, name) -> !name.startsWith(".") && !name.endsWith(".crdownload")));
    }

    /**
     * Leaves the page, so that it asks its server nothing more. Gives the script errors since the last call, and whatever the
     * content security policy blocked; an HTTP status is no such thing.
     */
    List<String> leave() {
        driver.get("about:blank");
        return driver.manage().logs().get("browser").getAll().stream()
                .map(entry -> entry.getMessage())
                .filter(text -> !text.contains("status of 4"))
                .toList();
    }

    /** A screenshot, if the run is made with {@code -Dbrowser.screenshots}. They take much of a journey's time. */
    void record(String name) {
        if (Boolean.getBoolean("browser.screenshots")) {
            screenshot(name);
        }
    }

    /** Of the whole page, unless a dialog covers it. */
    private void screenshot(String name) {
        boolean whole = driver.findElements(By.cssSelector("dialog[open]")).isEmpty();
        Object image = driver.executeCdpCommand(
                        "Page.captureScreenshot", Map.of("captureBeyondViewport", whole, "optimizeForSpeed", true))
                .get("data");
        AtomicFile.write(
                Path.of("target/screenshots", name + ".png"),
                out -> out.write(Base64.getDecoder().decode((String) image)));
    }
}
