package gleitwerk.engine;

import gleitwerk.contract.Check;
import gleitwerk.contract.Contract;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.memo.Memo;
import gleitwerk.pricing.Query;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the warning for a price that has moved since it was settled. It is safe for many threads. */
final class SettledPrices {
    private static final int KEPT = 2000;

    private record Asked(
            String price, LocalDate day, @Nullable LocalDate asOf) {}

    private record Moved(Check check, Diagnostic warning) {}

    private final Tariff tariff;
    private final List<Check> checks;
    private final Memo<Asked, List<Moved>> moved = new Memo<>(KEPT);
    private final Memo<List<Object>, Map<String, Diagnostic>> results = Memo.unbounded();

    /** {@code tariff} assumes no values. */
    SettledPrices(Tariff tariff) {
        this.tariff = tariff;
        this.checks = tariff.contract().checks().stream()
                .filter(check -> check.settled() != null)
                .toList();
    }

    /** A check of the contract's own figures speaks for all its customers, and one with overrides for those who have them. */
    List<Diagnostic> warnings(Moment moment, Terms terms) {
        if (checks.isEmpty()) {
            return List.of();
        }
        List<Moved> found = moved.get(
                new Asked(moment.price().name(), moment.day(), moment.view().asOf()), () -> find(moment));
        return found.isEmpty()
                ? List.of()
                : found.stream()
                        .filter(one -> terms.include(one.check))
                        .map(Moved::warning)
                        .toList();
    }

    private List<Moved> find(Moment moment) {
        return checks.stream()
                .filter(check -> isInThePeriodOf(check, moment))
                .flatMap(check -> Stream.ofNullable(result(check, moment.view().asOf())
                                .get(moment.price().writtenName()))
                        .map(warning -> new Moved(check, warning)))
                .toList();
    }

    /** Whether nothing lets the price change between the two days. */
    private boolean isInThePeriodOf(Check check, Moment moment) {
        Contract contract = tariff.contract();
        Timeline timeline = new Timeline(contract, Objects.requireNonNullElse(check.start(), contract.start()));
        Function<LocalDate, Optional<LocalDate>> lastChange =
                day -> timeline.find(moment.price().name(), day, View.EARLIER)
                        .filter(then -> !day.isBefore(timeline.start()))
                        .map(then -> timeline.lastChange(then, then.price()));
        return lastChange
                .apply(moment.day())
                .filter(day -> lastChange.apply(check.on()).equals(Optional.of(day)))
                .isPresent();
    }

    /** Bills use the usual calculation dates, so a price that was settled as of another day is held to those too. */
    private Map<String, Diagnostic> result(Check check, @Nullable LocalDate asOf) {
        boolean asSettled = Objects.equals(asOf, check.asOf());
        Query query = asSettled ? Query.of(check) : Query.of(check).onUsualDates();
        return results.get(
                List.of(check.location(), asSettled),
                () -> new Faults()
                        .get(() -> new SettledCheck(check, tariff, query).warnings())
                        .orElse(Map.of()));
    }
}
