package gleitwerk.engine;

import gleitwerk.contract.Calculated;
import gleitwerk.contract.Clause;
import gleitwerk.contract.Index;
import gleitwerk.contract.Table;
import gleitwerk.contract.Term;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.formula.Evaluator;
import gleitwerk.formula.Expr;
import gleitwerk.formula.Folding;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.number.Rounding;
import gleitwerk.pricing.Step;
import gleitwerk.series.SeriesId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A formula in which all that customers have in common is worked out. Every term and price is computed here. */
final class Residue {
    /** What was found on looking over the indices among some operands. */
    private record Review(Operands operands, @Nullable SeriesId scale, Trail trail) {}

    private final Calculated definition;
    private final Clause clause;
    private final Expr rest;
    private final Operands settled;
    private final Trail trail;

    /** For each operand, whether it is an index, its base value or its previous reading. */
    private final boolean[] ofIndex;

    private volatile @Nullable Review lastReview;

    /** {@code common} has the figures to work out in advance, and {@code own} is the trail of the definition itself. */
    Residue(Calculated definition, Clause clause, Map<String, Figure> common, Trail own) {
        this.definition = definition;
        this.clause = clause;
        this.settled = new Operands(definition.formula().references());
        Map<String, Rational> values = new HashMap<>();
        common.forEach((key, figure) -> {
            settled.set(key, figure.step());
            values.put(key, figure.value());
        });
        this.rest = Folding.fold(definition.formula().root(), values);
        this.trail = common.values().stream().map(Figure::trail).reduce(own, Trail::and);
        List<Expr.Reference> references = definition.formula().references();
        this.ofIndex = new boolean[references.size()];
        for (int i = 0; i < ofIndex.length; i++) {
            String name = references.get(i).name();
            ofIndex[i] = clause.baseOwner(name).or(() -> clause.find(name)).orElse(null) instanceof Index;
        }
    }

    /** {@code names} is asked only for what the formula comes to need. */
    Figure compute(Moment moment, Function<String, Figure> names) {
        Reader reader = new Reader(names);
        Rational exact;
        try {
            exact = Evaluator.evaluate(rest, reader);
        } catch (Refusal first) {
            // Going on to the other names lets one run list every missing month.
            Faults faults = new Faults();
            faults.add(first);
            definition.formula().unconditionalReferences().forEach(name -> faults.attempt(() -> reader.apply(name)));
            throw faults.refusal();
        }
        Table table = definition instanceof Term term ? term.table() : null;
        Amount lookedUp = table == null
                ? null
                : Amount.unrounded(
                        table.by().evaluate(name -> names.apply(name.key()).value()));
        Review review = review(reader.operands);
        Step step = new Step.Computed(
                definition,
                moment.adjustment(),
                reader.operands,
                lookedUp,
                moment.isOldClause(),
                Amount.unrounded(exact),
                Rounding.applyIfAny(definition.rounding(), exact),
                definition instanceof Term ? review.scale : null);
        return new Figure(step, review.trail.and(reader.gathered));
    }

    /** Notes each operand that is asked for, with what travels with it. */
    private final class Reader implements Function<Expr.Reference, Rational> {
        private final Function<String, Figure> names;
        private final Operands operands = settled.copy();
        private Trail gathered = trail;

        Reader(Function<String, Figure> names) {
            this.names = names;
        }

        @Override
        public Rational apply(Expr.Reference reference) {
            Figure figure = names.apply(reference.key());
            operands.set(reference.key(), figure.step());
            gathered = gathered.and(figure.trail());
            return figure.value();
        }
    }

    /** Customer after customer has the same readings, so the last review nearly always still holds. */
    private Review review(Operands operands) {
        Review review = lastReview;
        if (review == null || !operands.haveSameIndicesAs(review.operands, ofIndex)) {
            review = new Review(
                    operands,
                    Scales.of(definition.formula(), operands),
                    Trail.of(Plausibility.ofReadings(clause, operands)));
            lastReview = review;
        }
        return review;
    }
}
