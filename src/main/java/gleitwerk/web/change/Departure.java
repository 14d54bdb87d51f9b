package gleitwerk.web.change;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Clause;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Tariff;
import gleitwerk.period.Dates;
import gleitwerk.rules.Succession;
import gleitwerk.series.SeriesId;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * An index on the series that it is to leave.
 *
 * @param succession present if the rules know that the series is retired
 * @param adjustments those that read this series, up to the first that is still to come; never empty
 */
record Departure(
        Tariff tariff, Index index, SeriesId series, Optional<Succession> succession, List<LocalDate> adjustments) {
    /** As the index stands at the adjustment in force on a day. */
    static Departure of(Tariff tariff, String name, LocalDate day, LocalDate today) {
        Contract contract = tariff.contract();
        Clause clause = contract.clauseOn(day);
        Index index = clause.indices().stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Refusal.of(say("change.noSuchIndex", Diagnostic.quote(name))));
        LocalDate horizon = Dates.later(Dates.later(day, today), index.since()).plusYears(1);
        NavigableSet<LocalDate> all = readers(clause, index).stream()
                .flatMap(price -> price.schedule().between(index.since(), contract.withinSupply(horizon)).stream())
                .filter(adjustment -> contract.clauseOn(adjustment).indices().contains(index))
                .collect(Collectors.toCollection(TreeSet::new));
        if (all.isEmpty()) {
            throw Refusal.of(say("change.neverAdjusted", name));
        }
        SeriesId series = tariff.plan(index, Objects.requireNonNullElse(all.floor(day), all.first()))
                .series();
        return new Departure(
                tariff,
                index,
                series,
                Succession.of(series, tariff.rules()),
                all.stream()
                        .filter(adjustment ->
                                tariff.plan(index, adjustment).series().equals(series))
                        .toList());
    }

    /** The prices whose own formula reads the index. A price with tiers stands as these. */
    static List<Price> readers(Clause clause, Index index) {
        return clause.prices().stream()
                .filter(price ->
                        price.tiers() == null && clause.uses(price).indices().contains(index))
                .toList();
    }

    /** The first since the series was retired that it cannot serve; if it goes on, the first that is still to come. */
    LocalDate likelyAdjustment(LocalDate today) {
        LocalDate earliest = succession.map(Succession::day).orElse(today);
        return adjustments.stream()
                .filter(day -> !day.isBefore(earliest) && (succession.isEmpty() || !isServed(day)))
                .findFirst()
                .orElse(adjustments.get(adjustments.size() - 1));
    }

    private boolean isServed(LocalDate adjustment) {
        return tariff.tracer().readsAt(adjustment).stream()
                .filter(read ->
                        read.index().equals(index) && read.series().code().equals(series.code()))
                .allMatch(read ->
                        new Faults().get(() -> read.mean(tariff.store())).isPresent());
    }

    Optional<SeriesId> successor() {
        return succession.flatMap(Succession::successor);
    }
}
