package gleitwerk.series;

import gleitwerk.diagnostic.Location;
import gleitwerk.number.Amount;
import gleitwerk.period.Period;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Observations in 50 bytes each, where the objects of one take several hundred. A row becomes an {@link Observation} only
 * when it is asked for, so a series that nobody reads costs little. Lists that are made from this one share its rows.
 */
public final class PackedRows extends AbstractList<Observation> implements RandomAccess {
    private static final int MOST_DIGITS = 16;
    private static final int SCALES = 100;
    private static final long NOT_PACKED = Long.MIN_VALUE;

    /** {@link Observation#ORDER}, without unpacking. */
    private static final Comparator<Packed> ORDER =
            Comparator.comparing(Packed::series).thenComparing(Packed::period).thenComparing(Packed::knownSince);

    /**
     * One row.
     *
     * @param number the value's digits, followed by two that count its decimals
     * @param large a value that has too many digits for that
     */
    record Packed(
            SeriesId series,
            Period period,
            long number,
            @Nullable Amount large,
            Status status,
            @Nullable LocalDate published,
            String file,
            int line) {

        static Packed of(Observation one) {
            long number = one.value() == null ? NOT_PACKED : pack(one.value().toDecimal());
            return new Packed(
                    one.series(),
                    one.period(),
                    number,
                    number == NOT_PACKED ? one.value() : null,
                    one.status(),
                    one.published(),
                    one.location().file(),
                    one.location().line());
        }

        private static long pack(BigDecimal value) {
            return value.precision() > MOST_DIGITS || value.scale() < 0 || value.scale() >= SCALES
                    ? NOT_PACKED
                    : value.unscaledValue().longValueExact() * SCALES + value.scale();
        }

        boolean hasValue() {
            return number != NOT_PACKED || large != null;
        }

        LocalDate knownSince() {
            return published == null ? LocalDate.MIN : published;
        }

        Observation unpack() {
            Amount value = number == NOT_PACKED
                    ? large
                    : Amount.of(BigDecimal.valueOf(Math.floorDiv(number, SCALES), Math.floorMod(number, SCALES)));
            return new Observation(series, period, value, status, published, Location.of(file, line));
        }
    }

    private final List<Packed> rows;

    public PackedRows() {
        this(new ArrayList<>());
    }

    PackedRows(List<Packed> rows) {
        this.rows = rows;
    }

    public static PackedRows copyOf(List<Observation> observations) {
        PackedRows copy = new PackedRows();
        copy.addAll(observations);
        return copy;
    }

    List<Packed> inOrder() {
        List<Packed> sorted = new ArrayList<>(rows);
        sorted.sort(ORDER);
        return sorted;
    }

    @Override
    public Observation get(int index) {
        return rows.get(index).unpack();
    }

    @Override
    public int size() {
        return rows.size();
    }

    @Override
    public boolean add(Observation one) {
        return rows.add(Packed.of(one));
    }

    @Override
    public boolean addAll(Collection<? extends Observation> others) {
        return others instanceof PackedRows packed ? rows.addAll(packed.rows) : super.addAll(others);
    }

    @Override
    public boolean removeIf(Predicate<? super Observation> unwanted) {
        return rows.removeIf(row -> unwanted.test(row.unpack()));
    }
}
