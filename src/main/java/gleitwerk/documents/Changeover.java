package gleitwerk.documents;

import static java.util.Objects.requireNonNull;

import gleitwerk.contract.Clause;
import gleitwerk.contract.ClauseNames;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.engine.Tariff;
import gleitwerk.formula.Expr;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.period.Dates;
import gleitwerk.presentation.Figures;
import gleitwerk.presentation.IndexPanels;
import gleitwerk.presentation.Model;
import gleitwerk.presentation.Wording;
import gleitwerk.presentation.Workings;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.IndexChange;
import gleitwerk.pricing.IndexUse;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Query;
import gleitwerk.pricing.Step;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers what the letter for an index change shows: the adjustment in force, with the change and without it. */
final class Changeover {
    private final Tariff tariff;
    private final Query query;
    private final Wording wording;
    private final List<IndexChange> changes;
    private final Calculation after;
    private final List<ChangedPrice> prices;
    private final Figures figures;
    private final IndexPanels panels;

    Changeover(Tariff tariff, Query query, Wording wording) {
        this.tariff = tariff;
        this.query = query;
        this.wording = wording;
        this.changes = IndexChanges.require(tariff, query);
        // A price that only follows another does not hold the letter up if its own index values are missing.
        this.after = tariff.calculate(
                query,
                price -> isChanging(price)
                        || (price.tiers() == null
                                && !changesBehind(price).isEmpty()
                                && new Faults()
                                        .get(() -> tariff.calculate(query, price.name()))
                                        .isPresent()));
        this.prices = after.prices().stream()
                .map(price -> ChangedPrice.of(tariff, price, asOld(price)))
                .toList();
        this.figures = new Figures(
                wording,
                Stream.concat(Stream.of(after), prices.stream().flatMap(price -> Stream.ofNullable(price.before())))
                        .toList());
        this.panels = new IndexPanels(tariff.store().catalog(), wording, figures);
    }

    Calculation calculation() {
        return after;
    }

    List<Diagnostic> warnings() {
        Stream<Diagnostic> gaps = changes.stream().flatMap(change -> IndexWording.gaps(change, clause().prose()));
        return Stream.concat(after.warnings().stream(), gaps.distinct()).toList();
    }

    private Clause clause() {
        return tariff.contract().clauseOn(query.day());
    }

    private boolean isChanging(Price price) {
        return changes.stream().anyMatch(change -> change.price().name().equals(price.name()));
    }

    /** The price's own changes if it has any, else those of the prices that it names. */
    private List<IndexChange> changesBehind(Price price) {
        Collection<? extends Definition> sources = isChanging(price) ? List.of(price) : clause().behind(price);
        Set<String> names = sources.stream().map(Definition::name).collect(Collectors.toSet());
        return changes.stream()
                .filter(change -> names.contains(change.price().name()))
                .toList();
    }

    /** Another price whose old figure is on record enters with that. */
    private Query asOld(PriceInForce price) {
        Map<String, Amount> recorded = new LinkedHashMap<>();
        after.prices().stream()
                .filter(other -> !other.name().equals(price.name()))
                .forEach(other -> ChangedPrice.onRecord(other).ifPresent(old -> recorded.put(other.name(), old)));
        return query.setAll(recorded).beforeIndexChanges(latest(changesBehind(price.definition())));
    }

    private static LocalDate latest(List<IndexChange> changes) {
        return changes.stream().map(IndexChange::adjustment).reduce(LocalDate.MIN, Dates::later);
    }

    Model model() {
        LocalDate day = latest(changes);
        List<Optional<Rational>> moves = prices.stream().map(ChangedPrice::move).toList();
        String verdict = moves.stream().flatMap(Optional::stream).anyMatch(move -> move.signum() != 0)
                ? "verdictMoves"
                : moves.stream().allMatch(Optional::isPresent) ? "verdictSame" : "verdictUnknown";
        Set<String> named = new HashSet<>();
        return Model.of("title", tariff.contract().displayTitle())
                .with("source", tariff.contract().source())
                .with("subject", wording.say("letterSubject", day))
                .with("opening", wording.say("letterOpening", day))
                .with("verdict", (wording.say(verdict) + " " + followers()).strip())
                .with("untouched", untouched())
                .with(
                        "indices",
                        changes.stream()
                                .filter(change -> named.add(change.index().name()))
                                .map(this::index))
                .with("prices", prices.stream().map(this::price))
                .with("provisionalNote", after.isProvisional() ? wording.say("provisionalNote") : "");
    }

    private String followers() {
        return clause().prices().stream()
                .filter(price -> price.tiers() == null
                        && !isChanging(price)
                        && !changesBehind(price).isEmpty())
                .map(price -> wording.say(
                        "movesThrough",
                        title(price),
                        changesBehind(price).stream()
                                .map(change -> title(change.price()))
                                .distinct()
                                .collect(Collectors.joining(", "))))
                .collect(Collectors.joining(" "));
    }

    /** A price that meets a changing index only at its own next adjustment is not among them. */
    private String untouched() {
        Set<String> changing =
                changes.stream().map(change -> change.index().name()).collect(Collectors.toSet());
        String titles = clause().prices().stream()
                .filter(price -> price.tier() == null)
                .filter(price ->
                        clause().behind(price).stream().map(Definition::name).noneMatch(changing::contains))
                .map(this::title)
                .collect(Collectors.joining(", "));
        return titles.isEmpty() ? "" : wording.say("untouched", titles);
    }

    private String title(Price price) {
        return Workings.title(price.name(), Workings.label(price, wording));
    }

    private Model index(IndexChange change) {
        Index index = change.index();
        ChangedPrice price = prices.stream()
                .filter(one -> one.now().name().equals(change.price().name()))
                .findFirst()
                .orElseThrow();
        Optional<IndexUse> use = price.now().indices().stream()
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
                        rows.add(figureRow(price, wording.say("baseValue"), ClauseNames.baseName(index.name()), base)));
        use.map(IndexUse::previous)
                .ifPresent(previous -> rows.add(
                        figureRow(price, valueHeading(previous), Expr.Reference.previousKey(index.name()), previous)));
        use.ifPresent(one -> rows.add(figureRow(price, valueHeading(one.value()), index.name(), one.value())));
        Step base = use.map(IndexUse::base).orElse(null);
        return Model.of("title", Workings.title(index.name(), index.label()))
                .with("wording", IndexWording.of(change, clause().prose(), panels).stream())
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

    /** Prices with different adjustment days see different figures, so the old one is that of the price that is changing. */
    private Model figureRow(ChangedPrice price, String heading, String key, Step now) {
        String old = new Faults()
                .get(() -> figures.of(
                        tariff.figure(price.asOld(), price.now().name(), key).amount()))
                .orElse(wording.say("notAvailable"));
        return row(heading, old, figures.of(now.amount()));
    }

    private static Model row(String heading, String old, String now) {
        return Model.of("heading", heading)
                .with("old", old.isEmpty() ? "–" : old)
                .with("new", now.isEmpty() ? "–" : now);
    }

    private Model price(ChangedPrice changed) {
        PriceInForce price = changed.now();
        String unit = wording.unit(price.unit());
        Optional<Amount> old = Optional.ofNullable(changed.old());
        List<Model> rows = new ArrayList<>();
        Optional.ofNullable(price.base())
                .filter(base -> !clause().uses(price.definition()).chained())
                .ifPresent(base -> rows.add(figureRow(
                        changed, wording.say("basePriceIn", unit), ClauseNames.baseName(price.name()), base)));
        rows.add(row(
                wording.say("netPriceIn", unit),
                old.map(figures::of).orElse(wording.say("notAvailable")),
                figures.of(price.step().amount())));
        String outcome = changed.move()
                .map(move -> move.signum() == 0
                        ? wording.say("priceStays")
                        : wording.say(
                                "priceMoves",
                                wording.formats()
                                        .signed(price.definition().rounding().apply(move)),
                                unit))
                .orElseGet(() -> wording.say("priceUnknown", wording.reason(requireNonNull(changed.obstacle()))));
        Calculation earlier = changed.before();
        return Model.of("title", title(price.definition()))
                .with("rowCount", rows.size())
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
                                        new Calculation(after.contract(), query, after.usualVat(), List.of(price)),
                                        wording,
                                        figures)
                                .formulas());
    }
}
