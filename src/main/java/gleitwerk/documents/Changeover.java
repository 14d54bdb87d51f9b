package gleitwerk.documents;

import static java.util.Objects.requireNonNull;

import gleitwerk.contract.ClauseNames;
import gleitwerk.contract.Index;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Tariff;
import gleitwerk.formula.Expr;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.period.Dates;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.IndexChange;
import gleitwerk.pricing.IndexUse;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Query;
import gleitwerk.pricing.Step;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers what the letter for an index change shows: the adjustment in force, with the change and without it. */
final class Changeover {
    private static final int YEARS_SEARCHED = 15;

    private final Tariff tariff;
    private final Query query;
    private final Wording wording;
    private final List<IndexChange> changes;
    private final Calculation after;
    private final Map<String, Calculation> before = new HashMap<>();
    private final Map<String, Refusal> unknown = new HashMap<>();
    private final Figures figures;
    private final IndexPanels panels;

    Changeover(Tariff tariff, Query query, Wording wording) {
        this.tariff = tariff;
        this.query = query;
        this.wording = wording;
        this.changes = require(tariff, query);
        this.after = tariff.calculate(
                query,
                price -> changes.stream()
                        .anyMatch(change -> change.price().name().equals(price.name())));
        for (PriceInForce price :
                after.prices().stream().filter(one -> onRecord(one).isEmpty()).toList()) {
            try {
                before.put(price.name(), tariff.calculate(query.beforeIndexChanges(), price.name()));
            } catch (Refusal refusal) {
                unknown.put(price.name(), refusal);
            }
        }
        this.figures = new Figures(
                wording,
                Stream.concat(Stream.of(after), before.values().stream()).toList());
        this.panels = new IndexPanels(tariff.store().catalog(), wording, figures);
    }

    /** The changes that the adjustment in force brings; refused, with the days that have some, if there are none. */
    static List<IndexChange> require(Tariff tariff, Query query) {
        List<IndexChange> changes = tariff.indexChanges(query);
        if (changes.isEmpty()) {
            List<String> days = tariff
                    .indexChangesUpTo(
                            Dates.later(query.day(), tariff.contract().start()).plusYears(YEARS_SEARCHED))
                    .stream()
                    .map(change -> change.adjustment().toString())
                    .distinct()
                    .toList();
            throw Diagnostic.at(
                            Location.of(tariff.contract().file()),
                            "no index changes at the adjustment in force on " + query.day())
                    .withHint(
                            days.isEmpty()
                                    ? "No rule moves an index of this contract."
                                    : "Indices change on: " + String.join(", ", days))
                    .refusal();
        }
        return changes;
    }

    Model model() {
        LocalDate day = changes.stream().map(IndexChange::adjustment).reduce(LocalDate.MIN, Dates::later);
        List<Optional<Rational>> moves = after.prices().stream()
                .map(price ->
                        oldPrice(price).map(old -> price.step().amount().value().minus(old.value())))
                .toList();
        String verdict = moves.stream().flatMap(Optional::stream).anyMatch(move -> move.signum() != 0)
                ? "verdictMoves"
                : moves.stream().allMatch(Optional::isPresent) ? "verdictSame" : "verdictUnknown";
        Set<String> named = new HashSet<>();
        return Model.of("title", tariff.contract().displayTitle())
                .with("source", tariff.contract().source())
                .with("subject", wording.say("letterSubject", day))
                .with("opening", wording.say("letterOpening", day))
                .with("verdict", wording.say(verdict))
                .with(
                        "indices",
                        changes.stream()
                                .filter(change -> named.add(change.index().name()))
                                .map(this::index))
                .with("prices", after.prices().stream().map(this::price))
                .with("provisionalNote", after.isProvisional() ? wording.say("provisionalNote") : "");
    }

    private Optional<Amount> oldPrice(PriceInForce price) {
        return Optional.ofNullable(before.get(price.name()))
                .map(calculation -> calculation.price(price.name()).step().amount())
                .or(() -> onRecord(price));
    }

    /** The charged price that a price-neutral change keeps; the old clause then has no say. */
    private static Optional<Amount> onRecord(PriceInForce price) {
        return price.base() instanceof Step.Solved solved
                        && solved.adjustment().equals(price.adjustment())
                        && solved.kept() instanceof Step.Stated charged
                ? Optional.of(charged.amount())
                : Optional.empty();
    }

    private Model index(IndexChange change) {
        Index index = change.index();
        Optional<IndexUse> use = after.indices().stream()
                .filter(one -> one.index().name().equals(index.name()))
                .findFirst();
        List<Model> rows = new ArrayList<>(List.of(
                row(wording.say("seriesHeading"), panels.describe(change.from()), panels.describe(change.to())),
                row(
                        wording.say("sourceHeading"),
                        panels.source(index, change.from()),
                        panels.source(index, change.to()))));
        use.map(IndexUse::base)
                .ifPresent(base ->
                        rows.add(figureRow(wording.say("baseValue"), ClauseNames.baseName(index.name()), base)));
        use.map(IndexUse::previous)
                .ifPresent(previous -> rows.add(
                        figureRow(valueHeading(previous), Expr.Reference.previousKey(index.name()), previous)));
        use.ifPresent(one -> rows.add(figureRow(valueHeading(one.value()), index.name(), one.value())));
        Step base = use.map(IndexUse::base).orElse(null);
        return Model.of("title", Workings.title(index.name(), index.label()))
                .with("rows", rows)
                .with(
                        "words",
                        change.changes().stream()
                                .map(step -> panels.inWords(step, base))
                                .collect(Collectors.joining(" ")))
                .with(
                        "proof",
                        base instanceof Step.Converted linked
                                        && linked.change().linkPeriod().isPresent()
                                ? linkProof(linked)
                                : "");
    }

    private String valueHeading(Step value) {
        return value instanceof Step.Reading reading
                ? wording.say("valueFor", wording.window(reading.mean().window()))
                : wording.say("given");
    }

    /** In the link period, both series stand equally far from their base value. */
    private String linkProof(Step.Converted linked) {
        Amount oldBase = linked.inputs().get(0).amount();
        Amount oldMean = linked.inputs().get(2).amount();
        return wording.say(
                "linkProof",
                figures.of(oldMean) + " / " + figures.of(oldBase),
                figures.of(linked.inputs().get(1).amount()) + " / " + figures.of(linked.amount()),
                figures.of(Amount.unrounded(oldMean.value().dividedBy(oldBase.value()))));
    }

    private Model figureRow(String heading, String key, Step now) {
        return row(heading, oldFigure(key), figures.of(now.amount()));
    }

    private String oldFigure(String key) {
        return new Faults()
                .get(() -> figures.of(
                        tariff.figure(query.beforeIndexChanges(), key).amount()))
                .orElse(wording.say("notAvailable"));
    }

    private static Model row(String heading, String old, String now) {
        return Model.of("heading", heading)
                .with("old", old.isEmpty() ? "–" : old)
                .with("new", now.isEmpty() ? "–" : now);
    }

    private Model price(PriceInForce price) {
        String unit = wording.unit(price.unit());
        Optional<Amount> old = oldPrice(price);
        List<Model> rows = new ArrayList<>();
        Optional.ofNullable(price.base())
                .filter(base -> !tariff.contract()
                        .clauseOn(query.day())
                        .uses(price.definition())
                        .chained())
                .ifPresent(base -> rows.add(
                        figureRow(wording.say("basePriceIn", unit), ClauseNames.baseName(price.name()), base)));
        rows.add(row(
                wording.say("netPriceIn", unit),
                old.map(figures::of).orElse(wording.say("notAvailable")),
                figures.of(price.step().amount())));
        String outcome = old.map(amount -> price.step().amount().value().minus(amount.value()))
                .map(move -> move.signum() == 0
                        ? wording.say("priceStays")
                        : wording.say(
                                "priceMoves",
                                wording.language()
                                        .signed(price.definition().rounding().apply(move)),
                                unit))
                .orElseGet(
                        () -> wording.say("priceUnknown", wording.reason(requireNonNull(unknown.get(price.name())))));
        Calculation earlier = before.get(price.name());
        return Model.of("title", Workings.title(price.name(), price.definition().label()))
                .with("rows", rows)
                .with("outcome", outcome)
                .with(
                        "oldOnRecord",
                        earlier == null && old.isPresent() ? wording.say("oldOnRecord", old.get(), unit) : "")
                .with("oldWorkings", earlier == null ? List.of() : new Workings(earlier, wording, figures).formulas())
                .with("hasOldWorkings", earlier != null)
                .with(
                        "newWorkings",
                        new Workings(
                                        new Calculation(after.contract(), query, after.vat(), List.of(price)),
                                        wording,
                                        figures)
                                .formulas());
    }
}
