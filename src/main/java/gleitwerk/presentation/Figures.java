package gleitwerk.presentation;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.formula.Expr;
import gleitwerk.formula.Printer;
import gleitwerk.number.Amount;
import gleitwerk.number.Rounding;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Step;
import gleitwerk.pricing.VatRate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Prints the figures of calculations so that a pocket calculator reaches each rounded result from them. An unrounded one
 * gets as many decimals as that takes; where no number of them does, as at an exact tie, it is printed as a fraction.
 */
public final class Figures {
    private static final int FEWEST = 6;
    private static final int MOST = 12;

    private final Wording wording;
    private final int decimals;

    public Figures(Wording wording, List<Calculation> calculations) {
        this.wording = wording;
        this.decimals = IntStream.rangeClosed(FEWEST, MOST)
                .filter(digits -> calculations.stream().allMatch(one -> suffice(one, digits)))
                .findFirst()
                .orElse(MOST + 1);
    }

    private static boolean suffice(Calculation calculation, int digits) {
        for (PriceInForce price : calculation.byTier().prices()) {
            VatRate.Gross gross = price.taxed();
            if ((gross != null
                            && !gross.rate()
                                    .gross(price.definition(), shown(gross.taxed(), digits))
                                    .amount()
                                    .equals(gross.amount()))
                    || !Stream.concat(price.terms().stream(), Stream.of(price.step()))
                            .allMatch(step -> reproduces(step, digits))) {
                return false;
            }
        }
        return true;
    }

    private static boolean reproduces(Step step, int digits) {
        if (!(step instanceof Step.Computed computed)) {
            return true;
        }
        // An unrounded term is printed anew in the line that uses it, so it need only stay close.
        Rounding rounding =
                Objects.requireNonNullElse(computed.definition().rounding(), Rounding.to(Math.max(0, digits - 4)));
        return new Faults()
                .get(() -> computed.definition()
                        .formula()
                        .evaluate(reference -> Optional.ofNullable(
                                        computed.operands().get(reference.key()))
                                .map(operand -> shown(operand.amount(), digits).value())
                                .orElseThrow(() -> Refusal.of(say("documents.notReached", reference.key())))))
                .filter(result -> rounding.apply(result)
                        .equals(rounding.apply(computed.exact().value())))
                .isPresent();
    }

    private static Amount shown(Amount amount, int digits) {
        return amount.decimals() != Amount.UNROUNDED || amount.value().fits(digits)
                ? amount
                : Rounding.to(digits).apply(amount.value());
    }

    /** A figure to calculate on with. */
    public String of(Amount amount) {
        if (decimals > MOST && !amount.isShownWhole()) {
            return "(" + amount.value().toString().replace("/", " / ").replace('-', '−') + ")";
        }
        return wording.formats().number(shown(amount, Math.min(decimals, MOST)));
    }

    /** The same for a step's figure, marked if it rests on an assumed value. */
    public String marked(Step step) {
        return Marks.on(of(step.amount()), Marks.isAssumed(step));
    }

    /** The right-hand side of an equation, with "≈" where digits are left out. */
    String result(Amount amount) {
        Amount shown = shown(amount, Math.min(decimals, MOST));
        return (shown.value().equals(amount.value()) ? "= " : "≈ ")
                + wording.formats().number(shown);
    }

    /** A formula on one line with its numbers put in, in the order in which they are keyed in. */
    String putIn(Expr formula, Step.Computed step) {
        return Printer.print(
                formula,
                reference -> Optional.ofNullable(step.operands().get(reference.key()))
                        .map(this::marked)
                        .orElse(reference.key()),
                wording.formats()::number,
                function -> wording.say("function" + function.name()));
    }
}
