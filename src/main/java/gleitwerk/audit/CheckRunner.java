package gleitwerk.audit;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Check;
import gleitwerk.contract.Clause;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Figure;
import gleitwerk.engine.SettledCheck;
import gleitwerk.engine.Tariff;
import gleitwerk.facts.Aspect;
import gleitwerk.facts.FactChange;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import gleitwerk.number.Amount;
import gleitwerk.number.Rounding;
import gleitwerk.pricing.Query;
import gleitwerk.report.FigureText;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Holds a contract against one of its worked examples. */
public final class CheckRunner {
    private static final int MOST_CHANGES = 10;

    private CheckRunner() {}

    public static CheckReport.Result run(Tariff tariff, Check check) {
        Set<Diagnostic> failures = new LinkedHashSet<>();
        String error = check.expectError();
        if (error != null) {
            missedRefusal(tariff, Query.of(check), error)
                    .ifPresent(outcome -> failures.add(Diagnostic.at(check.location(), outcome)));
        }
        Set<String> missed = new HashSet<>();
        for (Check.Expectation expectation : check.expectations()) {
            try {
                Amount actual = actual(tariff, check, expectation);
                if (!meets(actual, check, expectation)) {
                    missed.add(expectation.key());
                    failures.add(Diagnostic.at(
                            expectation.location(),
                            say("audit.otherFigure", nameOf(expectation), actual, expectation.amount())));
                }
            } catch (Refusal refusal) {
                failures.addAll(refusal.diagnostics());
            }
        }
        if (check.settled() != null) {
            holdToSettled(tariff, check, missed, failures);
        }
        return new CheckReport.Result(tariff.contract().id(), check.title(), List.copyOf(failures));
    }

    /** {@code missed} are the names whose expectation has failed already. */
    private static void holdToSettled(Tariff tariff, Check check, Set<String> missed, Set<Diagnostic> failures) {
        try {
            SettledCheck held = new SettledCheck(check, tariff, Query.of(check));
            Predicate<FactChange> isNews = change -> change.key().aspect() != Aspect.PAID
                    || !missed.contains(change.key().name());
            List<FactChange> moves = held.moves().stream().filter(isNews).toList();
            if (!moves.isEmpty() || !failures.isEmpty()) {
                failures.addAll(asFailures(
                        Stream.concat(moves.stream(), held.causes().stream().filter(isNews))
                                .toList(),
                        check));
            }
        } catch (Refusal refusal) {
            failures.addAll(refusal.diagnostics());
        }
    }

    static List<Diagnostic> asFailures(List<FactChange> changes, Check check) {
        Set<String> said = new HashSet<>();
        List<Diagnostic> all = changes.stream()
                .filter(change -> said.add(change.in(Voice.PLAIN)))
                .map(change -> Diagnostic.at(
                        Objects.requireNonNullElse(change.now().location(), check.location()),
                        say("settled.moved", change)))
                .toList();
        return all.size() <= MOST_CHANGES
                ? all
                : Stream.concat(
                                all.stream().limit(MOST_CHANGES),
                                Stream.of(Diagnostic.of(say("settled.moreInputs", all.size() - MOST_CHANGES))))
                        .toList();
    }

    static Text nameOf(Check.Expectation expectation) {
        return expectation.gross() ? say("audit.gross", expectation.name()) : Text.of(expectation.name());
    }

    static Amount actual(Tariff tariff, Check check, Check.Expectation expectation) {
        Query query = Query.of(check);
        return expectation.gross()
                ? tariff.calculate(query, price -> price.name().equals(expectation.name()))
                        .price(expectation.name())
                        .grossAmount()
                : figure(tariff, check, expectation).amount();
    }

    static Figure figure(Tariff tariff, Check check, Check.Expectation expectation) {
        return figure(tariff, Query.of(check), expectation.name());
    }

    static Figure figure(Tariff tariff, Query query, String key) {
        return tariff.figure(query, priceShowing(tariff, query, key), key);
    }

    /** An expectation names no price, so it means the figure that {@code price --json} shows: the latest adjustment's. */
    private static String priceShowing(Tariff tariff, Query query, String key) {
        Contract contract = tariff.contract();
        Clause clause = contract.clauseOn(query.day());
        if (clause.baseOwner(key).or(() -> clause.find(key)).orElse(null) instanceof Price owner) {
            return owner.name();
        }
        LocalDate start = query.supplyStart().orElse(contract.start());
        return clause.prices().stream()
                .filter(price -> clause.uses(price).keys().contains(key))
                .max(Comparator.comparing(price -> price.schedule().lastBy(query.day(), contract.since(price, start))))
                .orElse(clause.prices().get(0))
                .name();
    }

    /** A published figure is met to its own decimals; a settled one, to all that are shown. */
    static boolean meets(Amount actual, Check check, Check.Expectation expectation) {
        Amount expected = expectation.amount();
        if (check.settled() != null) {
            return actual.toDecimal().compareTo(expected.toDecimal()) == 0;
        }
        return Rounding.to(expected.decimals()).apply(actual.value()).value().equals(expected.value());
    }

    private static Optional<Text> missedRefusal(Tariff tariff, Query query, String text) {
        try {
            List<Text> prices = tariff.calculate(query).prices().stream()
                    .map(FigureText::net)
                    .toList();
            return Optional.of(say("audit.notRefused", Diagnostic.quote(text), prices));
        } catch (Refusal refusal) {
            return String.valueOf(refusal.getMessage()).contains(text)
                    ? Optional.empty()
                    : Optional.of(say("audit.otherRefusal", Diagnostic.quote(text), refusal));
        }
    }
}
