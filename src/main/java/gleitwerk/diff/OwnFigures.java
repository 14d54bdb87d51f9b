package gleitwerk.diff;

import gleitwerk.engine.Tariff;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compares one contract's prices period by period, for a customer with the contract's own start and figures. */
final class OwnFigures {
    private final @Nullable Tariff before;
    private final @Nullable Tariff after;
    private final Periods periods;
    private final Causes causes;

    OwnFigures(@Nullable Tariff before, @Nullable Tariff after, Periods periods) {
        this.before = before;
        this.after = after;
        this.periods = periods;
        this.causes = new Causes(before, after);
    }

    Diff of(String price, List<Edit> edits) {
        List<Difference> differences = new ArrayList<>();
        int compared = 0;
        int uncompared = 0;
        for (LocalDate day : periods.days()) {
            Outcome old = Outcome.ofPrice(before, price, Witness.ofContract(day));
            Outcome edited = Outcome.ofPrice(after, price, Witness.ofContract(day));
            if (old.hasFigures() || edited.hasFigures()) {
                compared++;
            } else if (old.obstacle() != null || edited.obstacle() != null) {
                uncompared++;
            }
            if (!old.figures().equals(edited.figures())) {
                List<Edit> felt = edits.stream()
                        .filter(edit -> edit.touches(day, day) && edit.start() == null)
                        .toList();
                append(
                        differences,
                        new Difference(
                                periods.contract(),
                                price,
                                day,
                                periods.endOf(day),
                                old,
                                edited,
                                causes.of(price, day, felt),
                                null));
            }
        }
        return new Diff(differences, compared, uncompared);
    }

    private static void append(List<Difference> differences, Difference next) {
        Difference last = differences.isEmpty() ? null : differences.get(differences.size() - 1);
        if (last != null
                && last.to().plusDays(1).equals(next.from())
                && last.causes().equals(next.causes())
                && last.before().figures().equals(next.before().figures())
                && last.after().figures().equals(next.after().figures())) {
            differences.set(
                    differences.size() - 1,
                    new Difference(
                            last.contract(),
                            last.price(),
                            last.from(),
                            next.to(),
                            last.before(),
                            last.after(),
                            last.causes(),
                            null));
        } else {
            differences.add(next);
        }
    }
}
