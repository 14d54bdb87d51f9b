package gleitwerk.engine;

import static java.util.Objects.requireNonNull;

import gleitwerk.contract.Contract;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.memo.Lazy;
import gleitwerk.pricing.IndexChange;
import gleitwerk.rules.Change;
import gleitwerk.rules.Plan;
import gleitwerk.rules.Rule;
import java.time.LocalDate;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Which of the rules' index changes are in force at a moment. */
final class Plans {
    private final Contract contract;
    private final Lazy<IdentityHashMap<Index, PlanBook>> books;
    private final UnaryOperator<Change> amendment;
    private final @Nullable Outlook outlook;
    private final Set<Rule> fired = ConcurrentHashMap.newKeySet();

    /** {@code amendment} may put another change in the place of one that the rules decide. */
    Plans(Engine engine, Contract contract, UnaryOperator<Change> amendment, @Nullable Outlook outlook) {
        this.outlook = outlook;
        this.books = Lazy.of(() -> booksOf(contract, engine));
        this.contract = contract;
        this.amendment = amendment;
    }

    private static IdentityHashMap<Index, PlanBook> booksOf(Contract contract, Engine engine) {
        IdentityHashMap<Index, PlanBook> books = new IdentityHashMap<>();
        contract.clauses()
                .values()
                .forEach(clause -> clause.indices().forEach(index -> books.put(index, engine.plans(contract, index))));
        return books;
    }

    Set<Rule> fired() {
        return Set.copyOf(fired);
    }

    /** What the rules decide for an adjustment that is calculated on its usual date. */
    Plan decided(Index index, LocalDate adjustment) {
        return decided(index, adjustment, usualCalculation(adjustment));
    }

    private Plan decided(Index index, LocalDate adjustment, LocalDate calculation) {
        Plan plan = requireNonNull(books.get().get(index)).plan(contract, index, adjustment, calculation, fired);
        return plan.changes().isEmpty()
                ? plan
                : plan.withChanges(plan.changes().stream().map(amendment).toList());
    }

    LocalDate usualCalculation(LocalDate adjustment) {
        LocalDate usual = adjustment.plus(contract.calculatedAfter());
        return outlook == null ? usual : outlook.limit(usual);
    }

    /** The day whose rules and index values count. In a forecast, an as-of date only says what is published. */
    LocalDate calculationDate(Moment moment) {
        LocalDate asOf = moment.view().asOf();
        return asOf != null && outlook == null ? asOf : usualCalculation(moment.adjustment());
    }

    /** The plan that a moment follows. */
    Plan of(Moment moment, Index index) {
        Plan plan = decided(index, moment.adjustment(), calculationDate(moment));
        if (moment.isOpening()) {
            return plan.withChanges(atStart(moment.price(), index, moment.since(), plan.changes()));
        }
        return moment.isOldClause() ? plan.withChanges(before(moment, index)) : plan;
    }

    /** An index that the rules cannot plan is reported where it is read, together with all other faults. */
    List<Change> changesIfKnown(Moment moment, Index index) {
        try {
            return of(moment, index).changes();
        } catch (Refusal reportedElsewhere) {
            return List.of();
        }
    }

    /** The first price-neutral change behind any index of the price. */
    Optional<Change> neutralChange(Moment moment) {
        for (Definition used : moment.uses().definitions()) {
            for (Change change : used instanceof Index index ? changesIfKnown(moment, index) : List.<Change>of()) {
                if (change.neutral()) {
                    return Optional.of(change);
                }
            }
        }
        return Optional.empty();
    }

    /** The changes that were in force at the adjustment before. */
    List<Change> before(Moment moment, Index index) {
        LocalDate then = moment.previousAdjustment();
        return then.equals(moment.since())
                ? atStart(moment.price(), index, then)
                : decided(index, then).changes();
    }

    /** The changes that have come since supply began on that day. */
    List<Change> since(LocalDate start, Moment moment, Index index) {
        List<Change> changes = of(moment, index).changes();
        return changes.isEmpty() ? changes : without(changes, atStart(moment.price(), index, start));
    }

    /** What this adjustment changes about the index, if anything. */
    Optional<IndexChange> change(Moment moment, Index index) {
        if (moment.isOpening()) {
            return Optional.empty();
        }
        Plan now = decided(index, moment.adjustment(), calculationDate(moment));
        Plan before = now.withChanges(before(moment, index));
        List<Change> brought = without(now.changes(), before.changes());
        return now.equals(before)
                ? Optional.empty()
                : Optional.of(new IndexChange(
                        moment.price(), index, moment.adjustment(), before.series(), now.series(), brought));
    }

    private static List<Change> without(List<Change> changes, List<Change> others) {
        return changes.stream().filter(change -> !others.contains(change)).toList();
    }

    /** The changes that are in force for supply that begins on that day. */
    List<Change> atStart(Price price, Index index, LocalDate start) {
        return atStart(price, index, start, decided(index, start).changes());
    }

    /** A price-neutral change waits for an adjustment, so only those count that the contract has had. */
    private List<Change> atStart(Price price, Index index, LocalDate start, List<Change> changes) {
        if (changes.isEmpty()) {
            return changes;
        }
        LocalDate last = price.schedule().lastBy(start, contract.start());
        Predicate<Change> hasHad = change ->
                last.isAfter(contract.start()) && decided(index, last).changes().contains(change);
        return changes.stream()
                .takeWhile(change -> !change.neutral() || hasHad.test(change))
                .toList();
    }
}
