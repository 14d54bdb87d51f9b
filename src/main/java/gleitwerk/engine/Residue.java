package gleitwerk.engine;

import gleitwerk.contract.Calculated;
import gleitwerk.contract.Table;
import gleitwerk.contract.Term;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.formula.Evaluator;
import gleitwerk.formula.Expr;
import gleitwerk.formula.Folding;
import gleitwerk.formula.Formula;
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

/** The recipe for a formula. What customers have in common is worked out at first use, and only the rest for each. */
final class Residue implements Recipe {
    /**
     * The formula after that first use.
     *
     * @param recipes for each name in it
     * @param settled the operands that are worked into {@code rest}, whose trail is {@code trail}
     */
    private record Prepared(Expr rest, List<Recipe> recipes, Operands settled, Trail trail, ReadingCheck readings) {}

    /** The series in whose points the result was measured, the last time that this was traced. */
    private record Traced(Operands operands, @Nullable SeriesId scale) {}

    private final Calculated definition;
    private volatile @Nullable Prepared prepared;
    private volatile @Nullable Traced traced;

    Residue(Calculated definition) {
        this.definition = definition;
    }

    /** Every term and price is computed here. Only what the formula comes to need is read. */
    @Override
    public Figure follow(Scope scope) {
        Prepared formula = prepared;
        if (formula == null) {
            formula = prepare(scope);
            prepared = formula;
        }
        Reader reader = new Reader(formula, scope);
        Rational exact;
        try {
            exact = Evaluator.evaluate(formula.rest, reader);
        } catch (Refusal first) {
            throw withAllOtherFaults(first, reader);
        }
        SeriesId scale = scale(reader.operands);
        Step step = new Step.Computed(
                definition,
                scope.moment().adjustment(),
                reader.operands,
                lookedUp(scope),
                scope.moment().isOldClause(),
                Amount.unrounded(exact),
                Rounding.applyIfAny(definition.rounding(), exact),
                definition instanceof Term ? scale : null);
        return new Figure(
                step,
                Trail.of(formula.readings.warnings(reader.operands, formula.settled))
                        .and(reader.trail));
    }

    private Prepared prepare(Scope scope) {
        Formula formula = definition.formula();
        Operands settled = new Operands(formula.references());
        Map<String, Rational> values = new HashMap<>();
        Trail trail = scope.trailOf(definition)
                .and(scope.tariff().doubts(scope.moment().clause(), definition));
        for (Expr.Reference reference : formula.unconditionalReferences()) {
            Recipe recipe = scope.recipe(reference.key());
            Figure figure = recipe instanceof Recipe.Shared
                    ? new Faults().get(() -> scope.resolve(recipe)).orElse(null)
                    : null;
            if (figure != null) {
                settled.set(settled.position(reference.key()), figure.step());
                values.put(reference.key(), figure.value());
                trail = trail.and(figure.trail());
            }
        }
        ReadingCheck readings = new ReadingCheck(scope.moment().clause(), formula);
        return new Prepared(
                Folding.fold(formula.root(), values),
                formula.references().stream()
                        .map(reference -> scope.recipe(reference.key()))
                        .toList(),
                settled,
                Trail.of(readings.warnings(settled, null)).and(trail),
                readings);
    }

    /** Notes each operand that is asked for, with what travels with it. */
    private static final class Reader implements Function<Expr.Reference, Rational> {
        private final List<Recipe> recipes;
        private final Scope scope;
        private final Operands operands;
        private Trail trail;

        Reader(Prepared formula, Scope scope) {
            this.recipes = formula.recipes;
            this.scope = scope;
            this.operands = formula.settled.copy();
            this.trail = formula.trail;
        }

        @Override
        public Rational apply(Expr.Reference reference) {
            int position = operands.position(reference.key());
            Figure figure = scope.resolve(recipes.get(position));
            operands.set(position, figure.step());
            trail = trail.and(figure.trail());
            return figure.value();
        }
    }

    /** Going on to the other names lets one run list every missing month. */
    private Refusal withAllOtherFaults(Refusal first, Reader reader) {
        Faults faults = new Faults();
        faults.add(first);
        definition.formula().unconditionalReferences().forEach(name -> faults.attempt(() -> reader.apply(name)));
        return faults.refusal();
    }

    private @Nullable Amount lookedUp(Scope scope) {
        Table table = definition.table();
        return table == null
                ? null
                : Amount.unrounded(table.by()
                        .evaluate(
                                name -> scope.resolve(scope.recipe(name.key())).value()));
    }

    /** Customer after customer reads the same series, so what was last traced nearly always still holds. */
    private @Nullable SeriesId scale(Operands operands) {
        Traced last = traced;
        if (last == null || !operands.haveScalesOf(last.operands)) {
            last = new Traced(operands.withScalesOnly(), Scales.of(definition.formula(), operands));
            traced = last;
        }
        return last.scale;
    }
}
