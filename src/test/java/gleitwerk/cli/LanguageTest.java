package gleitwerk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the language is chosen, and what is said of a wrong call. */
class LanguageTest {
    private static final String GERMAN = "Nettopreise am 01.01.2020";
    private static final String ENGLISH = "net prices on 2020-01-01";

    private static Sandbox.Run run(String variable, String command) {
        return Sandbox.CHECKOUT.run(Map.of("GLEITWERK_LANG", variable, "LANG", "de_DE.UTF-8"), command.split(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "'', price niesky --on 2020-01-01, " + ENGLISH,
        "de, price niesky --on 2020-01-01, " + GERMAN,
        "'', --lang de price niesky --on 2020-01-01, " + GERMAN,
        "'', price niesky --lang=de --on 2020-01-01, " + GERMAN,
        "de, --lang en price niesky --on 2020-01-01, " + ENGLISH,
        "fr, price niesky --on 2020-01-01 --lang de, " + GERMAN
    })
    void theOptionBeatsTheVariableAndTheLocaleCountsForNothing(String variable, String command, String heading) {
        assertThat(run(variable, command).succeeded()).contains(heading);
    }

    @Test
    void anUnknownLanguageIsRefused() {
        assertThat(run("", "--lang fr series").refusal()).isEqualTo("--lang takes de or en, not \"fr\"\n");
        assertThat(run("de", "series --lang fr").refusal()).isEqualTo("--lang erwartet de oder en, nicht \"fr\"\n");
        assertThat(run("fr", "series").refusal()).isEqualTo("GLEITWERK_LANG takes de or en, not \"fr\"\n");
    }

    @Test
    void aDocumentHasALanguageOfItsOwn(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("sheet.html");
        String sheet = "sheet niesky --on 2020-01-01 --out " + file;

        assertThat(run("", "--lang de " + sheet + " --lang en").err()).contains("Geschrieben: ");
        assertThat(Files.readString(file)).contains("<html lang=\"en\"");
        assertThat(run("", "--lang en " + sheet).err()).contains("Wrote ");
        assertThat(Files.readString(file)).contains("<html lang=\"de\"");
        assertThat(run("", sheet + " --lang de").err()).contains("Wrote ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --lang de                           | der Befehl fehlt
        prize niesky                        | den Befehl "prize" gibt es nicht
        price                               | es fehlt VERTRAG
        history niesky                      | es fehlen --from, --to
        price niesky --on                   | nach --on fehlt der Wert: DATUM
        price niesky --on --json            | nach --on fehlt der Wert: DATUM
        price niesky --on morgen            | "morgen" ist kein gültiger Wert für --on
        price niesky --jsno                 | die Option "--jsno" gibt es nicht
        price niesky extra                  | "extra" ist überzählig
        price niesky --json --json          | --json ist zweimal angegeben
        price niesky --set AP               | --set erwartet NAME=WERT, nicht "AP"
        import f --decimal strich           | Schreiben Sie comma oder point.
        serve --port acht                   | Schreiben Sie eine ganze Zahl.
        """)
    void aWrongCallIsExplainedInGerman(String command, String message) {
        assertThat(run("de", command).refusal().lines()).contains(message);
    }
}
