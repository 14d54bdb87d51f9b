package gleitwerk.layout;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.number.DecimalSign;
import gleitwerk.period.Dates;
import gleitwerk.period.Period;
import gleitwerk.table.DateCells;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about an import. Whatever is absent comes from the file or the workspace.
 *
 * @param series codes, headings, or words from the headings
 * @param all whether to take every series that has a code
 * @param as the code under which to store the one series picked
 * @param base a year, or {@code none} for a real price
 * @param period what dates such as 01.03.2019 stand for
 * @param part the sheet and cells to read
 */
public record ImportOptions(
        List<String> series,
        boolean all,
        @Nullable String as,
        @Nullable String base,
        @Nullable LocalDate published,
        @Nullable DecimalSign decimal,
        DateCells.@Nullable Order dateOrder,
        Period.@Nullable Length period,
        boolean dryRun,
        Part part) {

    static final String NO_BASE = "none";

    public ImportOptions {
        if (base != null
                && !base.equals(NO_BASE)
                && !(base.matches("\\d{4}") && Dates.isYear(Integer.parseInt(base)))) {
            throw Refusal.of(say("layout.badBase", Diagnostic.quote(base)));
        }
        if (as != null && (series.size() > 1 || all)) {
            throw Refusal.of(say("layout.oneForCode"));
        }
        if (series.stream().anyMatch(String::isBlank)) {
            throw Refusal.of(say("layout.blankSeries"));
        }
    }

    /** For whole files. */
    public ImportOptions(
            List<String> series,
            boolean all,
            @Nullable String as,
            @Nullable String base,
            @Nullable LocalDate published,
            @Nullable DecimalSign decimal,
            DateCells.@Nullable Order dateOrder,
            Period.@Nullable Length period,
            boolean dryRun) {
        this(series, all, as, base, published, decimal, dateOrder, period, dryRun, Part.WHOLE);
    }

    /** The same, for that part of each file. */
    public ImportOptions within(Part only) {
        return new ImportOptions(series, all, as, base, published, decimal, dateOrder, period, dryRun, only);
    }

    public static ImportOptions forSeries(String code, boolean dryRun) {
        return new ImportOptions(List.of(code), false, null, null, null, null, null, null, dryRun);
    }
}
