package gleitwerk.batch;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Clause;
import gleitwerk.contract.ClauseNames;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.contract.Value;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Customer;
import gleitwerk.engine.Tariff;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A contract, and what a list's columns of figures stand for in it. */
final class Target {
    /**
     * One column.
     *
     * @param key what it overrides; empty if the contract has no name for it
     * @param unit that of the price that it stands for, or empty
     * @param doubts the warnings about a row that fills it
     */
    private record Use(FigureColumn figures, String key, String unit, List<Diagnostic> doubts) {}

    private final Tariff tariff;
    private final List<Use> uses = new ArrayList<>();
    private final List<String> keys;

    /** {@code keys} says what each column that counts overrides, and is empty for one that the contract has no name for. */
    Target(Tariff tariff, Map<FigureColumn, String> keys) {
        this.tariff = tariff;
        this.keys = List.copyOf(keys.values());
        keys.forEach((figures, key) -> uses.add(use(figures, key)));
    }

    Tariff tariff() {
        return tariff;
    }

    private Use use(FigureColumn figures, String key) {
        Optional<Clause> clause = tariff.contract().clauses().values().stream()
                .filter(one -> one.names().resolveKey(key).isPresent())
                .findFirst();
        Definition based = clause.flatMap(one -> one.baseOwner(key)).orElse(null);
        Definition named =
                based != null ? based : clause.flatMap(one -> one.find(key)).orElse(null);
        return new Use(
                figures,
                key,
                named instanceof Price price ? price.unit() : "",
                based != null || named == null || named instanceof Value
                        ? List.of()
                        : List.of(replaces(figures, named)));
    }

    Customer customer(Row row, CustomerList list) {
        List<String> names = new ArrayList<>(uses.size());
        List<Amount> values = new ArrayList<>(uses.size());
        for (Use use : uses) {
            if (use.figures.isEmptyIn(row)) {
                continue;
            }
            if (use.key.isEmpty()) {
                throw Refusal.of(
                        say("batch.mustBeEmpty", tariff.contract().id(), Diagnostic.quote(use.figures.column.name())));
            }
            names.add(use.key);
            values.add(use.figures.read(row, use.unit));
            list.warnings.add(row, use.doubts);
        }
        return new Customer(list.days.start(row).orElse(null), names.size() == keys.size() ? keys : names, values);
    }

    private static Diagnostic replaces(FigureColumn figures, Definition replaced) {
        String name = replaced.name();
        Text what = replaced instanceof Index
                ? say("batch.theReading", name)
                : replaced instanceof Price ? say("batch.thePrice", name) : say("batch.theTerm", name);
        String heading = Diagnostic.quote(figures.column.heading().text());
        return Diagnostic.at(figures.location, say("batch.replaces", heading, what, ClauseNames.baseName(name), name));
    }
}
