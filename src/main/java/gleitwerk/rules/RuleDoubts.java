package gleitwerk.rules;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Suggestions;
import gleitwerk.message.Text;
import gleitwerk.number.DecimalSign;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Finds where a well-formed rule will not do what its author is likely to mean. Nothing else would tell them. */
public record RuleDoubts(Phrasebook phrasebook, KnownNames known) {
    private static final String QUESTION = Question.class.getSimpleName();
    private static final List<String> FACTS =
            List.of(QUESTION, ReviewedPrice.class.getSimpleName(), ReviewedIndex.class.getSimpleName());

    public List<Diagnostic> in(String file, String text) {
        return Passage.allIn(file, text, phrasebook).stream()
                .flatMap(passage -> in(file, passage).stream())
                .toList();
    }

    private List<Diagnostic> in(String file, Passage passage) {
        List<Diagnostic> doubts = new ArrayList<>();
        List<Definition> earlier = new ArrayList<>();
        List<String> lines = passage.codes();
        for (int i = 0; i < lines.size(); i++) {
            Location location = Location.of(file, passage.firstLine() + i);
            String line = lines.get(i);
            phrasebook.meaningOf(line).ifPresent(meaning -> {
                thousands(line, meaning).ifPresent(doubt -> doubts.add(Diagnostic.at(location, doubt)));
                meaning.arguments()
                        .forEach((gap, value) -> unknown(gap, value, location).ifPresent(doubts::add));
                if (earlier.stream()
                        .anyMatch(other -> Collections.disjoint(factsOf(other), factsOf(meaning.definition())))) {
                    doubts.add(Diagnostic.at(location, say("ruleFiles.misfit")));
                }
                earlier.add(meaning.definition());
            });
        }
        return doubts;
    }

    /** Those with which a sentence has any effect. The rules are shown one at a time. */
    private static List<String> factsOf(Definition sentence) {
        if (!sentence.condition()) {
            return sentence.code().startsWith("decide.warn") ? FACTS.subList(1, FACTS.size()) : List.of(QUESTION);
        }
        return FACTS.stream()
                .filter(sentence.code()::startsWith)
                .findFirst()
                .map(List::of)
                .orElse(FACTS);
    }

    /** In German, 1.250 looks like more than a thousand, but a rule reads it as 1,25. A number ends its sentence. */
    private static Optional<Text> thousands(String line, Phrasebook.Meaning meaning) {
        String typed = line.substring(line.lastIndexOf(' ') + 1);
        return Optional.ofNullable(meaning.arguments().get("number"))
                .filter(number -> DecimalSign.isOneGroup(typed)
                        && typed.indexOf(meaning.language().decimalSign()) < 0)
                .map(number -> say("ruleFiles.thousands", typed, new BigDecimal(number).stripTrailingZeros()));
    }

    private Optional<Diagnostic> unknown(String gap, String value, Location location) {
        if (value.isEmpty()) {
            return Optional.of(Diagnostic.at(location, say("ruleFiles.emptyQuotes")));
        }
        String quoted = Diagnostic.quote(value);
        Text doubt = switch (gap) {
            case "contract" -> say("ruleFiles.unknownContract", quoted);
            case "series", "other" -> say("ruleFiles.unknownSeries", quoted);
            case "index" -> say("ruleFiles.unknownIndex", quoted);
            case "window" -> say("ruleFiles.unusedWindow", quoted);
            case "unit" -> say("ruleFiles.unknownUnit", quoted);
            case "role" -> say("ruleFiles.unknownRole", quoted);
            default -> null;
        };
        if (doubt == null || known.of(gap).containsKey(value)) {
            return Optional.empty();
        }
        List<String> near = Suggestions.nearest(value, known.of(gap).keySet());
        return Optional.of(
                Diagnostic.at(location, doubt).withHint(near.isEmpty() ? null : Suggestions.didYouMean(near)));
    }
}
