package gleitwerk.compare;

import gleitwerk.batch.BillPair;
import gleitwerk.diagnostic.Location;
import gleitwerk.number.Rational;
import gleitwerk.series.Footing;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Sums up pairs of bills in constant memory. It is safe for many threads, and their order does not matter. */
final class Tally {
    /** The limits of the classes in percent, on either side of zero. */
    private static final List<Integer> LIMITS = List.of(0, 2, 5, 10, 20);

    private static final int SHOWN = 5;

    /** {@code share} is the size of the change over that of the old bill; absent if that was zero. */
    private record Move(
            BillPair bills, BigDecimal size, @Nullable Rational share) {
        static Move of(BillPair bills) {
            BigDecimal size = bills.change().abs();
            BigDecimal before = bills.old().gross().abs();
            return new Move(
                    bills, size, before.signum() == 0 ? null : Rational.of(size).dividedBy(Rational.of(before)));
        }

        int changeClass() {
            int passed = 0;
            while (passed + 1 < LIMITS.size()
                    && (share == null || share.compareTo(Rational.of(LIMITS.get(passed + 1), 100)) > 0)) {
                passed++;
            }
            return passed;
        }
    }

    /** The largest moves by one measure; of equal ones, those that come first in the list. */
    private static final class Largest {
        private final Comparator<Move> order;
        private final List<Move> moves = new ArrayList<>();

        Largest(Comparator<Move> measure) {
            this.order = measure.reversed()
                    .thenComparing(
                            move -> move.bills.place(),
                            Comparator.nullsFirst(
                                    Comparator.comparing(Location::file).thenComparingInt(Location::line)));
        }

        void offer(Move move) {
            if (moves.size() < SHOWN || order.compare(move, moves.get(SHOWN - 1)) < 0) {
                moves.add(move);
                moves.sort(order);
                moves.subList(Math.min(SHOWN, moves.size()), moves.size()).clear();
            }
        }

        List<BillPair> bills() {
            return moves.stream().map(Move::bills).toList();
        }
    }

    /** All rises, or all falls. */
    private static final class Direction {
        private final long[] classes = new long[LIMITS.size()];
        private final Largest byAmount = new Largest(Comparator.comparing(Move::size));
        private final Largest byPercent =
                new Largest(Comparator.comparing(Move::share, Comparator.nullsLast(Comparator.naturalOrder())));

        void add(Move move, int changeClass) {
            classes[changeClass]++;
            byAmount.offer(move);
            byPercent.offer(move);
        }

        long count() {
            return LongStream.of(classes).sum();
        }

        Impact.Moves moves() {
            return new Impact.Moves(byAmount.bills(), byPercent.bills());
        }
    }

    private final Direction rises = new Direction();
    private final Direction falls = new Direction();
    private BillPair.Sum old = BillPair.Sum.ZERO;
    private BillPair.Sum proposed = BillPair.Sum.ZERO;
    private long same;
    private Footing footing = Footing.FIRM;

    void add(BillPair bills) {
        Move move = Move.of(bills);
        int changeClass = move.changeClass();
        int sign = bills.change().signum();
        synchronized (this) {
            old = old.plus(bills.old());
            proposed = proposed.plus(bills.proposed());
            footing = footing.and(bills.footing());
            if (sign == 0) {
                same++;
            } else {
                (sign > 0 ? rises : falls).add(move, changeClass);
            }
        }
    }

    synchronized Impact impact() {
        Deque<Impact.ChangeClass> classes = new ArrayDeque<>(List.of(new Impact.ChangeClass(0, 0, same)));
        for (int i = 0; i < LIMITS.size(); i++) {
            int near = LIMITS.get(i);
            Optional<Integer> far = LIMITS.stream().skip(i + 1L).findFirst();
            classes.addFirst(new Impact.ChangeClass(far.map(limit -> -limit).orElse(null), -near, falls.classes[i]));
            classes.addLast(new Impact.ChangeClass(near, far.orElse(null), rises.classes[i]));
        }
        return new Impact(
                old,
                proposed,
                rises.count(),
                falls.count(),
                same,
                List.copyOf(classes),
                rises.moves(),
                falls.moves(),
                footing);
    }
}
