package gleitwerk.series;

import java.util.Locale;

/** How firm the index values behind a figure are, from the firmest down. */
public enum Footing {
    FIRM,
    /** One is published, but expected to be revised. */
    PROVISIONAL,
    /** One is not published at all, which only a forecast allows. */
    ASSUMED;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A figure is as firm as the weakest of its inputs. */
    public Footing and(Footing other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
