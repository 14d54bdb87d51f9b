package gleitwerk.documents;

import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Tariff;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.number.Rounding;
import gleitwerk.presentation.Formats;
import gleitwerk.presentation.Marks;
import gleitwerk.presentation.Model;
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
import org.jspecify.annotations.Nullable;

/** One price beside the one before it: the row of the price table, and what caused the change. */
final class Comparison {
    private static final Rounding PERCENT = Rounding.to(1);
    private static final int EXTRA_DECIMALS = 2;

    private final Tariff tariff;
    private final Query query;
    private final PriceInForce now;
    private final Wording wording;
    private final Formats formats;
    private final PriceChange change;
    private final @Nullable PriceInForce byClause;
    private final @Nullable PriceInForce before;

    Comparison(Tariff tariff, Query query, PriceChange change, Wording wording) {
        this.tariff = tariff;
        this.query = query;
        this.change = change;
        this.now = change.now();
        this.byClause = change.byClause();
        this.before = change.before();
        this.wording = wording;
        this.formats = wording.formats();
    }

    private String whyNot() {
        Refusal obstacle = change.obstacle();
        if (obstacle != null) {
            return wording.say("noComparison", title(), wording.reason(obstacle));
        }
        return before == null ? wording.say("firstPrice", title()) : "";
    }

    private String figure(Amount amount, PriceInForce of) {
        return Marks.on(formats.number(amount), of.isAssumed());
    }

    private String difference(Amount amount) {
        return Marks.on(formats.signed(amount), change.isAssumed());
    }

    private String title() {
        return Workings.title(now.name(), Workings.label(now.definition(), wording));
    }

    Model row() {
        Model row = Model.of("title", title())
                .with("unit", wording.unit(now.unit()))
                .with("net", figure(now.step().amount(), now))
                .with("gross", figure(now.grossAmount(), now))
                .with("provisional", Marks.isProvisional(now));
        if (before == null) {
            return row.with("previousNet", "–").with("previousGross", "–").with("change", "–");
        }
        PriceInForce earlier = before;
        return row.with("previousNet", figure(earlier.step().amount(), earlier))
                .with(
                        "previousGross",
                        earlier.grossIfTaxed()
                                .map(gross -> figure(gross, earlier))
                                .orElse("–"))
                .with("change", inPercent(earlier));
    }

    private String inPercent(PriceInForce earlier) {
        Rational old = earlier.step().amount().value();
        if (old.signum() == 0) {
            return "–";
        }
        Amount percent = PERCENT.apply(moved(earlier).times(Rational.HUNDRED).dividedBy(old.abs()));
        return Marks.on(formats.signed(percent) + "\u00a0%", now.isAssumed() || earlier.isAssumed());
    }

    private Rational moved(PriceInForce earlier) {
        return now.step().amount().value().minus(earlier.step().amount().value());
    }

    Stream<String> notes() {
        return Stream.of(
                        whyNot(),
                        charged(now, "charged", formats.number(now.billed())),
                        byClause == null
                                ? ""
                                : charged(
                                        byClause,
                                        "chargedBefore",
                                        figure(byClause.step().amount(), byClause)))
                .filter(text -> !text.isEmpty());
    }

    private String charged(PriceInForce price, String key, String shown) {
        return price.isChargedOtherwise() ? wording.say(key, title(), shown, wording.unit(price.unit())) : "";
    }

    /** Nothing for a price that follows no index, or has not been adjusted yet. */
    Optional<Model> causes() {
        if (!followsAnIndex() || !hasBeenAdjusted()) {
            return Optional.empty();
        }
        Model model = Model.of("title", title()).with("unit", wording.unit(now.unit()));
        PriceInForce earlier = before;
        Optional<Attribution> attribution = earlier == null
                ? Optional.empty()
                : tariff.attribute(query, now, Objects.requireNonNullElse(byClause, earlier));
        if (earlier == null || attribution.isEmpty()) {
            return Optional.of(model.with("table", false)
                    .with("hasShare", false)
                    .with("fuel", wording.say(earlier == null ? "noCausesWithoutPrevious" : "noCauses")));
        }
        Rounding digits = Rounding.to(now.definition().rounding().digits() + EXTRA_DECIMALS);
        List<Attribution.Effect> effects = attribution.get().effects();
        Rational explained = effects.stream()
                .map(effect -> digits.apply(effect.change()).value())
                .reduce(Rational.ZERO, Rational::plus);
        return Optional.of(model.with("table", true)
                .with(
                        "hasShare",
                        effects.stream().anyMatch(effect -> effect.index().isFuel()))
                .with("effects", effects.stream().map(effect -> effectRow(effect, earlier, digits)))
                .with("rest", difference(digits.apply(moved(earlier).minus(explained))))
                .with("total", difference(digits.apply(moved(earlier))))
                .with("fuel", fuelShare(attribution.get(), earlier, digits)));
    }

    record EffectRow(String index, boolean isFuel, String before, String now, String effect) {}

    private EffectRow effectRow(Attribution.Effect effect, PriceInForce earlier, Rounding digits) {
        Index index = effect.index();
        return new EffectRow(
                Workings.title(index.name(), index.label()),
                index.isFuel(),
                level(effect.before(), index, Objects.requireNonNullElse(byClause, earlier)),
                level(effect.now(), index, now),
                difference(digits.apply(effect.change())));
    }

    /** Directly, or through the prices that it names. */
    private boolean followsAnIndex() {
        return !now.indices().isEmpty()
                || pricesBehind()
                        .anyMatch(other -> !other.name().equals(now.name())
                                && tariff.contract()
                                                .clauseOn(query.day())
                                                .find(other.name())
                                                .orElse(null)
                                        instanceof Price price
                                && !tariff.contract()
                                        .clauseOn(query.day())
                                        .uses(price)
                                        .indices()
                                        .isEmpty());
    }

    private boolean hasBeenAdjusted() {
        LocalDate start = query.supplyStart().orElse(tariff.contract().start());
        return pricesBehind()
                .anyMatch(price -> price.adjustment().isAfter(tariff.contract().since(price.definition(), start)));
    }

    private Stream<Step.Computed> pricesBehind() {
        return Step.inOrder(List.of(now.step())).stream()
                .flatMap(step -> step instanceof Step.Computed price && price.definition() instanceof Price
                        ? Stream.of(price)
                        : Stream.empty());
    }

    private String level(Amount amount, Index index, PriceInForce of) {
        return Marks.on(
                formats.number(amount.isShownWhole() ? amount : Rounding.to(4).apply(amount.value())),
                Marks.assumedReadings(of.step())
                        .anyMatch(reading -> reading.index().name().equals(index.name())));
    }

    private String fuelShare(Attribution attribution, PriceInForce earlier, Rounding digits) {
        if (attribution.effects().stream().noneMatch(effect -> effect.index().isFuel())) {
            return wording.say(
                    attribution.effects().stream()
                                    .allMatch(effect -> effect.index().roles().isEmpty())
                            ? "fuelUnknown"
                            : "fuelNone");
        }
        Amount fuel = digits.apply(attribution.fuel());
        Amount whole = digits.apply(attribution.whole());
        if (moved(earlier).signum() == 0 || whole.value().signum() == 0) {
            return Marks.on(wording.say("fuelUndefined"), change.isAssumed());
        }
        Amount share = PERCENT.apply(attribution.fuel().times(Rational.HUNDRED).dividedBy(attribution.whole()));
        return wording.say(
                "fuelShare",
                Marks.on(formats.percent(share), change.isAssumed()),
                difference(fuel),
                difference(whole),
                wording.unit(now.unit()));
    }
}
