package gleitwerk.rules;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a sentence means, in whichever language it is written.
 *
 * @param wording the one that it is defined with, and by which its German one finds it
 * @param code DRL with the same gaps
 * @param builtIn whether the code is the program's own, also if a workspace has copied it
 */
record Definition(Wording wording, boolean condition, String code, boolean builtIn) {
    private static final Pattern QUOTED_GAP = Pattern.compile("\"\\{(\\w+)}\"");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern WORD = Pattern.compile("-?\\w+(\\.\\d+)?");

    /** The sentence with what a line fills in, which is checked. */
    Vocabulary.Expansion expand(String line, Map<String, String> written) {
        Map<String, String> arguments = new LinkedHashMap<>(written);
        arguments.replaceAll(Gaps::normalise);
        String sealed = builtIn
                ? QUOTED_GAP
                        .matcher(code)
                        .replaceAll(
                                gap -> Verbatim.code(arguments.getOrDefault(gap.group(1), "{" + gap.group(1) + "}")))
                : code;
        String drl = Wording.GAP
                .matcher(sealed)
                .replaceAll(gap -> Matcher.quoteReplacement(arguments.getOrDefault(gap.group(1), gap.group())));
        return new Vocabulary.Expansion(
                new Rule.Sentence(line, condition, Map.copyOf(arguments)), drl.replace('\n', ' '));
    }

    /** Refuses text that would leave its quotes, or that is more than a word or number where the code has none. */
    void requireNoCode(String gap, String text) {
        if (!Wording.isPlainText(text)
                || (isUnquoted(gap) && !WORD.matcher(Gaps.normalise(gap, text)).matches())) {
            throw Refusal.of(say("decisionTable.code", Diagnostic.quote(text)));
        }
    }

    private boolean isUnquoted(String gap) {
        return Wording.GAP
                .matcher(QUOTED.matcher(code).replaceAll(""))
                .results()
                .anyMatch(found -> found.group(1).equals(gap));
    }
}
