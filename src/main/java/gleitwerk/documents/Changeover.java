package gleitwerk.documents;

import gleitwerk.compare.IndexChanges;
import gleitwerk.contract.Price;
import gleitwerk.contract.Prose;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.engine.Tariff;
import gleitwerk.number.Amount;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.IndexChange;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Query;
import gleitwerk.series.Catalog;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Works out what the letter for an index change is about: the adjustment in force, with the change and without it. */
final class Changeover {
    private final Tariff tariff;
    private final Query query;
    private final ChangeReach reach;
    private final Calculation after;
    private final List<ChangedPrice> prices;

    Changeover(Tariff tariff, Query query) {
        this.tariff = tariff;
        this.query = query;
        List<IndexChange> changes = IndexChanges.require(tariff, query);
        this.reach = new ChangeReach(tariff.contract().clauseOn(query.day()), changes);
        this.after = tariff.calculate(query, this::isShown);
        this.prices = after.prices().stream()
                .map(price -> ChangedPrice.of(tariff, price, asOld(price)))
                .toList();
    }

    /** A price that only follows another does not hold the letter up if its own index values are missing. */
    private boolean isShown(Price price) {
        return reach.isChanging(price) || (reach.isFollower(price) && canBeCalculated(price));
    }

    private boolean canBeCalculated(Price price) {
        return new Faults().get(() -> tariff.calculate(query, price.name())).isPresent();
    }

    /** Another price whose old figure is on record enters with that. */
    private Query asOld(PriceInForce price) {
        Map<String, Amount> recorded = new LinkedHashMap<>();
        after.prices().stream()
                .filter(other -> !other.name().equals(price.name()))
                .forEach(other -> ChangedPrice.onRecord(other).ifPresent(old -> recorded.put(other.name(), old)));
        return query.setAll(recorded).beforeIndexChanges(reach.dayFor(price.definition()));
    }

    ChangeReach reach() {
        return reach;
    }

    Catalog catalog() {
        return tariff.store().catalog();
    }

    List<ChangedPrice> prices() {
        return prices;
    }

    ChangedPrice priceOf(IndexChange change) {
        return prices.stream()
                .filter(price -> price.now().name().equals(change.price().name()))
                .findFirst()
                .orElseThrow();
    }

    /** With the change. */
    Calculation calculation() {
        return after;
    }

    /** The same for one price alone. */
    Calculation calculationOf(ChangedPrice price) {
        return new Calculation(after.contract(), query, after.usualVat(), List.of(price.now()));
    }

    List<Calculation> oldAndNewCalculations() {
        Stream<Calculation> before = prices.stream().flatMap(price -> Stream.ofNullable(price.before()));
        return Stream.concat(Stream.of(after), before).toList();
    }

    /** Prices with different adjustment days see different figures, so the old one is that of the price that is changing. */
    Optional<Amount> oldFigure(ChangedPrice price, String key) {
        return new Faults()
                .get(() -> tariff.figure(price.asOld(), price.now().name(), key).amount());
    }

    List<Diagnostic> warnings() {
        Prose prose = reach.clause().prose();
        Stream<Diagnostic> gaps = reach.changes().stream().flatMap(change -> IndexWording.gaps(change, prose));
        return Stream.concat(after.warnings().stream(), gaps.distinct()).toList();
    }
}
