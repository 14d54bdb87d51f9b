package gleitwerk.documents;

import gleitwerk.period.Period;
import gleitwerk.presentation.Marks;
import gleitwerk.presentation.SeriesWords;
import gleitwerk.presentation.Wording;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.series.Catalog;
import gleitwerk.series.Observation;
import gleitwerk.series.SeriesId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Says that a document is a forecast, and what it assumes. It goes onto the finished page, whatever template made that. */
final class ForecastNotice {
    private static final String BOX = "display: block !important; margin: 0 0 1em; padding: 0.5em 0.9em;"
            + " border: 2pt dashed #8a3b00; background: #fff4e0; color: #1d2b33";
    private static final String SIGN = "font-size: 0.8em; font-weight: bold; line-height: 1; vertical-align: 0.3em;"
            + " color: #8a3b00; text-decoration: none";
    private static final String ON_EVERY_PAGE = """
            @page { @top-center { content: "%s"; font: bold 9pt "DejaVu Sans Condensed", sans-serif; color: #8a3b00; } }
            @page { margin-top: 17mm; }""";

    private final Wording wording;
    private final List<String> assumptions;

    /** {@code shown} are all prices of the document, earlier ones too. */
    ForecastNotice(Collection<PriceInForce> shown, Catalog catalog, Wording wording) {
        this.wording = wording;
        Map<SeriesId, List<Observation>> assumed = shown.stream()
                .flatMap(PriceInForce::observations)
                .filter(Observation::isAssumed)
                .sorted(Observation.ORDER)
                .collect(Collectors.groupingBy(Observation::series, TreeMap::new, Collectors.toList()));
        SeriesWords names = new SeriesWords(catalog, wording);
        this.assumptions = assumed.entrySet().stream()
                .map(series -> assumption(names.describe(series.getKey()), series.getValue()))
                .toList();
    }

    private String assumption(String series, List<Observation> values) {
        Observation first = values.get(0);
        String periods =
                spans(values.stream().map(Observation::period).distinct().toList());
        return values.stream().allMatch(first::hasValueOf)
                ? wording.say(
                        "assumedAt", series, periods, Marks.on(wording.formats().number(first.amount()), true))
                : wording.say("assumedFor", series, periods);
    }

    /** Published periods can lie between assumed ones. A weekend between trading days is no break. */
    private String spans(List<Period> periods) {
        List<String> spans = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= periods.size(); next++) {
            Period last = periods.get(next - 1);
            if (next == periods.size()
                    || periods.get(next).start().isAfter(last.end().plusWeeks(1))) {
                spans.add(wording.periods(periods.get(first), last));
                first = next;
            }
        }
        return String.join(", ", spans);
    }

    String heading() {
        return wording.say("forecastHeading");
    }

    String explanation() {
        return wording.say("forecastExplanation", Marks.ASSUMED);
    }

    /** A sentence for each series. */
    List<String> assumptions() {
        return assumptions;
    }

    void stamp(Document page) {
        Element box = page.body().prependElement("div").attr("role", "note").attr("style", BOX);
        line(box, heading()).attr("style", "margin: 0; font-size: 1.3em; font-weight: bold; color: #8a3b00");
        line(box, explanation());
        assumptions.forEach(text -> line(box, text));
        page.body().select("*:not(style, script, svg *)").stream()
                .flatMap(element -> element.textNodes().stream())
                .toList()
                .forEach(this::explainSigns);
        if (!page.title().startsWith(wording.say("sheetTitle"))) {
            page.title(page.title().isEmpty() ? heading() : heading() + ": " + page.title());
        }
        page.head().appendElement("meta").attr("name", "subject").attr("content", heading());
        page.head().appendElement("meta").attr("name", "description").attr("content", heading());
        page.head().appendElement("style").html(ON_EVERY_PAGE.formatted(wording.say("forecastPage", Marks.ASSUMED)));
    }

    private static Element line(Element box, String text) {
        return box.appendElement("p").attr("style", "margin: 0.25em 0").text(text);
    }

    /** As an abbreviation, which a screen reader or a tooltip spells out. */
    private void explainSigns(TextNode text) {
        String[] parts = text.getWholeText().split(Marks.ASSUMED, -1);
        for (int i = 0; i < parts.length - 1; i++) {
            text.before(new TextNode(parts[i]));
            text.before(new Element("abbr")
                    .attr("title", wording.say("assumed"))
                    .attr("style", SIGN)
                    .text(Marks.ASSUMED));
        }
        text.text(parts[parts.length - 1]);
    }
}
