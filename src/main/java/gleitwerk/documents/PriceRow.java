package gleitwerk.documents;

import gleitwerk.diagnostic.Refusal;
import gleitwerk.number.Amount;
import gleitwerk.number.Rounding;
import gleitwerk.presentation.Marks;
import gleitwerk.presentation.Wording;
import gleitwerk.presentation.Workings;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.PricePair;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One price beside the one before it, in the sheet's first table. {@code change} is in percent. */
record PriceRow(
        String title,
        String unit,
        String net,
        String gross,
        boolean provisional,
        String previousNet,
        String previousGross,
        String change) {
    private static final String NONE = "–";
    private static final Rounding PERCENT = Rounding.to(1);

    static PriceRow of(PriceChange change, Wording wording) {
        PriceInForce now = change.now();
        Optional<PriceInForce> before = Optional.ofNullable(change.before());
        return new PriceRow(
                title(now, wording),
                wording.unit(now.unit()),
                net(now, wording),
                figure(now.grossAmount(), now, wording),
                Marks.isProvisional(now),
                before.map(earlier -> net(earlier, wording)).orElse(NONE),
                before.flatMap(earlier -> grossIfTaxed(earlier, wording)).orElse(NONE),
                before.map(earlier -> inPercent(change, earlier, wording)).orElse(NONE));
    }

    /** What stands below the table: why there is nothing to compare with, and what was charged instead. */
    static List<String> notes(PriceChange change, Wording wording) {
        PriceInForce now = change.now();
        PriceInForce byClause = change.byClause();
        Refusal obstacle = change.obstacle();
        String title = title(now, wording);
        List<String> notes = new ArrayList<>();
        if (obstacle != null) {
            notes.add(wording.say("noComparison", title, wording.reason(obstacle)));
        } else if (change.before() == null) {
            notes.add(wording.say("firstPrice", title));
        }
        if (now.isChargedOtherwise()) {
            notes.add(wording.say("charged", title, now.billed(), wording.unit(now.unit())));
        }
        if (byClause != null && byClause.isChargedOtherwise()) {
            notes.add(wording.say("chargedBefore", title, net(byClause, wording), wording.unit(byClause.unit())));
        }
        // A workspace drops a note by leaving its sentence empty.
        return notes.stream().filter(note -> !note.isEmpty()).toList();
    }

    static String title(PriceInForce price, Wording wording) {
        return Workings.title(price.name(), Workings.label(price.definition(), wording));
    }

    private static String net(PriceInForce price, Wording wording) {
        return figure(price.step().amount(), price, wording);
    }

    private static Optional<String> grossIfTaxed(PriceInForce price, Wording wording) {
        return price.grossIfTaxed().map(gross -> figure(gross, price, wording));
    }

    private static String figure(Amount amount, PriceInForce of, Wording wording) {
        return Marks.on(wording.formats().number(amount), of.isAssumed());
    }

    private static String inPercent(PriceChange change, PriceInForce earlier, Wording wording) {
        return PricePair.percentChange(
                        earlier.step().amount().value(),
                        change.now().step().amount().value())
                .map(percent -> Marks.on(
                        wording.formats().signed(PERCENT.apply(percent)) + "\u00a0%",
                        change.now().isAssumed() || earlier.isAssumed()))
                .orElse(NONE);
    }
}
