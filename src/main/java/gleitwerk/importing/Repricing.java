package gleitwerk.importing;

import gleitwerk.contract.Contract;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.diagnostic.Faults;
import gleitwerk.engine.Engine;
import gleitwerk.engine.Tariff;
import gleitwerk.importing.Effects.Move;
import gleitwerk.importing.Effects.Unused;
import gleitwerk.number.Amount;
import gleitwerk.period.Dates;
import gleitwerk.pricing.PriceFigures;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Query;
import gleitwerk.series.Observation;
import gleitwerk.series.SeriesStore;
import gleitwerk.trace.Read;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prices the contracts before and after an import. Prices before the first that needs a changed reading are skipped. */
final class Repricing {
    /** A window rarely ends more than two years before its adjustment. */
    private static final int YEARS_AHEAD = 2;
    /** An engine remembers what it has worked out, so a new one for so many contracts keeps the memory small. */
    private static final int CONTRACTS_AT_ONCE = 100;

    private final SeriesStore before;
    private final SeriesStore after;
    private final ReadChanges readChanges;
    private final Set<String> codes;
    private final LocalDate last;

    /** Whether a code is stored on a further base. That can change which series the rules choose, or leave them no choice. */
    private final boolean hasOtherSeries;

    private final Queue<Move> moves = new ConcurrentLinkedQueue<>();
    private final Queue<Unused> unused = new ConcurrentLinkedQueue<>();
    private final Set<Diagnostic> unsettled = ConcurrentHashMap.newKeySet();

    Repricing(SeriesStore before, List<Observation> added, Set<Observation> removed, LocalDate today) {
        List<Observation> changed =
                Stream.concat(added.stream(), removed.stream()).toList();
        this.before = before;
        this.after = before.with(added, removed);
        this.readChanges = new ReadChanges(before, after, added);
        this.codes = changed.stream().map(value -> value.series().code()).collect(Collectors.toSet());
        this.hasOtherSeries = codes.stream()
                .anyMatch(code -> !before.withCode(code).isEmpty()
                        && !before.onEachBase(code).equals(after.onEachBase(code)));
        this.last = changed.stream()
                .map(value -> value.period().end().plusYears(YEARS_AHEAD).plusDays(1))
                .reduce(today.plusYears(1), Dates::later);
    }

    Effects of(Supplier<List<Tariff>> tariffs) {
        if (codes.isEmpty()) {
            return Effects.NONE;
        }
        List<Tariff> all = tariffs.get();
        IntStream.range(0, (all.size() + CONTRACTS_AT_ONCE - 1) / CONTRACTS_AT_ONCE)
                .parallel()
                .map(part -> part * CONTRACTS_AT_ONCE)
                .forEach(from -> compare(all.subList(from, Math.min(all.size(), from + CONTRACTS_AT_ONCE))));
        return Effects.of(List.copyOf(moves), List.copyOf(unused), unsettled);
    }

    private void compare(List<Tariff> tariffs) {
        Engine old = new Engine(before, tariffs.get(0).rules());
        Engine now = new Engine(after, tariffs.get(0).rules());
        tariffs.stream().map(Tariff::contract).forEach(contract -> compare(old.tariff(contract), now.tariff(contract)));
    }

    private void compare(Tariff old, Tariff now) {
        Contract contract = now.contract();
        LocalDate end = Dates.later(last, contract.start());
        NavigableMap<LocalDate, List<Read>> reads = now.tracer().readsByFirstUse(end);
        reads.values().stream()
                .flatMap(List::stream)
                .filter(read -> read.restsOn(codes))
                .forEach(read -> noteUnused(contract, read));
        LocalDate first = hasOtherSeries || contract.vatSeries().stream().anyMatch(codes::contains)
                ? contract.start()
                : firstChange(reads);
        Set<Move> found = new LinkedHashSet<>();
        for (LocalDate day : reads.tailMap(first, true).keySet()) {
            contract.clauseOn(day).prices().stream()
                    .filter(price -> price.tiers() == null)
                    .forEach(price -> move(old, now, price, day).ifPresent(found::add));
        }
        moves.addAll(found);
    }

    private LocalDate firstChange(NavigableMap<LocalDate, List<Read>> reads) {
        Predicate<Read> differs =
                read -> read.restsOn(codes) && readChanges.of(read).differs();
        return reads.entrySet().stream()
                .filter(day -> day.getValue().stream().anyMatch(differs))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(LocalDate.MAX);
    }

    private void noteUnused(Contract contract, Read read) {
        ReadChanges.Change change = readChanges.of(read);
        if (change.unused() != null) {
            unused.add(
                    new Unused(change.unused(), contract.id(), read.adjustment(), read.asOf(), change.isRevision(), 1));
        }
    }

    private Optional<Move> move(Tariff old, Tariff now, Price price, LocalDate day) {
        Optional<PriceInForce> before = price(old, price, day);
        Optional<PriceInForce> after = price(now, price, day);
        Optional<PriceFigures> was = before.map(PriceFigures::of);
        Optional<PriceFigures> is = after.map(PriceFigures::of);
        if (was.equals(is)) {
            return Optional.empty();
        }
        boolean sameNet = was.isPresent() && is.filter(was.get()::hasNetOf).isPresent();
        Function<PriceInForce, Optional<Amount>> figure = sameNet ? PriceInForce::grossIfTaxed : Repricing::net;
        after.ifPresent(moved ->
                moved.warnings().stream().filter(Doubt.SETTLED_MOVED::names).forEach(unsettled::add));
        PriceInForce either = after.or(() -> before).orElseThrow();
        return Optional.of(new Move(
                now.contract().id(),
                price.name(),
                sameNet ? day : either.validFrom(),
                before.flatMap(figure).orElse(null),
                after.flatMap(figure).orElse(null),
                price.unit(),
                sameNet));
    }

    private static Optional<Amount> net(PriceInForce price) {
        return Optional.of(price.step().amount());
    }

    private static Optional<PriceInForce> price(Tariff tariff, Price price, LocalDate day) {
        return new Faults()
                .get(() -> tariff.calculate(Query.on(day), price.name()).price(price.name()));
    }
}
