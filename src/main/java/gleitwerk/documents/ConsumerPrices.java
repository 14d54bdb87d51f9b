package gleitwerk.documents;

import gleitwerk.presentation.Wording;
import gleitwerk.presentation.Workings;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.PriceInForce;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The gross prices in the form that lets a consumer compare them: energy per kWh, standing charges per month and year. */
record ConsumerPrices(List<EnergyPrices.Row> energy, List<StandingCharge> standing, List<String> footnotes) {
    /** Nothing if no price on the bill can be put so. */
    static Optional<ConsumerPrices> of(Calculation calculation, Wording wording) {
        List<PriceInForce> billed = calculation.byTier().prices().stream()
                .filter(price -> price.definition().charging().billed())
                .toList();
        List<PaidPrice> paid =
                billed.stream().flatMap(price -> PaidPrice.of(price).stream()).toList();
        if (paid.isEmpty()) {
            return Optional.empty();
        }
        EnergyPrices energy =
                new EnergyPrices(paid.stream().filter(PaidPrice::isEnergy).toList(), wording);
        List<StandingCharge> standing = paid.stream()
                .filter(price -> !price.isEnergy())
                .map(price -> StandingCharge.of(price, wording))
                .toList();
        String others = billed.stream()
                .filter(price -> PaidPrice.of(price).isEmpty())
                .map(price -> Workings.title(price.name(), Workings.label(price.definition(), wording)))
                .collect(Collectors.joining(", "));

        List<String> footnotes = new ArrayList<>();
        if (energy.lacksSum()) {
            footnotes.add(wording.say("consumerNoSum"));
        }
        if (!others.isEmpty()) {
            footnotes.add(wording.say("consumerOthers", others));
        }
        if (standing.stream().anyMatch(StandingCharge::rounded)) {
            footnotes.add(wording.say("consumerRounded"));
        }
        footnotes.add(wording.say("consumerNote"));
        return Optional.of(new ConsumerPrices(energy.rows(), standing, footnotes));
    }
}
