package gleitwerk.presentation;

import static java.util.Objects.requireNonNull;

import gleitwerk.contract.Calculated;
import gleitwerk.contract.CalendarName;
import gleitwerk.contract.Clause;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.contract.Table;
import gleitwerk.contract.Tier;
import gleitwerk.contract.Value;
import gleitwerk.formula.Expr;
import gleitwerk.number.Amount;
import gleitwerk.number.Rounding;
import gleitwerk.number.Units;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Step;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The formulas of a calculation with their numbers put in, and what each symbol stands for. */
public final class Workings {
    private final Calculation calculation;
    private final Clause clause;
    private final Wording wording;
    private final Figures figures;
    private final Typesetter typesetter;

    public Workings(Calculation calculation, Wording wording, Figures figures) {
        this.calculation = calculation.byTier();
        this.clause = calculation.contract().clauseOn(calculation.day());
        this.wording = wording;
        this.figures = figures;
        this.typesetter = new Typesetter(clause, wording);
    }

    public static String title(String name, String label) {
        return label.isEmpty() ? name : label + " (" + name + ")";
    }

    /** For a tier, with the quantities that it is for. */
    public static String label(Price price, Wording wording) {
        Tier tier = price.tier();
        if (tier == null) {
            return price.label();
        }
        String range = Stream.concat(
                        Stream.ofNullable(tier.above()).map(limit -> wording.say("tierOver", limit)),
                        Stream.ofNullable(tier.upTo()).map(limit -> wording.say("tierUpTo", limit)))
                .collect(Collectors.joining(" "));
        String quantity = Units.isQuantity(tier.by())
                ? range + " " + tier.by().replace('2', '²').replace('3', '³')
                : tier.by() + " " + range;
        return range.isEmpty() ? price.label() : (price.label().isEmpty() ? "" : price.label() + ", ") + quantity;
    }

    /** A sentence for each price that is not taxed at the contract's rate. */
    public static Stream<String> ownVat(Calculation calculation, Wording wording) {
        return calculation.taxedOtherwise().stream()
                .map(price -> wording.say(
                        "ownVat",
                        title(price.name(), price.definition().label()),
                        wording.formats().percent(price.withVat().rate().percent())));
    }

    /** Each term once, before the first price that uses it. */
    public List<Model> formulas() {
        List<Model> formulas = new ArrayList<>();
        Set<List<Object>> shown = new HashSet<>();
        Set<List<Object>> described = new HashSet<>();
        for (PriceInForce price : calculation.prices()) {
            price.terms().stream()
                    .filter(term -> term instanceof Step.Computed
                            && shown.add(List.of(term.name(), term.amount().value())))
                    .forEach(term -> formulas.add(working((Step.Computed) term, "")
                            .with("gross", "")
                            .with("description", describe(((Step.Computed) term).definition(), described))));
            formulas.add(of(price).with("description", describe(price.definition(), described)));
        }
        return formulas;
    }

    /** Tiers share their words, which stand with the first of them. */
    private List<String> describe(Calculated definition, Set<List<Object>> described) {
        List<String> paragraphs = clause.prose().about(definition);
        return described.add(List.of(definition.location(), paragraphs)) ? paragraphs : List.of();
    }

    Model of(PriceInForce price) {
        String unit = wording.unit(price.unit());
        Model model = price.step() instanceof Step.Computed computed
                ? working(computed, unit)
                : heading(price.definition())
                        .with("numbers", "")
                        .with("tiers", List.of())
                        .with("exact", "")
                        .with("result", figures.marked(price.step()) + " " + unit)
                        .with("how", wording.say(price.step() instanceof Step.AtBase ? "notYetAdjusted" : "given"));
        if (price.taxed() == null) {
            return model.with("gross", "");
        }
        boolean assumed = price.isAssumed();
        return model.with(
                        "gross",
                        Marks.on(figures.of(price.withVat().taxed()), assumed) + " × "
                                + wording.formats()
                                        .number(Amount.unrounded(
                                                price.withVat().rate().factor())) + " "
                                + Marks.on(figures.result(price.withVat().exact()), assumed))
                .with("grossResult", Marks.on(figures.of(price.grossAmount()), assumed) + " " + unit)
                .with("grossHow", wording.rounding(price.definition().grossRounding()));
    }

    private Model heading(Calculated definition) {
        Table table = definition.table();
        return Model.of(
                        "title",
                        title(
                                definition.name(),
                                definition instanceof Price price ? label(price, wording) : definition.label()))
                .with("name", definition.name())
                .with(
                        "formula",
                        table == null && !(definition.formula().root() instanceof Expr.Literal)
                                ? typesetter.equation(definition)
                                : "");
    }

    private Model working(Step.Computed step, String unit) {
        Calculated definition = step.definition();
        Table table = definition.table();
        Rounding rounding = definition.rounding();
        boolean plain = definition.formula().root().operands().isEmpty()
                && step.exact().value().equals(step.amount().value());
        return heading(definition)
                .with(
                        "numbers",
                        plain || table != null
                                ? ""
                                : figures.putIn(definition.formula().root(), step))
                .with("tiers", table == null ? List.of() : tiers(table, step))
                .with("exact", Marks.on(figures.result(step.exact()), Marks.isAssumed(step)))
                .with("result", (figures.marked(step) + " " + unit).strip())
                .with("how", rounding == null || plain ? "" : wording.rounding(rounding));
    }

    private List<Model> tiers(Table table, Step.Computed step) {
        List<Model> rows =
                new ArrayList<>(List.of(Model.of("range", wording.say(table.progressive() ? "tableBands" : "tableRows"))
                        .with(
                                "amount",
                                figures.putIn(table.by().root(), step)
                                        + (table.by().root().operands().isEmpty()
                                                ? ""
                                                : " = "
                                                        + Marks.on(
                                                                figures.of(requireNonNull(step.lookedUp())),
                                                                Marks.isAssumed(table.by(), step))))));
        for (Table.Tier tier : table.tiers()) {
            String amount = figures.putIn(tier.amount().root(), step);
            rows.add(Model.of(
                            "range",
                            tier.upTo() == null ? wording.say("tierAbove") : wording.say("tierUpTo", tier.upTo()))
                    .with(
                            "amount",
                            table.progressive()
                                    ? wording.say(tier.perUnit() ? "tierEach" : "tierFlat", amount)
                                    : amount));
        }
        return rows;
    }

    /** Every input of the formulas; the terms and prices themselves have their own workings. */
    public List<Model> legend() {
        Map<List<Object>, Model> rows = new LinkedHashMap<>();
        calculation.prices().stream()
                .flatMap(price -> Stream.concat(price.terms().stream(), Stream.of(price.step())))
                .flatMap(step -> step instanceof Step.Computed computed
                        ? computed.operands().entrySet().stream()
                        : Stream.empty())
                .filter(operand -> !(clause.find(operand.getKey()).orElse(null) instanceof Calculated))
                .forEach(operand -> rows.putIfAbsent(
                        List.of(operand.getKey(), operand.getValue().amount().value()),
                        Model.of("symbol", typesetter.symbol(operand.getKey()))
                                .with("meaning", meaning(operand.getKey(), operand.getValue()))
                                .with("value", figures.marked(operand.getValue()))));
        return List.copyOf(rows.values());
    }

    private String meaning(String key, Step step) {
        String name = Expr.Reference.nameInPrevious(key).orElse(key);
        Definition named = clause.baseOwner(name).or(() -> clause.find(name)).orElse(null);
        String label = named instanceof Index index
                ? index.label()
                : named instanceof Calculated calculated ? calculated.label() : "";
        String subject = label.isEmpty() && named != null ? named.name() : label;
        String text;
        if (named == null) {
            text = CalendarName.named(name)
                    .map(calendar -> wording.say("calendar" + calendar.name()))
                    .orElse(name);
        } else if (!named.name().equals(name)) {
            text = wording.say(named instanceof Price ? "basePriceOf" : "baseValueOf", subject);
        } else if (step instanceof Step.Reading reading) {
            text = subject + ", " + wording.window(reading.mean().window());
        } else if (!name.equals(key)) {
            text = wording.say("previousOf", subject);
        } else {
            text = named instanceof Value
                    ? wording.say("contractValue")
                    : step instanceof Step.AtBase ? wording.say("atBaseOf", subject) : subject;
        }
        return step instanceof Step.Stated stated && stated.origin() == Step.Origin.GIVEN
                ? text + ", " + wording.say("given")
                : text;
    }
}
