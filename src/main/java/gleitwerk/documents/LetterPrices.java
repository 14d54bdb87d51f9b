package gleitwerk.documents;

import static java.util.Objects.requireNonNull;

import gleitwerk.contract.ClauseNames;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.presentation.Figures;
import gleitwerk.presentation.Wording;
import gleitwerk.presentation.Working;
import gleitwerk.presentation.Workings;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Step;
import java.util.List;
import java.util.Optional;

/** The letter's part on the prices: each worked out without the index change and with it. */
final class LetterPrices {
    /**
     * One price.
     *
     * @param outcome whether it moves, and by how much
     * @param oldOnRecord stands in for the old workings where the charged price is kept; else empty
     */
    record Section(
            String title,
            int rowCount,
            List<OldAndNew> rows,
            String outcome,
            String oldOnRecord,
            List<Working> oldWorkings,
            boolean hasOldWorkings,
            List<Working> newWorkings) {}

    private final Changeover changeover;
    private final Wording wording;
    private final Figures figures;

    LetterPrices(Changeover changeover, Wording wording, Figures figures) {
        this.changeover = changeover;
        this.wording = wording;
        this.figures = figures;
    }

    List<Section> sections() {
        return changeover.prices().stream().map(this::section).toList();
    }

    private Section section(ChangedPrice price) {
        String unit = wording.unit(price.now().unit());
        List<OldAndNew> rows = rows(price, unit);
        Calculation before = price.before();
        Amount old = price.old();
        return new Section(
                Workings.title(price.now().definition(), wording),
                rows.size(),
                rows,
                outcome(price, unit),
                before == null && old != null ? wording.say("oldOnRecord", old, unit) : "",
                before == null ? List.of() : workings(before),
                before != null,
                workings(changeover.calculationOf(price)));
    }

    private List<OldAndNew> rows(ChangedPrice price, String unit) {
        PriceInForce now = price.now();
        OldAndNew net = row(wording.say("netPriceIn", unit), Optional.ofNullable(price.old()), now.step());
        Step base = now.base();
        if (base == null || changeover.reach().clause().uses(now.definition()).chained()) {
            return List.of(net);
        }
        Optional<Amount> oldBase = changeover.oldFigure(price, ClauseNames.baseName(now.name()));
        return List.of(row(wording.say("basePriceIn", unit), oldBase, base), net);
    }

    private OldAndNew row(String heading, Optional<Amount> old, Step now) {
        return OldAndNew.ofFigures(heading, old, now, wording, figures);
    }

    private String outcome(ChangedPrice price, String unit) {
        Rational move = price.move().orElse(null);
        if (move == null) {
            return wording.say("priceUnknown", wording.reason(requireNonNull(price.obstacle())));
        }
        if (move.signum() == 0) {
            return wording.say("priceStays");
        }
        Amount rounded = price.now().definition().rounding().apply(move);
        return wording.say("priceMoves", wording.formats().signed(rounded), unit);
    }

    private List<Working> workings(Calculation calculation) {
        return new Workings(calculation, wording, figures).formulas();
    }
}
