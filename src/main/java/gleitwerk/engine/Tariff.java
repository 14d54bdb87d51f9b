package gleitwerk.engine;

import static java.util.Objects.requireNonNull;

import gleitwerk.contract.Calculated;
import gleitwerk.contract.Clause;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Faults;
import gleitwerk.memo.Lazy;
import gleitwerk.memo.Memo;
import gleitwerk.number.Amount;
import gleitwerk.period.Dates;
import gleitwerk.plausibility.BasePriceCheck;
import gleitwerk.pricing.Attribution;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.IndexChange;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.PricePeriod;
import gleitwerk.pricing.Query;
import gleitwerk.pricing.VatRate;
import gleitwerk.rules.Change;
import gleitwerk.rules.Plan;
import gleitwerk.rules.Rule;
import gleitwerk.rules.RuleBook;
import gleitwerk.series.SeriesId;
import gleitwerk.series.SeriesStore;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A contract together with the series and rules that it is priced with. It is the way in, and safe for many threads. */
public final class Tariff {
    private static final int KEPT = 2000;

    /** Customers who agree in these have the same {@link Overrides}. */
    private record Overridden(List<String> names, @Nullable String supplied, Clause atStart, Clause asked) {}

    private final Engine engine;
    private final Set<String> vatSeries;
    private final Contract contract;
    private final UnaryOperator<Change> amendment;
    private final Plans plans;
    private final Readings readings;
    private final Lazy<SettledPrices> settled;
    private final Memo<Overridden, Overrides> overrides = new Memo<>(KEPT);
    private final Memo<Common.Kind, Common> alone = new Memo<>(KEPT);
    /** By identity, since a list asks for each price of each customer. */
    private final IdentityHashMap<Contract.Vat, Memo<LocalDate, Optional<VatRate>>> vat = new IdentityHashMap<>();

    private final Memo<List<Object>, Trail> doubts = Memo.unbounded();

    Tariff(
            Engine engine,
            Contract contract,
            UnaryOperator<Change> amendment,
            @Nullable Outlook outlook,
            @Nullable Recorder recorder) {
        this.amendment = amendment;
        this.engine = engine;
        this.contract = contract;
        this.vatSeries = contract.vatSeries();
        contract.vatSources().forEach(source -> vat.computeIfAbsent(source, key -> new Memo<>(KEPT)));
        this.plans = new Plans(engine, contract, amendment, outlook);
        this.readings = new Readings(
                engine.store(),
                plans,
                new DeadEnds(engine.rules(), engine.store().catalog(), contract),
                outlook,
                recorder);
        this.settled = Lazy.of(
                () -> new SettledPrices(outlook == null ? this : new Tariff(engine, contract, amendment, null, null)));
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
        return new Tariff(engine, contract, instead, readings.outlook(), null);
    }

    /** The same tariff for a forecast: it fills the periods that are not published, and marks all that comes of them. */
    public Tariff assuming(Outlook outlook) {
        return new Tariff(engine, contract, amendment, outlook, null);
    }

    /** Finds out what the contract's own prices read and rest on. */
    public Tracer tracer() {
        return new Tracer(
                new Tariff(engine, contract, amendment, readings.outlook(), new Recorder()),
                Query.on(contract.start()));
    }

    public Calculation calculate(Query query) {
        return calculate(query, price -> true);
    }

    /** Calculates only the price of that name; the result has none if the clause has none. */
    public Calculation calculate(Query query, String price) {
        return calculate(query, other -> other.name().equals(price));
    }

    /** Calculates some of the prices, and needs no data for the others. */
    public Calculation calculate(Query query, Predicate<Price> wanted) {
        return calculate(derive(query), query, wanted);
    }

    private Calculation calculate(Derivation derivation, Query query, Predicate<Price> wanted) {
        LocalDate day = query.day();
        List<Price> prices =
                new ArrayList<>(derivation.pricesOn(day).stream().filter(wanted).toList());
        // A tier stands by itself only if its price is not asked for.
        prices.removeAll(prices.stream()
                .filter(price -> price.tiers() != null)
                .flatMap(price -> price.parts().stream())
                .toList());
        Faults faults = new Faults();
        prices.stream()
                .flatMap(price -> price.parts().stream())
                .forEach(price -> faults.attempt(() -> derivation.byClause(price, day)));
        faults.attempt(() -> vatOn(contract.vat(), day));
        prices.forEach(price -> faults.attempt(() -> vatOn(price, day)));
        faults.refuseIfAny();
        return new Calculation(
                contract,
                query,
                vatOn(contract.vat(), day).orElse(null),
                prices.stream()
                        .map(price -> Summary.of(derivation, plans, price, day))
                        .toList());
    }

    /** Every price period from the query's day to another, or to the end of supply if that is earlier. */
    public List<PricePeriod> history(Query from, LocalDate last) {
        contract.requireNotEnded(from.day());
        LocalDate to = contract.withinSupply(last);
        Faults faults = new Faults();
        List<Calculation> calculations = new ArrayList<>();
        Derivation derivation = derive(from);
        for (LocalDate day : daysOfChange(from.day(), to)) {
            faults.attempt(() -> calculations.add(calculate(derivation, from.movedTo(day), price -> true)));
        }
        faults.refuseIfAny();
        return PricePeriod.of(calculations, to);
    }

    /** Starts the work for one customer. Their what-ifs are for the adjustments in force on that day. */
    public Derivation derive(Customer customer, LocalDate day) {
        return new Derivation(this, terms(customer, day, View.ASKED), View.ASKED, null, new Depth());
    }

    /** The same for one customer among many, who share all that does not depend on their own figures. */
    public Derivation deriveAmongMany(Customer customer, LocalDate day) {
        Outlook outlook = readings.outlook();
        Portfolio portfolio = outlook == null ? engine.portfolio() : outlook.portfolio();
        return new Derivation(this, terms(customer, day, View.ASKED), View.ASKED, portfolio, new Depth());
    }

    Derivation derive(Query query) {
        View view = View.of(query);
        return new Derivation(this, terms(Customer.of(query, contract), query.day(), view), view, null, new Depth());
    }

    Terms terms(Customer customer, LocalDate day, View view) {
        LocalDate start = Objects.requireNonNullElse(customer.start(), contract.start());
        Overrides meant = overrides.get(
                new Overridden(customer.names(), customer.supplied(), contract.clauseOn(start), contract.clauseOn(day)),
                () -> Overrides.of(contract, customer, start, day));
        return Terms.of(new Timeline(contract, start), plans, meant, customer.values(), day, view);
    }

    /** One figure as that price sees it, by a key such as {@code F}, {@code G0} or {@code prev(G)}. */
    public Figure figure(Query query, String price, String key) {
        Derivation derivation = derive(query);
        return derivation.figure(find(derivation, query, price).orElseThrow(), query.day(), key);
    }

    /** The price as the contract records it for that day, if that applies to the customer. */
    public Optional<PriceInForce> asCharged(Query query, String name) {
        Derivation derivation = derive(query);
        return find(derivation, query, name)
                .flatMap(price -> new Summary(derivation, plans, price, query.day()).asCharged());
    }

    /** What each index did to a price since it was {@code before}, on the eve of its last change. */
    public Optional<Attribution> attribute(Query query, PriceInForce now, PriceInForce before) {
        Derivation derivation = derive(query);
        return Attributor.of(
                derivation,
                derivation.asked(now.definition(), query.day()),
                before,
                now.validFrom().minusDays(1));
    }

    private static Optional<Price> find(Derivation derivation, Query query, String name) {
        return derivation.pricesOn(query.day()).stream()
                .filter(price -> price.name().equals(name))
                .findFirst();
    }

    /** The index changes that the adjustments in force bring. */
    public List<IndexChange> indexChanges(Query query) {
        Derivation derivation = derive(query);
        List<IndexChange> changes = new ArrayList<>();
        for (Price price : derivation.pricesOn(query.day())) {
            Moment moment = derivation.asked(price, query.day());
            moment.uses().indices().forEach(index -> plans.change(moment, index).ifPresent(changes::add));
        }
        return List.copyOf(changes);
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
        Terms terms = terms(Customer.of(query, contract), query.day(), View.of(query));
        Map<String, Amount> lasting = new LinkedHashMap<>();
        terms.overrides().all().stream()
                .filter(given -> !(given instanceof Given.WhatIf))
                .forEach(given -> lasting.put(given.key(), terms.amount(given)));
        return query.supplyStart()
                .map(Query.on(day)::startingOn)
                .orElse(Query.on(day))
                .setAll(lasting);
    }

    /** The first day, and each later one up to the last on which a price or the VAT may change. */
    public NavigableSet<LocalDate> daysOfChange(LocalDate first, LocalDate last) {
        Dates.requireOrdered(first, last);
        NavigableSet<LocalDate> days = contract.daysOfChange(first, last);
        for (String code : vatSeries) {
            store().find(new SeriesId(code, null))
                    .ifPresent(rates -> rates.periods(first, last).forEach(period -> days.add(period.start())));
        }
        return days;
    }

    /** Nothing on a day before the first rate. */
    public Optional<VatRate> vatOn(Price price, LocalDate day) {
        return vatOn(contract.vatOf(price), day);
    }

    /** For a bill, which cannot do without. */
    public VatRate requireVat(Price price, LocalDate day) {
        return vatOn(price, day).orElseGet(() -> VatRate.on(day, contract.vatOf(price), store()));
    }

    private Optional<VatRate> vatOn(Contract.Vat source, LocalDate day) {
        return requireNonNull(vat.get(source)).get(day, () -> VatRate.ifAny(day, source, store()));
    }

    /** What the rules decide for an index at an adjustment that is calculated on its usual date. */
    public Plan plan(Index index, LocalDate adjustment) {
        return plans.decided(index, adjustment);
    }

    /** The rules that have fired for this tariff so far. */
    public Set<Rule> firedRules() {
        return plans.fired();
    }

    SettledPrices settled() {
        return settled.get();
    }

    Readings readings() {
        return readings;
    }

    /** Present only in the tariff of a {@link Tracer}. */
    @Nullable
    Recorder recorder() {
        return readings.recorder();
    }

    /** The recipes with which a customer is priced alone. */
    Common alone(Terms terms, Moment moment) {
        Common.Kind kind = Common.Kind.of(this, terms, moment, Tenure.APART);
        return alone.get(kind, () -> new Common(kind));
    }

    /** What is implausible about a formula, whatever the readings. */
    Trail doubts(Clause clause, Calculated definition) {
        return definition instanceof Price price
                ? doubts.get(
                        List.of(clause, price.name()),
                        () -> Trail.of(Stream.of(
                                        BasePriceCheck.of(clause, price).stream(),
                                        contract.unstatedVat(price).stream(),
                                        rules().damaged().stream())
                                .flatMap(found -> found)
                                .toList()))
                : Trail.NONE;
    }
}
