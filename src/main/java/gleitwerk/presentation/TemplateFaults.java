package gleitwerk.presentation;

import static gleitwerk.message.Message.say;

import com.samskivert.mustache.MustacheException;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.message.Text;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says why a template failed. JMustache tells its faults apart by their words alone. */
final class TemplateFaults {
    private static final Pattern NAME_AND_LINE = Pattern.compile("(?s)([^']*)'(.*?)'.*?(?:on|@) line (\\d+).*");

    private TemplateFaults() {}

    static Text of(MustacheException fault) {
        String words = String.valueOf(fault.getMessage());
        return new LibraryFault(words.replace("No method or field with name", "unknown name"), inOurWords(words));
    }

    private static Text inOurWords(String words) {
        Matcher parts = NAME_AND_LINE.matcher(words);
        if (!parts.matches()) {
            return say("templates.malformed");
        }
        String name = Diagnostic.quote(parts.group(2));
        String line = parts.group(3);
        return switch (parts.group(1).strip()) {
            case "No method or field with name", "Missing context for compound variable" ->
                say("templates.unknownName", name, line);
            case "Section missing close tag",
                    "Inverted section missing close tag",
                    "Parent missing close tag",
                    "Block missing close tag" -> say("templates.neverClosed", name, line);
            case "Section close tag with no open tag", "Section close tag with mismatched open tag" ->
                say("templates.notOpen", name, line);
            default -> say("templates.badTag", name, line);
        };
    }
}
