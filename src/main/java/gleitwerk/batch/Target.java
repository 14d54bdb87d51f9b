package gleitwerk.batch;

import gleitwerk.contract.Clause;
import gleitwerk.contract.ClauseNames;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.contract.Value;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.engine.Tariff;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A contract, and what each of a list's columns of figures stands for in it.
 *
 * @param keys what each column overrides; empty for one that the contract has no name for
 * @param units for each column, the unit of the price that it stands for, or empty
 * @param doubts for each column, the warnings about a row that fills it
 */
record Target(Tariff tariff, List<String> keys, List<String> units, List<List<Diagnostic>> doubts) {
    static Target of(Tariff tariff, List<FigureColumn> figures) {
        Target target = new Target(tariff, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        figures.forEach(target::add);
        return target;
    }

    private void add(FigureColumn figures) {
        String name = figures.column.name();
        String key = ContractNames.key(tariff.contract(), name).orElse(Contract.QUANTITIES.contains(name) ? name : "");
        Optional<Clause> clause = tariff.contract().clauses().values().stream()
                .filter(one -> one.names().resolveKey(key).isPresent())
                .findFirst();
        Definition based = clause.flatMap(one -> one.baseOwner(key)).orElse(null);
        Definition named =
                based != null ? based : clause.flatMap(one -> one.find(key)).orElse(null);
        keys.add(key);
        units.add(named instanceof Price price ? price.unit() : "");
        doubts.add(
                based != null || named == null || named instanceof Value
                        ? List.of()
                        : List.of(replaces(figures, named)));
    }

    private static Diagnostic replaces(FigureColumn figures, Definition replaced) {
        String what = replaced instanceof Index
                ? "the reading of the index "
                : replaced instanceof Price ? "the price " : "the term ";
        String name = replaced.name();
        return Diagnostic.at(
                        figures.location,
                        "the column "
                                + Diagnostic.quote(figures.column.heading().text()) + " replaces " + what + name
                                + " for one adjustment")
                .withHint("If it holds a customer's own base, name it " + ClauseNames.baseName(name)
                        + ". To pass it over, add --column " + name + "=");
    }
}
