package gleitwerk.rules;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a sentence means, in whichever language it is written.
 *
 * @param wording the one that it is defined with, and by which its German one finds it
 * @param code DRL with the same gaps
 */
record Definition(Wording wording, boolean condition, String code) {
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");

    /** The sentence with what a line fills in, which is checked. */
    Vocabulary.Expansion expand(String line, Map<String, String> written) {
        Map<String, String> arguments = new LinkedHashMap<>(written);
        arguments.replaceAll(Gaps::normalise);
        String drl = Wording.GAP
                .matcher(code)
                .replaceAll(gap -> Matcher.quoteReplacement(arguments.getOrDefault(gap.group(1), gap.group())));
        return new Vocabulary.Expansion(new Rule.Sentence(line, Map.copyOf(arguments)), drl.replace('\n', ' '));
    }

    /** Whether the gap stands outside quotes, where any text would be run. */
    boolean runs(String gap) {
        return Wording.GAP
                .matcher(QUOTED.matcher(code).replaceAll(""))
                .results()
                .anyMatch(found -> found.group(1).equals(gap));
    }
}
