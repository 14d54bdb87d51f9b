package gleitwerk.batch;

import gleitwerk.contract.Clause;
import gleitwerk.contract.ClauseNames;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.formula.Names;
import gleitwerk.workspace.Workspace;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The names that a column can override, in the contracts that a list may use. Usually the first one read has them. */
final class ContractNames {
    private final List<Supplier<Contract>> contracts;
    private final boolean compared;
    private final Map<String, String> byWord = new LinkedHashMap<>();
    private final List<List<ClauseNames>> read = new ArrayList<>();
    private final List<Diagnostic> unreadable = new ArrayList<>();
    private int next;

    private ContractNames(List<Supplier<Contract>> contracts, boolean compared) {
        this.contracts = contracts;
        this.compared = compared;
    }

    static ContractNames of(Workspace workspace, @Nullable String only) {
        List<String> ids = only == null ? workspace.contractIds() : List.of(only);
        return new ContractNames(
                ids.stream()
                        .<Supplier<Contract>>map(id -> () -> workspace.read(workspace.contractFile(id)))
                        .toList(),
                false);
    }

    static ContractNames of(Contract old, Contract proposed) {
        return new ContractNames(List.of(() -> old, () -> proposed), true);
    }

    /** Whether each row is billed under both of two contracts. A column for the contract then says whom that concerns. */
    boolean areCompared() {
        return compared;
    }

    /** What a heading overrides in a contract; empty if nothing. Letter case is ignored where that leaves one name. */
    static String override(Contract contract, String heading) {
        return key(namesOf(contract), heading).orElse(Contract.QUANTITIES.contains(heading) ? heading : "");
    }

    private static List<ClauseNames> namesOf(Contract contract) {
        return contract.clauses().values().stream().map(Clause::names).toList();
    }

    private static Optional<String> key(List<ClauseNames> names, String heading) {
        return names.stream()
                .flatMap(clause -> clause.resolveKey(heading).stream())
                .findFirst()
                .or(() -> {
                    List<String> alike = names.stream()
                            .flatMap(clause -> clause.offered().stream())
                            .filter(Names.plain(heading)::equalsIgnoreCase)
                            .distinct()
                            .toList();
                    return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
                });
    }

    /** In a comparison, a name can be confined to one contract. The list's own columns cannot. */
    boolean has(String heading) {
        return hasName(heading)
                || (compared
                        && Ownership.Confined.of(heading)
                                .map(Ownership.Confined::name)
                                .filter(name -> ListWords.reserved(name).isEmpty() && hasName(name))
                                .isPresent());
    }

    private boolean hasName(String heading) {
        for (int i = 0; i < read.size() || readAnother(); i++) {
            if (key(read.get(i), heading).isPresent()) {
                return true;
            }
        }
        return false;
    }

    /** All names, each by itself; and each price's base, or else the price, by its label. */
    Map<String, String> byWord() {
        boolean more = true;
        while (more) {
            more = readAnother();
        }
        return byWord;
    }

    /** The faults of contracts that could not be read, and whose names are therefore unknown. */
    List<Diagnostic> unreadable() {
        return unreadable;
    }

    private boolean readAnother() {
        while (next < contracts.size()) {
            try {
                remember(contracts.get(next++).get());
                return true;
            } catch (Refusal refusal) {
                unreadable.addAll(refusal.diagnostics());
            }
        }
        return false;
    }

    private void remember(Contract contract) {
        read.add(namesOf(contract));
        for (Clause clause : contract.clauses().values()) {
            clause.names().offered().forEach(name -> byWord.put(name, name));
            for (Price price : clause.prices()) {
                byWord.putIfAbsent(
                        price.label(), clause.hasBase(price) ? ClauseNames.baseName(price.name()) : price.name());
            }
        }
    }
}
