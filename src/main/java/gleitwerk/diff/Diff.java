package gleitwerk.diff;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Contract;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.engine.Engine;
import gleitwerk.engine.Tariff;
import gleitwerk.period.Dates;
import gleitwerk.workspace.Workspace;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which prices and bills differ between two states of a workspace.
 *
 * <p>No list of customers could show that nothing differs, so that is decided by comparing what the engine consults. Each
 * {@link Edit} in that is reported: by {@link OwnFigures} if the contract's own prices show it, else by {@link OtherCustomers}.
 *
 * @param compared the number of price periods that at least one side could work out
 * @param uncompared the number that neither could
 */
public record Diff(List<Difference> differences, int compared, int uncompared) {

    /** Refuses if a file of either side does not load, as then nothing can be said about its prices. */
    public static Diff of(Workspace before, Workspace after, LocalDate from, LocalDate to) {
        Dates.requireOrdered(from, to);
        Stream.of(before, after).forEach(Workspace::requireContractsFolder);
        Faults faults = new Faults();
        Map<String, Tariff> old = load(before, faults);
        Map<String, Tariff> edited = load(after, faults);
        faults.refuseIfAny();
        // Sides that share their rules ask them once, and a contract that both have word for word needs less proof.
        if (!old.isEmpty() && !edited.isEmpty()) {
            Engine engine = before.rules().isSameAs(after.rules())
                    ? new Engine(before.store(), after.rules())
                    : before.engine();
            old.replaceAll((id, tariff) -> engine.tariff(
                    isUnedited(tariff.contract(), before, after)
                            ? after.tariff(id).contract()
                            : tariff.contract()));
        }
        return sum(Stream.concat(edited.keySet().stream(), old.keySet().stream())
                .distinct()
                .map(id -> of(old.get(id), edited.get(id), from, to))
                .toList());
    }

    private static boolean isUnedited(Contract contract, Workspace before, Workspace after) {
        return contract.lineage().stream()
                .allMatch(id -> new Faults()
                        .get(() -> after.contractFile(id))
                        .filter(file ->
                                file.text().equals(before.contractFile(id).text()))
                        .isPresent());
    }

    /** Whatever casts doubt on a new price that is shown. */
    public List<Diagnostic> warnings() {
        return Diagnostic.onePerKindAndPlace(differences.stream()
                .flatMap(difference -> Stream.ofNullable(difference.after().price()))
                .flatMap(price -> price.warnings().stream())
                .toList());
    }

    private static Diff sum(List<Diff> parts) {
        return new Diff(
                parts.stream().flatMap(part -> part.differences.stream()).toList(),
                parts.stream().mapToInt(Diff::compared).sum(),
                parts.stream().mapToInt(Diff::uncompared).sum());
    }

    private static Map<String, Tariff> load(Workspace workspace, Faults faults) {
        Map<String, Tariff> tariffs = new LinkedHashMap<>();
        Faults own = new Faults();
        workspace.contractIds().forEach(id -> own.attempt(() -> tariffs.put(id, workspace.tariff(id))));
        faults.attempt(() -> {
            if (tariffs.size() < workspace.contractIds().size()) {
                faults.add(Diagnostic.of(say("diffText.inWorkspace", workspace.root())));
            }
            own.refuseIfAny();
        });
        return tariffs;
    }

    /** One contract; a side that does not have it is absent. */
    public static Diff of(@Nullable Tariff before, @Nullable Tariff after, LocalDate from, LocalDate to) {
        List<Tariff> sides = Stream.of(after, before).filter(Objects::nonNull).toList();
        Periods periods = Periods.of(sides, from, to);
        List<String> prices = sides.stream()
                .flatMap(side -> side.contract().clauses().values().stream())
                .flatMap(clause -> clause.prices().stream())
                .map(Price::name)
                .distinct()
                .toList();
        return before == null || after == null
                ? ofOneSide(before, after, prices, periods)
                : ofBoth(before, after, prices, periods);
    }

    private static Diff ofBoth(Tariff before, Tariff after, List<String> prices, Periods periods) {
        OwnFigures own = new OwnFigures(before, after, periods);
        OtherCustomers others = new OtherCustomers(before, after, periods);
        List<Diff> parts = new ArrayList<>();
        EditSearch.between(before, after, prices, periods).forEach((subject, edits) -> {
            if (subject.equals(Difference.BILL)) {
                parts.add(new Diff(others.ofBill(edits), 0, 0));
            } else {
                Diff shown = own.of(subject, edits);
                parts.add(shown);
                parts.add(new Diff(others.ofPrice(subject, edits, shown.differences), 0, 0));
            }
        });
        return sum(parts);
    }

    /** A contract that was added or removed counts once it has begun, even if its own figures give no price. */
    private static Diff ofOneSide(
            @Nullable Tariff before, @Nullable Tariff after, List<String> prices, Periods periods) {
        OwnFigures own = new OwnFigures(before, after, periods);
        Diff shown = sum(prices.stream().map(price -> own.of(price, List.of())).toList());
        if (!shown.differences.isEmpty() || shown.uncompared == 0) {
            return shown;
        }
        Difference possible = new Difference(
                periods.contract(),
                prices.get(0),
                periods.first(),
                periods.last(),
                Outcome.NONE,
                Outcome.NONE,
                Causes.onlyOneSide(before == null),
                null);
        return new Diff(List.of(possible), 0, shown.uncompared);
    }
}
