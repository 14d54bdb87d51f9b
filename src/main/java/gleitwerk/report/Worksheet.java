package gleitwerk.report;

import gleitwerk.number.Amount;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.VatRate;
import java.util.LinkedHashSet;
import java.util.Set;

/** The whole derivation, in the order in which a clerk would work through it. */
public final class Worksheet {
    private Worksheet() {}

    public static String of(Calculation calculation) {
        // Prices that share an index or a term each have its step; on paper once is enough.
        Set<String> blocks = new LinkedHashSet<>();
        blocks.add(PriceText.of(calculation).stripTrailing());
        blocks.add(about(calculation));
        calculation.steps().forEach(step -> StepText.of(step).ifPresent(blocks::add));
        blocks.add(vat(calculation));
        calculation.warnings().forEach(warning -> blocks.add(warning.asWarning()));
        return String.join("\n\n", blocks) + "\n";
    }

    private static String about(Calculation calculation) {
        Block block = new Block("Contract " + calculation.contract().id())
                .line("file", calculation.contract().file());
        if (!calculation.contract().source().isEmpty()) {
            block.line("source", calculation.contract().source());
        }
        block.line(
                "start",
                calculation
                        .query()
                        .supplyStart()
                        .orElse(calculation.contract().start())
                        .toString());
        calculation.prices().stream()
                .map(price -> price.adjustment() + ", with the rules and values of " + price.calculationDate())
                .distinct()
                .forEach(text -> block.line("adjusted", text));
        return block.toString();
    }

    private static String vat(Calculation calculation) {
        VatRate vat = calculation.vat();
        Block block = new Block("VAT on " + calculation.day())
                .line(
                        "rate",
                        vat.percent() + " %, "
                                + (vat.source() == null
                                        ? "as the contract states"
                                        : "from " + vat.source().period() + " ("
                                                + vat.source().series() + ", "
                                                + vat.source().location() + ")"));
        for (PriceInForce price : calculation.prices()) {
            block.line(
                    price.name(),
                    price.withVat().taxed() + " × " + Amount.unrounded(vat.factor()) + " = "
                            + price.withVat().exact()
                            + ", rounded to " + price.definition().grossRounding() + ": " + price.grossAmount() + " "
                            + price.unit() + " gross");
        }
        return block.toString();
    }
}
