package gleitwerk.report;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.contract.Calculated;
import gleitwerk.contract.Price;
import gleitwerk.contract.Table;
import gleitwerk.formula.Formula;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.number.Rounding;
import gleitwerk.pricing.Step;
import gleitwerk.rules.Change;
import gleitwerk.rules.Plan;
import gleitwerk.rules.Rebasing;
import gleitwerk.series.Mean;
import gleitwerk.series.Observation;
import gleitwerk.series.Status;
import java.util.List;
import java.util.Optional;

/** One step of the worksheet. */
final class StepText {
    private StepText() {}

    /** Nothing for a figure that is fully told by a line in the formula that uses it. */
    static Optional<Block> of(Step step, boolean assumed) {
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
            block = new Block(say("worksheet.beforeFirst", step.name()))
                    .line(
                            say("worksheet.equals"),
                            Text.join(", ", List.of(figure(opening.base()), origin(opening.base()))))
                    .line(say("worksheet.rounded"), rounded(step.amount(), opening.rounding()));
        }
        return Optional.ofNullable(block)
                .map(text -> assumed ? text.line(say("worksheet.forecast"), say("worksheet.restsOnAssumed")) : text);
    }

    private static Block reading(Step.Reading reading) {
        Mean mean = reading.mean();
        Plan plan = reading.plan();
        String title = titled(reading.name(), reading.index().label());
        Block block = new Block(
                plan != null
                        ? say("worksheet.forAdjustment", title, reading.adjustment())
                        : say("worksheet.over", title, mean.window()));
        block.line(say("worksheet.series"), mean.series());
        if (plan != null) {
            plan.changes().stream()
                    .filter(change -> !change.from().equals(change.to()))
                    .forEach(change -> block.line(
                            say("worksheet.replaces"),
                            say(
                                    "worksheet.byRule",
                                    change.from(),
                                    change.rules().get(0))));
            block.line(
                            say("worksheet.window"),
                            say(
                                    "worksheet.withRemark",
                                    mean.window(),
                                    reading.index().window()))
                    .lines(say("worksheet.rule"), plan.windowRules());
        }
        block.lines(say("worksheet.values"), values(mean.observations(), mean.weights()));
        if (!mean.quantities().isEmpty()) {
            block.lines(say("worksheet.weights"), values(mean.quantities(), List.of()));
        }
        if (mean.observations().size() > 1) {
            block.line(say("worksheet.mean"), Text.sentences(mean.sum(), "/", mean.divisor(), "=", mean.value()));
        }
        return reading.rounding() == null
                ? block
                : block.line(say("worksheet.rounded"), rounded(reading.amount(), reading.rounding()));
    }

    private static Columns values(List<Observation> values, List<Amount> weights) {
        Columns table = new Columns("lrllll");
        for (int i = 0; i < values.size(); i++) {
            Observation value = values.get(i);
            table.add(
                    value.period(),
                    value.amount(),
                    weights.isEmpty() ? "" : Text.sentences("×", weights.get(i)),
                    value.status() == Status.UNSTATED || value.status() == Status.FINAL
                            ? ""
                            : value.status().wording(),
                    value.published() == null ? "" : say("worksheet.published", value.published()),
                    value.location());
        }
        return table;
    }

    private static Block converted(Step.Converted step) {
        Change change = step.change();
        List<Step> inputs = step.inputs();
        Text working;
        if (change.rebasing() instanceof Rebasing.SetTo) {
            working = say("worksheet.setTo", step.amount());
        } else if (change.rebasing() instanceof Rebasing.Restate) {
            working = say("worksheet.restated", step.amount());
        } else if (change.rebasing() instanceof Rebasing.Factor by) {
            working = say("worksheet.linkedBy", inputs.get(0).amount(), by.factor(), step.amount());
        } else {
            working = change.linkPeriod()
                    .<Text>map(months -> say(
                            "worksheet.linkedAt",
                            months,
                            inputs.get(0).amount(),
                            inputs.get(1).amount(),
                            inputs.get(2).amount(),
                            step.amount()))
                    .orElse(say("worksheet.stays", step.amount()));
        }
        return new Block(say("worksheet.converted", step.name(), change.from(), change.to()))
                .lines(say("worksheet.rule"), change.rules())
                .line(say("worksheet.value"), working);
    }

    private static Block solved(Step.Solved step) {
        Text source = step.kept() instanceof Step.Stated ? origin(step.kept()) : say("worksheet.fromOldClause");
        return new Block(say("worksheet.solved", step.name(), step.adjustment()))
                .line(say("worksheet.keep"), Text.join(", ", List.of(figure(step.kept()), source)))
                .line(say("worksheet.exact"), step.exact())
                .line(
                        say("worksheet.rounded"),
                        say("worksheet.proof", step.amount(), step.proof().amount()));
    }

    private static Block computed(Step.Computed step) {
        Calculated definition = step.definition();
        String title = titled(step.name(), definition.label());
        Block block = new Block(
                step.oldClause()
                        ? say("worksheet.underOldClause", title, step.adjustment())
                        : say("worksheet.asOf", title, step.adjustment()));
        Columns operands = new Columns("llll");
        step.operands().forEach((key, operand) -> operands.add(key, "=", operand.amount(), origin(operand)));
        Table table = definition.table();
        if (table == null) {
            block.line(say("worksheet.formula"), Text.sentences(step.name(), "=", definition.formula()))
                    .lines(say("worksheet.with"), operands)
                    .line(say("worksheet.numbers"), withNumbers(definition.formula(), step));
        } else {
            block.line(say("worksheet.by"), Text.sentences(table.by(), "=", requireNonNull(step.lookedUp())))
                    .lines(say("worksheet.with"), operands)
                    .lines(table.progressive() ? say("worksheet.bands") : say("worksheet.rows"), tiers(table, step));
        }
        block.line(say("worksheet.exact"), step.exact());
        Text result =
                definition instanceof Price price ? FigureText.inUnit(step.amount(), price.unit()) : step.amount();
        return definition.rounding() == null
                ? block
                : block.line(say("worksheet.rounded"), rounded(result, definition.rounding()));
    }

    private static Text withNumbers(Formula formula, Step.Computed step) {
        return formula.filledWith(reference -> {
            Step operand = step.operands().get(reference.key());
            return operand == null ? reference.key() : operand.amount();
        });
    }

    private static Columns tiers(Table table, Step.Computed step) {
        Columns rows = new Columns("lll");
        for (Table.Tier tier : table.tiers()) {
            rows.add(
                    tier.upTo() == null ? say("worksheet.beyond") : say("priceText.upTo", tier.upTo()),
                    withNumbers(tier.amount(), step),
                    !table.progressive() ? "" : tier.perUnit() ? say("worksheet.perUnit") : say("worksheet.flat"));
        }
        return rows;
    }

    private static Text origin(Step step) {
        if (step instanceof Step.Stated stated) {
            Text from = stated.from() == null ? Text.NONE : say("worksheet.fromDay", stated.from());
            return switch (stated.origin()) {
                case CONTRACT -> Text.sentences(say("worksheet.inContract"), from);
                case GIVEN -> say("worksheet.given");
                case SOLVED -> say("worksheet.solvedBelow");
                case CHARGED -> Text.sentences(say("worksheet.charged"), from);
                case CALENDAR -> say("worksheet.fromCalendar");
            };
        }
        if (step instanceof Step.AtBase) {
            return say("worksheet.atBase");
        }
        if (step instanceof Step.Reading reading) {
            return say("worksheet.aboveOver", reading.mean().window());
        }
        return step instanceof Step.Computed computed
                ? say("worksheet.aboveAsOf", computed.adjustment())
                : say("worksheet.above");
    }

    private static Text figure(Step step) {
        return Text.sentences(step.name(), "=", step.amount());
    }

    private static Text rounded(Text amount, Rounding rounding) {
        return say("worksheet.withRemark", amount, rounding);
    }

    private static String titled(String name, String label) {
        return label.isEmpty() ? name : name + " (" + label + ")";
    }
}
