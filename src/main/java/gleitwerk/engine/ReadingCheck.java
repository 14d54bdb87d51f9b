package gleitwerk.engine;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Clause;
import gleitwerk.contract.ClauseNames;
import gleitwerk.contract.Index;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.formula.Expr;
import gleitwerk.formula.Formula;
import gleitwerk.message.Text;
import gleitwerk.number.Rational;
import gleitwerk.pricing.Step;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds each reading in a formula against the figure that it is compared with, as a careful clerk would. */
final class ReadingCheck {
    /** Gas for industry reached six times its base in 2022; the smallest slip of a unit or decimal sign makes ten. */
    private static final Rational MOST = Rational.of(8);

    /** The positions of an index and of its base value or previous reading among the operands. */
    private record Pair(Index index, int reading, int reference, String referenceKey) {}

    private final List<Pair> pairs = new ArrayList<>();

    ReadingCheck(Clause clause, Formula formula) {
        List<String> keys =
                formula.references().stream().map(Expr.Reference::key).toList();
        for (Index index : clause.indices()) {
            for (String key : List.of(ClauseNames.baseName(index.name()), Expr.Reference.previousKey(index.name()))) {
                if (keys.contains(index.name()) && keys.contains(key)) {
                    pairs.add(new Pair(index, keys.indexOf(index.name()), keys.indexOf(key), key));
                }
            }
        }
    }

    /** Looks at each pair that is complete in {@code operands} but was not in {@code checked}. */
    List<Diagnostic> warnings(Operands operands, @Nullable Operands checked) {
        List<Diagnostic> warnings = List.of();
        for (int i = 0; i < pairs.size(); i++) {
            Pair pair = pairs.get(i);
            Step reading = operands.at(pair.reading);
            Step reference = operands.at(pair.reference);
            boolean isNew = checked == null || checked.at(pair.reading) == null || checked.at(pair.reference) == null;
            if (isNew
                    && reading != null
                    && reference != null
                    && areFarApart(
                            pair.index,
                            reading.amount().value(),
                            reference.amount().value())) {
                warnings = new ArrayList<>(warnings);
                warnings.add(farFromBase(pair.index, reading, pair.referenceKey, reference));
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
        Text value = reading instanceof Step.Reading read
                ? say("engine.atAdjustment", read.amount(), read.adjustment())
                : reading.amount();
        return Diagnostic.at(index.location(), say("engine.farFromBase", index.name(), value, key, reference.amount()))
                .as(Doubt.FAR_FROM_BASE);
    }
}
