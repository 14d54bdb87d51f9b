package gleitwerk.documents;

import gleitwerk.contract.Clause;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.engine.Tariff;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.number.Rounding;
import gleitwerk.presentation.Formats;
import gleitwerk.presentation.Marks;
import gleitwerk.presentation.Wording;
import gleitwerk.presentation.Workings;
import gleitwerk.pricing.Attribution;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Query;
import gleitwerk.pricing.Step;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** What caused the change of one price: the effect of each index, and the share of fuel costs. */
final class Causes {
    private static final Rounding PERCENT = Rounding.to(1);
    private static final int EXTRA_DECIMALS = 2;

    /**
     * The sheet's section on one price.
     *
     * @param table whether the change can be taken apart; if not, {@code fuel} says why
     * @param rest what the effects leave unexplained
     */
    record Section(
            String title,
            String unit,
            boolean table,
            boolean hasShare,
            List<EffectRow> effects,
            String rest,
            String total,
            String fuel) {}

    record EffectRow(String index, boolean isFuel, String before, String now, String effect) {}

    private final Tariff tariff;
    private final Query query;
    private final PriceChange change;
    private final PriceInForce now;
    private final Wording wording;
    private final Formats formats;
    private final Rounding digits;

    Causes(Tariff tariff, Query query, PriceChange change, Wording wording) {
        this.tariff = tariff;
        this.query = query;
        this.change = change;
        this.now = change.now();
        this.wording = wording;
        this.formats = wording.formats();
        this.digits = Rounding.to(now.definition().rounding().digits() + EXTRA_DECIMALS);
    }

    /** Nothing for a price that follows no index, or has not been adjusted yet. */
    Optional<Section> section() {
        if (!followsAnIndex() || !hasBeenAdjusted()) {
            return Optional.empty();
        }
        PriceInForce earlier = change.before();
        if (earlier == null) {
            return Optional.of(unexplained("noCausesWithoutPrevious"));
        }
        return Optional.of(tariff.attribute(query, now, byClauseOr(earlier))
                .map(attribution -> explained(attribution, earlier))
                .orElseGet(() -> unexplained("noCauses")));
    }

    private PriceInForce byClauseOr(PriceInForce earlier) {
        return Objects.requireNonNullElse(change.byClause(), earlier);
    }

    private Section unexplained(String why) {
        return new Section(
                PriceRow.title(now, wording),
                wording.unit(now.unit()),
                false,
                false,
                List.of(),
                "",
                "",
                wording.say(why));
    }

    private Section explained(Attribution attribution, PriceInForce earlier) {
        List<Attribution.Effect> effects = attribution.effects();
        Rational moved = change.since(earlier);
        Rational explained = effects.stream()
                .map(effect -> digits.apply(effect.change()).value())
                .reduce(Rational.ZERO, Rational::plus);
        boolean hasFuel = effects.stream().anyMatch(effect -> effect.index().isFuel());
        return new Section(
                PriceRow.title(now, wording),
                wording.unit(now.unit()),
                true,
                hasFuel,
                effects.stream().map(effect -> row(effect, earlier)).toList(),
                difference(moved.minus(explained)),
                difference(moved),
                hasFuel ? fuelShare(attribution, moved) : whyNoFuel(effects));
    }

    private EffectRow row(Attribution.Effect effect, PriceInForce earlier) {
        Index index = effect.index();
        return new EffectRow(
                Workings.title(index.name(), index.label()),
                index.isFuel(),
                level(effect.before(), index, byClauseOr(earlier)),
                level(effect.now(), index, now),
                difference(effect.change()));
    }

    private String level(Amount amount, Index index, PriceInForce of) {
        return Marks.on(
                formats.number(amount.isShownWhole() ? amount : Rounding.to(4).apply(amount.value())),
                of.assumedIndices().contains(index.name()));
    }

    private String difference(Rational value) {
        return Marks.on(formats.signed(digits.apply(value)), change.isAssumed());
    }

    private String whyNoFuel(List<Attribution.Effect> effects) {
        boolean noRoles =
                effects.stream().allMatch(effect -> effect.index().roles().isEmpty());
        return wording.say(noRoles ? "fuelUnknown" : "fuelNone");
    }

    private String fuelShare(Attribution attribution, Rational moved) {
        if (moved.signum() == 0 || digits.apply(attribution.whole()).value().signum() == 0) {
            return Marks.on(wording.say("fuelUndefined"), change.isAssumed());
        }
        Amount share = PERCENT.apply(attribution.fuel().times(Rational.HUNDRED).dividedBy(attribution.whole()));
        return wording.say(
                "fuelShare",
                Marks.on(formats.percent(share), change.isAssumed()),
                difference(attribution.fuel()),
                difference(attribution.whole()),
                wording.unit(now.unit()));
    }

    /** Directly, or through the prices that it names. */
    private boolean followsAnIndex() {
        return !now.indices().isEmpty()
                || pricesBehind()
                        .map(Step::name)
                        .filter(name -> !name.equals(now.name()))
                        .anyMatch(this::hasIndices);
    }

    private boolean hasIndices(String name) {
        Clause clause = tariff.contract().clauseOn(query.day());
        return clause.find(name).orElse(null) instanceof Price price
                && !clause.uses(price).indices().isEmpty();
    }

    private boolean hasBeenAdjusted() {
        LocalDate start = query.supplyStart().orElse(tariff.contract().start());
        return pricesBehind()
                .anyMatch(price -> price.adjustment().isAfter(tariff.contract().since(price.definition(), start)));
    }

    private Stream<Step.Computed> pricesBehind() {
        return Step.inOrder(List.of(now.step())).stream()
                .filter(Step.Computed.class::isInstance)
                .map(Step.Computed.class::cast)
                .filter(step -> step.definition() instanceof Price);
    }
}
