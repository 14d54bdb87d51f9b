package gleitwerk.presentation;

import gleitwerk.contract.Calculated;
import gleitwerk.contract.Clause;
import gleitwerk.contract.Price;
import gleitwerk.contract.Table;
import gleitwerk.contract.Tier;
import gleitwerk.formula.Expr;
import gleitwerk.number.Amount;
import gleitwerk.number.Rounding;
import gleitwerk.number.Units;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Step;
import gleitwerk.pricing.VatRate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The formulas of a calculation with their numbers put in. */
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

    public static String title(Price price, Wording wording) {
        return title(price.name(), label(price, wording));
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
    public List<Working> formulas() {
        List<Working> formulas = new ArrayList<>();
        Set<List<Object>> shown = new HashSet<>();
        Set<List<Object>> described = new HashSet<>();
        for (PriceInForce price : calculation.prices()) {
            for (Step step : price.terms()) {
                if (step instanceof Step.Computed term
                        && shown.add(List.of(term.name(), term.amount().value()))) {
                    formulas.add(Working.of(heading(term.definition(), described), net(term, ""), Working.Gross.NONE));
                }
            }
            formulas.add(Working.of(heading(price.definition(), described), net(price), gross(price)));
        }
        return formulas;
    }

    /** Every input of the formulas; the terms and prices themselves have their own workings. */
    public List<Legend.Entry> legend() {
        return new Legend(clause, wording, figures).of(calculation.prices());
    }

    private Working.Heading heading(Calculated definition, Set<List<Object>> described) {
        String label = definition instanceof Price price ? label(price, wording) : definition.label();
        boolean hasFormula =
                definition.table() == null && !(definition.formula().root() instanceof Expr.Literal);
        return new Working.Heading(
                title(definition.name(), label),
                definition.name(),
                hasFormula ? typesetter.equation(definition) : "",
                describe(definition, described));
    }

    /** Tiers share their words, which stand with the first of them. */
    private List<String> describe(Calculated definition, Set<List<Object>> described) {
        List<String> paragraphs = clause.prose().about(definition);
        return described.add(List.of(definition.location(), paragraphs)) ? paragraphs : List.of();
    }

    private Working.Net net(PriceInForce price) {
        String unit = wording.unit(price.unit());
        if (price.step() instanceof Step.Computed computed) {
            return net(computed, unit);
        }
        String why = wording.say(price.step() instanceof Step.AtBase ? "notYetAdjusted" : "given");
        return new Working.Net("", List.of(), "", figures.marked(price.step()) + " " + unit, why);
    }

    private Working.Net net(Step.Computed step, String unit) {
        Expr formula = step.definition().formula().root();
        Table table = step.definition().table();
        Rounding rounding = step.definition().rounding();
        boolean plain = formula.operands().isEmpty()
                && step.exact().value().equals(step.amount().value());
        return new Working.Net(
                plain || table != null ? "" : figures.putIn(formula, step),
                table == null ? List.of() : TableLine.of(table, step, wording, figures),
                Marks.on(figures.result(step.exact()), Marks.isAssumed(step)),
                (figures.marked(step) + " " + unit).strip(),
                rounding == null || plain ? "" : wording.rounding(rounding));
    }

    private Working.Gross gross(PriceInForce price) {
        VatRate.Gross gross = price.taxed();
        if (gross == null) {
            return Working.Gross.NONE;
        }
        boolean assumed = price.isAssumed();
        String net = Marks.on(figures.of(gross.taxed()), assumed);
        String factor = wording.formats().number(Amount.unrounded(gross.rate().factor()));
        return new Working.Gross(
                net + " × " + factor + " " + Marks.on(figures.result(gross.exact()), assumed),
                Marks.on(figures.of(price.grossAmount()), assumed) + " " + wording.unit(price.unit()),
                wording.rounding(price.definition().grossRounding()));
    }
}
