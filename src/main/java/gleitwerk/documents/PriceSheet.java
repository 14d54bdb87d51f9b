package gleitwerk.documents;

import gleitwerk.contract.Price;
import gleitwerk.engine.Course;
import gleitwerk.engine.Tariff;
import gleitwerk.number.Amount;
import gleitwerk.number.Currency;
import gleitwerk.number.Rational;
import gleitwerk.number.Rounding;
import gleitwerk.period.Period;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Step;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers what a price sheet shows. */
final class PriceSheet {
    private static final int YEARS_CHARTED = 10;
    private static final int MOST_BARS = 8;
    private static final int TALLEST_BAR = 64;

    private final Tariff tariff;
    private final Calculation calculation;
    private final Wording wording;

    PriceSheet(Tariff tariff, Calculation calculation, Wording wording) {
        this.tariff = tariff;
        this.calculation = calculation;
        this.wording = wording;
    }

    Model model() {
        Figures figures = new Figures(wording, List.of(calculation));
        Workings workings = new Workings(calculation, wording, figures);
        List<Comparison> comparisons = calculation.byTier().prices().stream()
                .map(price -> new Comparison(tariff, calculation, price, wording))
                .toList();
        List<Model> causes = comparisons.stream()
                .flatMap(comparison -> comparison.causes().stream())
                .toList();
        List<Model> indices = new IndexPanels(tariff.store().catalog(), wording, figures).of(calculation);
        List<Model> legend = workings.legend();
        LocalDate since = calculation.validFrom();
        return Model.of("title", calculation.contract().displayTitle())
                .with("source", calculation.contract().source())
                .with(
                        "validity",
                        since.equals(calculation.day())
                                ? wording.say("validFrom", since)
                                : wording.say("validOn", calculation.day(), since))
                .with("prices", comparisons.stream().map(Comparison::row))
                .with("notes", notes(comparisons).map(text -> Model.of("text", text)))
                .with("formulas", workings.formulas())
                .with("legend", legend)
                .with("hasLegend", !legend.isEmpty())
                .with("indices", indices)
                .with("basePrices", calculation.byTier().prices().stream().flatMap(this::solvedBase))
                .with("causes", causes)
                .with(
                        "germanLaw",
                        calculation.prices().stream().allMatch(price -> Currency.of(price.unit()) == Currency.EUR))
                .with("charts", charted().map(this::chart));
    }

    private Stream<String> notes(List<Comparison> comparisons) {
        return Stream.of(
                        Stream.of(wording.say(
                                "vatNote",
                                wording.language().percent(calculation.vat().percent()))),
                        Workings.ownVat(calculation, wording),
                        calculation.prices().stream()
                                .map(PriceInForce::definition)
                                .flatMap(this::howTiersApply),
                        calculation.prices().stream()
                                .map(PriceInForce::definition)
                                .filter(price -> price.charging().isSeasonal())
                                .map(this::season),
                        comparisons.stream().flatMap(Comparison::notes),
                        calculation.isProvisional()
                                ? Stream.of(wording.say("provisionalNote"))
                                : Stream.<String>empty())
                .flatMap(notes -> notes);
    }

    private Stream<String> howTiersApply(Price price) {
        return Stream.ofNullable(price.tiers())
                .map(tiers -> wording.say(
                        tiers.progressive() ? "tiersAreBands" : "tiersAreRows",
                        Workings.title(price.name(), price.label())));
    }

    private String season(Price price) {
        return wording.say(
                "chargedInMonths",
                Workings.title(price.name(), price.label()),
                price.charging().months().stream()
                        .map(month -> month.getDisplayName(
                                TextStyle.FULL,
                                Locale.forLanguageTag(wording.language().code())))
                        .collect(Collectors.joining(", ")));
    }

    private Stream<Model> solvedBase(PriceInForce price) {
        return price.base() instanceof Step.Solved solved
                ? Stream.of(Model.of(
                        "text",
                        wording.say(
                                "basePriceSolved",
                                Workings.title(price.name(), price.definition().label()),
                                solved.adjustment(),
                                solved.amount(),
                                solved.kept().amount(),
                                wording.unit(price.unit()))))
                : Stream.empty();
    }

    /** The prices that follow an index; if none does, those on the bill. */
    private Stream<PriceInForce> charted() {
        boolean anyIndexed =
                calculation.prices().stream().anyMatch(price -> !price.indices().isEmpty());
        return calculation.prices().stream()
                .map(price -> calculation.price(
                        price.tiers().isEmpty() ? price.name() : price.step().name()))
                .filter(price -> anyIndexed
                        ? !price.indices().isEmpty()
                        : price.definition().charging().billed());
    }

    private Model chart(PriceInForce price) {
        List<Course.Stretch> all = Course.of(
                        tariff,
                        calculation.query(),
                        price.definition(),
                        calculation.day().minusYears(YEARS_CHARTED))
                .stretches();
        List<Course.Stretch> shown = all.subList(Math.max(0, all.size() - MOST_BARS), all.size());
        Rational highest = shown.stream()
                .flatMap(stretch -> Stream.ofNullable(stretch.price()))
                .map(one -> one.step().amount().value().abs())
                .max(Comparator.naturalOrder())
                .orElse(Rational.ZERO);
        List<Model> bars = new ArrayList<>();
        for (Course.Stretch stretch : shown) {
            Optional<Amount> net =
                    Optional.ofNullable(stretch.price()).map(one -> one.step().amount());
            Rational height = highest.signum() == 0
                    ? Rational.ZERO
                    : net.map(Amount::value)
                            .orElse(Rational.ZERO)
                            .abs()
                            .times(Rational.of(TALLEST_BAR))
                            .dividedBy(highest);
            bars.add(Model.of("from", wording.language().period(new Period(Period.Length.DAY, stretch.from())))
                    .with("known", net.isPresent())
                    .with("value", net.map(wording.language()::number).orElse(wording.say("noData")))
                    .with("height", Rounding.to(1).apply(height).plain())
                    .with("current", bars.size() == shown.size() - 1));
        }
        return Model.of(
                        "caption",
                        wording.say(
                                "chartCaption",
                                Workings.title(price.name(), Workings.label(price.definition(), wording)),
                                wording.unit(price.unit())))
                .with("bars", bars);
    }
}
