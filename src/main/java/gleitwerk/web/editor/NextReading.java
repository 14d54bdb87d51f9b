package gleitwerk.web.editor;

import static gleitwerk.message.Message.say;
import static java.nio.charset.StandardCharsets.UTF_8;

import gleitwerk.contract.Clause;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Index;
import gleitwerk.diagnostic.Faults;
import gleitwerk.engine.Engine;
import gleitwerk.engine.Tariff;
import gleitwerk.file.InputFile;
import gleitwerk.json.JsonEdit;
import gleitwerk.message.Text;
import gleitwerk.period.Dates;
import gleitwerk.web.site.LiveWorkspace;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;

/** Asks the rules what an index's window selects at its next adjustment, even while the draft does not load. */
record NextReading(LiveWorkspace.Snapshot snapshot, DraftText text, Draft draft) {
    private static final String PROBE = """
            { "format": 1, "start": "%s", "adjusts": %s,
              "indices": { %s: { "series": %s, "window": %s%s } },
              "prices": { "Probe": { "formula": %s, "unit": "EUR/a", "round": 2 } } }""";

    Optional<Text> of(Place index) {
        if (text.text(index.at("window")).isEmpty()) {
            return Optional.empty();
        }
        return new Faults()
                .get(() -> read(draft.tariff() == null ? probe(index) : draft.tariff(), index.key()))
                .orElse(Optional.empty());
    }

    private Optional<Text> read(Tariff tariff, String name) {
        Contract contract = tariff.contract();
        LocalDate now = Dates.later(contract.start(), snapshot.today());
        // The form shows the first clause, which an amendment may have replaced since.
        Clause clause = contract.clauseOn(contract.start());
        return clause.find(name)
                .filter(Index.class::isInstance)
                .map(Index.class::cast)
                .flatMap(index -> clause.prices().stream()
                        .filter(price -> clause.uses(price).indices().contains(index))
                        .map(price -> price.schedule().firstAfter(now))
                        .min(Comparator.naturalOrder())
                        .filter(day -> !contract.hasEndedBy(day)
                                && contract.clauseOn(day).indices().contains(index))
                        .map(day -> say(
                                "editor.selects", day, tariff.plan(index, day).window())));
    }

    /** A contract that has this index alone. */
    private Tariff probe(Place index) {
        String name = JsonEdit.quote(index.key());
        String series = text.text(index.at("series"));
        String json = PROBE.formatted(
                Dates.parse(text.text(Place.of("start"))).orElse(snapshot.today()),
                text.written(Windows.adjustmentsOf(text, index)).orElse("[\"01-01\"]"),
                name,
                JsonEdit.quote(series.isEmpty() ? "X" : series),
                JsonEdit.quote(text.text(index.at("window"))),
                text.written(index.at("baseYear"))
                        .map(year -> ", \"baseYear\": " + year)
                        .orElse(""),
                name);
        Contract contract = snapshot.workspace().read(InputFile.of(draft.file().name(), json.getBytes(UTF_8)));
        return new Engine(snapshot.engine().store(), snapshot.workspace().rules()).tariff(contract);
    }
}
