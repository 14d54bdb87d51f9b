package gleitwerk.engine;

import static java.util.Objects.requireNonNull;

import gleitwerk.contract.Price;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;

/** The links to the prices of one day, for all customers of a tariff who override the same names. */
final class Entrance {
    record Key(Tariff tariff, Overrides overrides, LocalDate day) {}

    private final LocalDate day;
    private final Map<String, Link> links = new HashMap<>();

    Entrance(Key key) {
        this.day = key.day;
        key.tariff.contract().clauseOn(day).prices().forEach(price -> links.put(price.name(), new Link(true)));
    }

    LocalDate day() {
        return day;
    }

    Link to(Price price) {
        return requireNonNull(links.get(price.name()));
    }
}
