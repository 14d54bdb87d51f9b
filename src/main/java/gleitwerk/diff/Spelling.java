package gleitwerk.diff;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Calculated;
import gleitwerk.contract.Clause;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Index;
import gleitwerk.contract.Table;
import gleitwerk.contract.Term;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.diff.Difference.Kind;
import gleitwerk.diff.Ground.Line;
import gleitwerk.message.Text;
import gleitwerk.period.Period;
import gleitwerk.rules.Change;
import gleitwerk.rules.Plan;
import gleitwerk.rules.Rule;
import gleitwerk.series.Mean;
import gleitwerk.series.SeriesId;
import gleitwerk.series.Window;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Spells out grounds as the files state them, so that two sides can be held against each other line by line. */
final class Spelling {
    private Spelling() {}

    /** With the terms and tables that it uses. */
    static List<Line> of(Calculated formula, Clause clause) {
        List<Line> lines = new ArrayList<>(of(formula));
        for (Definition used : clause.uses(formula).definitions()) {
            if (used instanceof Term term) {
                lines.addAll(of(term));
            }
        }
        return lines;
    }

    private static List<Line> of(Calculated definition) {
        String name = definition.name();
        Table table = definition.table();
        List<Line> lines = new ArrayList<>(
                table == null
                        ? List.of(Line.stated(say("grounds.formula", name), definition.formula()))
                        : of(name, table));
        lines.add(Line.stated(say("grounds.round", name), definition.rounding()));
        return lines;
    }

    private static List<Line> of(String name, Table table) {
        List<Line> lines = new ArrayList<>(List.of(Line.stated(say("grounds.by", name), table.by())));
        for (int i = 0; i < table.tiers().size(); i++) {
            Table.Tier tier = table.tiers().get(i);
            Text entry = table.progressive() ? say("grounds.band", name, i + 1) : say("grounds.row", name, i + 1);
            Text amount = !table.progressive()
                    ? say("grounds.value", entry)
                    : tier.perUnit() ? say("grounds.each", entry) : say("grounds.flat", entry);
            lines.add(Line.stated(say("grounds.upTo", entry), tier.upTo()));
            lines.add(Line.stated(amount, tier.amount()));
        }
        return lines;
    }

    /** What the contract tells the rules about an index. */
    static List<Line> of(Index index, Contract contract) {
        return List.of(
                Line.stated(say("grounds.series", index.name()), index.series()),
                Line.stated(say("grounds.window", index.name()), index.window()),
                Line.stated(say("grounds.basePeriod", index.name()), index.basePeriod()),
                Line.stated(say("grounds.calculatedAfter"), Settings.delay(contract.calculatedAfter())),
                Line.stated(say("grounds.rebasing"), Settings.rebasing(contract.rebasing())));
    }

    /** What the rules decide; {@code plan} is absent if they give no single answer. */
    static List<Line> of(String index, LocalDate day, @Nullable Plan plan) {
        return List.of(
                new Line(Kind.RULE, say("grounds.windowOn", index, day), plan == null ? Line.NONE : window(plan)),
                new Line(Kind.RULE, say("grounds.seriesOn", index, day), plan == null ? Line.NONE : series(plan)));
    }

    private static Text window(Plan plan) {
        Text weights = plan.window() instanceof Window.Average average
                        && !average.weights().isEmpty()
                ? say("grounds.weighted", Settings.list(average.weights()))
                : Text.NONE;
        return Text.sentences(plan.window(), weights, by(plan.windowRules()));
    }

    private static Text series(Plan plan) {
        Text course = plan.origin();
        for (Change change : plan.changes()) {
            course = say("grounds.then", course, change.to(), Settings.method(change), by(change.rules()));
        }
        return course;
    }

    /** A gap names its periods as text, and must match the value that the other side has. */
    private static Text valueOf(SeriesId series, String period) {
        return Text.sentences(series, Period.parse(period).map(Text::of).orElse(Text.of(period)));
    }

    private static Text by(List<Rule> rules) {
        return say("grounds.byRule", Diagnostic.quote(rules.get(0).name()));
    }

    /** The values of a mean, or else the periods that it lacks. */
    static List<Line> ofValues(SeriesId series, Supplier<Mean> mean) {
        try {
            return mean.get().observations().stream()
                    .map(value ->
                            new Line(Kind.INDEX, valueOf(series, value.period().toString()), value.amount()))
                    .toList();
        } catch (Refusal refusal) {
            return refusal.diagnostics().stream()
                    .flatMap(fault -> Stream.ofNullable(fault.gap()))
                    .flatMap(gap -> gap.periods().stream())
                    .map(period -> new Line(Kind.INDEX, valueOf(series, period), Line.NONE))
                    .toList();
        }
    }
}
