package gleitwerk.audit;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Calculated;
import gleitwerk.contract.Clause;
import gleitwerk.contract.ClauseNames;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.contract.Unit;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.diagnostic.Location;
import gleitwerk.plausibility.BasePriceCheck;
import gleitwerk.plausibility.WeightSums;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Warnings that the contract's file alone gives rise to, without those that it accepts. */
public final class ContractLint {
    private static final Pattern WINDOW_CODE = Pattern.compile("\\d+-\\d+-(\\d{1,4})");

    private ContractLint() {}

    public static List<Diagnostic> of(Contract contract) {
        Set<Diagnostic> warnings = new LinkedHashSet<>();
        if (contract.checks().isEmpty()) {
            warnings.add(Diagnostic.at(Location.of(contract.file()), say("audit.noChecks"))
                    .as(Doubt.NO_CHECKS));
        }
        Set<Location> used = new HashSet<>();
        for (Clause clause : contract.clauses().values()) {
            clause.definitions().forEach(definition -> warnings.addAll(clause.doubtsAbout(definition)));
            warnings.addAll(weights(clause));
            clause.prices().forEach(price -> warnings.addAll(price(clause, price)));
            usedIn(clause).forEach(definition -> used.add(definition.location()));
        }
        // A variant need not use all that it inherits.
        contract.clauses().values().stream()
                .flatMap(clause -> clause.definitions().stream())
                .filter(definition -> definition.location().file().equals(contract.file()))
                .filter(definition -> !used.contains(definition.location()))
                .forEach(definition -> warnings.add(Diagnostic.at(
                                definition.location(), say("audit.unusedName", Diagnostic.quote(definition.name())))
                        .as(Doubt.UNUSED_NAME)));
        return contract.unaccepted(List.copyOf(warnings));
    }

    /** Wrong weights are reported once: with the price that they take off its base price, or else on their own. */
    private static List<Diagnostic> weights(Clause clause) {
        List<Diagnostic> warnings = new ArrayList<>();
        Set<Diagnostic> explained = new HashSet<>();
        for (Price price : clause.prices()) {
            BasePriceCheck.of(clause, price).ifPresent(warning -> {
                warnings.add(warning);
                explained.addAll(WeightSums.of(clause, price));
            });
        }
        clause.formulas().stream()
                .flatMap(formula -> WeightSums.of(clause, formula).stream())
                .filter(warning -> !explained.contains(warning))
                .forEach(warnings::add);
        return warnings;
    }

    private static List<Definition> usedIn(Clause clause) {
        List<Definition> used = new ArrayList<>(clause.prices());
        // A bill reads the capacity and each price's quantity.
        Stream.concat(
                        Stream.of(Contract.CAPACITY),
                        clause.prices().stream().flatMap(price -> Unit.quantityOf(price, clause).stream()))
                .forEach(name -> clause.find(name).ifPresent(used::add));
        List.copyOf(used).stream()
                .filter(Calculated.class::isInstance)
                .forEach(
                        formula -> used.addAll(clause.uses((Calculated) formula).definitions()));
        return used;
    }

    private static List<Diagnostic> price(Clause clause, Price price) {
        List<Diagnostic> warnings = new ArrayList<>();
        Clause.Uses uses = clause.uses(price);
        String base = ClauseNames.baseName(price.name());
        if (price.base() != null
                && !uses.chained()
                && clause.formulas().stream()
                        .noneMatch(formula -> clause.uses(formula).keys().contains(base))) {
            warnings.add(Diagnostic.at(price.location(), say("audit.unusedBase", Diagnostic.quote(base), price.name()))
                    .as(Doubt.UNUSED_NAME));
        }
        int perYear = price.schedule().days().size();
        for (Index index : uses.indices()) {
            Matcher code = WINDOW_CODE.matcher(index.window());
            if (code.matches() && Integer.parseInt(code.group(1)) * perYear > 12) {
                warnings.add(Diagnostic.at(
                                index.location(),
                                say(
                                        "audit.windowValidity",
                                        index.window(),
                                        code.group(1),
                                        price.name(),
                                        (perYear == 1 ? say("audit.everyYear") : say("audit.timesAYear", perYear))))
                        .as(Doubt.WINDOW_VALIDITY));
            }
        }
        return warnings;
    }
}
