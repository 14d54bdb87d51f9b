package gleitwerk.compare;

import static gleitwerk.message.Message.say;

import gleitwerk.batch.BillPair;
import gleitwerk.contract.Charging;
import gleitwerk.contract.Tier;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.number.Rounding;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.PricePair;
import gleitwerk.series.Footing;
import gleitwerk.weights.Weights;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the terminal and the workbench both say beside the figures of a comparison. */
public final class Remarks {
    private Remarks() {}

    /** Tiers, charged prices, seasons and footing. What holds for both sides is said once. */
    public static Text on(PricePair pair) {
        List<Text> old = on(pair.old());
        List<Text> proposed = on(pair.proposed());
        boolean alone = pair.old() == null || pair.proposed() == null;
        Stream<Text> ofOld = old.stream()
                .map(remark -> alone || proposed.contains(remark) ? remark : say("compare.oldRemark", remark));
        Stream<Text> ofProposed = proposed.stream()
                .map(remark -> alone || old.contains(remark) ? remark : say("compare.newRemark", remark));
        return Text.join(", ", Stream.concat(ofOld, ofProposed).distinct().toList());
    }

    private static List<Text> on(@Nullable PriceInForce price) {
        if (price == null) {
            return List.of();
        }
        List<Text> remarks = new ArrayList<>();
        Optional.ofNullable(price.definition().tier()).map(Remarks::limits).ifPresent(remarks::add);
        if (price.charged() != null) {
            remarks.add(
                    price.isChargedOtherwise()
                            ? say("compare.chargedOtherwise", price.step().amount())
                            : say("compare.charged"));
        }
        Charging charging = price.definition().charging();
        if (!charging.billed()) {
            remarks.add(say("compare.notBilled"));
        }
        if (charging.isSeasonal()) {
            remarks.add(say(
                    "compare.inMonths",
                    Text.join(
                            " ", charging.months().stream().map(Month::getValue).toList())));
        }
        if (price.footing() != Footing.FIRM) {
            remarks.add(BillPair.status(price.footing()));
        }
        return remarks;
    }

    private static Text limits(Tier tier) {
        return Text.sentences(
                tier.by(),
                tier.above() == null ? Text.NONE : say("compare.above", tier.above()),
                tier.upTo() == null ? Text.NONE : say("compare.upTo", tier.upTo()));
    }

    /** In percent, to two decimals. */
    public static Text share(Weights.Range range) {
        Amount least = Rounding.to(2).apply(range.least());
        return range.least().equals(range.most())
                ? least
                : say("common.span", least, Rounding.to(2).apply(range.most()));
    }

    public static Text whyNot(Weights.None none) {
        return say("compare.noWeights", none.cause());
    }
}
