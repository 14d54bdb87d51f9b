package gleitwerk.cli;

import gleitwerk.message.Message;
import gleitwerk.message.Voice;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Gives picocli the words of {@code --help}, from the catalog's area {@code help}: a command's under its name, and an
 * option's under its {@code descriptionKey}. Only a run that prints help pays for that.
 */
final class HelpText extends ResourceBundle {
    /** Such as DATE in {@code DATE=KWH}. The catalog has it as {@code help.DATE}. */
    private static final Pattern PLACEHOLDER = Pattern.compile("[A-Z_]{2,}");

    private final Set<String> keys;
    private final Voice voice;

    private HelpText(Set<String> keys, Voice voice) {
        this.keys = keys;
        this.voice = voice;
    }

    static void addTo(CommandLine root, Voice voice) {
        List<CommandSpec> commands = Stream.concat(Stream.of(root), root.getSubcommands().values().stream())
                .map(CommandLine::getCommandSpec)
                .toList();
        Set<String> keys = commands.stream()
                .flatMap(command -> command.args().stream())
                .map(ArgSpec::descriptionKey)
                .collect(Collectors.toSet());
        root.setResourceBundle(new HelpText(keys, voice));
        root.setHelpFactory((command, colors) -> withPlaceholders(command, colors, voice));
        commands.forEach(command -> command.usageMessage()
                .description(entry(command.name(), voice))
                .synopsisHeading(entry("usage", voice) + " ")
                .synopsisSubcommandLabel(placeholders("[COMMAND]", voice))
                .commandListHeading(entry("commands", voice) + "%n"));
    }

    /** A parameter's label, with its placeholders in the reader's language. */
    static String placeholders(String label, Voice voice) {
        return PLACEHOLDER.matcher(label).replaceAll(word -> entry(word.group(), voice));
    }

    private static Help withPlaceholders(CommandSpec command, Help.ColorScheme colors, Voice voice) {
        return new Help(command, colors) {
            @Override
            public IParamLabelRenderer parameterLabelRenderer() {
                return new Labels(super.parameterLabelRenderer(), voice);
            }
        };
    }

    private record Labels(Help.IParamLabelRenderer usual, Voice voice) implements Help.IParamLabelRenderer {
        @Override
        public Help.Ansi.Text renderParameterLabel(ArgSpec argument, Help.Ansi ansi, List<Help.Ansi.IStyle> styles) {
            Help.Ansi.Text label = usual.renderParameterLabel(argument, ansi, styles);
            String translated = placeholders(label.plainString(), voice);
            return translated.equals(label.plainString()) ? label : ansi.text(translated);
        }

        @Override
        public String separator() {
            return usual.separator();
        }
    }

    /** Picocli reads it as a format string. */
    private static String entry(String name, Voice voice) {
        return new Message("help." + name, List.of()).in(voice).replace("%", "%%");
    }

    @Override
    protected @Nullable Object handleGetObject(String key) {
        return keys.contains(key) ? entry(key.replace("mixinStandardHelpOptions.", ""), voice) : null;
    }

    @Override
    public Enumeration<String> getKeys() {
        return Collections.enumeration(keys);
    }
}
