package gleitwerk.web.contracts;

import gleitwerk.contract.Contract;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Tariff;
import gleitwerk.memo.Memo;
import gleitwerk.web.site.LiveWorkspace;
import gleitwerk.workspace.Workspace;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** All contracts in the order in which they are due. It is worked out once for each state of the files. */
final class Agenda {
    enum Group {
        CURRENT,
        ENDED,
        EXAMPLES
    }

    /** {@code due} is absent if supply ends first, or the contract does not load. */
    record Item(String id, String title, Group group, boolean loads, Optional<Due> due) {
        boolean matches(String search) {
            return (id + " " + title).toLowerCase(Locale.ROOT).contains(search.toLowerCase(Locale.ROOT));
        }
    }

    private static final String EXAMPLES = Workspace.CONTRACTS + "/examples/";
    private static final Comparator<Item> ORDER = Comparator.comparing(Item::loads)
            .thenComparing(item -> item.due.map(Due::day).orElse(LocalDate.MAX))
            .thenComparing(Item::title, String.CASE_INSENSITIVE_ORDER);

    private final Memo<String, List<Item>> byState = new Memo<>(1);

    List<Item> of(LiveWorkspace.Snapshot snapshot) {
        // A fault in the rules or series is one of the page, and not of each contract.
        snapshot.engine();
        return byState.get(
                snapshot.state(),
                () -> snapshot.gleitwerk().contracts().stream()
                        .map(id -> item(id, snapshot))
                        .sorted(ORDER)
                        .toList());
    }

    private static Item item(String id, LiveWorkspace.Snapshot snapshot) {
        try {
            Tariff tariff = snapshot.tariff(id);
            Contract contract = tariff.contract();
            return new Item(
                    id,
                    contract.displayTitle(),
                    groupOf(contract, snapshot.today()),
                    true,
                    Due.of(tariff, snapshot.today()));
        } catch (Refusal refusal) {
            return new Item(id, id, Group.CURRENT, false, Optional.empty());
        }
    }

    private static Group groupOf(Contract contract, LocalDate today) {
        if (contract.file().startsWith(EXAMPLES)) {
            return Group.EXAMPLES;
        }
        return contract.hasEndedBy(today) ? Group.ENDED : Group.CURRENT;
    }
}
