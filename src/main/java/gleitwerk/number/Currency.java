package gleitwerk.number;

import java.util.List;

/** What a price is paid in. */
public enum Currency {
    EUR("ct", "€"),
    CHF("Rp.", "CHF");

    private final String hundredth;
    private final String sign;

    Currency(String hundredth, String sign) {
        this.hundredth = hundredth;
        this.sign = sign;
    }

    /** That of a unit such as {@code Rp./kWh}; euros unless it names another. */
    public static Currency of(String unit) {
        List<String> words = List.of(Units.plain(unit).split("/", -1));
        return words.contains("chf") || words.contains("rp") ? CHF : EUR;
    }

    public String hundredth() {
        return hundredth;
    }

    public String sign() {
        return sign;
    }
}
