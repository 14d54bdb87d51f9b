package gleitwerk.report;

import gleitwerk.contract.Calculated;
import gleitwerk.contract.Price;
import gleitwerk.contract.Table;
import gleitwerk.formula.Expr;
import gleitwerk.formula.Printer;
import gleitwerk.number.Amount;
import gleitwerk.number.Rounding;
import gleitwerk.pricing.Step;
import gleitwerk.rules.Change;
import gleitwerk.rules.Plan;
import gleitwerk.rules.Rebasing;
import gleitwerk.rules.Rule;
import gleitwerk.series.Mean;
import gleitwerk.series.Observation;
import gleitwerk.series.Status;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** One step of the worksheet. */
final class StepText {
    private StepText() {}

    /** Nothing for a figure that is fully told by a line in the formula that uses it. */
    static Optional<String> of(Step step, boolean assumed) {
        Block block = null;
        if (step instanceof Step.Reading reading) {
            block = reading(reading);
        } else if (step instanceof Step.Converted converted) {
            block = converted(converted);
        } else if (step instanceof Step.Solved solved) {
            block = solved(solved);
        } else if (step instanceof Step.Computed computed) {
            block = computed(computed);
        } else if (step instanceof Step.AtBase opening && opening.rounding() != null) {
            block = new Block(step.name() + ", before the first adjustment")
                    .line("equals", figure(opening.base()) + ", " + origin(opening.base()))
                    .line("rounded", rounded(step.amount(), opening.rounding()));
        }
        return Optional.ofNullable(block)
                .map(text -> assumed ? text.line("forecast", "this rests on assumed values") : text)
                .map(Block::toString);
    }

    private static Block reading(Step.Reading reading) {
        Mean mean = reading.mean();
        Plan plan = reading.plan();
        Block block = new Block(titled(reading.name(), reading.index().label())
                + (plan != null ? ", for the adjustment of " + reading.adjustment() : ", over " + mean.window()));
        block.line("series", mean.series().toString());
        if (plan != null) {
            plan.changes().stream()
                    .filter(change -> !change.from().equals(change.to()))
                    .forEach(change -> block.line(
                            "replaces",
                            change.from() + ", by the rule " + change.rules().get(0)));
            block.line("window", mean.window() + " (" + reading.index().window() + ")")
                    .lines("rule", rules(plan.windowRules()));
        }
        block.lines("values", values(mean.observations(), mean.weights()));
        if (!mean.quantities().isEmpty()) {
            block.lines("weights", values(mean.quantities(), List.of()));
        }
        if (mean.observations().size() > 1) {
            block.line("mean", mean.sum() + " / " + mean.divisor() + " = " + mean.value());
        }
        return reading.rounding() == null
                ? block
                : block.line("rounded", rounded(reading.amount(), reading.rounding()));
    }

    private static List<String> values(List<Observation> values, List<Amount> weights) {
        Columns table = new Columns("lrllll");
        for (int i = 0; i < values.size(); i++) {
            Observation value = values.get(i);
            table.add(
                    value.period().toString(),
                    value.amount().toString(),
                    weights.isEmpty() ? "" : "× " + weights.get(i),
                    value.status() == Status.UNSTATED || value.status() == Status.FINAL
                            ? ""
                            : value.status().word(),
                    value.published() == null ? "" : "published " + value.published(),
                    value.location().toString());
        }
        return table.lines();
    }

    private static Block converted(Step.Converted step) {
        Change change = step.change();
        List<Step> inputs = step.inputs();
        String working;
        if (change.rebasing() instanceof Rebasing.SetTo) {
            working = "set to " + step.amount();
        } else if (change.rebasing() instanceof Rebasing.Restate) {
            working = "restated from the new series: " + step.amount();
        } else if (change.rebasing() instanceof Rebasing.Factor by) {
            working = "linked by a factor: " + inputs.get(0).amount() + " × " + by.factor() + " = " + step.amount();
        } else {
            working = change.linkPeriod()
                    .map(months -> "linked at " + months + ": " + inputs.get(0).amount() + " × "
                            + inputs.get(1).amount() + " / " + inputs.get(2).amount() + " = " + step.amount())
                    .orElse("stays " + step.amount());
        }
        return new Block(step.name() + ", from " + change.from() + " to " + change.to())
                .lines("rule", rules(change.rules()))
                .line("value", working);
    }

    private static Block solved(Step.Solved step) {
        return new Block(step.name() + ", solved for the price-neutral change of " + step.adjustment())
                .line(
                        "keep",
                        figure(step.kept()) + ", "
                                + (step.kept() instanceof Step.Stated ? origin(step.kept()) : "from the old clause"))
                .line("exact", step.exact().toString())
                .line(
                        "rounded",
                        step.amount() + ", with which the new clause gives "
                                + step.proof().amount());
    }

    private static Block computed(Step.Computed step) {
        Calculated definition = step.definition();
        Function<Expr.Reference, String> numbers =
                reference -> Optional.ofNullable(step.operands().get(reference.key()))
                        .map(operand -> operand.amount().toString())
                        .orElse(reference.key());
        Block block = new Block(titled(step.name(), definition.label()) + ", as of " + step.adjustment()
                + (step.oldClause() ? ", under the old clause" : ""));
        Table table = definition.table();
        block.line(
                table == null ? "formula" : "by",
                table == null ? step.name() + " = " + definition.formula() : table.by() + " = " + step.lookedUp());
        Columns operands = new Columns("llll");
        step.operands()
                .forEach((key, operand) ->
                        operands.add(key, "=", operand.amount().toString(), origin(operand)));
        block.lines("with", operands.lines());
        if (table == null) {
            block.line("numbers", Printer.print(definition.formula().root(), numbers));
        } else {
            block.lines(table.progressive() ? "bands" : "rows", tiers(table, numbers));
        }
        block.line("exact", step.exact().toString());
        String unit = definition instanceof Price price ? " " + price.unit() : "";
        return definition.rounding() == null
                ? block
                : block.line("rounded", step.amount() + unit + " (" + definition.rounding() + ")");
    }

    private static List<String> tiers(Table table, Function<Expr.Reference, String> numbers) {
        Columns rows = new Columns("lll");
        for (Table.Tier tier : table.tiers()) {
            rows.add(
                    tier.upTo() == null ? "above" : "up to " + tier.upTo(),
                    Printer.print(tier.amount().root(), numbers),
                    !table.progressive() ? "" : tier.perUnit() ? "for each unit in the band" : "flat");
        }
        return rows.lines();
    }

    private static String origin(Step step) {
        if (step instanceof Step.Stated stated) {
            String from = stated.from() == null ? "" : " from " + stated.from();
            return switch (stated.origin()) {
                case CONTRACT -> "in the contract" + from;
                case GIVEN -> "given";
                case SOLVED -> "as solved below";
                case CHARGED -> "charged" + from;
                case CALENDAR -> "from the date of the adjustment";
            };
        }
        if (step instanceof Step.AtBase) {
            return "the base value, as there has been no adjustment";
        }
        if (step instanceof Step.Reading reading) {
            return "above, " + reading.mean().window();
        }
        return step instanceof Step.Computed computed ? "above, as of " + computed.adjustment() : "above";
    }

    private static List<String> rules(List<Rule> rules) {
        return rules.stream().map(Rule::toString).toList();
    }

    private static String figure(Step step) {
        return step.name() + " = " + step.amount();
    }

    private static String rounded(Amount amount, Rounding rounding) {
        return amount + " (" + rounding + ")";
    }

    private static String titled(String name, String label) {
        return label.isEmpty() ? name : name + " (" + label + ")";
    }
}
