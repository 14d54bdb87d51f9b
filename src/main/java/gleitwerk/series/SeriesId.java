package gleitwerk.series;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import gleitwerk.period.Delivery;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A series is its code and its base: one code on two bases is two series. So is each product of an exchange.
 *
 * @param baseYear the year that equals 100; absent for real prices such as EUR/MWh
 * @param delivery what a futures contract is for; absent for all other series
 */
public record SeriesId(
        String code, @Nullable Integer baseYear, @Nullable Delivery delivery) implements Comparable<SeriesId>, Text {
    private static final Comparator<SeriesId> ORDER = Comparator.comparing(SeriesId::code)
            .thenComparingInt(id -> Objects.requireNonNullElse(id.baseYear, 0))
            .thenComparing(SeriesId::delivery, Comparator.nullsFirst(Comparator.naturalOrder()));

    public SeriesId(String code, @Nullable Integer baseYear) {
        this(code, baseYear, null);
    }

    /** The same code and base, for that product or for none. */
    public SeriesId forDelivery(@Nullable Delivery product) {
        return Objects.equals(delivery, product) ? this : new SeriesId(code, baseYear, product);
    }

    /** Whether the fault is that values of this series are not stored. */
    public boolean isLackedIn(Diagnostic fault) {
        Diagnostic.Gap gap = fault.gap();
        return gap != null && code.equals(gap.series()) && Objects.equals(baseYear, gap.baseYear());
    }

    @Override
    public int compareTo(SeriesId other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String in(Voice voice) {
        String series = baseYear == null ? code : voice.say("series.onBase", code, baseYear);
        return delivery == null ? series : voice.say("series.forDelivery", series, delivery);
    }

    @Override
    public String toString() {
        return in(Voice.PLAIN);
    }
}
