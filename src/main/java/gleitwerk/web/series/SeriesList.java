package gleitwerk.web.series;

import gleitwerk.number.Amount;
import gleitwerk.series.Catalog;
import gleitwerk.series.Observation;
import gleitwerk.series.Series;
import gleitwerk.series.SeriesId;
import gleitwerk.series.SeriesStore;
import gleitwerk.web.site.Addresses;
import gleitwerk.web.site.Visit;
import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The page of the stored series, in the order of their names. */
record SeriesList(List<Line> series) {
    record Line(
            String name,
            String href,
            SeriesId id,
            String source,
            List<Extent> extents,
            Observation last,
            boolean provisional,
            Amount latest) {}

    static SeriesList of(Visit visit) {
        SeriesStore store = visit.snapshot().workspace().store();
        return new SeriesList(store.all().stream()
                .filter(series -> !series.latest().isEmpty())
                .map(series -> line(series, store.catalog()))
                .sorted(Comparator.comparing(Line::name, Collator.getInstance(Locale.GERMAN)))
                .toList());
    }

    private static Line line(Series series, Catalog catalog) {
        Observation last = series.latest().get(series.latest().size() - 1);
        return new Line(
                nameOf(series.id(), catalog),
                Addresses.series(series.id()),
                series.id(),
                catalog.entry(series.id().code()).source(),
                Extent.of(series),
                last,
                last.status().isProvisional(),
                last.amount());
    }

    /** Its code, if no catalog has a name. */
    static String nameOf(SeriesId id, Catalog catalog) {
        String label = catalog.entry(id.code()).label();
        return label.isEmpty() ? id.code() : label;
    }
}
