package gleitwerk.billing;

import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.memo.Memo;
import gleitwerk.number.Rational;
import gleitwerk.number.Units;
import java.util.Arrays;
import java.util.Optional;

/** The units that a bill can charge by. */
public enum Unit {
    CENT_PER_KWH("ct/kwh", Basis.ENERGY, 100, false),
    EURO_PER_KWH("eur/kwh", Basis.ENERGY, 1, false),
    EURO_PER_MWH("eur/mwh", Basis.ENERGY, 1000, false),
    EURO_PER_YEAR("eur/a", Basis.YEAR, 1, false),
    EURO_PER_MONTH("eur/month", Basis.MONTH, 1, false),
    EURO_PER_KW_YEAR("eur/kw/a", Basis.YEAR, 1, true),
    EURO_PER_KW_MONTH("eur/kw/month", Basis.MONTH, 1, true);

    /** What the price is charged for. */
    public enum Basis {
        ENERGY,
        YEAR,
        MONTH
    }

    private static final Memo<String, Optional<Unit>> BY_SPELLING = new Memo<>(1000);

    private final String spelling;
    private final Basis basis;
    private final int divisor;
    private final boolean perKw;

    Unit(String spelling, Basis basis, int divisor, boolean perKw) {
        this.spelling = spelling;
        this.basis = basis;
        this.divisor = divisor;
        this.perKw = perKw;
    }

    /** Also reads German spellings, such as "€/kW und Jahr" and "Cent/kWh". */
    public static Optional<Unit> parse(String written) {
        return BY_SPELLING.get(written, () -> {
            String plain = Units.plain(written);
            return Arrays.stream(values())
                    .filter(unit -> unit.spelling.equals(plain))
                    .findFirst();
        });
    }

    static Unit of(Price price) {
        return parse(price.unit())
                .orElseThrow(() -> Diagnostic.at(
                                price.location(),
                                "a bill cannot charge " + price.name() + " in " + Diagnostic.quote(price.unit()))
                        .withHint(
                                "Use ct/kWh, EUR/kWh, EUR/MWh, EUR/a, EUR/month, EUR/kW/a or EUR/kW/month, or keep it off the bill with \"billed\": false.")
                        .refusal());
    }

    public Basis basis() {
        return basis;
    }

    Rational toEuro() {
        return Rational.ONE.dividedBy(Rational.of(divisor));
    }

    public boolean isPerKw() {
        return perKw;
    }
}
