package gleitwerk.importing;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.number.Amount;
import gleitwerk.series.Observation;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What an import does to the contracts' own prices, each list in order of time.
 *
 * @param moved prices that have another figure
 * @param possible prices that could not be worked out before
 * @param lost prices that can no longer be worked out
 * @param unused one entry for each series and kind
 * @param unsettled the warnings of settled prices among those that move
 */
public record Effects(
        List<Move> moved, List<Move> possible, List<Move> lost, List<Unused> unused, List<Diagnostic> unsettled) {
    static final Effects NONE = new Effects(List.of(), List.of(), List.of(), List.of(), List.of());

    /**
     * One price before and after; a figure is absent if it cannot be worked out.
     *
     * @param from the adjustment, or a later day on which the price changes
     * @param gross whether the figures include VAT, because only that differs
     */
    public record Move(
            String contract,
            String price,
            LocalDate from,
            @Nullable Amount before,
            @Nullable Amount after,
            String unit,
            boolean gross) {}

    /**
     * Imported values that adjustments do without, because they are dated after the calculation.
     *
     * @param value the first of them
     * @param contract with {@code adjustment} and {@code calculated}, the first that does without it
     * @param isRevision whether an earlier version counts instead; otherwise the period is left out
     * @param adjustments how many do without one of the values
     */
    public record Unused(
            Observation value,
            String contract,
            LocalDate adjustment,
            LocalDate calculated,
            boolean isRevision,
            int adjustments) {}

    static Effects of(List<Move> moves, List<Unused> unused, Collection<Diagnostic> unsettled) {
        List<Move> inOrder = moves.stream()
                .sorted(Comparator.comparing(Move::from).thenComparing(Move::contract))
                .toList();
        return new Effects(
                inOrder.stream()
                        .filter(move -> move.before != null && move.after != null)
                        .toList(),
                inOrder.stream().filter(move -> move.before == null).toList(),
                inOrder.stream().filter(move -> move.after == null).toList(),
                summed(unused),
                unsettled.stream()
                        .sorted(Comparator.comparing(Diagnostic::toString))
                        .toList());
    }

    private static List<Unused> summed(List<Unused> all) {
        Map<List<Object>, List<Unused>> kinds = all.stream()
                .sorted(Comparator.comparing(Unused::adjustment).thenComparing(Unused::contract))
                .collect(Collectors.groupingBy(
                        one -> List.of(one.value.series(), one.isRevision), LinkedHashMap::new, Collectors.toList()));
        return kinds.values().stream().map(Effects::sum).toList();
    }

    private static Unused sum(List<Unused> alike) {
        Unused first = alike.get(0);
        long adjustments = alike.stream()
                .map(one -> List.of(one.contract, one.adjustment))
                .distinct()
                .count();
        return new Unused(
                first.value, first.contract, first.adjustment, first.calculated, first.isRevision, (int) adjustments);
    }
}
