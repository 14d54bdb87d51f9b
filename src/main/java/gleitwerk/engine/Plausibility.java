package gleitwerk.engine;

import gleitwerk.contract.Clause;
import gleitwerk.contract.ClauseNames;
import gleitwerk.contract.Index;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.formula.Expr;
import gleitwerk.number.Rational;
import gleitwerk.pricing.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Holds each reading against the figure that it is compared with, as a careful clerk would. */
final class Plausibility {
    /** Gas for industry reached six times its base in 2022; the smallest slip of a unit or decimal sign makes ten. */
    private static final Rational MOST = Rational.of(8);

    private Plausibility() {}

    static List<Diagnostic> ofReadings(Clause clause, Map<String, Step> operands) {
        List<Diagnostic> warnings = new ArrayList<>();
        for (Index index : clause.indices()) {
            Step reading = operands.get(index.name());
            for (String key : List.of(ClauseNames.baseName(index.name()), Expr.Reference.previousKey(index.name()))) {
                Step reference = operands.get(key);
                if (reading != null
                        && reference != null
                        && areFarApart(
                                index,
                                reading.amount().value(),
                                reference.amount().value())) {
                    warnings.add(farFromBase(index, reading, key, reference));
                    break;
                }
            }
        }
        return warnings;
    }

    private static boolean areFarApart(Index index, Rational reading, Rational reference) {
        // A levy can be zero, but an index cannot.
        if (reading.signum() == 0 || reference.signum() == 0) {
            return index.series().baseYear() != null;
        }
        return reading.abs().compareTo(reference.abs().times(MOST)) >= 0
                || reference.abs().compareTo(reading.abs().times(MOST)) >= 0;
    }

    private static Diagnostic farFromBase(Index index, Step reading, String key, Step reference) {
        String when = reading instanceof Step.Reading read ? " at the adjustment of " + read.adjustment() : "";
        return Diagnostic.at(
                        index.location(),
                        index.name() + " is " + reading.amount() + when + ", far from " + key + " = "
                                + reference.amount())
                .withHint("See that both are in one unit, and that no point was meant to mark thousands.")
                .as(Doubt.FAR_FROM_BASE);
    }
}
