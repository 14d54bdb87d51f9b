package gleitwerk.audit;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Check;
import gleitwerk.contract.Clause;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Figure;
import gleitwerk.engine.Tariff;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.number.Rounding;
import gleitwerk.pricing.Query;
import gleitwerk.report.FigureText;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Holds a contract against one of its worked examples. */
public final class CheckRunner {
    private CheckRunner() {}

    public static CheckReport.Result run(Tariff tariff, Check check) {
        Set<Diagnostic> failures = new LinkedHashSet<>();
        String error = check.expectError();
        if (error != null) {
            missedRefusal(tariff, query(check), error)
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
            holdToSettled(tariff, check, check.settled(), missed, failures);
        }
        return new CheckReport.Result(tariff.contract().id(), check.title(), List.copyOf(failures));
    }

    private static void holdToSettled(
            Tariff tariff, Check check, Check.Settled settled, Set<String> missed, Set<Diagnostic> failures) {
        try {
            SettledCheck held = new SettledCheck(check, settled, tariff.calculate(query(check)));
            failures.addAll(held.paidOtherwise(missed));
            if (!failures.isEmpty()) {
                failures.addAll(held.causes());
            }
        } catch (Refusal refusal) {
            failures.addAll(refusal.diagnostics());
        }
    }

    static Text nameOf(Check.Expectation expectation) {
        return expectation.gross() ? say("audit.gross", expectation.name()) : Text.of(expectation.name());
    }

    static Query query(Check check) {
        Query plain = Query.on(check.on()).setAll(check.given());
        Query on = check.start() == null ? plain : plain.startingOn(check.start());
        return check.asOf() == null ? on : on.asOf(check.asOf());
    }

    static Amount actual(Tariff tariff, Check check, Check.Expectation expectation) {
        Query query = query(check);
        return expectation.gross()
                ? tariff.calculate(query, price -> price.name().equals(expectation.name()))
                        .price(expectation.name())
                        .grossAmount()
                : figure(tariff, check, expectation).amount();
    }

    static Figure figure(Tariff tariff, Check check, Check.Expectation expectation) {
        return figure(tariff, query(check), expectation.name());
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
