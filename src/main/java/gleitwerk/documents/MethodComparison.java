package gleitwerk.documents;

import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Tariff;
import gleitwerk.number.Amount;
import gleitwerk.presentation.Model;
import gleitwerk.presentation.Wording;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.IndexChange;
import gleitwerk.pricing.Query;
import gleitwerk.report.Columns;
import gleitwerk.rules.Change;
import gleitwerk.rules.Rebasing;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What restating, linking and a price-neutral change would each make of an index change, from then on. */
public final class MethodComparison {
    private static final int YEARS_SHOWN = 5;
    private static final List<String> METHODS = List.of("Restate", "Link", "Neutral");

    /** One price at one adjustment; a method that lacks data has no figure. */
    private record Line(LocalDate day, Price price, List<Optional<Amount>> figures) {}

    private final List<Line> lines = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();
    /** For each method, the first thing that stopped it. */
    private final Map<String, Refusal> obstacles = new LinkedHashMap<>();

    public MethodComparison(Tariff tariff, Query query) {
        List<IndexChange> changes = IndexChanges.require(tariff, query);
        List<Change> steps =
                changes.stream().flatMap(change -> change.changes().stream()).toList();
        List<Tariff> variants = METHODS.stream()
                .map(method -> tariff.withChanges(change -> steps.contains(change) ? by(method, change) : change))
                .toList();
        Set<String> done = new HashSet<>();
        for (IndexChange change :
                changes.stream().filter(one -> done.add(one.price().name())).toList()) {
            Price price = change.price();
            for (LocalDate day : price.schedule()
                    .between(
                            change.adjustment().minusDays(1),
                            change.adjustment().plusYears(YEARS_SHOWN))) {
                boolean first = day.equals(change.adjustment());
                Query asked = first ? query.movedTo(day) : tariff.forOtherDay(query, day);
                List<Optional<Amount>> figures = IntStream.range(0, METHODS.size())
                        .mapToObj(i -> figure(variants.get(i), asked, price, METHODS.get(i), first))
                        .toList();
                if (first || figures.stream().anyMatch(Optional::isPresent)) {
                    lines.add(new Line(day, price, figures));
                }
            }
        }
    }

    private static Change by(String method, Change change) {
        Rebasing rebasing = switch (method) {
            case "Restate" -> new Rebasing.Restate();
            case "Link" ->
                change.rebasing() instanceof Rebasing.Link || change.rebasing() instanceof Rebasing.Factor
                        ? change.rebasing()
                        : new Rebasing.LinkAtNewBase();
            default ->
                change.neutral()
                        ? change.rebasing()
                        : change.to().baseYear() == null ? new Rebasing.Keep() : new Rebasing.SetTo(Amount.of(100));
        };
        return new Change(change.from(), change.to(), rebasing, method.equals("Neutral"), change.rules());
    }

    private Optional<Amount> figure(Tariff variant, Query query, Price price, String method, boolean first) {
        try {
            Calculation calculation = variant.calculate(query, price.name());
            warnings.addAll(calculation.warnings());
            return calculation.find(price.name()).map(found -> found.step().amount());
        } catch (Refusal refusal) {
            if (first) {
                obstacles.putIfAbsent(method, refusal);
            }
            return Optional.empty();
        }
    }

    Model model(Wording wording) {
        return Model.of(
                        "rows",
                        lines.stream()
                                .map(line -> Model.of("day", wording.formats().date(line.day))
                                        .with("price", line.price.name())
                                        .with("unit", wording.unit(line.price.unit()))
                                        .with(
                                                "figures",
                                                line.figures.stream()
                                                        .map(figure -> Model.of(
                                                                "value",
                                                                figure.map(wording.formats()::number)
                                                                        .orElse("–"))))))
                .with(
                        "obstacles",
                        obstacles.entrySet().stream()
                                .map(entry -> Model.of(
                                        "text",
                                        wording.say("method" + entry.getKey()) + ": "
                                                + wording.reason(entry.getValue()))));
    }

    public List<Diagnostic> warnings() {
        return List.copyOf(warnings);
    }

    public String text() {
        Columns table = new Columns("llrrrl").add("from", "price", "restate", "link", "neutral");
        for (Line line : lines) {
            List<String> figures = line.figures.stream()
                    .map(figure -> figure.map(Amount::toString).orElse("-"))
                    .toList();
            table.add(
                    line.day.toString(),
                    line.price.name(),
                    figures.get(0),
                    figures.get(1),
                    figures.get(2),
                    line.price.unit());
        }
        return table
                + obstacles.entrySet().stream()
                        .map(entry -> entry.getKey().toLowerCase(Locale.ROOT) + ": "
                                + entry.getValue().diagnostics().get(0).message() + "\n")
                        .collect(Collectors.joining());
    }
}
