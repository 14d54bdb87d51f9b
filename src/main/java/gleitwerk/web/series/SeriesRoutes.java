package gleitwerk.web.series;

import static gleitwerk.message.Message.say;

import gleitwerk.web.site.Answer;
import gleitwerk.web.site.Section;
import gleitwerk.web.site.Site;

/** The addresses of the stored series and of importing. */
public final class SeriesRoutes {
    private SeriesRoutes() {}

    public static void addTo(Site site) {
        site.get(
                "/indices",
                Section.SERIES,
                visit -> new Answer.Page(
                        "series/indices.html",
                        say("site.series"),
                        SeriesList.series(visit.snapshot(), visit.wording())));
        site.post(
                "/import",
                Section.SERIES,
                visit -> new Answer.Part(
                        "series/import.html", new Upload(visit.context(), visit.snapshot()).model(visit.wording())));
    }
}
