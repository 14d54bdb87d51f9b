package gleitwerk.audit;

import gleitwerk.billing.Unit;
import gleitwerk.contract.Clause;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.engine.Tariff;
import gleitwerk.file.Bundle;
import gleitwerk.rules.ReviewedIndex;
import gleitwerk.rules.ReviewedPrice;
import gleitwerk.rules.RuleBook;
import gleitwerk.series.Catalog;
import gleitwerk.series.SeriesId;
import gleitwerk.series.SeriesStore;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shows each price and index to the rules, which say what deserves a warning. */
final class ClauseWarnings {
    private ClauseWarnings() {}

    /** {@code settled} is a day after which no rule changes its mind, so that the series then read is the one that stays. */
    static List<Diagnostic> of(Tariff tariff, RuleBook rules, LocalDate settled) {
        Contract contract = tariff.contract();
        Clause clause = contract.clauses().lastEntry().getValue();
        List<Diagnostic> warnings = new ArrayList<>();
        BiConsumer<Definition, Object> review = (definition, fact) -> rules.review(contract.lineage(), fact, settled)
                .forEach(warning -> warnings.add(Diagnostic.at(
                                definition.location(),
                                definition.name() + " " + warning.text() + " ["
                                        + warning.rule().location() + "]")
                        .named(warning.rule().warningName())));
        for (Price price : clause.prices()) {
            // A statutory figure, such as the CO2 price, is passed on rather than followed.
            boolean indexed =
                    clause.uses(price).indices().stream().anyMatch(index -> !isStatutory(index, tariff.store()));
            boolean energy = Unit.parse(price.unit())
                    .filter(unit -> unit.basis() == Unit.Basis.ENERGY)
                    .isPresent();
            review.accept(
                    price,
                    new ReviewedPrice(
                            price.name(),
                            price.unit(),
                            energy,
                            indexed,
                            clause.behind(price).stream()
                                    .flatMap(definition ->
                                            definition instanceof Index index ? index.roles().stream() : Stream.empty())
                                    .map(Index.Role::key)
                                    .collect(Collectors.toSet())));
        }
        for (Index index : clause.indices()) {
            SeriesId series = new Faults()
                    .get(() -> tariff.plan(index, settled.plusYears(1)).series())
                    .orElse(index.series());
            Catalog.Entry entry = tariff.store().catalog().entry(series.code());
            review.accept(
                    index,
                    new ReviewedIndex(
                            index.name(),
                            series.code(),
                            Objects.requireNonNullElse(series.baseYear(), 0),
                            !(index.source() + entry.source() + entry.table()).isEmpty()));
        }
        return warnings;
    }

    private static boolean isStatutory(Index index, SeriesStore store) {
        return store.find(index.series()).stream()
                .flatMap(series -> series.latest().stream())
                .anyMatch(value -> Bundle.isBuiltIn(value.location().file()));
    }
}
