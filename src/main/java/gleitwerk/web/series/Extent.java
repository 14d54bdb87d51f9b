package gleitwerk.web.series;

import static gleitwerk.message.Message.say;

import gleitwerk.message.Text;
import gleitwerk.period.Period;
import gleitwerk.series.Coverage;
import gleitwerk.series.Series;
import java.util.List;

/** What is stored of a series in periods of one length, in words. {@code gaps} comes to nothing if there are none. */
record Extent(Text span, Text gaps) {
    static List<Extent> of(Series series) {
        return Coverage.of(series).stream().map(Extent::of).toList();
    }

    private static Extent of(Coverage stored) {
        Period first = stored.first().period();
        Text span = stored.count() == 1
                ? first
                : say("common.span", first, stored.last().period());
        return new Extent(
                say("seriesPage.extent", span, stored.count()),
                stored.gaps().isEmpty() ? Text.NONE : say("seriesPage.gaps", stored.gaps()));
    }
}
