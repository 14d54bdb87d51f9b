package gleitwerk.web;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Sandbox;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A tariff expert at the workbench, in Chromium and in German.  */
abstract class Journey {
    static final LocalDate TODAY = LocalDate.of(2026, 12, 20);

    Browser browser;
    Sandbox sandbox;
    private Workbench workbench;

    @BeforeEach
    void start(@TempDir Path folder, @TempDir Path downloads) {
        browser = new Browser(downloads);
        sandbox = new Sandbox(folder);
        workbench = new Workbench(folder, 0, () -> TODAY, this::afterPortion);
    }

    /** Called by a run over a customer list, which goes on when this returns. */
    void afterPortion() {}

    @AfterEach
    void stop() {
        if (browser != null) {
            try (Workbench server = workbench) {
                assertThat(browser.leave()).as(server.address().toString()).isEmpty();
            }
        }
    }

    void visit(String path) {
        browser.driver.get(workbench.address().resolve(path).toString());
    }

    /** What is on the screen now has no English and no terminal in it. */
    void step(String name) {
        browser.awaitAnswers();
        browser.record(name);
        new Inspection(browser).isGerman();
    }

    /** The same for a new kind of page or dialog, which must also pass axe-core, fit a tablet and work by keyboard. */
    void page(String name) {
        step(name);
        Inspection inspection = new Inspection(browser);
        inspection.passesAxe();
        inspection.fitsATablet(name);
        inspection.worksByKeyboard();
    }
}
