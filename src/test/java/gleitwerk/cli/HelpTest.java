package gleitwerk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Sandbox;
import gleitwerk.message.Voice;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** CatalogTest cannot see which entries of the area {@code help} are used, as annotations name them. */
class HelpTest {
    private static final CommandLine ALL = Main.commandLine(new Root(Map.of(), Voice.PLAIN), name -> true);

    static Set<String> commands() {
        return ALL.getSubcommands().keySet();
    }

    @Test
    void theCatalogHasExactlyWhatTheCommandsNeedInBothLanguages() throws IOException {
        Set<String> needed = new TreeSet<>(List.of("usage", "commands", "COMMAND"));
        for (CommandLine command : Stream.concat(Stream.of(ALL), ALL.getSubcommands().values().stream())
                .toList()) {
            needed.add(command.getCommandName());
            command.getCommandSpec().args().forEach(argument -> {
                needed.add(argument.descriptionKey().replace("mixinStandardHelpOptions.", ""));
                Pattern.compile("[A-Z_]{2,}")
                        .matcher(argument.paramLabel())
                        .results()
                        .forEach(word -> needed.add(word.group()));
            });
        }
        Properties catalog = new Properties();
        catalog.load(
                new StringReader(Files.readString(Path.of("src/main/resources/gleitwerk/messages/help.properties"))));

        assertThat(catalog.stringPropertyNames())
                .containsExactlyInAnyOrderElementsOf(needed.stream()
                        .flatMap(key -> Stream.of(key + ".en", key + ".de"))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("commands")
    void eachCommandHasHelpInBothLanguages(String command) {
        assertThat(Sandbox.CHECKOUT.run(command, "--help").succeeded())
                .startsWith("Usage: gleitwerk " + command)
                .contains("Show this help message", "The workspace.");
        assertThat(Sandbox.CHECKOUT.run("--lang", "de", command, "--help").succeeded())
                .startsWith("Aufruf: gleitwerk " + command)
                .contains("Diese Hilfe zeigen.", "-C=ARBEITSORDNER", "Der Arbeitsordner.")
                .doesNotContain(" the ", "The ", "Default", "DATE ", "FILE");
    }
}
