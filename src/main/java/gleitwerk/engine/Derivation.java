package gleitwerk.engine;

import static java.util.Objects.requireNonNull;

import gleitwerk.contract.Clause;
import gleitwerk.contract.ClauseNames;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.IndexChange;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Query;
import gleitwerk.pricing.Step;
import gleitwerk.pricing.VatRate;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The work for one query. It hands out one {@link Scope} for each price at each moment that the answer needs. */
final class Derivation {
    /** In levels of formula trees; see {@link #resultOf}. */
    private static final int STACK_BUDGET = 300;

    /** Unwinds the stack so that an earlier price can be worked out from its bottom. */
    private static final class Deferred extends RuntimeException {
        private static final long serialVersionUID = 1L;
        private final transient Scope scope;

        Deferred(Scope scope) {
            super(null, null, false, false);
            this.scope = scope;
        }
    }

    record ScopeKey(String price, Moment moment) {}

    final Tariff tariff;
    final Contract contract;
    final LocalDate start;

    private final Query query;
    private final Map<String, Step> given = new HashMap<>();
    private final Map<ScopeKey, Scope> scopes;
    private int stackInUse;

    Derivation(Tariff tariff, Query query) {
        this(tariff, query, new HashMap<>());
    }

    /** Queries that differ only in their day can share their scopes, so that a chain is followed once. */
    Derivation(Tariff tariff, Query query, Map<ScopeKey, Scope> scopes) {
        this.scopes = scopes;
        this.tariff = tariff;
        this.contract = tariff.contract();
        this.query = query;
        this.start = query.supplyStart().orElse(contract.start());
        if (query.day().isBefore(start)) {
            throw Diagnostic.at(
                            Location.of(contract.file()),
                            "there is no price on " + query.day() + ": supply starts on " + start)
                    .refusal();
        }
        Faults faults = new Faults();
        query.given()
                .forEach((written, amount) -> faults.attempt(() -> {
                    String key = contract.requireKey(written, query.day());
                    if (given.put(key, Step.Stated.of(key, amount, Step.Origin.GIVEN)) != null) {
                        throw Refusal.of(key + " is given twice");
                    }
                }));
        faults.refuseIfAny();
    }

    Calculation calculate(Predicate<Price> wanted) {
        Faults faults = new Faults();
        List<Scope> priced = new ArrayList<>();
        for (Price price :
                contract.clauseOn(query.day()).prices().stream().filter(wanted).toList()) {
            Scope scope = askedScope(price);
            faults.get(() -> fromBottomOfStack(scope::result)).ifPresent(result -> priced.add(scope));
        }
        Optional<VatRate> vat = faults.get(() -> VatRate.on(query.day(), contract.vat(), tariff.store()));
        faults.refuseIfAny();
        return new Calculation(
                contract,
                query,
                vat.orElseThrow(),
                priced.stream()
                        .map(scope -> Summary.of(scope, vat.orElseThrow()))
                        .toList());
    }

    Step figure(String key) {
        Clause clause = contract.clauseOn(query.day());
        Price owner = clause.prices().stream()
                .filter(price -> price.name().equals(key)
                        || ClauseNames.baseName(price.name()).equals(key))
                .findFirst()
                .or(() -> clause.prices().stream()
                        .filter(price -> clause.uses(price).keys().contains(key))
                        .max(Comparator.comparing(
                                price -> askedScope(price).moment.adjustment())))
                .orElse(clause.prices().get(0));
        return fromBottomOfStack(() -> askedScope(owner).resolve(key));
    }

    Optional<PriceInForce> asCharged(String name) {
        return contract.clauseOn(query.day()).prices().stream()
                .filter(price -> price.name().equals(name))
                .findFirst()
                .flatMap(price ->
                        Summary.asCharged(askedScope(price), VatRate.on(query.day(), contract.vat(), tariff.store())));
    }

    List<IndexChange> indexChanges() {
        return contract.clauseOn(query.day()).prices().stream()
                .map(this::askedScope)
                .flatMap(
                        scope -> scope.uses().indices().stream().flatMap(index -> scope.indices.change(index).stream()))
                .toList();
    }

    /** The same query on another day, for supply since the contract's own start. */
    Derivation fromContractStart(LocalDate day) {
        return new Derivation(tariff, Query.on(day).setAll(query.given()));
    }

    private Scope askedScope(Price price) {
        return scope(
                price, new Moment(query.day(), lastAdjustment(price, query.day()), true, query.isBeforeIndexChanges()));
    }

    Scope scope(Price price, Moment moment) {
        return scopes.computeIfAbsent(
                new ScopeKey(price.name(), moment),
                key -> new Scope(this, contract.clauseOn(moment.day()), price, moment, null));
    }

    LocalDate lastAdjustment(Price price, LocalDate day) {
        return price.schedule().lastBy(day, contract.since(price, start));
    }

    LocalDate calculationDate(Moment moment) {
        LocalDate usual = moment.adjustment().plus(contract.calculatedAfter());
        return moment.asked() ? query.calculationDate().orElse(usual) : usual;
    }

    /** The base price as given or as the contract states it, before any price-neutral change. */
    Step statedBase(Price price) {
        String name = ClauseNames.baseName(price.name());
        return given(name).orElseGet(() -> Step.Stated.of(name, requireNonNull(price.base()), Step.Origin.CONTRACT));
    }

    Optional<Step> given(String key) {
        return Optional.ofNullable(given.get(key));
    }

    /** The last price charged within those days. The record belongs to the contract's own base price and start. */
    Optional<Step.Stated> charged(String price, LocalDate from, LocalDate to) {
        if (contract.charged().isEmpty()
                || given.containsKey(ClauseNames.baseName(price))
                || !start.equals(contract.start())) {
            return Optional.empty();
        }
        return contract.charged().subMap(from, true, to, true).descendingMap().entrySet().stream()
                .flatMap(entry -> Stream.ofNullable(entry.getValue().get(price))
                        .map(amount -> new Step.Stated(price, amount, Step.Origin.CHARGED, entry.getKey(), null)))
                .findFirst();
    }

    /**
     * The price of another moment. A chain of monthly adjustments over decades would overflow the stack, so past a
     * budget the earlier price is deferred: it is worked out first, and then the caller starts again and finds it done.
     */
    Step resultOf(Scope earlier) {
        if (stackInUse > STACK_BUDGET && !earlier.isDone()) {
            throw new Deferred(earlier);
        }
        int levels = earlier.uses().depth();
        stackInUse += levels;
        try {
            return earlier.result();
        } finally {
            stackInUse -= levels;
        }
    }

    private Step fromBottomOfStack(Supplier<Step> work) {
        Deque<Scope> deferred = new ArrayDeque<>();
        while (true) {
            try {
                while (!deferred.isEmpty()) {
                    // A refusal stays with its scope, and reaches the caller when that asks again.
                    new Faults().attempt(deferred.element()::result);
                    deferred.pop();
                }
                return work.get();
            } catch (Deferred tooDeep) {
                deferred.push(tooDeep.scope);
            }
        }
    }
}
