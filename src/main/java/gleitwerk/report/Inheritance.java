package gleitwerk.report;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Calculated;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Location;
import gleitwerk.message.Text;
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
        Text lineage = parents.stream()
                .map(Text::of)
                .reduce((child, parent) -> say("worksheet.whichIsBasedOn", child, parent))
                .orElseThrow();
        block.line(say("worksheet.basedOn"), lineage).lines(say("worksheet.stated"), places);
    }

    /** The nearest file that states or changes it. */
    private static Text placeOf(Definition definition) {
        Location place = definition.location();
        if (definition instanceof Calculated calculated && calculated.table() == null) {
            Location formula =
                    calculated.formula().root().span().source().locator().apply(0);
            if (!formula.file().equals(place.file())) {
                return say("worksheet.formulaOf", place, formula);
            }
        }
        return Text.of(place);
    }
}
