package gleitwerk.audit;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Clause;
import gleitwerk.contract.ClauseNames;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.diagnostic.Faults;
import gleitwerk.engine.Tariff;
import gleitwerk.number.Amount;
import gleitwerk.period.Months;
import gleitwerk.pricing.Query;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Warnings about a price's first period, in which a contract most easily says something other than was meant. */
final class OpeningLint {
    /** A window of the year before last, and a start late in the year, leave a gap of under two years. */
    private static final int MOST_YEARS_SINCE_BASE = 3;

    private OpeningLint() {}

    static List<Diagnostic> of(Tariff tariff) {
        List<Diagnostic> warnings = new ArrayList<>();
        tariff.contract().clauses().forEach((from, clause) -> {
            for (Price price : clause.prices()) {
                if (price.since().equals(from) && !tariff.contract().hasEndedBy(from)) {
                    indexedFromStart(tariff, clause, price).ifPresent(warnings::add);
                    clause.uses(price)
                            .indices()
                            .forEach(index ->
                                    earlyBasePeriod(clause, price, index).ifPresent(warnings::add));
                }
            }
        });
        return warnings;
    }

    private static Optional<Diagnostic> indexedFromStart(Tariff tariff, Clause clause, Price price) {
        List<Index> read = clause.uses(price).indices().stream()
                .filter(index -> isMeasuredByBase(clause, price, index) && !clause.opensAtBase(price, index))
                .toList();
        if (price.firstPeriod() != null || clause.opensChain(price) || read.isEmpty()) {
            return Optional.empty();
        }
        // Without the index values there is no figure that could mislead.
        return new Faults().get(() -> compare(tariff, price, read)).flatMap(warning -> warning);
    }

    /** In {@code 0,2 × CO2} the index is passed on, even if another price compares it with its base value. */
    private static boolean isMeasuredByBase(Clause clause, Price price, Index index) {
        Predicate<Price> usesBase = user -> clause.uses(user).keys().contains(ClauseNames.baseName(index.name()));
        return clause.hasBase(index)
                && (usesBase.test(price) || clause.prices().stream().noneMatch(usesBase));
    }

    private static Optional<Diagnostic> compare(Tariff tariff, Price price, List<Index> read) {
        Query first = Query.on(price.since());
        Map<String, Amount> bases = new LinkedHashMap<>();
        read.forEach(index -> bases.put(
                index.name(),
                tariff.figure(first, price.name(), ClauseNames.baseName(index.name()))
                        .amount()));
        Amount indexed = tariff.figure(first, price.name(), price.name()).amount();
        Amount atBase =
                tariff.figure(first.setAll(bases), price.name(), price.name()).amount();
        if (indexed.value().equals(atBase.value())) {
            return Optional.empty();
        }
        return Optional.of(Diagnostic.at(
                        price.location(),
                        say("audit.indexedFromStart", price.name(), price.since(), indexed, bases.keySet(), atBase))
                .as(Doubt.INDEXED_FROM_START));
    }

    private static Optional<Diagnostic> earlyBasePeriod(Clause clause, Price price, Index index) {
        Months period = index.basePeriod();
        if (period == null || !(clause.opensAtBase(price, index) || clause.opensChain(price))) {
            return Optional.empty();
        }
        LocalDate after = period.last().plusMonths(1).atDay(1);
        if (!price.since().isAfter(after.plusYears(MOST_YEARS_SINCE_BASE))) {
            return Optional.empty();
        }
        return Optional.of(Diagnostic.at(
                        index.location(),
                        say("audit.earlyBasePeriod", index.name(), period, MOST_YEARS_SINCE_BASE, price.since()))
                .as(Doubt.EARLY_BASE_PERIOD));
    }
}
