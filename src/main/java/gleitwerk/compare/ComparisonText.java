package gleitwerk.compare;

import static gleitwerk.message.Message.say;

import gleitwerk.batch.BillPair;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import gleitwerk.pricing.PricePair;
import gleitwerk.report.Columns;
import gleitwerk.series.Footing;
import gleitwerk.weights.Element;
import gleitwerk.weights.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;

/** A comparison for a terminal: prices, weights, and then {@link ImpactText}. */
public final class ComparisonText {
    private final Comparison comparison;
    private final Voice voice;

    private ComparisonText(Comparison comparison, Voice voice) {
        this.comparison = comparison;
        this.voice = voice;
    }

    public static Text of(Comparison comparison) {
        Text clauses = voice -> new ComparisonText(comparison, voice).clauses();
        Text bills = voice -> new ImpactText(comparison, voice).bills();
        return Text.lines(clauses, bills);
    }

    private String clauses() {
        return String.join("\n", heading(), prices(), weights());
    }

    private String heading() {
        Columns lines = new Columns("l")
                .add(voice.say(
                        "compare.heading",
                        comparison.old().contract(),
                        comparison.proposed().contract(),
                        comparison.from(),
                        comparison.to()));
        if (comparison.isForecast()) {
            lines.add(voice.say("compare.forecast"));
        }
        comparison.assumed().forEach(one -> lines.add("  " + one.in(voice)));
        return lines.toString();
    }

    private String prices() {
        Columns table = new Columns("lllrlrlrl")
                .add(shown(
                        say("batch.from"),
                        say("batch.to"),
                        say("batch.price"),
                        say("compare.old"),
                        "",
                        say("compare.new"),
                        "",
                        say("compare.change")));
        for (Comparison.Stretch stretch : comparison.periods()) {
            for (PricePair pair : stretch.prices()) {
                table.add(shown(
                        stretch.from(),
                        stretch.to(),
                        pair.name(),
                        pair.old() == null ? "-" : pair.old().billed(),
                        pair.old() == null ? "" : pair.old().unit(),
                        pair.proposed() == null ? "-" : pair.proposed().billed(),
                        pair.proposed() == null ? "" : pair.proposed().unit(),
                        ImpactText.percent(pair.percent()),
                        Remarks.on(pair)));
            }
        }
        return voice.say("compare.netPrices") + "\n" + table;
    }

    private String weights() {
        Columns table = new Columns("lllrrrrrl")
                .add(shown(
                        "",
                        "",
                        "",
                        say("compare.fixed"),
                        say("compare.cost"),
                        say("compare.fuel"),
                        say("compare.market"),
                        say("compare.noRole")));
        Text lastDay = say("compare.on", comparison.to());
        BiConsumer<Text, Comparison.Side> addSide =
                (role, side) -> side.weights().forEach(price -> {
                    table.add(row(role, price.price(), say("compare.atBase"), price.atBase(), Footing.FIRM));
                    table.add(row(role, price.price(), lastDay, price.inForce(), price.footing()));
                });
        addSide.accept(say("compare.old"), comparison.old());
        addSide.accept(say("compare.new"), comparison.proposed());
        for (Comparison.StandardCase standard : comparison.cases()) {
            Text bill = say("compare.billOf", standard.title());
            Footing footing = standard.bills().footing();
            table.add(row(say("compare.old"), bill, lastDay, standard.oldWeights(), footing));
            table.add(row(say("compare.new"), bill, lastDay, standard.proposedWeights(), footing));
        }
        return voice.say("compare.weights") + "\n" + table;
    }

    private String[] row(Text role, Object name, Text when, Weights weights, Footing footing) {
        List<Object> cells = new ArrayList<>(List.of(role, name, when));
        for (Element element : Element.values()) {
            cells.add(weights instanceof Weights.Shares shares ? Remarks.share(shares.of(element)) : "-");
        }
        cells.add(weights instanceof Weights.None none ? Remarks.whyNot(none) : BillPair.status(footing));
        return shown(cells.toArray());
    }

    private String[] shown(Object... cells) {
        return Arrays.stream(cells).map(voice::show).toArray(String[]::new);
    }
}
