package gleitwerk.formula;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.diagnostic.Faults;
import gleitwerk.message.Text;
import gleitwerk.number.DecimalSign;
import gleitwerk.number.Units;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** What reading one definition has turned up that can be judged only when all of it, or the whole clause, is read. */
public final class Remarks {
    /**
     * A number such as 50.000.
     *
     * @param quantity whether it stands where thousands are common and three decimals are not
     */
    private record Pointed(String text, Function<Text, Diagnostic> place, boolean quantity) {}

    private final Set<Diagnostic> doubts = new LinkedHashSet<>();
    private final List<Pointed> pointed = new ArrayList<>();
    private final List<Token> numberUnits = new ArrayList<>();
    private final List<Token> headingUnits = new ArrayList<>();
    private final Set<String> quantities = new HashSet<>();
    private boolean decimalCommas;

    public void doubt(Diagnostic warning) {
        doubts.add(warning);
    }

    void unitOfNumber(Token unit) {
        numberUnits.add(unit);
    }

    void unitOfHeading(Token unit) {
        headingUnits.add(unit);
    }

    /** Notes a number as it is written, with the way to point at it. */
    public void number(String text, Function<Text, Diagnostic> place, boolean quantity) {
        decimalCommas |= text.indexOf(',') >= 0;
        if (DecimalSign.mayHaveThousandsPoint(text)) {
            pointed.add(new Pointed(text.strip(), place, quantity));
        }
    }

    /** Notes a name that the definition uses as a quantity, or as a limit for one. */
    public void quantity(String name) {
        quantities.add(name);
    }

    public Set<String> quantities() {
        return Set.copyOf(quantities);
    }

    public boolean hasUnits() {
        return !numberUnits.isEmpty() || !headingUnits.isEmpty();
    }

    /** Holds the units in the text against that of a price which it goes into. Nothing is ever converted. */
    public void requireUnit(String price, String unit, Faults faults) {
        String own = Units.plain(unit);

        for (Token other : numberUnits) {
            if (!Units.plain(other.text()).equals(own)) {
                faults.add(other.span()
                        .fault(say(
                                "formula.otherUnit", Diagnostic.quote(other.text()), price, Diagnostic.quote(unit))));
            }
        }
        for (Token other : headingUnits) {
            // A heading often leaves out the time, as in "GP [€/kW]".
            if (!(own + "/").startsWith(Units.plain(other.text()) + "/")) {
                doubt(other.span()
                        .fault(say(
                                "formula.otherHeadingUnit",
                                Diagnostic.quote(other.text()),
                                price,
                                Diagnostic.quote(unit)))
                        .as(Doubt.DOUBTFUL_NOTATION));
            }
        }
    }

    /** The warnings, given whether the definition is itself a quantity. */
    public List<Diagnostic> doubts(boolean ofQuantity) {
        List<Diagnostic> all = new ArrayList<>(doubts);
        for (Pointed number : pointed) {
            if (decimalCommas || ofQuantity || number.quantity) {
                all.add(thousandsPoint(number));
            }
        }
        return List.copyOf(all);
    }

    private static Diagnostic thousandsPoint(Pointed number) {
        return number.place
                .apply(say(
                        "formula.thousandsPoint",
                        number.text,
                        number.text.replace(".", ""),
                        number.text.replace('.', ',')))
                .as(Doubt.THOUSANDS_POINT);
    }
}
