package gleitwerk.web.series;

import static gleitwerk.message.Message.say;

import gleitwerk.message.Text;
import gleitwerk.period.Delivery;
import gleitwerk.series.SeriesId;
import gleitwerk.web.site.Answer;
import gleitwerk.web.site.Rejection;
import gleitwerk.web.site.Section;
import gleitwerk.web.site.Site;
import gleitwerk.web.site.Visit;
import io.javalin.http.HttpStatus;
import java.util.Optional;
import java.util.function.Supplier;

/** The addresses of the stored series and of importing. */
public final class SeriesRoutes {
    private SeriesRoutes() {}

    public static void addTo(Site site) {
        site.get(
                "/indices",
                Section.SERIES,
                visit -> new Answer.Page("series/indices.html", say("site.series"), SeriesList.of(visit)));
        site.get("/series", Section.SERIES, visit -> {
            SeriesPage page = SeriesPage.of(visit);
            return new Answer.Page("series/series.html", Text.of(page.name()), page);
        });
        site.post(
                "/import", Section.SERIES, visit -> new Answer.Part("series/import.html", ImportDialog.ofFile(visit)));
        site.post(
                "/values", Section.SERIES, visit -> new Answer.Part("series/import.html", ImportDialog.ofTyped(visit)));
    }

    /** The series that the fields {@code code}, {@code base} and {@code delivery} name. */
    static SeriesId seriesOf(Visit visit) {
        Supplier<Rejection> unknown = () -> new Rejection(HttpStatus.NOT_FOUND, say("seriesPage.unknown"));
        Optional<String> base = visit.field("base");
        if (base.filter(year -> !year.matches("\\d{4}")).isPresent()) {
            throw unknown.get();
        }
        return new SeriesId(
                visit.field("code").orElseThrow(unknown),
                base.map(Integer::valueOf).orElse(null),
                visit.field("delivery")
                        .map(product -> Delivery.parse(product).orElseThrow(unknown))
                        .orElse(null));
    }
}
