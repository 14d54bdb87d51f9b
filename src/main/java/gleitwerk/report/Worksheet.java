package gleitwerk.report;

import gleitwerk.number.Amount;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Step;
import gleitwerk.pricing.VatRate;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The whole derivation, in the order in which a clerk would work through it. */
public final class Worksheet {
    private Worksheet() {}

    public static String of(Calculation calculation) {
        // Prices that share an index or a term each have its step; on paper once is enough.
        Set<String> blocks = new LinkedHashSet<>();
        blocks.add(PriceText.of(calculation).stripTrailing());
        blocks.add(about(calculation));
        Set<Step> assumed = calculation.assumedSteps();
        calculation
                .steps()
                .forEach(step -> StepText.of(step, assumed.contains(step)).ifPresent(blocks::add));
        vat(calculation).forEach(blocks::add);
        calculation.warnings().forEach(warning -> blocks.add(warning.asWarning()));
        return String.join("\n\n", blocks) + "\n";
    }

    private static String about(Calculation calculation) {
        Block block = new Block("Contract " + calculation.contract().id())
                .line("file", calculation.contract().file());
        if (calculation.contract().lineage().size() > 1) {
            Inheritance.describe(calculation, block);
        }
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

    /** A block for each rate. */
    private static Stream<String> vat(Calculation calculation) {
        Map<VatRate, Block> blocks = new LinkedHashMap<>();
        for (PriceInForce price : calculation.byTier().prices()) {
            VatRate.Gross gross = price.taxed();
            if (gross != null) {
                blocks.computeIfAbsent(
                                gross.rate(),
                                rate -> new Block("VAT on " + calculation.day()).line("rate", origin(rate)))
                        .line(
                                price.name(),
                                gross.taxed() + " × "
                                        + Amount.unrounded(gross.rate().factor()) + " = " + gross.exact()
                                        + ", rounded to " + price.definition().grossRounding() + ": " + gross.amount()
                                        + " " + price.unit() + " gross" + (price.isAssumed() ? ", assumed" : ""));
            }
        }
        return blocks.values().stream().map(Block::toString);
    }

    private static String origin(VatRate vat) {
        return vat.percent() + " %, "
                + (vat.source() == null
                        ? "as the contract states"
                        : "from " + vat.source().period() + " (" + vat.source().series() + ", "
                                + vat.source().location() + ")");
    }
}
