package gleitwerk.report;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Contract;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Step;
import gleitwerk.pricing.VatRate;
import gleitwerk.series.Observation;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The whole derivation, in the order in which a clerk would work through it. */
public final class Worksheet {
    private Worksheet() {}

    public static Text of(Calculation calculation) {
        return voice -> {
            // Prices that share an index or a term each have its step; on paper once is enough.
            Set<String> blocks = new LinkedHashSet<>();
            blocks.add(PriceText.of(calculation).in(voice).stripTrailing());
            Stream.of(Stream.of(about(calculation)), steps(calculation), vat(calculation))
                    .flatMap(some -> some)
                    .forEach(block -> blocks.add(block.in(voice)));
            calculation.warnings().forEach(warning -> blocks.add(warning.asWarning(voice)));
            return String.join("\n\n", blocks) + "\n";
        };
    }

    private static Block about(Calculation calculation) {
        Contract contract = calculation.contract();
        Block block = new Block(say("worksheet.contract", contract.id())).line(say("worksheet.file"), contract.file());
        if (contract.lineage().size() > 1) {
            Inheritance.describe(calculation, block);
        }
        if (!contract.source().isEmpty()) {
            block.line(say("worksheet.source"), contract.source());
        }
        block.line(say("worksheet.start"), calculation.query().supplyStart().orElse(contract.start()));
        calculation.prices().stream()
                .map(price -> say("worksheet.adjustedOn", price.adjustment(), price.calculationDate()))
                .distinct()
                .forEach(text -> block.line(say("worksheet.adjusted"), text));
        return block;
    }

    private static Stream<Block> steps(Calculation calculation) {
        Set<Step> assumed = calculation.assumedSteps();
        return calculation.steps().stream().flatMap(step -> StepText.of(step, assumed.contains(step)).stream());
    }

    /** A block for each rate. */
    private static Stream<Block> vat(Calculation calculation) {
        Map<VatRate, Block> blocks = new LinkedHashMap<>();
        for (PriceInForce price : calculation.byTier().prices()) {
            VatRate.Gross gross = price.taxed();
            if (gross != null) {
                blocks.computeIfAbsent(
                                gross.rate(),
                                rate -> new Block(say("worksheet.vatOn", calculation.day()))
                                        .line(say("worksheet.rate"), origin(rate)))
                        .line(price.name(), working(price, gross));
            }
        }
        return blocks.values().stream();
    }

    private static Text working(PriceInForce price, VatRate.Gross gross) {
        Text working = say(
                "worksheet.gross",
                gross.taxed(),
                Amount.unrounded(gross.rate().factor()),
                gross.exact(),
                price.definition().grossRounding(),
                FigureText.inUnit(gross.amount(), price.unit()));
        return price.isAssumed() ? Text.join(", ", List.of(working, say("priceText.assumed"))) : working;
    }

    private static Text origin(VatRate vat) {
        Observation source = vat.source();
        return source == null
                ? say("worksheet.rateOfContract", vat.percent())
                : say("worksheet.rateOfSeries", vat.percent(), source.period(), source.series(), source.location());
    }
}
