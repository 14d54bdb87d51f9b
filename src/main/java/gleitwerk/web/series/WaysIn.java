package gleitwerk.web.series;

import static gleitwerk.message.Message.say;

import gleitwerk.message.Text;
import gleitwerk.rules.Succession;
import gleitwerk.series.Catalog;
import gleitwerk.series.SeriesId;

/** Says where new values of a series come from, or why none will. */
public final class WaysIn {
    private WaysIn() {}

    /** The table to get; it comes to nothing if no catalog names one. */
    public static Text download(SeriesId id, Catalog catalog) {
        Catalog.Entry entry = catalog.entry(id.code());
        return entry.table().isEmpty() ? Text.NONE : say("seriesPage.download", entry.table(), entry.key());
    }

    public static Text retirement(Succession end) {
        return Text.sentences(
                say("seriesPage.retired", end.day()),
                end.successor()
                        .<Text>map(next -> say("seriesPage.successor", next))
                        .orElse(Text.NONE));
    }
}
