package gleitwerk.web.contracts;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Clause;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Index;
import gleitwerk.contract.Unit;
import gleitwerk.contract.Value;
import gleitwerk.diagnostic.Faults;
import gleitwerk.engine.Tariff;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.number.Rounding;
import gleitwerk.presentation.Workings;
import gleitwerk.pricing.IndexUse;
import gleitwerk.pricing.Query;
import gleitwerk.web.site.Visit;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A field for a figure to try out. {@code standard} applies as long as it stays empty. */
record Trial(String name, Text label, String value, String standard) {
    /** One for each index and value, and for each quantity that a price is billed by. */
    static List<Trial> of(Tariff tariff, LocalDate day, Visit visit) {
        Clause clause = tariff.contract().clauseOn(day);
        List<IndexUse> read = new Faults()
                .get(() -> tariff.calculate(Query.on(day)).indices())
                .orElse(List.of());
        List<Trial> trials = new ArrayList<>();
        for (Definition definition : clause.definitions()) {
            if (definition instanceof Index index) {
                Optional<Amount> reading = read.stream()
                        .filter(use -> use.index().name().equals(index.name()))
                        .map(use -> use.value().amount())
                        .findFirst();
                trials.add(of(index.name(), Text.of(Workings.title(index.name(), index.label())), reading, visit));
            } else if (definition instanceof Value value && !value.name().equals(Contract.CONSUMPTION)) {
                Optional<Amount> stated =
                        Optional.ofNullable(value.amounts().floorEntry(day)).map(Map.Entry::getValue);
                trials.add(of(value.name(), Text.of(value.name()), stated, visit));
            }
        }
        trials.addAll(quantities(clause, visit));
        return trials;
    }

    /** Those that the clause leaves to the customer. */
    static List<Trial> quantities(Clause clause, Visit visit) {
        return clause.prices().stream()
                .filter(price -> price.charging().billed())
                .flatMap(price -> Unit.quantityOf(price, clause).stream())
                .distinct()
                .filter(name ->
                        Contract.QUANTITIES.contains(name) && clause.find(name).isEmpty())
                .map(name -> of(name, labelOf(name), Optional.empty(), visit))
                .toList();
    }

    private static Text labelOf(String quantity) {
        return switch (quantity) {
            case Contract.CAPACITY -> say("contractPage.capacity");
            case Contract.AREA -> say("contractPage.area");
            default -> say("contractPage.volume");
        };
    }

    private static Trial of(String name, Text label, Optional<Amount> standard, Visit visit) {
        return new Trial(
                name,
                label,
                visit.field("set." + name).orElse(""),
                standard.map(amount -> visit.formats().typed(shortened(amount))).orElse(""));
    }

    /** For a figure that is only there for orientation. */
    private static Amount shortened(Amount amount) {
        return amount.isShownWhole() ? amount : Rounding.to(4).apply(amount.value());
    }
}
