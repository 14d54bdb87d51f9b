package gleitwerk.diff;

import gleitwerk.billing.Biller;
import gleitwerk.contract.Calculated;
import gleitwerk.contract.Clause;
import gleitwerk.contract.Price;
import gleitwerk.contract.Term;
import gleitwerk.contract.Value;
import gleitwerk.engine.Tariff;
import gleitwerk.formula.Expr;
import gleitwerk.formula.Formula;
import gleitwerk.message.Text;
import gleitwerk.period.Dates;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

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
                .filter(edit -> edit.touches(periods.first(), periods.last()))
                .filter(edit -> shown.stream().noneMatch(difference -> shows(difference, edit)))
                .filter(edit -> !waitsForData(name, edit))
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

    /** An edit is reported once: a difference shows it if it has it as a cause, at the same time or in the same words. */
    private static boolean shows(Difference difference, Edit edit) {
        boolean sameTime = edit.touches(difference.from(), difference.to());
        return difference.causes().stream().anyMatch(cause -> {
            List<Text> details = edit.details(cause.kind());
            return !details.isEmpty() && (sameTime || cause.details().containsAll(details));
        });
    }

    /** A reading moves nothing while all who would use it lack other index values on both sides. */
    private boolean waitsForData(String name, Edit edit) {
        Ground.Reader reader = edit.now().reader();
        return reader != null
                && periods.within(Dates.later(edit.from(), periods.first()), edit.until()).stream()
                        .map(day -> new Witness(reader.start(), Map.of(), day, null))
                        .allMatch(customer -> Stream.of(before, after)
                                .allMatch(side -> allReadTheSame(side, name, customer.day())
                                        && Outcome.ofPrice(side, name, customer).lacksData()));
    }

    /** Whether no condition can spare one customer an index that another needs. */
    private static boolean allReadTheSame(Tariff side, String name, LocalDate day) {
        Clause clause = side.contract().clauseOn(day);
        return clause.find(name).orElse(null) instanceof Price price
                && Stream.concat(Stream.of(price), clause.behind(price).stream())
                        .flatMap(found -> found instanceof Calculated calculated
                                ? conditionalNames(calculated.formula())
                                : Stream.empty())
                        .allMatch(key -> Inputs.ofName(key, price, clause).definitions().stream()
                                .allMatch(used -> used instanceof Value || used instanceof Term));
    }

    private static Stream<String> conditionalNames(Formula formula) {
        List<String> always = formula.unconditionalReferences().stream()
                .map(Expr.Reference::key)
                .toList();
        return formula.references().stream().map(Expr.Reference::key).filter(key -> !always.contains(key));
    }

    private List<Stretch> stretches(List<Edit> edits) {
        List<Stretch> stretches = new ArrayList<>();
        List<Edit> felt = edits.stream()
                .filter(edit -> edit.touches(periods.first(), periods.last()))
                .sorted(Comparator.comparing(this::firstDay))
                .toList();
        for (Edit edit : felt) {
            LocalDate to = edit.until().isAfter(periods.last()) ? periods.last() : edit.until();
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
        LocalDate first = Dates.later(edit.from(), periods.first());
        LocalDate start = after.contract().start();
        return start.isAfter(edit.until()) || start.isAfter(periods.last()) ? first : Dates.later(first, start);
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
