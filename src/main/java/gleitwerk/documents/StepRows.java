package gleitwerk.documents;

import static java.util.Objects.requireNonNull;

import gleitwerk.contract.CalendarName;
import gleitwerk.contract.Table;
import gleitwerk.formula.Expr;
import gleitwerk.formula.Formula;
import gleitwerk.formula.Printer;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.number.Rounding;
import gleitwerk.presentation.ChangeWords;
import gleitwerk.presentation.Figures;
import gleitwerk.presentation.Wording;
import gleitwerk.presentation.Workings;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Step;
import gleitwerk.rules.Rebasing;
import gleitwerk.series.Catalog;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes each step of a calculation as rows of a sheet: inputs as numbers, and all else as formulas on the rows above. */
final class StepRows {
    private final RowWriter rows;
    private final Set<Step> assumed;
    private final Wording wording;
    private final ReadingRows readings;
    private final ChangeWords changeWords;
    private final IdentityHashMap<Step, String> cells = new IdentityHashMap<>();
    /** Prices that share an input each have a step for it, but an auditor wants one cell to change. */
    private final Map<List<Object>, String> written = new HashMap<>();

    private final Map<String, String> unrounded = new HashMap<>();
    private final Map<String, String> gross = new HashMap<>();

    StepRows(RowWriter rows, Calculation calculation, Catalog catalog, Wording wording) {
        this.rows = rows;
        this.assumed = calculation.assumedSteps();
        this.wording = wording;
        this.readings = new ReadingRows(rows, catalog, wording);
        this.changeWords = new ChangeWords(catalog, wording, new Figures(wording, List.of()));
        rows.note(wording.say("xlsxLegend"));
        List<Step> steps = calculation.steps();
        writeInputs(steps);
        Map<Rational, String> vat = writeVatRates(calculation.prices());
        steps.stream().filter(step -> !cells.containsKey(step)).forEach(step -> cells.put(step, write(step)));
        rows.heading(wording.say("xlsxGross"));
        for (PriceInForce price : calculation.prices()) {
            String rate = requireNonNull(vat.get(vatPercent(price).value()));
            gross.put(price.name(), taxed(price, rate));
        }
    }

    private void writeInputs(List<Step> steps) {
        rows.heading(wording.say("xlsxInputs"));
        for (Step step : steps) {
            if (step instanceof Step.Stated stated) {
                cells.put(step, once(List.of(step), () -> input(stated, origin(stated))));
            }
        }
    }

    /** Returns the cell of each rate. */
    private Map<Rational, String> writeVatRates(List<PriceInForce> prices) {
        Map<Rational, String> vat = new HashMap<>();
        for (PriceInForce price : prices) {
            Amount percent = vatPercent(price);
            vat.computeIfAbsent(percent.value(), rate -> rows.input(wording.say("xlsxVat"), percent, false, ""));
        }
        return vat;
    }

    private static Amount vatPercent(PriceInForce price) {
        return price.withVat().rate().percent();
    }

    private String taxed(PriceInForce price, String vat) {
        String net = cellOf(price.step());
        String taxed = price.definition().grossFromUnrounded() ? unrounded.getOrDefault(net, net) : net;
        String formula = CellFormula.rounded(
                taxed + "*(1+" + vat + "/100)", price.definition().grossRounding());
        return rows.formula(price.name(), formula, price.grossAmount(), price.isAssumed(), wording.unit(price.unit()));
    }

    String cellOf(Step step) {
        return requireNonNull(cells.get(step));
    }

    String gross(PriceInForce price) {
        return requireNonNull(gross.get(price.name()));
    }

    String fromOtherSheet(String cell) {
        return "'" + rows.sheet().getName().replace("'", "''") + "'!" + cell;
    }

    private String origin(Step.Stated step) {
        return wording.say(
                switch (step.origin()) {
                    case CONTRACT -> "contractValue";
                    case GIVEN -> "given";
                    case SOLVED -> "neutral";
                    case CHARGED -> "xlsxCharged";
                    case CALENDAR ->
                        "calendar"
                                + CalendarName.named(step.name()).orElseThrow().name();
                });
    }

    private String once(List<Object> key, Supplier<String> writing) {
        return written.computeIfAbsent(key, unused -> writing.get());
    }

    private String write(Step step) {
        List<String> inputs = step.inputs().stream().map(this::cellOf).toList();
        if (step instanceof Step.Reading reading) {
            return once(List.of(step.name(), reading.mean(), step.amount()), () -> reading(reading));
        }
        return once(List.of(step.getClass(), step.name(), inputs, step.amount()), () -> {
            if (step instanceof Step.Computed computed) {
                return computed(computed);
            }
            if (step instanceof Step.AtBase opening) {
                return formula(
                        step, CellFormula.rounded(inputs.get(0), opening.rounding()), wording.say("notYetAdjusted"));
            }
            return step instanceof Step.Converted converted ? converted(converted, inputs) : solved((Step.Solved) step);
        });
    }

    private String reading(Step.Reading reading) {
        String average = readings.write(reading);
        return result(reading, average, reading.mean().value(), reading.rounding(), wording.say("xlsxMean"));
    }

    private String computed(Step.Computed step) {
        rows.heading(Workings.title(step.name(), step.definition().label()) + ", "
                + wording.formats().date(step.adjustment())
                + (step.oldClause() ? ", " + wording.say("withOldSeries") : ""));
        Rounding rounding = step.definition().rounding();
        CellFormula inCells = cellsOf(step, key -> null);
        Table lookup = step.definition().table();
        if (lookup != null) {
            TableRows table = new TableRows(rows, wording, lookup, step);
            table.write(formula -> formula.root().accept(inCells), this::inWords);
            return result(step, table.lookup(), step.exact(), rounding, "");
        }
        Formula formula = step.definition().formula();
        return result(step, formula.root().accept(inCells), step.exact(), rounding, inWords(formula));
    }

    private String inWords(Formula formula) {
        return Printer.print(
                formula.root(),
                Expr.Reference::key,
                wording.formats()::number,
                function -> wording.say("function" + function.name()));
    }

    private String spreadsheetForm(Step.Computed step, Function<String, @Nullable String> replacements) {
        return step.definition().formula().root().accept(cellsOf(step, replacements));
    }

    /** A name in a branch that was not taken has no cell; an auditor whose edit leads there gets #N/A, not a zero. */
    private CellFormula cellsOf(Step.Computed step, Function<String, @Nullable String> replacements) {
        return new CellFormula(key -> Optional.ofNullable(replacements.apply(key))
                .or(() -> Optional.ofNullable(step.operands().get(key)).map(this::cellOf))
                .orElse("NA()"));
    }

    private String converted(Step.Converted step, List<String> inputs) {
        rows.heading(step.name() + ": " + wording.series(step.change().from()) + " → "
                + wording.series(step.change().to()));
        String words = changeWords.of(step.change(), step);
        if (inputs.isEmpty()) {
            return input(step, words);
        }
        String factor = step.change().rebasing() instanceof Rebasing.Factor by
                ? "*" + by.factor().plain()
                : inputs.size() > 1 ? "*" + inputs.get(1) + "/" + inputs.get(2) : "";
        return formula(step, inputs.get(0) + factor, words);
    }

    /** The price is linear in its base, so the clause at 0 and at 1 gives the base that keeps it. */
    private String solved(Step.Solved step) {
        rows.heading(step.name() + ", " + wording.formats().date(step.adjustment()));
        boolean direct = Step.inOrder(step.proof().inputs()).stream()
                .filter(input ->
                        input.inputs().stream().anyMatch(below -> below.name().equals(step.name())))
                .findAny()
                .isEmpty();
        Rounding rounding = Rounding.to(step.amount().decimals());
        if (!direct || !rounding.apply(step.exact().value()).equals(step.amount())) {
            return input(step, wording.say("neutral"));
        }
        String atZero = spreadsheetForm(step.proof(), key -> key.equals(step.name()) ? "0" : null);
        String atOne = spreadsheetForm(step.proof(), key -> key.equals(step.name()) ? "1" : null);
        return result(
                step,
                "(" + cellOf(step.kept()) + "-(" + atZero + "))/((" + atOne + ")-(" + atZero + "))",
                step.exact(),
                rounding,
                wording.say("neutral"));
    }

    /** A row for the exact figure, and one more if the step rounds it. */
    private String result(Step step, String formula, Amount exact, @Nullable Rounding rounding, String remark) {
        String before =
                rows.formula(step.name(), formula, Amount.unrounded(exact.value()), assumed.contains(step), remark);
        if (rounding == null) {
            return before;
        }
        String cell = formula(step, CellFormula.rounded(before, rounding), wording.rounding(rounding));
        unrounded.put(cell, before);
        return cell;
    }

    private String input(Step step, String remark) {
        return rows.input(step.name(), step.amount(), assumed.contains(step), remark);
    }

    private String formula(Step step, String formula, String remark) {
        return rows.formula(step.name(), formula, step.amount(), assumed.contains(step), remark);
    }
}
