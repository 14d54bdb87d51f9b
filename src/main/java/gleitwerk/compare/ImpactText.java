package gleitwerk.compare;

import static java.util.Objects.requireNonNull;

import gleitwerk.batch.BillPair;
import gleitwerk.report.Columns;
import gleitwerk.series.Footing;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The bills of a comparison for a terminal. */
final class ImpactText {
    private ImpactText() {}

    static String of(Comparison comparison) {
        Impact impact = comparison.impact();
        String leftOut =
                comparison.rejected() == 0 ? "" : "Rejected, and in neither total: " + comparison.rejected() + "\n";
        if (impact.compared() == 0) {
            return "No bill could be compared.\n" + leftOut;
        }
        List<String> sections = new ArrayList<>(List.of(totals(comparison) + counts(impact) + leftOut));
        if (comparison.list() == null) {
            sections.add(bills(
                    "Standard cases",
                    comparison.cases().stream()
                            .map(Comparison.StandardCase::bills)
                            .toList()));
        } else {
            sections.add(distribution(impact));
            sections.add(moves("rises", impact.rises()));
            sections.add(moves("falls", impact.falls()));
        }
        return sections.stream().filter(section -> !section.isEmpty()).collect(Collectors.joining("\n"));
    }

    private static String totals(Comparison comparison) {
        Impact impact = comparison.impact();
        BillPair.Sum change = impact.proposed().minus(impact.old());
        return "Revenue in " + comparison.currency() + remark(impact.footing()) + "\n"
                + new Columns("lrrr")
                        .add("", "net", "gross")
                        .add(
                                "old",
                                impact.old().net().toPlainString(),
                                impact.old().gross().toPlainString())
                        .add(
                                "new",
                                impact.proposed().net().toPlainString(),
                                impact.proposed().gross().toPlainString())
                        .add(
                                "change",
                                signed(change.net()),
                                signed(change.gross()),
                                percent(impact.old().percentTo(impact.proposed())));
    }

    private static String counts(Impact impact) {
        return "Of " + impact.compared() + " compared, paying more: " + impact.payMore() + ", less: " + impact.payLess()
                + ", the same: " + impact.paySame() + "\n";
    }

    private static String distribution(Impact impact) {
        Columns table = new Columns("lr");
        impact.distribution().forEach(one -> table.add(label(one), String.valueOf(one.customers())));
        return "Customers by the change of their gross bill" + remark(impact.footing()) + "\n" + table;
    }

    private static String label(Impact.ChangeClass one) {
        Integer from = one.from();
        Integer to = one.to();
        if (from == null || to == null) {
            return from != null ? "more, by over " + from + " %" : "less, by over " + -requireNonNull(to) + " %";
        }
        if (from.equals(to)) {
            return "the same";
        }
        return to > 0 ? "more, by " + from + " to " + to + " %" : "less, by " + -to + " to " + -from + " %";
    }

    /** The second table is left out where it would only repeat the customers of the first. */
    private static String moves(String direction, Impact.Moves moves) {
        return bills("Largest " + direction, moves.byAmount())
                + (moves.byAmount().containsAll(moves.byPercent())
                        ? ""
                        : "\n" + bills("Largest " + direction + " in percent", moves.byPercent()));
    }

    private static String bills(String heading, List<BillPair> bills) {
        Columns table = new Columns("lrrrrrl").add("customer", "kWh", "old", "new", "change");
        bills.forEach(one -> table.add(
                one.customer(),
                one.kWh().toString(),
                one.old().gross().toPlainString(),
                one.proposed().gross().toPlainString(),
                signed(one.change()),
                percent(one.percent()),
                mark(one.footing())));
        return bills.isEmpty() ? "" : heading + ", gross\n" + table;
    }

    static String percent(Optional<BigDecimal> change) {
        return change.map(percent -> signed(percent) + " %").orElse("");
    }

    private static String signed(BigDecimal change) {
        return (change.signum() > 0 ? "+" : "") + change.toPlainString();
    }

    static String mark(Footing footing) {
        return footing == Footing.FIRM ? "" : footing.name().toLowerCase(Locale.ROOT);
    }

    private static String remark(Footing footing) {
        return footing == Footing.FIRM ? "" : " (" + mark(footing) + ")";
    }
}
