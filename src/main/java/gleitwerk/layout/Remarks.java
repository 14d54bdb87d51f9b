package gleitwerk.layout;

import gleitwerk.series.Status;
import java.util.Locale;

/** What a remark beside a value says about it. */
final class Remarks {
    private Remarks() {}

    /** From words such as the Bundesbank's "Vorläufiger Wert". Any other remark states nothing. */
    static Status status(String remark) {
        String text = remark.toLowerCase(Locale.ROOT);
        if (text.contains("vorläufig") || text.contains("provisional")) {
            return Status.PROVISIONAL;
        }
        if (text.contains("geschätzt") || text.contains("estimate")) {
            return Status.ESTIMATED;
        }
        return text.contains("revidiert") || text.contains("revised") ? Status.REVISED : Status.UNSTATED;
    }
}
