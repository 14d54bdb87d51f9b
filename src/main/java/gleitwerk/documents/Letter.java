package gleitwerk.documents;

import gleitwerk.contract.Contract;
import gleitwerk.contract.Price;
import gleitwerk.number.Rational;
import gleitwerk.presentation.Figures;
import gleitwerk.presentation.Wording;
import gleitwerk.presentation.Workings;
import gleitwerk.pricing.IndexChange;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What {@code changeover.html} can name. A sentence that does not apply is empty.
 *
 * @param verdict whether the change moves any price
 * @param untouched names the prices that it does not reach
 * @param comparison the annex for the expert, if it was asked for
 */
record Letter(
        String title,
        String source,
        String subject,
        String opening,
        String verdict,
        String untouched,
        List<LetterIndices.Section> indices,
        List<LetterPrices.Section> prices,
        String provisionalNote,
        Optional<MethodAnnex> comparison) {
    static Letter of(Changeover changeover, Optional<MethodAnnex> comparison, Wording wording) {
        Contract contract = changeover.calculation().contract();
        ChangeReach reach = changeover.reach();
        Figures figures = new Figures(wording, changeover.oldAndNewCalculations());
        return new Letter(
                contract.displayTitle(),
                contract.source(),
                wording.say("letterSubject", reach.day()),
                wording.say("letterOpening", reach.day()),
                (verdict(changeover.prices(), wording) + " " + followers(reach, wording)).strip(),
                untouched(reach.untouched(), wording),
                new LetterIndices(changeover, wording, figures).sections(),
                new LetterPrices(changeover, wording, figures).sections(),
                changeover.calculation().isProvisional() ? wording.say("provisionalNote") : "",
                comparison);
    }

    private static String verdict(List<ChangedPrice> prices, Wording wording) {
        List<Rational> known =
                prices.stream().flatMap(price -> price.move().stream()).toList();
        if (known.stream().anyMatch(move -> move.signum() != 0)) {
            return wording.say("verdictMoves");
        }
        return wording.say(known.size() == prices.size() ? "verdictSame" : "verdictUnknown");
    }

    private static String followers(ChangeReach reach, Wording wording) {
        return reach.followers().stream()
                .map(price -> movesThrough(price, reach.behind(price), wording))
                .collect(Collectors.joining(" "));
    }

    private static String movesThrough(Price follower, List<IndexChange> changes, Wording wording) {
        List<Price> leaders = changes.stream().map(IndexChange::price).toList();
        return wording.say("movesThrough", Workings.title(follower, wording), titles(leaders, wording));
    }

    private static String untouched(List<Price> prices, Wording wording) {
        return prices.isEmpty() ? "" : wording.say("untouched", titles(prices, wording));
    }

    private static String titles(List<Price> prices, Wording wording) {
        return prices.stream()
                .map(price -> Workings.title(price, wording))
                .distinct()
                .collect(Collectors.joining(", "));
    }
}
