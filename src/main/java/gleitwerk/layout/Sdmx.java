package gleitwerk.layout;

import static gleitwerk.message.Message.say;

import gleitwerk.period.Period;
import gleitwerk.period.PeriodText;
import gleitwerk.series.Status;
import gleitwerk.table.Row;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the codes of SDMX mean, in which Eurostat and the central banks publish. */
final class Sdmx {
    private static final Pattern INDEX_UNIT = Pattern.compile("I(\\d\\d)(?:[_:].*)?");
    private static final Pattern RATE_UNIT = Pattern.compile("(?:RCH|PCH|RT\\d+|PC|PCPA|ANR)(?:[_:].*)?");
    private static final Pattern CLASSIFICATION = Pattern.compile("e?coicop.*|nace.*|cpa.*|key|bbk_id");
    private static final Pattern CODE = Pattern.compile("([A-Z][A-Z\\d_.-]*)(?::.*)?");

    private Sdmx() {}

    /** The series with these values for these dimensions, unless it is one of rates. */
    static Optional<Offer> offer(List<String> dimensions, List<String> values) {
        List<String> codes = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        Set<Integer> bases = new LinkedHashSet<>();
        for (int i = 0; i < dimensions.size(); i++) {
            String value = values.get(i);
            if (dimensions.get(i).contains("unit")) {
                if (RATE_UNIT.matcher(value).matches() || Captions.isRate(value)) {
                    return Optional.empty();
                }
                Matcher index = INDEX_UNIT.matcher(value);
                bases.addAll(index.matches() ? List.of(PeriodText.year(index.group(1))) : Captions.baseYears(value));
            }
            Matcher code = CODE.matcher(value);
            if (CLASSIFICATION.matcher(dimensions.get(i)).matches() && code.matches()) {
                codes.add(code.group(1));
                value = value.substring(code.end(1)).replaceFirst("^: *", "");
            }
            if (!value.isEmpty()) {
                labels.add(value);
            }
        }
        return Optional.of(Offer.ofStatistics(codes, labels, List.copyOf(bases)));
    }

    /** The cell of a value, in which ":" and "NaN" say that there is none. */
    static Row cell(Row row, int column, String value) {
        boolean none = value.equals(":") || value.equals("NaN");
        return row.only(column, none ? "" : value);
    }

    /** Unlike at Destatis, e means estimated. A value can have several flags, as in "ep". */
    static Status status(String flags) {
        String letters = flags.toLowerCase(Locale.ROOT).replaceFirst(":.*", "");
        if (!letters.matches("[a-z]{1,4}")) {
            return Remarks.status(flags);
        }
        if (letters.contains("p")) {
            return Status.PROVISIONAL;
        }
        if (letters.matches(".*[efis].*")) {
            return Status.ESTIMATED;
        }
        if (letters.contains("u")) {
            return Status.LIMITED;
        }
        return letters.contains("r") ? Status.REVISED : Status.UNSTATED;
    }

    static Period period(Row row, int column) {
        return PeriodText.parse(row.cell(column))
                .orElseThrow(() ->
                        row.fault(column, say("layout.notACalendarPeriod")).refusal());
    }
}
