package gleitwerk.engine;

import static java.util.Objects.requireNonNull;

import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Faults;
import gleitwerk.pricing.Query;
import gleitwerk.trace.Read;
import gleitwerk.trace.Trace;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds out what one customer's prices read and rest on, by working them out while a {@link Recorder} looks on. It needs no
 * index values. It belongs to one thread.
 */
public final class Tracer {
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

    /** A name as that price sees it, by a key such as {@code AP}, {@code G0} or {@code prev(G)}. */
    public Trace figure(Price price, LocalDate day, String key) {
        return trace(price, day, key, scope -> scope.figure(key));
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
