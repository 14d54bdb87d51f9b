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
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Step;
import gleitwerk.rules.Rebasing;
import gleitwerk.series.Catalog;
import gleitwerk.series.Mean;
import gleitwerk.series.Observation;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes each step of a calculation as rows of a sheet: inputs as numbers, and all else as formulas on the rows above. */
final class StepRows {
    static final int REMARK_WIDTH = 80;
    static final String INPUT_COLOUR = "0B57D0";

    private static final int LINE_HEIGHT = 15;

    private final Worksheet sheet;
    private final Wording wording;
    private final IndexPanels panels;
    private final IdentityHashMap<Step, String> cells = new IdentityHashMap<>();
    /** Prices that share an input each have a step for it, but an auditor wants one cell to change. */
    private final Map<List<Object>, String> written = new HashMap<>();

    private final Map<String, String> unrounded = new HashMap<>();
    private final Map<String, String> gross = new HashMap<>();
    private int row;

    StepRows(Worksheet sheet, Calculation calculation, Catalog catalog, Wording wording) {
        this.sheet = sheet;
        this.wording = wording;
        this.panels = new IndexPanels(catalog, wording, new Figures(wording, List.of()));
        sheet.value(row++, 0, wording.say("xlsxLegend"));
        List<Step> steps = calculation.steps();
        heading(wording.say("xlsxInputs"));
        steps.stream()
                .filter(Step.Stated.class::isInstance)
                .forEach(step -> cells.put(
                        step,
                        once(List.of(step), () -> input(step.name(), step.amount(), origin((Step.Stated) step)))));
        Map<Rational, String> vat = new HashMap<>();
        for (PriceInForce price : calculation.prices()) {
            Amount percent = price.withVat().rate().percent();
            vat.computeIfAbsent(percent.value(), rate -> input(wording.say("xlsxVat"), percent, ""));
        }
        steps.stream().filter(step -> !cells.containsKey(step)).forEach(step -> cells.put(step, write(step)));
        heading(wording.say("xlsxGross"));
        for (PriceInForce price : calculation.prices()) {
            String net = cellOf(price.step());
            String taxed = price.definition().grossFromUnrounded() ? unrounded.getOrDefault(net, net) : net;
            gross.put(
                    price.name(),
                    formula(
                            price.name(),
                            CellFormula.rounded(
                                    taxed + "*(1+"
                                            + vat.get(price.withVat()
                                                    .rate()
                                                    .percent()
                                                    .value()) + "/100)",
                                    price.definition().grossRounding()),
                            price.grossAmount(),
                            wording.unit(price.unit())));
        }
    }

    String cellOf(Step step) {
        return requireNonNull(cells.get(step));
    }

    String gross(PriceInForce price) {
        return requireNonNull(gross.get(price.name()));
    }

    String fromOtherSheet(String cell) {
        return "'" + sheet.getName().replace("'", "''") + "'!" + cell;
    }

    static String format(Amount amount) {
        int decimals = amount.decimals() == Amount.UNROUNDED ? 6 : amount.decimals();
        return decimals == 0 ? "0" : "0." + "0".repeat(decimals);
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
                        step.name(),
                        CellFormula.rounded(inputs.get(0), opening.rounding()),
                        step.amount(),
                        wording.say("notYetAdjusted"));
            }
            return step instanceof Step.Converted converted ? converted(converted, inputs) : solved((Step.Solved) step);
        });
    }

    private String reading(Step.Reading reading) {
        Mean mean = reading.mean();
        heading(Workings.title(reading.name(), reading.index().label()) + ": " + wording.window(mean.window()));
        note(panels.describe(mean.series()));
        note(panels.source(reading.index(), mean.series()));
        mean.window().weightSeries().ifPresent(series -> note(wording.say("monthlyWeights", panels.describe(series))));
        mean.quantities().stream()
                .filter(weight -> weight.status().isProvisional())
                .forEach(weight -> note(wording.say(
                        "monthlyWeights",
                        wording.language().period(weight.period()) + " " + wording.say("provisional"))));
        int first = row + 1;
        for (int i = 0; i < mean.observations().size(); i++) {
            Observation value = mean.observations().get(i);
            if (!mean.weights().isEmpty()) {
                CellFormula.put(sheet, row, 2, mean.weights().get(i).value().toString());
            }
            input(
                    wording.language().period(value.period()),
                    value.amount(),
                    value.status().isProvisional() ? wording.say("provisional") : "");
        }
        String values = "B" + first + ":B" + row;
        String weights = "C" + first + ":C" + row;
        String average = mean.weights().isEmpty()
                ? "AVERAGE(" + values + ")"
                : "SUMPRODUCT(" + values + "," + weights + ")/SUM(" + weights + ")";
        return result(reading.name(), average, reading.rounding(), reading.amount(), wording.say("xlsxMean"));
    }

    private String computed(Step.Computed step) {
        heading(Workings.title(step.name(), step.definition().label()) + ", "
                + wording.language().date(step.adjustment())
                + (step.oldClause() ? ", " + wording.say("withOldSeries") : ""));
        Rounding rounding = step.definition().rounding();
        CellFormula inCells = cellsOf(step, key -> null);
        Table lookup = step.definition().table();
        if (lookup != null) {
            TableRows table = new TableRows(sheet, wording, lookup, row);
            table.write(formula -> formula.root().accept(inCells), this::inWords);
            row = table.end();
            return result(step.name(), table.lookup(), rounding, step.amount(), "");
        }
        Formula formula = step.definition().formula();
        return result(step.name(), formula.root().accept(inCells), rounding, step.amount(), inWords(formula));
    }

    private String inWords(Formula formula) {
        return Printer.print(
                formula.root(),
                Expr.Reference::key,
                wording.language()::number,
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
        heading(step.name() + ": " + wording.series(step.change().from()) + " → "
                + wording.series(step.change().to()));
        String words = panels.inWords(step.change(), step);
        if (inputs.isEmpty()) {
            return input(step.name(), step.amount(), words);
        }
        String factor = step.change().rebasing() instanceof Rebasing.Factor by
                ? "*" + by.factor().plain()
                : inputs.size() > 1 ? "*" + inputs.get(1) + "/" + inputs.get(2) : "";
        return formula(step.name(), inputs.get(0) + factor, step.amount(), words);
    }

    /** The price is linear in its base, so the clause at 0 and at 1 gives the base that keeps it. */
    private String solved(Step.Solved step) {
        heading(step.name() + ", " + wording.language().date(step.adjustment()));
        boolean direct = Step.inOrder(step.proof().inputs()).stream()
                .filter(input ->
                        input.inputs().stream().anyMatch(below -> below.name().equals(step.name())))
                .findAny()
                .isEmpty();
        Rounding rounding = Rounding.to(step.amount().decimals());
        if (!direct || !rounding.apply(step.exact().value()).equals(step.amount())) {
            return input(step.name(), step.amount(), wording.say("neutral"));
        }
        String atZero = spreadsheetForm(step.proof(), key -> key.equals(step.name()) ? "0" : null);
        String atOne = spreadsheetForm(step.proof(), key -> key.equals(step.name()) ? "1" : null);
        return result(
                step.name(),
                "(" + cellOf(step.kept()) + "-(" + atZero + "))/((" + atOne + ")-(" + atZero + "))",
                rounding,
                step.amount(),
                wording.say("neutral"));
    }

    private String result(String name, String formula, @Nullable Rounding rounding, Amount amount, String remark) {
        String exact = formula(name, formula, Amount.unrounded(amount.value()), remark);
        if (rounding == null) {
            return exact;
        }
        String cell = formula(name, CellFormula.rounded(exact, rounding), amount, wording.rounding(rounding));
        unrounded.put(cell, exact);
        return cell;
    }

    private void heading(String text) {
        sheet.value(++row, 0, text);
        sheet.range(row, 0, row, 3)
                .style()
                .bold()
                .fontColor(AuditWorkbook.ACCENT)
                .fillColor("E8F0F4")
                .set();
        row++;
    }

    private void note(String text) {
        if (!text.isEmpty()) {
            sheet.value(row, 0, text);
            sheet.style(row++, 0).fontColor("666666").set();
        }
    }

    private String input(String label, Amount amount, String remark) {
        sheet.value(row, 1, amount.toDecimal());
        sheet.style(row, 1)
                .format(format(Amount.of(amount.toDecimal())))
                .fontColor(INPUT_COLOUR)
                .set();
        return finishRow(label, remark);
    }

    private String formula(String label, String formula, Amount amount, String remark) {
        CellFormula.put(sheet, row, 1, formula);
        sheet.style(row, 1).format(format(amount)).set();
        return finishRow(label, remark);
    }

    private String finishRow(String label, String remark) {
        sheet.value(row, 0, label);
        sheet.value(row, 3, remark);
        sheet.style(row, 3).fontColor("666666").wrapText(true).set();
        if (remark.length() > REMARK_WIDTH) {
            sheet.rowHeight(row, Math.min(400, LINE_HEIGHT * (1 + remark.length() / REMARK_WIDTH)));
        }
        return "B" + ++row;
    }
}
