package gleitwerk.layout;

import static java.util.Objects.requireNonNull;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.number.Rational;
import gleitwerk.period.Period;
import gleitwerk.series.Observation;
import gleitwerk.series.SeriesId;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Holds values against what is true of every index. */
final class Plausibility {
    /** Between neighbouring periods. Even exchange prices did not move by this factor in 2022. */
    private static final Rational LEAP = Rational.of(4);

    private static final Rational SIZE_OF_A_RATE = Rational.of(15);

    private Plausibility() {}

    /** Whether the values cover that year, and average 100 in it to within one point. */
    static boolean provesBase(List<Observation> values, int year) {
        return mean(values, year).filter(Plausibility::isAboutHundred).isPresent();
    }

    /** The values without those that no index can have. */
    static List<Observation> checked(SeriesId id, List<Observation> values, Consumer<Diagnostic> warn) {
        Integer base = id.baseYear();
        if (base == null || values.isEmpty()) {
            return values;
        }
        Map<Boolean, List<Observation>> positive = values.stream()
                .collect(Collectors.partitioningBy(value -> number(value).signum() > 0));
        List<Observation> kept = requireNonNull(positive.get(true));
        List<Observation> dropped = requireNonNull(positive.get(false));
        if (!dropped.isEmpty()) {
            warn.accept(about(
                    dropped.get(0),
                    "is " + shown(dropped.get(0))
                            + (dropped.size() > 1
                                    ? ", and not above zero in " + (dropped.size() - 1) + " more periods"
                                    : ""),
                    "An index is always above zero, so such values were left out."));
        }
        offBase(kept, base).or(() -> rateSized(kept)).ifPresent(warn);
        leap(kept).ifPresent(warn);
        if (id.code().startsWith("GP09-") && base >= 2021) {
            warn.accept(Diagnostic.of("the file has GP09 codes on base " + base + ", but they ended with base 2015")
                    .withHint("On this base, Destatis' codes start with GP19."));
        }
        return kept;
    }

    private static Optional<Diagnostic> offBase(List<Observation> values, int base) {
        return mean(values, base).filter(mean -> !isAboutHundred(mean)).map(mean -> {
            String fitting = values.stream()
                    .map(value -> value.period().start().getYear())
                    .distinct()
                    .filter(year -> provesBase(values, year))
                    .map(String::valueOf)
                    .collect(Collectors.joining(", "));
            return about(
                    values.get(0),
                    "averages " + mean.toDecimal(1, RoundingMode.HALF_UP) + " in its base year, not 100",
                    fitting.isEmpty() ? "Check the base and the column." : "It averages 100 in " + fitting + ".");
        });
    }

    private static Optional<Diagnostic> rateSized(List<Observation> values) {
        return values.stream()
                .max(Comparator.comparing(Plausibility::number))
                .filter(highest -> number(highest).compareTo(SIZE_OF_A_RATE) < 0)
                .map(highest ->
                        about(highest, "is at most " + shown(highest), "Check that these are not rates of change."));
    }

    private static Optional<Diagnostic> leap(List<Observation> values) {
        Map<Period, Observation> before = new HashMap<>();
        values.forEach(value -> before.put(value.period().next(), value));
        for (Observation value : values) {
            Observation previous = before.get(value.period());
            if (previous != null && (dwarfs(previous, value) || dwarfs(value, previous))) {
                return Optional.of(about(
                        value,
                        "leaps from " + shown(previous) + " to " + shown(value),
                        "Check for a rate of change, a shifted cell or a lost decimal sign."));
            }
        }
        return Optional.empty();
    }

    private static boolean dwarfs(Observation large, Observation small) {
        return number(large).compareTo(number(small).times(LEAP)) > 0;
    }

    /** Of the year's months, quarters or own value, whichever are complete. */
    private static Optional<Rational> mean(List<Observation> values, int year) {
        Map<Period, Rational> inYear = new HashMap<>();
        values.stream()
                .filter(value -> value.period().start().getYear() == year)
                .forEach(value -> inYear.put(value.period(), number(value)));
        return meanOf(inYear, Period.Length.MONTH, 12)
                .or(() -> meanOf(inYear, Period.Length.QUARTER, 4))
                .or(() -> meanOf(inYear, Period.Length.YEAR, 1));
    }

    private static Optional<Rational> meanOf(Map<Period, Rational> inYear, Period.Length length, int count) {
        List<Rational> parts = inYear.entrySet().stream()
                .filter(part -> part.getKey().length() == length)
                .map(Map.Entry::getValue)
                .toList();
        return parts.size() == count
                ? parts.stream().reduce(Rational::plus).map(sum -> sum.dividedBy(Rational.of(count)))
                : Optional.empty();
    }

    private static boolean isAboutHundred(Rational mean) {
        return mean.minus(Rational.HUNDRED).abs().compareTo(Rational.ONE) <= 0;
    }

    private static Rational number(Observation value) {
        return value.amount().value();
    }

    private static String shown(Observation value) {
        return value.amount() + " in " + value.period();
    }

    private static Diagnostic about(Observation value, String finding, String hint) {
        return Diagnostic.at(value.location(), value.series() + " " + finding).withHint(hint);
    }
}
