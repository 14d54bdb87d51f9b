package gleitwerk.diff;

import static java.util.Objects.requireNonNull;

import gleitwerk.contract.Clause;
import gleitwerk.contract.ClauseNames;
import gleitwerk.engine.Tariff;
import gleitwerk.engine.Tracer;
import gleitwerk.facts.Aspect;
import gleitwerk.number.Amount;
import gleitwerk.period.Dates;
import gleitwerk.pricing.Query;
import gleitwerk.trace.Dependencies;
import gleitwerk.trace.DependencyComparer;
import gleitwerk.trace.Trace;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the edits of one contract by tracing both sides, period by period. A trace holds for any own values, so the only
 * customers to try are those with each start that can matter, with the contract's bases and with bases of their own.
 */
final class EditSearch {
    /** Unlike any contract's, and with more decimals than any rounding leaves. */
    private static final Amount OWN_BASE = Amount.of(new BigDecimal("12.3456789"));

    /** One customer under both sides. */
    private record Trial(@Nullable LocalDate start, Tracer old, Tracer now) {}

    private final Tariff before;
    private final Tariff after;
    private final Periods periods;
    private final DependencyComparer comparer = new DependencyComparer();
    private final Map<String, List<Edit>> edits = new LinkedHashMap<>();

    /** For each subject, the periods in which an edit has been found. Further customers are tried only in the others. */
    private final Map<String, Set<LocalDate>> differing = new HashMap<>();

    private EditSearch(Tariff before, Tariff after, Periods periods) {
        this.before = before;
        this.after = after;
        this.periods = periods;
    }

    /** By the name of each price, and {@link Difference#BILL}. */
    static Map<String, List<Edit>> between(Tariff before, Tariff after, List<String> prices, Periods periods) {
        EditSearch search = new EditSearch(before, after, periods);
        Stream.concat(prices.stream(), Stream.of(Difference.BILL))
                .forEach(subject -> search.edits.put(subject, new ArrayList<>()));
        Starts starts = new Starts(before, after, periods);
        if (!starts.areSidesTheSame()) {
            search.run(starts.worthTrying());
        }
        search.edits.replaceAll((subject, found) -> Edit.joined(found));
        return search.edits;
    }

    private void run(Collection<LocalDate> starts) {
        Tracer old = before.tracer();
        Tracer now = after.tracer();
        Stream.concat(Stream.of((LocalDate) null), starts.stream()).forEach(start -> {
            for (boolean ownBases : new boolean[] {false, true}) {
                Trial trial = new Trial(
                        start,
                        old.forCustomer(customer(before, start, ownBases)),
                        now.forCustomer(customer(after, start, ownBases)));
                edits.keySet().forEach(subject -> search(subject, trial));
            }
        });
    }

    private static Query customer(Tariff side, @Nullable LocalDate start, boolean ownBases) {
        Query query = start == null
                ? Query.on(side.contract().start())
                : Query.on(start).startingOn(start);
        Map<String, Amount> bases = new TreeMap<>();
        for (Clause clause : ownBases ? side.contract().clauses().values() : List.<Clause>of()) {
            clause.definitions().stream()
                    .map(owner -> ClauseNames.baseName(owner.name()))
                    .filter(key -> clause.baseOwner(key).isPresent())
                    .forEach(key -> bases.put(key, OWN_BASE));
        }
        side.contract()
                .clauses()
                .values()
                .forEach(clause ->
                        bases.keySet().removeIf(key -> clause.hintIfTiered(key).isPresent()));
        return query.setAll(bases);
    }

    private void search(String subject, Trial trial) {
        Set<LocalDate> known = differing.computeIfAbsent(subject, unseen -> new HashSet<>());
        LocalDate start = trial.start;
        List<LocalDate> open =
                periods
                        .within(start == null ? periods.first() : Dates.later(start, periods.first()), periods.last())
                        .stream()
                        .filter(day -> !known.contains(periods.beginningOf(day)))
                        .toList();
        if (open.isEmpty() || (start != null && beginsAlike(subject, trial, start))) {
            return;
        }
        for (LocalDate day : open) {
            List<Edit> found = editsOn(day, subject, trial);
            if (!found.isEmpty()) {
                requireNonNull(edits.get(subject)).addAll(found);
                known.add(periods.beginningOf(day));
            }
        }
    }

    /** All that a customer reads because of their own start has been read by the first adjustment. */
    private boolean beginsAlike(String subject, Trial trial, LocalDate start) {
        Stream<LocalDate> firstAdjustments = Stream.of(before, after)
                .flatMap(side -> side.contract().clauseOn(start).prices().stream())
                .filter(price -> subject.equals(Difference.BILL) || price.name().equals(subject))
                .map(price -> price.schedule().firstAfter(start));
        return Stream.concat(Stream.of(start), firstAdjustments)
                .distinct()
                .filter(day -> !day.isAfter(periods.last()))
                .allMatch(day -> comparer.areAlike(
                        dependencies(subject, trial.old, day), dependencies(subject, trial.now, day)));
    }

    private List<Edit> editsOn(LocalDate day, String subject, Trial trial) {
        Dependencies old = dependencies(subject, trial.old, day);
        Dependencies now = dependencies(subject, trial.now, day);
        if (comparer.areAlike(old, now)) {
            return List.of();
        }
        // A reading moves nothing while all who would use it lack other index values on both sides.
        boolean waitsForValues = lacksValues(old)
                && lacksValues(now)
                && old.conditions().causesOfChangeTo(now.conditions()).isEmpty();
        // If the rules are the same, another answer of theirs only follows from another question in the contract.
        boolean sameRules = before.rules().isSameAs(after.rules());
        List<Edit> found = comparer.causes(old, now).stream()
                .filter(change -> change.source() == Aspect.Source.CONTRACT
                        || !(waitsForValues || (sameRules && change.source() == Aspect.Source.RULE)))
                .map(change -> new Edit(change, day, periods.endOf(day), trial.start))
                .toList();
        return found.isEmpty() && !waitsForValues
                ? List.of(new Edit(null, day, periods.endOf(day), trial.start))
                : found;
    }

    private static boolean lacksValues(Dependencies side) {
        return !side.figures().isEmpty() && side.figures().values().stream().allMatch(Trace::lacksValues);
    }

    private static Dependencies dependencies(String subject, Tracer side, LocalDate day) {
        return subject.equals(Difference.BILL)
                ? side.ofBill(price -> true, day, Set.of(day.getMonth()))
                : side.ofPrice(subject, day);
    }
}
