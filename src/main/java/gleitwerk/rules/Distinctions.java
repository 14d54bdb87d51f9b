package gleitwerk.rules;

import static java.util.Objects.requireNonNull;

import gleitwerk.period.Dates;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * What the rules can tell apart. The standard sentences see a contract only if they name it, and a date only by its month
 * and by the dates that they name; so thousands of contracts and start dates come down to a few questions. Any other DRL
 * could look at anything, and then every question is put as it is.
 */
final class Distinctions {
    private static final Pattern QUOTED = Pattern.compile("\"([^\"\\n]*)\"");
    private static final Pattern STANDARD_TESTS =
            Pattern.compile("TheContract\\(id == \"\"\\)|(adjusted|calculated)From\\(\"\"\\)|adjustmentMonth\\(\\)");
    private static final Pattern CLOSER_LOOK =
            Pattern.compile("(?i)TheContract|adjust|calculat|:\\s*Question|Object|this");

    private final Set<String> quoted = new HashSet<>();
    private final NavigableSet<LocalDate> dates = new TreeSet<>(List.of(LocalDate.MIN));
    private final boolean standard;

    Distinctions(List<RuleFile> files) {
        files.forEach(file -> QUOTED.matcher(file.drl()).results().forEach(text -> quoted.add(text.group(1))));
        files.stream()
                .flatMap(file -> file.rules().values().stream())
                .flatMap(rule -> rule.sentences().stream())
                .forEach(sentence -> quoted.addAll(sentence.arguments().values()));
        quoted.forEach(text -> Dates.parse(text).ifPresent(dates::add));
        standard = files.stream()
                .noneMatch(file -> file.isPlainDrl()
                        || CLOSER_LOOK
                                .matcher(STANDARD_TESTS
                                        .matcher(withoutTexts(file.drl()))
                                        .replaceAll(""))
                                .find());
    }

    private static String withoutTexts(String drl) {
        return QUOTED.matcher(drl).replaceAll("\"\"").replace(Verbatim.CALL + "(\"\")", "\"\"");
    }

    boolean isQuoted(String text) {
        return quoted.contains(text);
    }

    /** Those among a contract and its ancestors that a rule could single out. */
    List<String> essence(List<String> lineage) {
        return standard ? lineage.stream().filter(this::isQuoted).toList() : lineage;
    }

    /** Questions with equal essences get equal answers. */
    List<Object> essence(List<String> lineage, Question question) {
        if (!standard) {
            return List.of(lineage, question);
        }
        return List.of(
                essence(lineage),
                question.index(),
                question.series(),
                question.baseYear(),
                question.window(),
                question.rebasing(),
                question.adjustment().withDayOfMonth(1),
                lastNamedBy(question.adjustment()),
                lastNamedBy(question.calculation()));
    }

    /** Whether the rules give one answer for any of those days, be it that of the adjustment or the calculation. */
    boolean areAlike(LocalDate first, LocalDate last) {
        return standard && lastNamedBy(first).equals(lastNamedBy(last));
    }

    private LocalDate lastNamedBy(LocalDate day) {
        return requireNonNull(dates.floor(day));
    }
}
