package gleitwerk.web.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import gleitwerk.diagnostic.Location;
import gleitwerk.series.SeriesId;
import java.net.URLEncoder;
import java.time.LocalDate;

/** Where the pages are that link to each other. */
public final class Addresses {
    private Addresses() {}

    public static String contract(String id) {
        return "/contracts/" + encode(id);
    }

    /** Where an index of the contract is moved to another series, from the adjustment in force on that day. */
    public static String indexChange(String id, String index, LocalDate day) {
        return contract(id) + "/change?index=" + encode(index) + "&on=" + day;
    }

    public static String series(SeriesId id) {
        return "/series?code=" + encode(id.code())
                + (id.baseYear() == null ? "" : "&base=" + id.baseYear())
                + (id.delivery() == null ? "" : "&delivery=" + id.delivery());
    }

    public static String rule(Location place) {
        return "/rules#" + encode(place.toString());
    }

    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
