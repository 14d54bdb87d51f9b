package gleitwerk.cli;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.message.Language;
import gleitwerk.message.Voice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What must be known of the arguments before they are parsed: the command, so that no other is inspected, and the language,
 * in which a fault of the arguments themselves is told.
 *
 * @param command the first word after the options that may stand before it; empty if there is none
 * @param languages each value of {@code --lang} that is meant for messages
 */
record Invocation(String command, List<String> languages) {
    static final String OPTION = "--lang";
    static final String VARIABLE = "GLEITWERK_LANG";

    /** After these, {@code --lang} is the language of the document. */
    static final Set<String> DOCUMENT_COMMANDS = Set.of("sheet", "changeover");

    static Invocation of(String[] args) {
        String command = "";
        List<String> languages = new ArrayList<>();
        Iterator<String> rest =
                Arrays.stream(args).takeWhile(arg -> !arg.equals("--")).iterator();
        while (rest.hasNext() && !DOCUMENT_COMMANDS.contains(command)) {
            String arg = rest.next();
            if (arg.equals(OPTION) && rest.hasNext()) {
                languages.add(rest.next());
            } else if (arg.startsWith(OPTION + "=")) {
                languages.add(arg.substring(OPTION.length() + 1));
            } else if (arg.equals("-C") && rest.hasNext()) {
                rest.next();
            } else if (command.isEmpty() && !arg.startsWith("-C")) {
                command = arg;
            }
        }
        return new Invocation(command, List.copyOf(languages));
    }

    /** The last option beats the variable. An unknown language is passed over, so that its refusal has a voice. */
    Voice voice(Map<String, String> environment) {
        Language language = Stream.concat(Stream.ofNullable(environment.get(VARIABLE)), languages.stream())
                .flatMap(tag -> Language.of(tag).stream())
                .reduce(Language.EN, (earlier, later) -> later);
        return new Voice(language, Voice.Place.COMMAND_LINE);
    }

    void requireKnownLanguage(Map<String, String> environment) {
        languages.forEach(tag -> requireKnown(tag, OPTION));
        String variable = environment.getOrDefault(VARIABLE, "");
        if (languages.isEmpty() && !variable.isBlank()) {
            requireKnown(variable, VARIABLE);
        }
    }

    private static void requireKnown(String tag, String source) {
        if (Language.of(tag).isEmpty()) {
            throw Refusal.of(say("cli.unknownLanguage", source, Diagnostic.quote(tag)));
        }
    }

    /** Lets picocli accept and list the option, whose value has been read by then. */
    static OptionSpec option() {
        return OptionSpec.builder(OPTION)
                .type(String.class)
                .paramLabel("de|en")
                .descriptionKey("language")
                .build();
    }
}
