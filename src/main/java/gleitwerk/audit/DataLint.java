package gleitwerk.audit;

import gleitwerk.contract.Contract;
import gleitwerk.contract.Index;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.diagnostic.Suggestions;
import gleitwerk.engine.Tariff;
import gleitwerk.number.Amount;
import gleitwerk.pricing.Query;
import gleitwerk.series.SeriesId;
import gleitwerk.series.SeriesStore;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Warnings that come from holding a contract against the stored series. */
final class DataLint {
    private DataLint() {}

    static List<Diagnostic> of(Tariff tariff) {
        List<Diagnostic> warnings = new ArrayList<>();
        Contract contract = tariff.contract();
        contract.clauses()
                .values()
                .forEach(clause ->
                        clause.indices().forEach(index -> series(tariff, index).ifPresent(warnings::add)));
        contract.charged()
                .forEach((day, prices) -> prices.forEach(
                        (name, charged) -> charged(tariff, day, name, charged).ifPresent(warnings::add)));
        return warnings;
    }

    private static Optional<Diagnostic> series(Tariff tariff, Index index) {
        SeriesStore store = tariff.store();
        String code = index.series().code();
        if (!store.codes().contains(code) && store.catalog().entry(code).table().isEmpty()) {
            List<String> near = Suggestions.nearest(code, store.codes());
            return Optional.of(Diagnostic.at(
                            index.location(),
                            "the series " + Diagnostic.quote(code) + " is neither stored nor in a catalog")
                    .withHint(near.isEmpty() ? null : Suggestions.didYouMean(near))
                    .as(Doubt.UNKNOWN_SERIES));
        }
        List<SeriesId> stored = store.withCode(code);
        if (index.series().baseYear() == null
                && stored.size() == 1
                && stored.get(0).baseYear() != null) {
            return Optional.of(Diagnostic.at(
                            index.location(),
                            index.name() + " has no \"baseYear\", so the only stored one is used: " + stored.get(0))
                    .withHint("State it, so that the base value is tied to its base.")
                    .as(Doubt.NO_BASE_YEAR));
        }
        return Optional.empty();
    }

    private static Optional<Diagnostic> charged(Tariff tariff, LocalDate day, String name, Amount charged) {
        Location location =
                tariff.contract().clauseOn(day).find(name).orElseThrow().location();
        String record = name + " was charged at " + charged + " from " + day;
        try {
            Amount clause = tariff.figure(Query.on(day), name, name).amount();
            return clause.value().equals(charged.value())
                    ? Optional.empty()
                    : Optional.of(Diagnostic.at(location, record + ", but the clause gives " + clause)
                            .as(Doubt.CHARGED_DIFFERS));
        } catch (Refusal refusal) {
            return Optional.of(Diagnostic.at(
                            location,
                            record + ", and the clause cannot confirm it: "
                                    + refusal.diagnostics().get(0).message())
                    .as(Doubt.CHARGED_DIFFERS));
        }
    }
}
