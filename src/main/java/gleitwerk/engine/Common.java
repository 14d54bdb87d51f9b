package gleitwerk.engine;

import gleitwerk.contract.Calculated;
import gleitwerk.contract.Clause;
import gleitwerk.memo.Memo;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What all customers of one kind have in common at one moment of a price. Readings and factors belong to a contract and
 * an adjustment, so they are worked out once and kept here. It is safe for many threads.
 */
final class Common {
    /**
     * Customers of a kind override the same names, and their starts set them equally far apart.
     *
     * @param moment the contract's own; absent for {@link Tenure#APART}, where only the formulas are in common
     */
    record Kind(
            Tariff tariff,
            Clause clause,
            @Nullable Moment moment,
            @Nullable Overrides overrides,
            Tenure tenure,
            boolean ownStart) {
        static Kind of(Tariff tariff, Terms terms, Moment moment, Tenure tenure) {
            return tenure == Tenure.APART
                    ? new Kind(tariff, moment.clause(), null, null, tenure, true)
                    : new Kind(
                            tariff,
                            moment.clause(),
                            moment.forContract(),
                            terms.overrides(),
                            tenure,
                            terms.timeline().hasOwnStart());
        }
    }

    private final Tenure tenure;
    private final Memo<String, List<Cause>> causes = Memo.unbounded();
    private final Memo<String, Figure> figures = Memo.unbounded();
    private final Memo<String, Residue> formulas = Memo.unbounded();
    private volatile @Nullable List<LocalDate> neutralChange;

    Common(Tenure tenure) {
        this.tenure = tenure;
    }

    /** What can make that name differ from customer to customer. */
    List<Cause> causes(String key, Terms terms, Moment moment, NeutralChanges changes) {
        return causes.get(
                key,
                () -> Dependence.of(
                        key,
                        terms,
                        moment,
                        tenure,
                        () -> lastNeutralChange(moment, changes).isPresent()));
    }

    /** The figure of a name that has no such causes. */
    Figure figure(String key, Supplier<Figure> work) {
        return figures.get(key, work);
    }

    Residue formula(Calculated definition, Supplier<Residue> work) {
        return formulas.get(definition.name(), work);
    }

    Optional<LocalDate> lastNeutralChange(Moment moment, NeutralChanges changes) {
        List<LocalDate> known = neutralChange;
        if (known == null) {
            known = changes.last(moment).stream().toList();
            if (tenure != Tenure.APART) {
                neutralChange = known;
            }
        }
        return known.isEmpty() ? Optional.empty() : Optional.of(known.get(0));
    }
}
