package gleitwerk.diff;

import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.engine.Tariff;
import gleitwerk.period.Dates;
import gleitwerk.workspace.Workspace;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which prices differ between two states of a workspace.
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
        List<Diff> parts = Stream.concat(edited.keySet().stream(), old.keySet().stream())
                .distinct()
                .map(id -> of(old.get(id), edited.get(id), from, to))
                .toList();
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
                faults.add(Diagnostic.of("in the workspace " + workspace.root() + ":"));
            }
            own.refuseIfAny();
        });
        return tariffs;
    }

    /** One contract; a side that does not have it is absent. */
    public static Diff of(@Nullable Tariff before, @Nullable Tariff after, LocalDate from, LocalDate to) {
        List<Tariff> sides = Stream.of(after, before).filter(Objects::nonNull).toList();
        NavigableSet<LocalDate> days = new TreeSet<>();
        sides.forEach(side -> days.addAll(side.daysOfChange(from, to)));
        sides.stream()
                .map(side -> side.contract().start())
                .filter(start -> start.isAfter(from) && !start.isAfter(to))
                .forEach(days::add);
        List<String> names = sides.stream()
                .flatMap(side -> side.contract().clauses().values().stream())
                .flatMap(clause -> clause.prices().stream())
                .map(Price::name)
                .distinct()
                .toList();
        Causes causes = new Causes(before, after);
        List<Difference> differences = new ArrayList<>();
        int compared = 0;
        int uncompared = 0;
        for (String name : names) {
            for (LocalDate day : days) {
                Difference.Outcome old = Difference.Outcome.of(before, name, day);
                Difference.Outcome edited = Difference.Outcome.of(after, name, day);
                boolean priced = old.price() != null || edited.price() != null;
                compared += priced ? 1 : 0;
                uncompared += !priced && !(old.obstacle() + edited.obstacle()).isEmpty() ? 1 : 0;
                if (!old.figures().equals(edited.figures())) {
                    LocalDate last = Optional.ofNullable(days.higher(day))
                            .map(next -> next.minusDays(1))
                            .orElse(to);
                    append(
                            differences,
                            new Difference(
                                    sides.get(0).contract().id(),
                                    name,
                                    day,
                                    last,
                                    old,
                                    edited,
                                    causes.of(name, day, old, edited)));
                }
            }
        }
        return new Diff(List.copyOf(differences), compared, uncompared);
    }

    private static void append(List<Difference> differences, Difference next) {
        Difference last = differences.isEmpty() ? null : differences.get(differences.size() - 1);
        if (last != null
                && last.price().equals(next.price())
                && last.to().plusDays(1).equals(next.from())
                && last.causes().equals(next.causes())
                && last.before().figures().equals(next.before().figures())
                && last.after().figures().equals(next.after().figures())) {
            differences.set(
                    differences.size() - 1,
                    new Difference(
                            last.contract(),
                            last.price(),
                            last.from(),
                            next.to(),
                            last.before(),
                            last.after(),
                            last.causes()));
        } else {
            differences.add(next);
        }
    }
}
