package gleitwerk.audit;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Check;
import gleitwerk.contract.Clause;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.diagnostic.Faults;
import gleitwerk.engine.Tariff;
import gleitwerk.number.Amount;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Warnings about expectations that are met, but prove less than they seem to. */
final class ExpectationLint {
    private ExpectationLint() {}

    static List<Diagnostic> of(Tariff tariff) {
        List<Diagnostic> warnings = new ArrayList<>();
        for (Check check : tariff.contract().checks()) {
            for (Check.Expectation expectation : check.expectations()) {
                new Faults()
                        .get(() -> CheckRunner.actual(tariff, check, expectation))
                        .filter(actual -> CheckRunner.meets(actual, check, expectation))
                        .flatMap(actual -> given(check, expectation, actual)
                                .or(() -> coarse(tariff.contract().clauseOn(check.on()), expectation, actual)))
                        .ifPresent(warnings::add);
            }
        }
        return warnings;
    }

    /** A given base that an index change has converted is a result like any other. */
    private static Optional<Diagnostic> given(Check check, Check.Expectation expectation, Amount actual) {
        Amount given = check.given().get(expectation.name());
        if (expectation.gross() || given == null || !given.value().equals(actual.value())) {
            return Optional.empty();
        }
        return Optional.of(
                Diagnostic.at(expectation.location(), say("audit.givenExpectation", CheckRunner.nameOf(expectation)))
                        .as(Doubt.GIVEN_EXPECTATION));
    }

    /** 7.5 for 7.500 hides nothing. It gets the warning as soon as the price moves to 7.501. */
    private static Optional<Diagnostic> coarse(Clause clause, Check.Expectation expectation, Amount actual) {
        boolean isPrice = clause.find(expectation.name()).orElse(null) instanceof Price;
        if (!isPrice || actual.value().equals(expectation.amount().value())) {
            return Optional.empty();
        }
        return Optional.of(Diagnostic.at(
                        expectation.location(),
                        say("audit.coarseExpectation", CheckRunner.nameOf(expectation), actual, expectation.amount()))
                .as(Doubt.COARSE_EXPECTATION));
    }
}
