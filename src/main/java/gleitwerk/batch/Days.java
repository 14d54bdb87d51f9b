package gleitwerk.batch;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.billing.BillingPeriod;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.period.Period;
import gleitwerk.period.PeriodText;
import gleitwerk.table.DateCells;
import gleitwerk.table.Row;
import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the dates of a list's rows, and finds the period that each is billed for. */
final class Days {
    /** The last day that a billing system can store, in its usual spellings and as a spreadsheet's day number. */
    private static final Pattern OPEN_END = Pattern.compile(
            "(?i)(?:(?:31[./-]12|12/31)[./-][29]999|[29]999[/-]?12[/-]?31)(?:[ T][\\d:.]+)?|2958465|offen|unbefristet");

    private final DateCells dates;
    private final BatchOptions options;
    private final RowWarnings warnings;
    private final int startColumn;
    private final int endColumn;
    private final int fromColumn;
    private final int toColumn;

    /** The reserved headings are the override of that name, and like {@code bill} refuse a period that begins before it. */
    private final boolean billsFromStart;

    Days(Columns columns, DateCells dates, BatchOptions options, RowWarnings warnings) {
        this.dates = dates;
        this.options = options;
        this.warnings = warnings;
        this.startColumn = columns.position(ListWords.START);
        this.endColumn = columns.position(ListWords.END);
        this.fromColumn = columns.position(ListWords.FROM);
        this.toColumn = columns.position(ListWords.TO);
        this.billsFromStart = startColumn >= 0
                && ListWords.reserved(columns.headings().cell(startColumn)).isEmpty();
    }

    Optional<LocalDate> start(Row row) {
        return day(row, startColumn);
    }

    /** The days on which the customer was supplied, of the row's own period or else of the run's. */
    BillingPeriod billed(Row row) {
        BillingPeriod run = new BillingPeriod(options.first(), requireNonNull(options.last()));
        BillingPeriod asked = new BillingPeriod(
                day(row, fromColumn).orElse(run.from()), lastDay(row, toColumn).orElse(run.to()));
        BillingPeriod billed = asked.suppliedBetween(
                        billsFromStart ? start(row).orElse(null) : null,
                        lastDay(row, endColumn).orElse(null))
                .orElseThrow(() -> Refusal.of(say("batch.notSupplied", asked.from(), asked.to())));
        if (!run.contains(billed)) {
            warnings.add(
                    row,
                    "outside",
                    () -> Diagnostic.at(
                            row.location(),
                            say("batch.outsidePeriod", billed.from(), billed.to(), run.from(), run.to())));
        }
        return billed;
    }

    private Optional<LocalDate> lastDay(Row row, int column) {
        return column < 0 || OPEN_END.matcher(row.cell(column)).matches() ? Optional.empty() : day(row, column);
    }

    private Optional<LocalDate> day(Row row, int column) {
        if (row.cell(column).isEmpty()) {
            return Optional.empty();
        }
        Period period = PeriodText.parse(row.cell(column))
                .or(() -> DateCells.serial(row.cell(column)))
                .orElseGet(() -> DateCells.isPeriod(row.cell(column)) ? dates.read(row, column) : null);
        if (period == null || period.length() != Period.Length.DAY) {
            throw row.fault(column, say("batch.notADay")).refusal();
        }
        return Optional.of(period.start());
    }
}
