package gleitwerk.web.customers;

import static gleitwerk.message.Message.say;

import gleitwerk.batch.BillPair;
import gleitwerk.compare.Comparison;
import gleitwerk.compare.Remarks;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.presentation.Wording;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.PricePair;
import gleitwerk.series.Footing;
import gleitwerk.weights.Element;
import gleitwerk.weights.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The prices and the weights of two clauses, side by side. */
record ClausesView(List<Stretch> stretches, List<WeightLine> weights) {
    record Stretch(Text days, List<PriceLine> prices) {}

    record PriceLine(
            String name, @Nullable Paid old, @Nullable Paid proposed, String percent, Text remarks) {}

    record Paid(Amount net, String unit, Text mark) {}

    /** It has either a share for each element, or the reason why it has none. */
    record WeightLine(Text subject, Text side, Text when, Text mark, List<Text> shares, Text none) {}

    static ClausesView of(Comparison comparison, Wording wording) {
        Text old = say("compare.old");
        Text proposed = say("compare.new");
        Text lastDay = say("compare.on", comparison.to());
        List<WeightLine> weights = new ArrayList<>();
        BiConsumer<Text, Comparison.Side> addSide =
                (role, side) -> side.weights().forEach(price -> {
                    weights.add(
                            line(Text.of(price.price()), role, say("compare.atBase"), price.atBase(), Footing.FIRM));
                    weights.add(line(Text.of(price.price()), role, lastDay, price.inForce(), price.footing()));
                });
        addSide.accept(old, comparison.old());
        addSide.accept(proposed, comparison.proposed());
        for (Comparison.StandardCase standard : comparison.cases()) {
            Text bill = say("compare.billOf", standard.title());
            weights.add(line(
                    bill, old, lastDay, standard.oldWeights(), standard.bills().footing()));
            weights.add(line(
                    bill,
                    proposed,
                    lastDay,
                    standard.proposedWeights(),
                    standard.bills().footing()));
        }
        return new ClausesView(
                comparison.periods().stream()
                        .map(period -> stretch(period, wording))
                        .toList(),
                weights);
    }

    private static Stretch stretch(Comparison.Stretch period, Wording wording) {
        return new Stretch(
                say("common.span", period.from(), period.to()),
                period.prices().stream().map(pair -> line(pair, wording)).toList());
    }

    private static PriceLine line(PricePair pair, Wording wording) {
        return new PriceLine(
                pair.name(),
                paid(pair.old(), wording),
                paid(pair.proposed(), wording),
                ImpactView.percent(pair.percent(), wording.formats()),
                Remarks.on(pair));
    }

    private static @Nullable Paid paid(@Nullable PriceInForce price, Wording wording) {
        return price == null
                ? null
                : new Paid(price.billed(), wording.unit(price.unit()), BillPair.status(price.footing()));
    }

    private static WeightLine line(Text subject, Text side, Text when, Weights weights, Footing footing) {
        if (weights instanceof Weights.Shares shares) {
            List<Text> each = Arrays.stream(Element.values())
                    .map(shares::of)
                    .map(Remarks::share)
                    .toList();
            return new WeightLine(subject, side, when, BillPair.status(footing), each, Text.NONE);
        }
        return new WeightLine(subject, side, when, Text.NONE, List.of(), Remarks.whyNot((Weights.None) weights));
    }
}
