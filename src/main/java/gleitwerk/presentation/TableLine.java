package gleitwerk.presentation;

import static java.util.Objects.requireNonNull;

import gleitwerk.contract.Table;
import gleitwerk.formula.Formula;
import gleitwerk.pricing.Step;
import java.util.List;
import java.util.stream.Stream;

/** A line in the working of a table: first the quantity that is looked up, then each tier. */
public record TableLine(String range, String amount) {
    static List<TableLine> of(Table table, Step.Computed step, Wording wording, Figures figures) {
        TableLine quantity = new TableLine(
                wording.say(table.progressive() ? "tableBands" : "tableRows"), quantity(table.by(), step, figures));
        Stream<TableLine> tiers = table.tiers().stream()
                .map(tier -> tier(table, tier, figures.putIn(tier.amount().root(), step), wording));
        return Stream.concat(Stream.of(quantity), tiers).toList();
    }

    private static String quantity(Formula by, Step.Computed step, Figures figures) {
        String numbers = figures.putIn(by.root(), step);
        if (by.root().operands().isEmpty()) {
            return numbers;
        }
        return numbers + " = " + Marks.on(figures.of(requireNonNull(step.lookedUp())), Marks.isAssumed(by, step));
    }

    private static TableLine tier(Table table, Table.Tier tier, String amount, Wording wording) {
        String range = tier.upTo() == null ? wording.say("tierAbove") : wording.say("tierUpTo", tier.upTo());
        return new TableLine(
                range, table.progressive() ? wording.say(tier.perUnit() ? "tierEach" : "tierFlat", amount) : amount);
    }
}
