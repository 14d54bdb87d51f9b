package gleitwerk.rules;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Location;
import gleitwerk.file.Folders;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A rule file as Drools compiles it. The DRL keeps the file's line numbers.
 *
 * @param rules by the name that Drools knows each by, with its package in front
 */
record RuleFile(String name, String drl, Map<String, Rule> rules) {
    static final String PREAMBLE =
            " import gleitwerk.rules.*; import java.time.LocalDate; global gleitwerk.rules.Decisions decide; ";
    private static final Pattern COMMENT =
            Pattern.compile("\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|(//[^\\n]*|/\\*(?s:.*?)(?:\\*/|\\z))");
    private static final Pattern PACKAGE = Pattern.compile("(?m)^[ \\t]*package[ \\t]+([\\w.]+)[ \\t]*;?");
    private static final Pattern RULE = Pattern.compile(
            "(?m)(?:^|\\bend\\b|;)[ \\t]*rule\\s+(?:\"((?:[^\"\\\\\\n]++|\\\\.)*+)\"|'([^'\\n]*)'|(\\w+))");

    static String header(String packageName) {
        return "package " + packageName + ";" + PREAMBLE;
    }

    String packageName() {
        return drl.substring("package ".length(), drl.indexOf(';'));
    }

    /** Plain DRL can declare types and functions for other files. */
    boolean isPlainDrl() {
        return Folders.hasExtension(name, ".drl");
    }

    /** Plain DRL gets the package, imports and {@code decide} that sentences get. */
    static RuleFile ofDrl(String name, String text, String ownPackage, Faults faults) {
        String code = withoutComments(text);
        Matcher declared = PACKAGE.matcher(code);
        boolean hasPackage = declared.find();
        String packageName = hasPackage ? declared.group(1) : ownPackage;
        Map<String, Rule> rules = new LinkedHashMap<>();
        for (Matcher rule = RULE.matcher(code); rule.find(); ) {
            String title = Stream.of(rule.group(1), rule.group(2), rule.group(3))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow()
                    .replace("\\\"", "\"");
            Location location = Location.of(
                    name, (int) code.substring(0, rule.end()).lines().count());
            if (rules.put(packageName + "." + title, new Rule(title, location, List.of())) != null) {
                faults.add(Diagnostic.at(location, say("planning.sameName", Diagnostic.quote(title))));
            }
        }
        return new RuleFile(name, header(packageName) + (hasPackage ? declared.replaceFirst("") : code), rules);
    }

    /** Blanks out comments and keeps every line and column where it is. */
    static String withoutComments(String text) {
        return COMMENT.matcher(text)
                .replaceAll(found ->
                        Matcher.quoteReplacement(found.group(1) == null ? found.group() : blank(found.group())));
    }

    private static String blank(String comment) {
        return Stream.of(comment.split("\n", -1))
                .map(line -> " ".repeat(line.length()))
                .collect(Collectors.joining("\n"));
    }
}
