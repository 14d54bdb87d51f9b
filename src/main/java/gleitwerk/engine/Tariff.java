package gleitwerk.engine;

import gleitwerk.contract.Clause;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.contract.Value;
import gleitwerk.diagnostic.Faults;
import gleitwerk.number.Amount;
import gleitwerk.period.Dates;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.IndexChange;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.PricePeriod;
import gleitwerk.pricing.Query;
import gleitwerk.pricing.Step;
import gleitwerk.rules.Change;
import gleitwerk.rules.Plan;
import gleitwerk.rules.Rule;
import gleitwerk.rules.RuleBook;
import gleitwerk.series.SeriesId;
import gleitwerk.series.SeriesStore;
import gleitwerk.series.Window;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A contract together with the series and rules that it is priced with. It is safe for many threads. */
public final class Tariff {
    private final Engine engine;
    private final Contract contract;
    private final Set<Rule> fired = ConcurrentHashMap.newKeySet();

    private final UnaryOperator<Change> amendment;

    Tariff(Engine engine, Contract contract, UnaryOperator<Change> amendment) {
        this.amendment = amendment;
        this.engine = engine;
        this.contract = contract;
    }

    public Contract contract() {
        return contract;
    }

    public SeriesStore store() {
        return engine.store();
    }

    public RuleBook rules() {
        return engine.rules();
    }

    /** The same tariff as if the rules had decided some index changes otherwise. */
    public Tariff withChanges(UnaryOperator<Change> instead) {
        return new Tariff(engine, contract, instead);
    }

    Plan amend(Plan plan) {
        return plan.changes().isEmpty()
                ? plan
                : plan.withChanges(plan.changes().stream().map(amendment).toList());
    }

    /** The price as the contract records it for that day, which needs no index values. */
    public Optional<PriceInForce> asCharged(Query query, String price) {
        return new Derivation(this, query).asCharged(price);
    }

    /** The index changes that the adjustments in force bring. */
    public List<IndexChange> indexChanges(Query query) {
        return new Derivation(this, query).indexChanges();
    }

    /** The index changes up to a day, oldest first. One that outlasts another price's adjustment is listed again. */
    public List<IndexChange> indexChangesUpTo(LocalDate last) {
        return daysOfChange(contract.start(), Dates.later(contract.start(), last)).stream()
                .flatMap(day -> new Faults().get(() -> indexChanges(Query.on(day))).orElse(List.of()).stream())
                .sorted(Comparator.comparing(IndexChange::adjustment))
                .toList();
    }

    /** The query for another day, with only those overrides that last: the start, values and bases. */
    public Query forOtherDay(Query query, LocalDate day) {
        Clause clause = contract.clauseOn(query.day());
        Map<String, Amount> lasting = new LinkedHashMap<>(query.given());
        lasting.keySet().removeIf(written -> !clause.isLasting(contract.requireKey(written, query.day())));
        return query.supplyStart()
                .map(Query.on(day)::startingOn)
                .orElse(Query.on(day))
                .setAll(lasting);
    }

    public Calculation calculate(Query query) {
        return calculate(query, price -> true);
    }

    /** Calculates some of the prices, and needs no data for the others. */
    public Calculation calculate(Query query, Predicate<Price> wanted) {
        return new Derivation(this, query).calculate(wanted);
    }

    /** Calculates only the price of that name; the result has none if the clause has none. */
    public Calculation calculate(Query query, String price) {
        return calculate(query, other -> other.name().equals(price));
    }

    /** One figure of the clause, by a key such as {@code F}, {@code G0} or {@code prev(G)}. */
    public Step figure(Query query, String key) {
        return new Derivation(this, query).figure(key);
    }

    /** Every price period from the query's day to another. */
    public List<PricePeriod> history(Query from, LocalDate to) {
        Faults faults = new Faults();
        List<Calculation> changes = new ArrayList<>();
        Map<Derivation.ScopeKey, Scope> scopes = new HashMap<>();
        for (LocalDate day : daysOfChange(from.day(), to)) {
            faults.get(() -> new Derivation(this, from.movedTo(day), scopes).calculate(price -> true))
                    .filter(calculation ->
                            changes.isEmpty() || opensPeriod(calculation, changes.get(changes.size() - 1)))
                    .ifPresent(changes::add);
        }
        faults.refuseIfAny();
        return IntStream.range(0, changes.size())
                .mapToObj(i -> new PricePeriod(
                        changes.get(i).day(),
                        i + 1 < changes.size() ? changes.get(i + 1).day().minusDays(1) : to,
                        changes.get(i)))
                .toList();
    }

    private static boolean opensPeriod(Calculation next, Calculation before) {
        return next.prices().stream().anyMatch(price -> price.validFrom().equals(next.day()))
                || next.prices().size() != before.prices().size()
                || !next.vat().rate().equals(before.vat().rate());
    }

    /** The first day, and each later one up to the last on which a price or the VAT may change. */
    public NavigableSet<LocalDate> daysOfChange(LocalDate first, LocalDate last) {
        Dates.requireOrdered(first, last);
        NavigableSet<LocalDate> days = new TreeSet<>(List.of(first));
        days.addAll(contract.clauses().tailMap(contract.start(), false).keySet());
        days.addAll(contract.charged().keySet());
        contract.clauses().forEach((from, clause) -> {
            LocalDate next = contract.clauses().higherKey(from);
            LocalDate until = next == null || next.isAfter(last) ? last : next;
            LocalDate after = from.equals(contract.start()) ? first : Dates.later(from, first);
            for (Definition definition : clause.definitions()) {
                if (definition instanceof Price price) {
                    days.addAll(price.schedule().between(after, until));
                } else if (definition instanceof Value value) {
                    days.addAll(value.amounts().keySet());
                }
            }
        });
        store().find(new SeriesId(contract.vat().series(), null))
                .ifPresent(vat -> vat.periods(first, last).forEach(period -> days.add(period.start())));
        return days.subSet(first, true, last, true);
    }

    /**
     * Whether supply that begins on any day from the 2nd to the end of that month gets the same prices. That is so if
     * nothing happens on those days: no adjustment, dated value, rule date or revision, and no reading of a single day.
     */
    public boolean startsAlike(YearMonth month) {
        LocalDate first = month.atDay(1);
        LocalDate last = month.atEndOfMonth();
        LocalDate firstCalculation = first.plus(contract.calculatedAfter());
        LocalDate lastCalculation = last.plus(contract.calculatedAfter());
        boolean quiet = !contract.start().isAfter(first)
                && daysOfChange(first, last).size() == 1
                && contract.clauses().values().stream()
                        .flatMap(clause -> clause.prices().stream())
                        .allMatch(price -> price.schedule().firstAfter(first).isAfter(last))
                && engine.rules().treatsAlike(first, last)
                && engine.rules().treatsAlike(firstCalculation, lastCalculation)
                && store().all().stream()
                        .allMatch(series ->
                                !series.lastRevisionBy(lastCalculation).isAfter(firstCalculation));
        return quiet
                && contract.clauses().values().stream()
                        .flatMap(clause -> clause.indices().stream())
                        .allMatch(index -> new Faults()
                                        .get(() -> plan(index, month.atDay(2)).window())
                                        .orElse(null)
                                instanceof Window.Average);
    }

    /** What the rules decide for an index at an adjustment that is calculated on its usual date. */
    public Plan plan(Index index, LocalDate adjustment) {
        return plan(index, adjustment, adjustment.plus(contract.calculatedAfter()));
    }

    Plan plan(Index index, LocalDate adjustment, LocalDate calculation) {
        return engine.plan(this, index, adjustment, calculation, fired);
    }

    /** The rules that have fired for this tariff so far. */
    public Set<Rule> firedRules() {
        return Set.copyOf(fired);
    }
}
