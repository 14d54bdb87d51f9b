package gleitwerk.engine;

import gleitwerk.contract.Definition;
import gleitwerk.memo.Memo;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What all customers of one kind have in common at one moment of a price: the recipe for each name, and with it the
 * readings and factors, which belong to a contract and an adjustment. It is safe for many threads.
 */
final class Common {
    /**
     * Customers of a kind override the same names, and their starts set them equally far apart from the contract.
     *
     * @param moment the contract's own; for {@link Tenure#APART} it is without its days, as no figure is in common
     */
    record Kind(Tariff tariff, Moment moment, Overrides overrides, Tenure tenure, boolean ownStart) {
        static Kind of(Tariff tariff, Terms terms, Moment moment, Tenure tenure) {
            return new Kind(
                    tariff,
                    tenure == Tenure.APART ? moment.onAnyDay() : moment.forContract(),
                    terms.overrides(),
                    tenure,
                    terms.timeline().hasOwnStart());
        }
    }

    private final Moment moment;
    private final Tenure tenure;
    private final boolean ownStart;
    private final LocalDate previousAdjustment;
    private final int levels;

    private final Memo<String, Recipe> recipes = Memo.unbounded();
    private final Memo<String, Recipe> definitions = Memo.unbounded();
    private final Memo<String, List<Cause>> causes = Memo.unbounded();
    private volatile @Nullable Recipe price;
    private volatile @Nullable List<LocalDate> neutralChange;

    Common(Kind kind) {
        this.moment = kind.moment;
        this.tenure = kind.tenure;
        this.ownStart = kind.ownStart;
        this.previousAdjustment = moment.previousAdjustment();
        this.levels = moment.uses().depth();
    }

    /** The moment of a customer with the same overrides, if their start makes them one of this kind. */
    @Nullable
    Moment momentFor(Timeline timeline) {
        LocalDate since = timeline.since(moment.price());
        if (tenure == Tenure.APART
                || ownStart != timeline.hasOwnStart()
                || Tenure.needsTheRules(moment, since)
                || Tenure.byDates(since, moment.since(), previousAdjustment, moment.adjustment()) != tenure) {
            return null;
        }
        return tenure == Tenure.SAME ? moment : moment.since(since);
    }

    Tenure tenure() {
        return tenure;
    }

    /** How much of the stack a figure can take, in levels of formula trees. */
    int levels() {
        return levels;
    }

    Recipe recipe(String key, Scope asker) {
        return recipes.get(key, () -> Recipes.of(key, asker));
    }

    Recipe price(Scope asker) {
        Recipe known = price;
        if (known == null) {
            known = recipe(moment.price().name(), asker);
            price = known;
        }
        return known;
    }

    Recipe defined(Definition definition, Scope asker) {
        return definitions.get(definition.name(), () -> Recipes.defined(definition, asker));
    }

    List<Cause> causes(String key, Supplier<List<Cause>> work) {
        return causes.get(key, work);
    }

    Optional<LocalDate> lastNeutralChange(Scope asker) {
        List<LocalDate> known = neutralChange;
        if (known == null) {
            known = asker.derivation()
                    .neutralChanges()
                    .last(asker.moment())
                    .map(List::of)
                    .orElse(List.of());
            if (tenure != Tenure.APART) {
                neutralChange = known;
            }
        }
        return known.isEmpty() ? Optional.empty() : Optional.of(known.get(0));
    }
}
