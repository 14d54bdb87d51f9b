package gleitwerk.rules;

import gleitwerk.period.Dates;
import gleitwerk.series.SeriesId;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * What the general rules know of the end of a series, whether or not a contract follows it.
 *
 * @param day from which it is no longer published
 * @param successor absent if none is confirmed
 * @param rule the one that says so
 */
public record Succession(SeriesId retired, LocalDate day, Optional<SeriesId> successor, Rule rule) {
    private static final LocalDate EVENTUALLY = LocalDate.of(Dates.LAST_YEAR, 1, 1);
    private static final String ANY_REBASING = "link";

    /** Nothing for a series that goes on, as far as the rules know. */
    public static Optional<Succession> of(SeriesId series, RuleBook rules) {
        return withSuccessor(series, rules).or(() -> withoutSuccessor(series, rules));
    }

    /** Only a rule that is dated by the calculation speaks of a publication; any other is a supplier's choice. */
    private static Optional<Succession> withSuccessor(SeriesId series, RuleBook rules) {
        return successorsOn(EVENTUALLY, series, rules).stream()
                .sorted(Comparator.comparingInt(proposal -> -proposal.rank()))
                .flatMap(proposal -> proposal.rule()
                        .arguments("date")
                        .map(LocalDate::parse)
                        .filter(day ->
                                !successorsOn(day.minusDays(1), series, rules).contains(proposal))
                        .map(day -> new Succession(series, day, Optional.of(proposal.decision()), proposal.rule())))
                .findFirst();
    }

    private static List<Proposal<SeriesId>> successorsOn(LocalDate calculation, SeriesId series, RuleBook rules) {
        Question question = new Question("", "", 0, "", ANY_REBASING, EVENTUALLY, calculation).about(series);
        return rules.ask(List.of(), question).substitutions.stream()
                .filter(proposal -> !proposal.decision().equals(series))
                .toList();
    }

    /** The warning about a retired base names the day, and is given for every series on that base. */
    private static Optional<Succession> withoutSuccessor(SeriesId series, RuleBook rules) {
        ReviewedIndex index =
                new ReviewedIndex("", series.code(), Objects.requireNonNullElse(series.baseYear(), 0), true);
        return rules.review(List.of(), index, EVENTUALLY).stream()
                .flatMap(warning -> warning.retiredOn().stream()
                        .map(day -> new Succession(series, day, Optional.empty(), warning.rule())))
                .findFirst();
    }
}
