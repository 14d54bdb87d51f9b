package gleitwerk.compare;

import static gleitwerk.message.Message.say;

import gleitwerk.batch.BillPair;
import gleitwerk.contract.Contract;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import gleitwerk.report.Columns;
import gleitwerk.series.Footing;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The bills of a comparison for a terminal. */
final class ImpactText {
    private final Comparison comparison;
    private final Impact impact;
    private final Voice voice;

    ImpactText(Comparison comparison, Voice voice) {
        this.comparison = comparison;
        this.impact = comparison.impact();
        this.voice = voice;
    }

    String bills() {
        String leftOut = comparison.rejected() == 0 ? "" : voice.say("compare.leftOut", comparison.rejected()) + "\n";
        if (impact.compared() == 0) {
            return voice.say("compare.nothing") + "\n" + leftOut;
        }
        String counts =
                voice.say("compare.counts", impact.compared(), impact.payMore(), impact.payLess(), impact.paySame());
        List<Object> sections = new ArrayList<>(List.of(totals() + counts + "\n" + leftOut));
        if (comparison.list() == null) {
            Columns table = tableOfBills();
            comparison.cases().forEach(standard -> table.add(row(standard.title(), standard.bills())));
            sections.add(voice.say("compare.grossTable", say("compare.standardCases")) + "\n" + table);
        } else {
            sections.add(distribution());
            sections.add(moves(say("compare.rises"), impact.rises()));
            sections.add(moves(say("compare.falls"), impact.falls()));
        }
        return Text.join("\n", sections).in(voice);
    }

    private String totals() {
        BillPair.Sum change = impact.proposed().minus(impact.old());
        return marked(say("compare.revenue", comparison.currency()))
                + new Columns("lrrr")
                        .add(shown("", say("batch.net"), say("batch.gross")))
                        .add(shown(
                                say("compare.old"),
                                impact.old().net(),
                                impact.old().gross()))
                        .add(shown(
                                say("compare.new"),
                                impact.proposed().net(),
                                impact.proposed().gross()))
                        .add(shown(
                                say("compare.change"),
                                signed(change.net()),
                                signed(change.gross()),
                                percent(impact.old().percentTo(impact.proposed()))));
    }

    private String distribution() {
        Columns table = new Columns("lr");
        impact.distribution().forEach(one -> table.add(shown(one.label(), one.customers())));
        return marked(say("compare.distribution")) + table;
    }

    /** A line that says so if the figures below it are not firm. */
    private String marked(Text heading) {
        Footing footing = impact.footing();
        return heading.in(voice)
                + (footing == Footing.FIRM
                        ? ""
                        : " (" + BillPair.status(footing).in(voice) + ")") + "\n";
    }

    private String moves(Text heading, Impact.Moves moves) {
        return customers(heading, moves.byAmount())
                + (moves.percentAddsNothing()
                        ? ""
                        : "\n" + customers(say("compare.inPercent", heading), moves.byPercent()));
    }

    private String customers(Text heading, List<BillPair> bills) {
        Columns table = tableOfBills();
        bills.forEach(one -> table.add(row(one.customer(), one)));
        return bills.isEmpty() ? "" : voice.say("compare.grossTable", heading) + "\n" + table;
    }

    private Columns tableOfBills() {
        return new Columns("lrrrrrl")
                .add(shown(
                        say("batch.customer"),
                        Contract.CONSUMPTION,
                        say("compare.old"),
                        say("compare.new"),
                        say("compare.change")));
    }

    private String[] row(Object customer, BillPair bills) {
        return shown(
                customer,
                bills.kWh(),
                bills.old().gross(),
                bills.proposed().gross(),
                signed(bills.change()),
                percent(bills.percent()),
                BillPair.status(bills.footing()));
    }

    private String[] shown(Object... cells) {
        return Arrays.stream(cells).map(voice::show).toArray(String[]::new);
    }

    static Text percent(Optional<BigDecimal> change) {
        return change.map(percent -> Text.sentences(signed(percent), "%")).orElse(Text.NONE);
    }

    private static Text signed(BigDecimal change) {
        return Text.join("", List.of(change.signum() > 0 ? "+" : "", change));
    }
}
