package gleitwerk.audit;

import static gleitwerk.message.Message.say;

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
            return Optional.of(Diagnostic.at(index.location(), say("audit.unknownSeries", Diagnostic.quote(code)))
                    .withHint(near.isEmpty() ? null : Suggestions.didYouMean(near))
                    .as(Doubt.UNKNOWN_SERIES));
        }
        List<SeriesId> stored = store.withCode(code);
        if (index.series().baseYear() == null
                && stored.size() == 1
                && stored.get(0).baseYear() != null) {
            return Optional.of(Diagnostic.at(index.location(), say("audit.noBaseYear", index.name(), stored.get(0)))
                    .as(Doubt.NO_BASE_YEAR));
        }
        return Optional.empty();
    }

    private static Optional<Diagnostic> charged(Tariff tariff, LocalDate day, String name, Amount charged) {
        Location location =
                tariff.contract().clauseOn(day).find(name).orElseThrow().location();

        try {
            Amount clause = tariff.figure(Query.on(day), name, name).amount();
            return clause.value().equals(charged.value())
                    ? Optional.empty()
                    : Optional.of(Diagnostic.at(location, say("audit.chargedDiffers", name, charged, day, clause))
                            .as(Doubt.CHARGED_DIFFERS));
        } catch (Refusal refusal) {
            return Optional.of(Diagnostic.at(
                            location,
                            say(
                                    "audit.chargedUnconfirmed",
                                    name,
                                    charged,
                                    day,
                                    refusal.diagnostics().get(0).text()))
                    .as(Doubt.CHARGED_DIFFERS));
        }
    }
}
