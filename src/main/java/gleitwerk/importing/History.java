package gleitwerk.importing;

import gleitwerk.series.Observation;
import gleitwerk.series.Status;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * What each download said of one period. Which of these statements are versions follows from their dates alone, so the
 * order in which they were imported does not matter.
 */
final class History {
    /** Of two statements of one value on one day, the one that says more counts. */
    private static final List<Status> BY_WEIGHT = List.of(
            Status.UNSTATED, Status.ESTIMATED, Status.PROVISIONAL, Status.LIMITED, Status.FINAL, Status.REVISED);

    private final NavigableMap<LocalDate, Observation> statements = new TreeMap<>();
    private final List<Observation> outranked = new ArrayList<>();

    /** The statement that counts on a day: the latest by then, else the oldest. */
    Optional<Observation> heldOn(LocalDate day) {
        return Optional.ofNullable(statements.floorEntry(day))
                .or(() -> Optional.ofNullable(statements.firstEntry()))
                .map(Map.Entry::getValue);
    }

    /** Whether the value is provisional although a final one was known by its date. */
    boolean outranks(Observation value) {
        return value.status().isProvisional()
                && statements.headMap(value.knownSince(), true).values().stream()
                        .anyMatch(known -> known.status().isFinal());
    }

    /** Another value of the same date, unless one of the two gives way for being provisional. */
    Optional<Observation> rivalOf(Observation value) {
        return Optional.ofNullable(statements.get(value.knownSince()))
                .filter(other -> !other.hasValueOf(value) && !outranks(value))
                .filter(other -> !(value.status().isFinal() && other.status().isProvisional()));
    }

    /** Takes the place of its rival, if it has one. */
    void add(Observation value) {
        if (outranks(value)) {
            outranked.add(value);
            return;
        }
        if (value.status().isFinal()) {
            Collection<Observation> later =
                    statements.tailMap(value.knownSince(), true).values();
            later.stream().filter(one -> one.status().isProvisional()).forEach(outranked::add);
            later.removeIf(one -> one.status().isProvisional());
        }
        statements.merge(
                value.knownSince(),
                value,
                (known, next) -> known.hasValueOf(next) && weight(known) >= weight(next) ? known : next);
    }

    private static int weight(Observation value) {
        return BY_WEIGHT.indexOf(value.status());
    }

    /** The statements that say something new, oldest first. */
    List<Observation> versions() {
        List<Observation> versions = new ArrayList<>();
        for (Observation next : statements.values()) {
            if (versions.isEmpty() || !repeats(next, versions.get(versions.size() - 1))) {
                versions.add(next);
            }
        }
        return versions;
    }

    /** The statements that say what was known already. */
    List<Observation> repetitions() {
        Set<Observation> versions = new HashSet<>(versions());
        return statements.values().stream()
                .filter(one -> !versions.contains(one))
                .toList();
    }

    /** The provisional statements that came too late to count. */
    List<Observation> outranked() {
        return outranked;
    }

    static boolean repeats(Observation value, Observation before) {
        return value.hasValueOf(before)
                && (value.status() == Status.UNSTATED
                        || value.status().isProvisional() == before.status().isProvisional());
    }
}
