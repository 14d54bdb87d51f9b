package gleitwerk.pricing;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Contract;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Suggestions;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.period.Dates;
import gleitwerk.series.Footing;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The prices of one contract on one day, with every input, rule and rounding behind them. Immutable.
 *
 * @param usualVat the contract's, which a price may depart from; absent on a day before the first rate
 * @param prices in the contract's order
 */
public record Calculation(
        Contract contract, Query query, @Nullable VatRate usualVat, List<PriceInForce> prices) {

    public LocalDate day() {
        return query.day();
    }

    /** The contract's VAT; refused on a day before the first rate. */
    public VatRate vat() {
        if (usualVat == null) {
            throw VatRate.missing(day());
        }
        return usualVat;
    }

    /** The prices whose VAT is not the contract's. */
    public List<PriceInForce> taxedOtherwise() {
        Optional<Rational> usual =
                Optional.ofNullable(usualVat).map(rate -> rate.percent().value());
        return prices.stream()
                .filter(price -> !price.vatPercent().map(Amount::value).equals(usual))
                .toList();
    }

    /** The price of that name; refused if the contract has none on this day. */
    public PriceInForce price(String name) {
        return find(name)
                .orElseThrow(() -> Diagnostic.of(
                                say("engine.noSuchPrice", contract.id(), Diagnostic.quote(name), day()))
                        .withHint(Suggestions.hint(
                                name, prices.stream().map(PriceInForce::name).toList()))
                        .refusal());
    }

    public Optional<PriceInForce> find(String name) {
        return Stream.concat(prices.stream(), prices.stream().flatMap(price -> price.tiers().stream()))
                .filter(price -> price.name().equals(name))
                .findFirst();
    }

    /** The same with each price that has tiers replaced by them, as in a price table. */
    public Calculation byTier() {
        return new Calculation(
                contract,
                query,
                usualVat,
                prices.stream().flatMap(PriceInForce::parts).toList());
    }

    /** The day since which none of the net prices has changed. */
    public LocalDate validFrom() {
        return prices.stream().map(PriceInForce::validFrom).reduce(LocalDate.MIN, Dates::later);
    }

    public boolean isProvisional() {
        return prices.stream().anyMatch(PriceInForce::isProvisional);
    }

    /** Whether it is a forecast, with a price that rests on a value that is not published. */
    public boolean isAssumed() {
        return prices.stream().anyMatch(PriceInForce::isAssumed);
    }

    /** The steps that rest on an assumed value, told apart by identity. */
    public Set<Step> assumedSteps() {
        Set<Step> assumed = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Step step : steps()) {
            if ((step instanceof Step.Reading reading && reading.mean().footing() == Footing.ASSUMED)
                    || step.inputs().stream().anyMatch(assumed::contains)) {
                assumed.add(step);
            }
        }
        return assumed;
    }

    /** Whatever casts doubt on one of the prices, unless the contract has accepted it. */
    public List<Diagnostic> warnings() {
        return Diagnostic.onePerKindAndPlace(
                prices.stream().flatMap(price -> price.warnings().stream()).toList());
    }

    public List<Step> steps() {
        return Step.inOrder(results());
    }

    public Stream<Step.Reading> assumedReadings() {
        return Step.assumedBehind(results());
    }

    private List<Step> results() {
        return prices.stream()
                .flatMap(PriceInForce::parts)
                .map(PriceInForce::step)
                .toList();
    }

    /** Each index once for each adjustment that reads it, the latest adjustment first. */
    public List<IndexUse> indices() {
        Map<String, IndexUse> distinct = new LinkedHashMap<>();
        latestFirst()
                .flatMap(price -> price.indices().stream())
                .forEach(use -> distinct.merge(use.index().name() + "@" + use.adjustment(), use, IndexUse::merge));
        return List.copyOf(distinct.values());
    }

    public Stream<PriceInForce> latestFirst() {
        return prices.stream()
                .flatMap(PriceInForce::parts)
                .sorted(Comparator.comparing(PriceInForce::adjustment).reversed());
    }

    /** Short on purpose: a record's own text would spell out the whole graph. */
    @Override
    public String toString() {
        return contract.id() + " on " + day() + ": " + prices;
    }
}
