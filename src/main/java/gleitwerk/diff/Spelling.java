package gleitwerk.diff;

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
import gleitwerk.rules.Plan;
import gleitwerk.rules.Rule;
import gleitwerk.series.Mean;
import gleitwerk.series.SeriesId;
import gleitwerk.series.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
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
                table == null ? List.of(Line.stated(name + " formula", definition.formula())) : of(name, table));
        lines.add(Line.stated(name + " round", definition.rounding()));
        return lines;
    }

    private static List<Line> of(String name, Table table) {
        List<Line> lines = new ArrayList<>(List.of(Line.stated(name + " by", table.by())));
        for (int i = 0; i < table.tiers().size(); i++) {
            Table.Tier tier = table.tiers().get(i);
            String entry = name + (table.progressive() ? " band " : " row ") + (i + 1);
            String amount = !table.progressive() ? " value" : tier.perUnit() ? " each" : " flat";
            lines.add(Line.stated(entry + " upTo", tier.upTo()));
            lines.add(Line.stated(entry + amount, tier.amount()));
        }
        return lines;
    }

    /** What the contract tells the rules about an index. */
    static List<Line> of(Index index, Contract contract) {
        return List.of(
                Line.stated(index.name() + " series", index.series()),
                Line.stated(index.name() + " window", index.window()),
                Line.stated(index.name() + " basePeriod", index.basePeriod()),
                Line.stated("calculatedAfter", contract.calculatedAfter()),
                Line.stated("rebasing", contract.rebasing().isEmpty() ? null : contract.rebasing()));
    }

    /** What the rules decide; {@code plan} is absent if they give no single answer. */
    static List<Line> of(String subject, @Nullable Plan plan) {
        return List.of(
                new Line(Kind.RULE, "window of " + subject, plan == null ? "none" : window(plan)),
                new Line(Kind.RULE, "series of " + subject, plan == null ? "none" : series(plan)));
    }

    private static String window(Plan plan) {
        String weights = plan.window() instanceof Window.Average average
                        && !average.weights().isEmpty()
                ? " weighted " + average.weights()
                : "";
        return plan.window() + weights + by(plan.windowRules());
    }

    private static String series(Plan plan) {
        return plan.origin()
                + plan.changes().stream()
                        .map(change -> ", then " + change.to() + ", " + change.method() + "," + by(change.rules()))
                        .collect(Collectors.joining());
    }

    private static String by(List<Rule> rules) {
        return " by " + Diagnostic.quote(rules.get(0).name());
    }

    /** The values of a mean, or else the periods that it lacks. */
    static List<Line> ofValues(SeriesId series, Supplier<Mean> mean) {
        try {
            return mean.get().observations().stream()
                    .map(value -> new Line(
                            Kind.INDEX,
                            series + " " + value.period(),
                            value.amount().toString()))
                    .toList();
        } catch (Refusal refusal) {
            return refusal.diagnostics().stream()
                    .flatMap(fault -> Stream.ofNullable(fault.gap()))
                    .flatMap(gap -> gap.periods().stream())
                    .map(period -> new Line(Kind.INDEX, series + " " + period, "none"))
                    .toList();
        }
    }
}
