package gleitwerk.layout;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.message.Text;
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
            Observation first = dropped.get(0);
            Text others = dropped.size() > 1 ? say("layout.alsoNotPositive", dropped.size() - 1) : Text.NONE;
            warn.accept(
                    Diagnostic.at(first.location(), say("layout.notPositive", first.series(), shown(first), others)));
        }
        offBase(kept, base).or(() -> rateSized(kept)).ifPresent(warn);
        leap(kept).ifPresent(warn);
        if (id.code().startsWith("GP09-") && base >= 2021) {
            warn.accept(Diagnostic.of(say("layout.oldCodes", base)));
        }
        return kept;
    }

    private static Optional<Diagnostic> offBase(List<Observation> values, int base) {
        return mean(values, base).filter(mean -> !isAboutHundred(mean)).map(mean -> {
            List<Integer> fitting = values.stream()
                    .map(value -> value.period().start().getYear())
                    .distinct()
                    .filter(year -> provesBase(values, year))
                    .toList();
            Observation first = values.get(0);
            return Diagnostic.at(
                            first.location(),
                            say("layout.offBase", first.series(), mean.toDecimal(1, RoundingMode.HALF_UP)))
                    .withHint(fitting.isEmpty() ? say("layout.checkBase") : say("layout.hundredIn", fitting));
        });
    }

    private static Optional<Diagnostic> rateSized(List<Observation> values) {
        return values.stream()
                .max(Comparator.comparing(Plausibility::number))
                .filter(highest -> number(highest).compareTo(SIZE_OF_A_RATE) < 0)
                .map(highest ->
                        Diagnostic.at(highest.location(), say("layout.rateSized", highest.series(), shown(highest))));
    }

    private static Optional<Diagnostic> leap(List<Observation> values) {
        Map<Period, Observation> before = new HashMap<>();
        values.forEach(value -> before.put(value.period().next(), value));
        for (Observation value : values) {
            Observation previous = before.get(value.period());
            if (previous != null && (dwarfs(previous, value) || dwarfs(value, previous))) {
                return Optional.of(Diagnostic.at(
                        value.location(), say("layout.leap", value.series(), shown(previous), shown(value))));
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

    private static Text shown(Observation value) {
        return say("layout.valueIn", value.amount(), value.period());
    }
}
