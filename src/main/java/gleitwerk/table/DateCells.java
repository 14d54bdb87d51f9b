package gleitwerk.table;

import static gleitwerk.message.Message.say;

import gleitwerk.memo.Lazy;
import gleitwerk.message.Text;
import gleitwerk.period.Period;
import gleitwerk.period.PeriodText;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the periods of one table. A date such as 01/03/2019 is settled by the others. */
public final class DateCells {
    private static final Pattern SLASHED = Pattern.compile("(\\d{1,2})[/-](\\d{1,2})[/-](\\d{4}|\\d\\d)");

    private static final Pattern SERIAL = Pattern.compile("[2-7]\\d{4}");
    private static final LocalDate SERIAL_EPOCH = LocalDate.of(1899, 12, 30);

    /** Which comes first in a date written with slashes. */
    public enum Order {
        DAY_FIRST,
        MONTH_FIRST;

        public static Optional<Order> named(String text) {
            return Arrays.stream(values())
                    .filter(order -> order.name().replace('_', '-').equalsIgnoreCase(text))
                    .findFirst();
        }
    }

    private final Supplier<Set<Order>> orders;
    private final Text remedy;

    /** {@code orders} gives the orders that remain possible; it is asked only if a date is ambiguous. */
    public DateCells(Supplier<Set<Order>> orders, Text remedy) {
        this.orders = Lazy.of(orders);
        this.remedy = remedy;
    }

    /** For a command with {@code --dates}: the order that the user named, else those that the file allows. */
    public static DateCells of(@Nullable Order named, Supplier<Set<Order>> allowed) {
        return new DateCells(named != null ? () -> Set.of(named) : allowed, say("table.settleDates"));
    }

    /** The orders under which all these cells are dates. */
    public static Set<Order> ordersFitting(Stream<String> cells) {
        Set<Order> possible = EnumSet.allOf(Order.class);
        Set<Order> monthStarts = EnumSet.allOf(Order.class);
        Set<String> distinct = new HashSet<>();
        cells.filter(text -> read(text, Order.DAY_FIRST)
                        .or(() -> read(text, Order.MONTH_FIRST))
                        .isPresent())
                .forEach(text -> {
                    possible.removeIf(order -> read(text, order).isEmpty());
                    monthStarts.removeIf(order -> read(text, order)
                            .filter(day -> day.start().getDayOfMonth() == 1)
                            .isEmpty());
                    distinct.add(text);
                });
        // 01/11/2019, 01/12/2019, 01/01/2020 are months: nobody lists the first twelve days of each January.
        boolean crossesYears = distinct.stream()
                        .map(text -> PeriodText.simplify(text).replaceAll(".*\\D", ""))
                        .distinct()
                        .count()
                > 1;
        boolean monthly = crossesYears || distinct.size() == 12;
        return possible.size() > 1 && monthStarts.size() == 1 && monthly ? monthStarts : possible;
    }

    /** Reads the day number that a spreadsheet writes for a date that has lost its format; those from 1954 to 2119. */
    public static Optional<Period> serial(String text) {
        return SERIAL.matcher(text).matches()
                ? Optional.of(new Period(Period.Length.DAY, SERIAL_EPOCH.plusDays(Integer.parseInt(text))))
                : Optional.empty();
    }

    public static boolean isPeriod(String text) {
        return PeriodText.parse(text).isPresent()
                || SLASHED.matcher(PeriodText.simplify(text)).matches();
    }

    public Period read(Row row, int column) {
        String text = row.cell(column);
        return PeriodText.parse(text).orElseGet(() -> {
            Optional<Period> dayFirst = read(text, Order.DAY_FIRST);
            Optional<Period> monthFirst = read(text, Order.MONTH_FIRST);
            if (dayFirst.isEmpty() || monthFirst.isEmpty() || dayFirst.equals(monthFirst)) {
                return dayFirst.or(() -> monthFirst)
                        .orElseThrow(
                                () -> row.fault(column, say("table.notAPeriod")).refusal());
            }
            if (orders.get().size() != 1) {
                throw row.fault(column, say("table.ambiguous", dayFirst.get(), monthFirst.get()))
                        .withHint(remedy)
                        .refusal();
            }
            return (orders.get().contains(Order.DAY_FIRST) ? dayFirst : monthFirst).get();
        });
    }

    private static Optional<Period> read(String text, Order order) {
        Matcher date = SLASHED.matcher(PeriodText.simplify(text));
        if (!date.matches()) {
            return Optional.empty();
        }
        int day = Integer.parseInt(date.group(order == Order.DAY_FIRST ? 1 : 2));
        int month = Integer.parseInt(date.group(order == Order.DAY_FIRST ? 2 : 1));
        return Period.of(Period.Length.DAY, PeriodText.year(date.group(3)), month, day);
    }

    /** The length of period that these days stand for, if they are the first days of months, quarters or years. */
    public static Optional<Period.Length> lengthMeantBy(Collection<Period> days) {
        Set<Period> starts = new HashSet<>(days);
        for (Period.Length length : List.of(Period.Length.MONTH, Period.Length.QUARTER, Period.Length.YEAR)) {
            boolean allStarts = starts.stream()
                    .allMatch(day ->
                            Period.containing(length, day.start()).start().equals(day.start()));
            long followed = starts.stream()
                    .filter(day -> starts.contains(new Period(
                            Period.Length.DAY,
                            Period.containing(length, day.start()).next().start())))
                    .count();
            // A levy or wage also changes on the first of a quarter, but not in every quarter.
            if (allStarts && followed > 0 && (length == Period.Length.MONTH || followed == starts.size() - 1)) {
                return Optional.of(length);
            }
        }
        return Optional.empty();
    }
}
