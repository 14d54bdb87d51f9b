package gleitwerk.diff;

import gleitwerk.billing.Biller;
import gleitwerk.engine.Tariff;
import gleitwerk.facts.Aspect;
import gleitwerk.period.Dates;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Reports the edits that the contract's own figures do not show, each with a customer who feels it if one is found. */
final class OtherCustomers {
    /** Days in a row on each of which one of the edits can be felt. */
    private record Stretch(LocalDate from, LocalDate to, List<Edit> edits) {}

    private final Tariff before;
    private final Tariff after;
    private final Periods periods;

    OtherCustomers(Tariff before, Tariff after, Periods periods) {
        this.before = before;
        this.after = after;
        this.periods = periods;
    }

    List<Difference> ofPrice(String name, List<Edit> edits, List<Difference> shown) {
        List<Edit> hidden = edits.stream()
                .filter(edit -> shown.stream().noneMatch(difference -> shows(difference, edit)))
                .toList();
        return stretches(hidden).stream()
                .map(stretch -> illustrate(
                        name,
                        stretch,
                        suspects(stretch).forPrice(name),
                        (side, customer) -> Outcome.ofPrice(side, name, customer)))
                .toList();
    }

    List<Difference> ofBill(List<Edit> edits) {
        Biller biller = new Biller();
        return stretches(edits).stream()
                .map(stretch -> illustrate(
                        Difference.BILL,
                        stretch,
                        suspects(stretch).forBill(),
                        (side, customer) -> Outcome.ofBill(side, biller, customer)))
                .toList();
    }

    /** An edit is reported once. All customers read the same rules and series, so any difference of the time stands for those. */
    private static boolean shows(Difference difference, Edit edit) {
        boolean sameTime = edit.touches(difference.from(), difference.to());
        return (sameTime && !edit.isOf(Aspect.Source.CONTRACT))
                || difference.causes().stream()
                        .anyMatch(cause -> edit.isOf(cause.kind())
                                && (sameTime || cause.details().contains(edit.change())));
    }

    private List<Stretch> stretches(List<Edit> edits) {
        List<Stretch> stretches = new ArrayList<>();
        List<Edit> felt =
                edits.stream().sorted(Comparator.comparing(this::firstDay)).toList();
        for (Edit edit : felt) {
            LocalDate to = edit.until();
            Stretch stretch = new Stretch(firstDay(edit), to, new ArrayList<>());
            if (!stretches.isEmpty()
                    && !stretch.from.isAfter(
                            stretches.get(stretches.size() - 1).to.plusDays(1))) {
                Stretch earlier = stretches.remove(stretches.size() - 1);
                stretch = new Stretch(earlier.from, Dates.later(earlier.to, to), earlier.edits);
            }
            stretch.edits.add(edit);
            stretches.add(stretch);
        }
        return stretches;
    }

    /** The time before the contract's own start is named only if the edit is felt in no other. */
    private LocalDate firstDay(Edit edit) {
        LocalDate start = after.contract().start();
        return start.isAfter(edit.until()) ? edit.from() : Dates.later(edit.from(), start);
    }

    private Suspects suspects(Stretch stretch) {
        NavigableSet<LocalDate> days = periods.within(stretch.from, stretch.to);
        stretch.edits.forEach(edit -> days.add(firstDay(edit)));
        return new Suspects(List.of(before.contract(), after.contract()), stretch.edits, days, stretch.to);
    }

    /** Two figures say more than a figure and a refusal, so the search goes on past one of those. */
    private Difference illustrate(
            String subject, Stretch stretch, List<Witness> suspects, BiFunction<Tariff, Witness, Outcome> ask) {
        List<Difference.Cause> causes = Causes.listed(stretch.edits);
        Function<Witness, Difference> trial = customer -> new Difference(
                periods.contract(),
                subject,
                stretch.from,
                stretch.to,
                ask.apply(before, customer),
                ask.apply(after, customer),
                causes,
                customer);
        Difference best = null;
        for (Witness customer : suspects) {
            Difference found = trial.apply(customer);
            if (!found.isOnlyPossible()
                    && found.before().hasFigures()
                    && found.after().hasFigures()) {
                return found;
            }
            best = best == null && !found.isOnlyPossible() ? found : best;
        }
        return best != null
                ? best
                : new Difference(
                        periods.contract(),
                        subject,
                        stretch.from,
                        stretch.to,
                        Outcome.NONE,
                        Outcome.NONE,
                        causes,
                        null);
    }
}
