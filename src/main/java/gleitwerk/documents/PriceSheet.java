package gleitwerk.documents;

import gleitwerk.contract.Price;
import gleitwerk.engine.Course;
import gleitwerk.engine.Tariff;
import gleitwerk.number.Currency;
import gleitwerk.presentation.Figures;
import gleitwerk.presentation.IndexPanels;
import gleitwerk.presentation.Marks;
import gleitwerk.presentation.Model;
import gleitwerk.presentation.Wording;
import gleitwerk.presentation.Workings;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Step;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** Gathers what a price sheet shows. */
final class PriceSheet {
    private static final int YEARS_CHARTED = 10;
    private static final int MOST_BARS = 8;

    private final Tariff tariff;
    private final Calculation calculation;
    private final List<PriceChange> changes;
    private final List<Course> courses;

    PriceSheet(Tariff tariff, Calculation calculation) {
        this.tariff = tariff;
        this.calculation = calculation;
        this.changes = calculation.byTier().prices().stream()
                .map(price -> PriceChange.of(tariff, calculation.query(), price))
                .toList();
        this.courses = charted().map(this::course).toList();
    }

    /** Earlier ones too. */
    Stream<PriceInForce> pricesShown() {
        return Stream.concat(
                changes.stream().flatMap(PriceChange::prices),
                courses.stream()
                        .flatMap(course -> course.stretches().stream())
                        .flatMap(stretch -> Stream.ofNullable(stretch.price())));
    }

    Model model(Wording wording) {
        Figures figures = new Figures(wording, List.of(calculation));
        Workings workings = new Workings(calculation, wording, figures);
        List<Comparison> comparisons = changes.stream()
                .map(change -> new Comparison(tariff, calculation.query(), change, wording))
                .toList();
        List<Model> legend = workings.legend();
        LocalDate since = calculation.validFrom();
        return Model.of("title", calculation.contract().displayTitle())
                .with("source", calculation.contract().source())
                .with(
                        "remarks",
                        calculation
                                .contract()
                                .clauseOn(calculation.day())
                                .prose()
                                .general())
                .with(
                        "validity",
                        since.equals(calculation.day())
                                ? wording.say("validFrom", since)
                                : wording.say("validOn", calculation.day(), since))
                .with("prices", comparisons.stream().map(Comparison::row))
                .with("notes", notes(comparisons, wording).map(text -> Model.of("text", text)))
                .with("consumer", ConsumerPrices.of(calculation, wording).stream())
                .with("formulas", workings.formulas())
                .with("legend", legend)
                .with("hasLegend", !legend.isEmpty())
                .with("indices", new IndexPanels(tariff.store().catalog(), wording, figures).of(calculation))
                .with(
                        "basePrices",
                        calculation.byTier().prices().stream().flatMap(price -> solvedBase(price, wording, figures)))
                .with("causes", comparisons.stream().flatMap(comparison -> comparison.causes().stream()))
                .with(
                        "germanLaw",
                        calculation.prices().stream().allMatch(price -> Currency.of(price.unit()) == Currency.EUR))
                .with("charts", courses.stream().map(course -> Chart.of(course, wording)));
    }

    private Stream<String> notes(List<Comparison> comparisons, Wording wording) {
        List<Price> prices =
                calculation.prices().stream().map(PriceInForce::definition).toList();
        return Stream.of(
                        Stream.of(wording.say(
                                "vatNote",
                                wording.formats().percent(calculation.vat().percent()))),
                        Workings.ownVat(calculation, wording),
                        prices.stream().flatMap(price -> howTiersApply(price, wording)),
                        prices.stream()
                                .filter(price -> price.charging().isSeasonal())
                                .map(price -> season(price, wording)),
                        comparisons.stream().flatMap(Comparison::notes),
                        Marks.isProvisional(calculation)
                                ? Stream.of(wording.say("provisionalNote"))
                                : Stream.<String>empty())
                .flatMap(notes -> notes);
    }

    private static Stream<String> howTiersApply(Price price, Wording wording) {
        return Stream.ofNullable(price.tiers())
                .map(tiers -> wording.say(
                        tiers.progressive() ? "tiersAreBands" : "tiersAreRows",
                        Workings.title(price.name(), price.label())));
    }

    private static String season(Price price, Wording wording) {
        return wording.say(
                "chargedInMonths",
                Workings.title(price.name(), price.label()),
                wording.season(price.charging().months()));
    }

    private static Stream<Model> solvedBase(PriceInForce price, Wording wording, Figures figures) {
        return price.base() instanceof Step.Solved solved
                ? Stream.of(Model.of(
                        "text",
                        wording.say(
                                "basePriceSolved",
                                Workings.title(price.name(), price.definition().label()),
                                solved.adjustment(),
                                figures.marked(solved),
                                figures.marked(solved.kept()),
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

    private Course course(PriceInForce price) {
        LocalDate first = calculation.day().minusYears(YEARS_CHARTED);
        List<Course.Stretch> all = Course.of(tariff, calculation.query(), price.definition(), first)
                .stretches();
        return new Course(price.definition(), all.subList(Math.max(0, all.size() - MOST_BARS), all.size()));
    }
}
