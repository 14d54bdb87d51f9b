package gleitwerk.audit;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Clause;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.contract.Unit;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.engine.Customer;
import gleitwerk.engine.Tariff;
import gleitwerk.file.Bundle;
import gleitwerk.number.Currency;
import gleitwerk.period.Dates;
import gleitwerk.rules.ReviewedIndex;
import gleitwerk.rules.ReviewedPrice;
import gleitwerk.rules.Rule;
import gleitwerk.rules.RuleBook;
import gleitwerk.series.Catalog;
import gleitwerk.series.SeriesId;
import gleitwerk.series.SeriesStore;
import gleitwerk.weights.Element;
import gleitwerk.weights.Weigher;
import gleitwerk.weights.Weights;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shows each price and index to the rules, which say what deserves a warning. */
final class ClauseWarnings {
    private final RuleBook rules;
    private final Set<String> ownFiles;

    /** {@code ownFiles} are the names of the workspace's rule files, as against the built-in ones. */
    ClauseWarnings(RuleBook rules, Set<String> ownFiles) {
        this.rules = rules;
        this.ownFiles = ownFiles;
    }

    /**
     * {@code settled} is the last day of supply, or else a day after which no rule changes its mind, so that the series then
     * read is the one that stays.
     */
    List<Diagnostic> of(Tariff tariff, LocalDate settled) {
        Contract contract = tariff.contract();
        Clause clause = contract.clauseOn(settled);
        LocalDate lastRead = contract.end() == null
                ? settled.plusYears(1)
                : clause.prices().stream()
                        .map(price -> price.lastAdjustmentBy(settled))
                        .reduce(contract.start(), Dates::later);
        // The built-in rules cite German law.
        boolean abroad = clause.prices().stream().anyMatch(price -> Currency.of(price.unit()) != Currency.EUR);
        List<Diagnostic> warnings = new ArrayList<>();
        BiConsumer<Definition, Object> review =
                (definition, fact) -> rules.review(contract.lineage(), fact, settled).stream()
                        .filter(warning -> !abroad || warning.rule().isIn(ownFiles))
                        .filter(warning -> contract.end() == null
                                || !retiresAfter(lastRead.plus(contract.calculatedAfter()), warning))
                        .forEach(warning -> warnings.add(about(definition, warning)));
        Weigher weigher = new Weigher(tariff, new Customer(null, List.of(), List.of()), settled);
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
                                    .collect(Collectors.toSet()),
                            // Each tier is shown to the rules by itself, too.
                            byElement(weigher.atBase(price.parts().get(0)))));
        }
        for (Index index : clause.indices()) {
            SeriesId series = new Faults()
                    .get(() -> tariff.plan(index, lastRead).series())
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

    private static Map<String, ReviewedPrice.Weight> byElement(Weights weights) {
        if (!(weights instanceof Weights.Shares shares)) {
            return Map.of();
        }
        return Stream.of(Element.values()).collect(Collectors.toUnmodifiableMap(Element::key, element -> {
            Weights.Range range = shares.of(element);
            return new ReviewedPrice.Weight(range.least(), range.most());
        }));
    }

    private static Diagnostic about(Definition definition, RuleBook.Warning warning) {
        Rule rule = warning.rule();
        return Diagnostic.at(
                        definition.location(),
                        say("ruleWarnings.given", definition.name(), warning.words(), rule.location()))
                .named(rule.warningName());
    }

    /** A base that is retired after the last price was worked out does no harm. */
    private static boolean retiresAfter(LocalDate lastCalculation, RuleBook.Warning warning) {
        return warning.retiredOn().filter(lastCalculation::isBefore).isPresent();
    }

    private static boolean isStatutory(Index index, SeriesStore store) {
        return store.find(index.series()).stream()
                .flatMap(series -> series.latest().stream())
                .anyMatch(value -> Bundle.isBuiltIn(value.location().file()));
    }
}
