package gleitwerk.documents;

import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Tariff;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.number.Rounding;
import gleitwerk.pricing.Attribution;
import gleitwerk.pricing.Calculation;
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
    private final Language language;
    /** The previous price as the clause gives it. */
    private @Nullable PriceInForce byClause;
    /** The same as the customer paid it. */
    private @Nullable PriceInForce before;

    private String whyNot = "";

    Comparison(Tariff tariff, Calculation calculation, PriceInForce now, Wording wording) {
        this.tariff = tariff;
        this.query = calculation.query();
        this.now = now;
        this.wording = wording;
        this.language = wording.language();
        // A sheet for a day after a VAT change still compares the price with the one before its last change.
        LocalDate eve = now.validFrom().minusDays(1);
        if (!eve.isBefore(query.supplyStart().orElse(tariff.contract().start()))) {
            lookBack(tariff.forOtherDay(query, eve));
        }
        if (before == null && whyNot.isEmpty()) {
            whyNot = wording.say("firstPrice", title());
        }
    }

    private void lookBack(Query eve) {
        Optional<PriceInForce> charged =
                new Faults().get(() -> tariff.asCharged(eve, now.name())).flatMap(found -> found);
        try {
            byClause = tariff.calculate(eve, now.name()).find(now.name()).orElse(null);
        } catch (Refusal refusal) {
            whyNot = charged.isPresent() ? "" : wording.say("noComparison", title(), wording.reason(refusal));
        }
        boolean waived = byClause == null || byClause.isChargedOtherwise();
        before = (waived ? charged : Optional.ofNullable(byClause))
                .filter(price -> price.unit().equals(now.unit()))
                .orElse(null);
    }

    private String title() {
        return Workings.title(now.name(), Workings.label(now.definition(), wording));
    }

    Model row() {
        Model row = Model.of("title", title())
                .with("unit", wording.unit(now.unit()))
                .with("net", language.number(now.step().amount()))
                .with("gross", language.number(now.grossAmount()))
                .with("provisional", now.isProvisional());
        if (before == null) {
            return row.with("previousNet", "–").with("previousGross", "–").with("change", "–");
        }
        Rational old = before.step().amount().value();
        return row.with("previousNet", language.number(before.step().amount()))
                .with(
                        "previousGross",
                        before.grossIfTaxed().map(language::number).orElse("–"))
                .with(
                        "change",
                        old.signum() == 0
                                ? "–"
                                : language.signed(PERCENT.apply(moved(before)
                                                .times(Rational.HUNDRED)
                                                .dividedBy(old.abs())))
                                        + "\u00a0%");
    }

    private Rational moved(PriceInForce earlier) {
        return now.step().amount().value().minus(earlier.step().amount().value());
    }

    Stream<String> notes() {
        return Stream.of(
                        whyNot,
                        charged(now, "charged", now.billed()),
                        byClause == null
                                ? ""
                                : charged(
                                        byClause,
                                        "chargedBefore",
                                        byClause.step().amount()))
                .filter(text -> !text.isEmpty());
    }

    private String charged(PriceInForce price, String key, Amount shown) {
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
                .with(
                        "effects",
                        effects.stream()
                                .map(effect -> Model.of(
                                                "index",
                                                Workings.title(
                                                        effect.index().name(),
                                                        effect.index().label()))
                                        .with("isFuel", effect.index().isFuel())
                                        .with("before", level(effect.before()))
                                        .with("now", level(effect.now()))
                                        .with("effect", language.signed(digits.apply(effect.change())))))
                .with("rest", language.signed(digits.apply(moved(earlier).minus(explained))))
                .with("total", language.signed(digits.apply(moved(earlier))))
                .with("fuel", fuelShare(attribution.get(), earlier, digits)));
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

    private String level(Amount amount) {
        return language.number(amount.isShownWhole() ? amount : Rounding.to(4).apply(amount.value()));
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
            return wording.say("fuelUndefined");
        }
        return wording.say(
                "fuelShare",
                language.percent(
                        PERCENT.apply(attribution.fuel().times(Rational.HUNDRED).dividedBy(attribution.whole()))),
                language.signed(fuel),
                language.signed(whole),
                wording.unit(now.unit()));
    }
}
