package gleitwerk.report;

import gleitwerk.contract.Calculated;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Location;
import gleitwerk.pricing.Calculation;
import java.util.List;

/** Tells for each name of a variant which file it comes from. */
final class Inheritance {
    private Inheritance() {}

    static void describe(Calculation calculation, Block block) {
        Contract contract = calculation.contract();
        List<String> parents = contract.lineage().subList(1, contract.lineage().size());
        Columns places = new Columns("ll");
        contract.clauseOn(calculation.day()).definitions().stream()
                .filter(definition -> !(definition instanceof Price price && price.tier() != null))
                .forEach(definition -> places.add(definition.name(), placeOf(definition)));
        block.line("based on", String.join(", which is based on ", parents)).lines("stated", places.lines());
    }

    /** The nearest file that states or changes it. */
    private static String placeOf(Definition definition) {
        Location place = definition.location();
        if (definition instanceof Calculated calculated && calculated.table() == null) {
            Location formula =
                    calculated.formula().root().span().source().locator().apply(0);
            if (!formula.file().equals(place.file())) {
                return place + ", with the formula of " + formula;
            }
        }
        return place.toString();
    }
}
