package gleitwerk.documents;

import gleitwerk.contract.Clause;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Price;
import gleitwerk.period.Dates;
import gleitwerk.pricing.IndexChange;
import java.time.LocalDate;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Which prices of a clause the index changes of one adjustment reach: directly, through another price, or not at all. */
record ChangeReach(Clause clause, List<IndexChange> changes) {
    boolean isChanging(Price price) {
        return changes.stream().anyMatch(change -> change.price().name().equals(price.name()));
    }

    /** Whether it moves only because it names a changing price. */
    boolean isFollower(Price price) {
        return price.tiers() == null && !isChanging(price) && !behind(price).isEmpty();
    }

    /** The price's own changes if it has any, else those of the prices that it names. */
    List<IndexChange> behind(Price price) {
        Collection<? extends Definition> sources = isChanging(price) ? List.of(price) : clause.behind(price);
        Set<String> names = sources.stream().map(Definition::name).collect(Collectors.toSet());
        return changes.stream()
                .filter(change -> names.contains(change.price().name()))
                .toList();
    }

    List<Price> followers() {
        return clause.prices().stream().filter(this::isFollower).toList();
    }

    /** A price that meets a changing index only at its own next adjustment is not among them. */
    List<Price> untouched() {
        Set<String> changing =
                changes.stream().map(change -> change.index().name()).collect(Collectors.toSet());
        return clause.prices().stream()
                .filter(price -> price.tier() == null)
                .filter(price ->
                        clause.behind(price).stream().map(Definition::name).noneMatch(changing::contains))
                .toList();
    }

    /** The first change of each index, which several prices may share. */
    List<IndexChange> onePerIndex() {
        Map<String, IndexChange> first = new LinkedHashMap<>();
        changes.forEach(change -> first.putIfAbsent(change.index().name(), change));
        return List.copyOf(first.values());
    }

    LocalDate day() {
        return latest(changes);
    }

    LocalDate dayFor(Price price) {
        return latest(behind(price));
    }

    private static LocalDate latest(List<IndexChange> changes) {
        return changes.stream().map(IndexChange::adjustment).reduce(LocalDate.MIN, Dates::later);
    }
}
