package gleitwerk.contract;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.formula.Formula;
import gleitwerk.json.JsonEdit;
import gleitwerk.number.Rational;
import java.util.List;
import java.util.Map;

/** A contract into which a test pastes the formula of the price AP, or that of the term F. */
record Pasted(Clause clause) {
    private static final String CONTRACT = """
            { "format": 1, "start": "2021-01-01",
              "values": { "kW": 20, "kWh": 27000, "CO2-Abzug": 1, "fester Abzug": 2, "Rabatt": 3 %s },
              "indices": { "L": { "series": "L", "window": "year-1", "base": 100 },
                           "G": { "series": "G", "window": "year-1", "base": 50 },
                           "B_an": { "series": "B", "window": "year-1", "base": 4 } },
              "terms": { "F": { "formula": %s } },
              "prices": { "AP": { "formula": %s, "base": 10, "unit": "ct/kWh", "round": 2 },
                          "GP": { "formula": "GP0", "base": 40, "unit": "EUR/kW/a", "round": 2 } } }""";
    private static final Map<String, Integer> FIGURES =
            Map.of("AP0", 10, "L", 120, "L0", 100, "prev(L)", 110, "G", 75, "G0", 50, "B_an", 6, "B_an0", 4, "n", 2);

    static Pasted price(String formula) {
        return price(formula, "");
    }

    /** With further values, such as {@code "t": 2}. */
    static Pasted price(String formula, String values) {
        return of(CONTRACT.formatted(values.isEmpty() ? "" : "," + values, 1, JsonEdit.quote(formula)));
    }

    /** Between quotes as it is, with no backslash doubled. */
    static Pasted unescaped(String formula) {
        return of(CONTRACT.formatted("", 1, '"' + formula + '"'));
    }

    static Pasted term(String formula) {
        return of(CONTRACT.formatted("", JsonEdit.quote(formula), "\"F\""));
    }

    static Pasted of(String contract) {
        return new Pasted(
                ContractReader.read("c.json", contract).clauses().firstEntry().getValue());
    }

    Formula formula() {
        return ((Calculated) clause.find("AP").orElseThrow()).formula();
    }

    Rational value() {
        return valueOf("AP");
    }

    private Rational valueOf(String key) {
        Definition definition = clause.find(key).orElse(null);
        if (definition instanceof Calculated calculated) {
            return calculated.formula().evaluate(name -> valueOf(name.key()));
        }
        return definition instanceof Value value
                ? value.amounts().firstEntry().getValue().value()
                : Rational.of(FIGURES.getOrDefault(key, 7));
    }

    List<String> warnings() {
        return clause.definitions().stream()
                .flatMap(definition -> clause.doubtsAbout(definition).stream())
                .map(Diagnostic::toString)
                .toList();
    }
}
