package gleitwerk.documents;

import gleitwerk.contract.Contract;
import gleitwerk.contract.Price;
import gleitwerk.engine.Course;
import gleitwerk.engine.Tariff;
import gleitwerk.number.Currency;
import gleitwerk.presentation.Figures;
import gleitwerk.presentation.IndexPanels;
import gleitwerk.presentation.Legend;
import gleitwerk.presentation.Marks;
import gleitwerk.presentation.Sentence;
import gleitwerk.presentation.Wording;
import gleitwerk.presentation.Working;
import gleitwerk.presentation.Workings;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Step;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Gathers what a price sheet shows. */
final class PriceSheet {
    private static final int YEARS_CHARTED = 10;
    private static final int MOST_BARS = 8;

    /**
     * What {@code sheet.html} can name.
     *
     * @param consumer one, or none if no price can be put in that form
     * @param basePrices how each base price was found that keeps a price as it was
     */
    record Page(
            String title,
            String source,
            List<String> remarks,
            String validity,
            List<PriceRow> prices,
            List<Sentence> notes,
            List<ConsumerPrices> consumer,
            List<Working> formulas,
            List<Legend.Entry> legend,
            boolean hasLegend,
            List<IndexPanels.Panel> indices,
            List<Sentence> basePrices,
            List<Causes.Section> causes,
            boolean germanLaw,
            List<Chart> charts) {}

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

    Page page(Wording wording) {
        Contract contract = calculation.contract();
        Figures figures = new Figures(wording, List.of(calculation));
        Workings workings = new Workings(calculation, wording, figures);
        List<Legend.Entry> legend = workings.legend();
        return new Page(
                contract.displayTitle(),
                contract.source(),
                contract.clauseOn(calculation.day()).prose().general(),
                validity(wording),
                changes.stream().map(change -> PriceRow.of(change, wording)).toList(),
                notes(wording),
                ConsumerPrices.of(calculation, wording).stream().toList(),
                workings.formulas(),
                legend,
                !legend.isEmpty(),
                new IndexPanels(tariff.store().catalog(), wording, figures).of(calculation),
                solvedBases(wording, figures),
                causes(wording),
                calculation.prices().stream().allMatch(price -> Currency.of(price.unit()) == Currency.EUR),
                courses.stream().map(course -> Chart.of(course, wording)).toList());
    }

    private String validity(Wording wording) {
        LocalDate since = calculation.validFrom();
        return since.equals(calculation.day())
                ? wording.say("validFrom", since)
                : wording.say("validOn", calculation.day(), since);
    }

    private List<Causes.Section> causes(Wording wording) {
        return changes.stream()
                .map(change -> new Causes(tariff, calculation.query(), change, wording).section())
                .flatMap(Optional::stream)
                .toList();
    }

    private List<Sentence> notes(Wording wording) {
        List<Price> prices =
                calculation.prices().stream().map(PriceInForce::definition).toList();
        List<String> notes = new ArrayList<>();
        notes.add(wording.say(
                "vatNote", wording.formats().percent(calculation.vat().percent())));
        Workings.ownVat(calculation, wording).forEach(notes::add);
        prices.stream().flatMap(price -> howTiersApply(price, wording)).forEach(notes::add);
        prices.stream()
                .filter(price -> price.charging().isSeasonal())
                .forEach(price -> notes.add(season(price, wording)));
        changes.forEach(change -> notes.addAll(PriceRow.notes(change, wording)));
        if (Marks.isProvisional(calculation)) {
            notes.add(wording.say("provisionalNote"));
        }
        return notes.stream().map(Sentence::new).toList();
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

    private List<Sentence> solvedBases(Wording wording, Figures figures) {
        List<Sentence> sentences = new ArrayList<>();
        for (PriceInForce price : calculation.byTier().prices()) {
            if (price.base() instanceof Step.Solved solved) {
                sentences.add(new Sentence(wording.say(
                        "basePriceSolved",
                        Workings.title(price.name(), price.definition().label()),
                        solved.adjustment(),
                        figures.marked(solved),
                        figures.marked(solved.kept()),
                        wording.unit(price.unit()))));
            }
        }
        return sentences;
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
