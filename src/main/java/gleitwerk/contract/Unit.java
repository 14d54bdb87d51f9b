package gleitwerk.contract;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.memo.Memo;
import gleitwerk.number.Currency;
import gleitwerk.number.Rational;
import gleitwerk.number.Units;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A unit that a bill can charge by.
 *
 * @param factor turns the price into whole euros or francs, and an energy price into one for each kWh
 * @param per the quantity that the unit names beside time and energy: kW, m2, m3 or a word for pieces
 */
public record Unit(
        Currency currency,
        Basis basis,
        Rational factor,
        @Nullable String per) {
    /** What the price is charged for. */
    public enum Basis {
        ENERGY,
        VOLUME,
        YEAR,
        MONTH
    }

    private static final Map<String, Integer> PARTS_OF_MONEY = Map.of("eur", 1, "ct", 100, "chf", 1, "rp", 100);
    private static final Map<String, Rational> IN_ONE_KWH = Map.of(
            "kwh",
            Rational.ONE,
            "mwh",
            Rational.of(new BigDecimal("0.001")),
            "gj",
            Rational.of(new BigDecimal("0.0036")));
    private static final Map<String, Basis> TIMES = Map.of("a", Basis.YEAR, "month", Basis.MONTH);
    private static final Map<String, String> MEASURES = Map.of("kw", Contract.CAPACITY, "m2", Contract.AREA);
    private static final Set<String> PIECES =
            Set.of("stück", "stk", "wohnung", "wohneinheit", "we", "zähler", "anschluss", "piece", "flat", "meter");
    private static final Memo<String, Optional<Unit>> BY_SPELLING = new Memo<>(1000);

    /** Also reads German spellings, such as "€/kW und Jahr" and "Cent/kWh". */
    public static Optional<Unit> parse(String written) {
        return BY_SPELLING.get(written, () -> {
            List<String> words = List.of(Units.plain(written).split("/", -1));
            return Optional.ofNullable(PARTS_OF_MONEY.get(words.get(0)))
                    .filter(parts -> words.size() == 2 || words.size() == 3)
                    .map(parts -> of(Currency.of(written), Rational.ONE.dividedBy(Rational.of(parts)), words));
        });
    }

    private static @Nullable Unit of(Currency currency, Rational money, List<String> words) {
        String first = words.get(1);
        Basis time = TIMES.get(words.get(words.size() - 1));
        if (words.size() == 3) {
            String per = PIECES.contains(first) ? first : MEASURES.get(first);
            return time == null || per == null ? null : new Unit(currency, time, money, per);
        }
        if (time != null) {
            return new Unit(currency, time, money, null);
        }
        if (first.equals(Contract.VOLUME)) {
            return new Unit(currency, Basis.VOLUME, money, Contract.VOLUME);
        }
        Rational energy = IN_ONE_KWH.get(first);
        return energy == null ? null : new Unit(currency, Basis.ENERGY, money.times(energy), null);
    }

    public static Unit of(Price price) {
        return parse(price.unit())
                .orElseThrow(() -> Diagnostic.at(
                                price.location(),
                                say("billText.unknownUnit", price.name(), Diagnostic.quote(price.unit())))
                        .refusal());
    }

    /** The name of what a bill multiplies the price by, if not by the time or the consumption alone. */
    public static Optional<String> quantityOf(Price price, Clause clause) {
        return Optional.ofNullable(price.charging().quantity())
                .or(() ->
                        parse(price.unit()).map(Unit::per).map(per -> PIECES.contains(per) ? count(per, clause) : per));
    }

    /** Pieces are counted by the name that is their word, such as Wohnungen for EUR/Wohnung/a. */
    private static String count(String piece, Clause clause) {
        return clause.definitions().stream()
                .map(Definition::name)
                .filter(name -> name.toLowerCase(Locale.ROOT).matches(piece + "(s|en)?"))
                .findFirst()
                .orElse(piece);
    }

    /** What the quantity of a bill's line is measured in; empty for a count. */
    public String measure() {
        if (basis == Basis.ENERGY) {
            return "kWh";
        }
        return per == null || PIECES.contains(per)
                ? ""
                : per.replace("m2", "m²").replace("m3", "m³");
    }
}
