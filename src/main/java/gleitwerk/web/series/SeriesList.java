package gleitwerk.web.series;

import gleitwerk.message.Voice;
import gleitwerk.presentation.Model;
import gleitwerk.presentation.Wording;
import gleitwerk.series.Catalog;
import gleitwerk.series.Coverage;
import gleitwerk.series.SeriesStore;
import gleitwerk.web.site.LiveWorkspace;
import java.util.Objects;

/** The page of the stored series. */
final class SeriesList {
    private SeriesList() {}

    static Model series(LiveWorkspace.Snapshot snapshot, Wording wording) {
        SeriesStore store = snapshot.workspace().store();
        return Model.of("pageTitle", wording.say("menu_indices"))
                .with(
                        "series",
                        store.all().stream()
                                .flatMap(series -> Coverage.of(series).stream())
                                .map(coverage -> {
                                    Catalog.Entry entry = store.catalog()
                                            .entry(coverage.series().code());
                                    return Model.of("code", coverage.series().code())
                                            .with(
                                                    "delivery",
                                                    Objects.toString(
                                                            coverage.series().delivery(), ""))
                                            .with(
                                                    "base",
                                                    Objects.toString(
                                                            coverage.series().baseYear(), "–"))
                                            .with("label", entry.label())
                                            .with("source", entry.source())
                                            .with(
                                                    "span",
                                                    wording.periods(
                                                            coverage.first().period(),
                                                            coverage.last().period()))
                                            .with("count", coverage.count())
                                            .with(
                                                    "latest",
                                                    wording.formats()
                                                            .number(coverage.last()
                                                                    .amount()))
                                            .with("provisional", coverage.provisional())
                                            .with("gaps", Voice.PLAIN.show(coverage.gaps()));
                                }));
    }
}
