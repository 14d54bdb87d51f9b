package gleitwerk.engine;

import static java.util.Objects.requireNonNull;

import gleitwerk.contract.Clause;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Price;
import gleitwerk.contract.Unit;
import gleitwerk.diagnostic.Faults;
import gleitwerk.facts.Aspect;
import gleitwerk.facts.Fact;
import gleitwerk.facts.Facts;
import gleitwerk.pricing.Query;
import gleitwerk.trace.Conditions;
import gleitwerk.trace.Dependencies;
import gleitwerk.trace.Read;
import gleitwerk.trace.Trace;
import java.time.LocalDate;
import java.time.Month;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Finds out what one customer's prices read and rest on, by working them out while a {@link Recorder} looks on. It needs no
 * index values. It belongs to one thread.
 */
public final class Tracer {
    /** The two figures of a price. */
    static final String BY_CLAUSE = "by clause";

    static final String PAID = "paid";

    private final Tariff tariff;
    private final Derivation derivation;

    /** {@code tariff} has a recorder. */
    Tracer(Tariff tariff, Query customer) {
        this.tariff = tariff;
        this.derivation = tariff.derive(customer);
    }

    /** Cheaper than a new one from the tariff. */
    public Tracer forCustomer(Query customer) {
        return new Tracer(tariff, customer);
    }

    /** What the price of that name rests on: as the clause gives it, and as it is paid. */
    public Dependencies ofPrice(String name, LocalDate day) {
        Contract contract = tariff.contract();
        Price price = contract.clauseOn(day).find(name).orElse(null) instanceof Price found ? found : null;
        boolean inForce = price != null && !day.isBefore(derivation.timeline().start()) && !contract.hasEndedBy(day);
        Map<String, Trace> figures = new LinkedHashMap<>();
        Facts conditions = new Facts().add(Fact.Key.of(name, Aspect.IN_FORCE), inForce, null);
        Facts remarks = new Facts().add(Fact.Key.of("", Aspect.END), contract.end(), null);
        if (price != null) {
            Contract.Vat vat = contract.vatOf(price);
            remarks.add(Fact.Key.of(name, Aspect.START), price.since(), price.location())
                    .add(
                            Fact.Key.of("", Aspect.VAT_SOURCE),
                            vat.fixedRate() != null ? vat.fixedRate() : vat.series(),
                            vat.location());
        }
        if (price != null && inForce) {
            figures.put(BY_CLAUSE, figure(price, day, name));
            figures.put(PAID, trace(price, day, name, derivation.charges()::paid));
            conditions.addAll(Conditions.ofPrice(price, new Faults().get(() -> tariff.requireVat(price, day))));
        }
        return new Dependencies(figures, conditions, remarks, contract, tariff.store());
    }

    /** What bills within those months rest on beside the prices of that day, as far as some of the prices are concerned. */
    public Dependencies ofBill(Predicate<Price> concerned, LocalDate day, Set<Month> months) {
        Contract contract = tariff.contract();
        Clause clause = contract.clauseOn(day);
        Map<String, Trace> quantities = new LinkedHashMap<>();
        Facts conditions = Conditions.ofBills(contract);
        Facts remarks = new Facts();
        for (Price price : clause.prices().stream().filter(concerned).toList()) {
            conditions.addAll(Conditions.ofCharging(price, months, contract, day));
            if (months.stream().anyMatch(price.charging()::isBilledIn)) {
                Optional<String> quantity = Unit.quantityOf(price, clause);
                quantity.ifPresent(name -> quantities.put(price.name(), figure(price, day, name)));
                remarks.add(Fact.Key.of(price.name(), Aspect.QUANTITY), quantity.orElse(null), price.location());
            }
        }
        return new Dependencies(quantities, conditions, remarks, contract, tariff.store());
    }

    /** What the net price by the clause rests on, with its unit. */
    public Dependencies ofNetPrice(Price price, LocalDate day) {
        Dependencies figure = ofName(price, day, price.name());
        figure.conditions().add(Fact.Key.of(price.name(), Aspect.UNIT), price.unit(), price.location());
        return figure;
    }

    /** What one name rests on, as that price sees it. */
    public Dependencies ofName(Price price, LocalDate day, String key) {
        return new Dependencies(
                Map.of(key, figure(price, day, key)), new Facts(), new Facts(), tariff.contract(), tariff.store());
    }

    private Trace figure(Price price, LocalDate day, String key) {
        // In a long chain, the earlier prices that were worked out first come before it.
        List<Trace> work = trace(price, day, key, scope -> scope.figure(key)).inputs();
        return work.get(work.size() - 1);
    }

    private Trace trace(Price price, LocalDate day, String name, Recipe work) {
        return requireNonNull(tariff.recorder()).trace(name, derivation.scope(derivation.asked(price, day)), work);
    }

    /** What the prices in force on that day read, however far back in a chain. */
    public List<Read> readsBehind(LocalDate day) {
        return reads(Trace.behind(prices(day)));
    }

    /** What the prices that are adjusted on that day read for it, without what the earlier prices of a chain read. */
    public List<Read> readsAt(LocalDate day) {
        return reads(Trace.behind(prices(day), trace -> trace.isPriceBefore(day)));
    }

    /** What all prices up to a day read. */
    public List<Read> readsUpTo(LocalDate last) {
        return readsByFirstUse(last).values().stream()
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** The same, by the first day whose prices need each read. */
    public NavigableMap<LocalDate, List<Read>> readsByFirstUse(LocalDate last) {
        NavigableMap<LocalDate, List<Read>> reads = new TreeMap<>();
        Set<Trace> seen = new HashSet<>();
        LocalDate start = derivation.timeline().start();
        for (LocalDate day : last.isBefore(start) ? Set.<LocalDate>of() : tariff.daysOfChange(start, last)) {
            List<Trace> fresh = Trace.behind(prices(day), seen::contains);
            seen.addAll(fresh);
            reads.put(day, reads(fresh));
        }
        return reads;
    }

    private List<Trace> prices(LocalDate day) {
        return new Faults()
                .get(() -> derivation.pricesOn(day)).orElse(List.of()).stream()
                        .map(price -> figure(price, day, price.name()))
                        .toList();
    }

    private static List<Read> reads(List<Trace> traces) {
        return traces.stream()
                .flatMap(trace -> trace.reads().stream())
                .flatMap(Read::withWeights)
                .distinct()
                .toList();
    }
}
