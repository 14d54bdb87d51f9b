package gleitwerk.layout;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.memo.Memo;
import gleitwerk.period.Period;
import gleitwerk.period.PeriodText;
import gleitwerk.table.Header;
import gleitwerk.table.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * GENESIS-Online's flat CSV. The new kind has one value in a row, with its unit beside it; the old kind has a
 * column for each measure, with the unit in its heading.
 */
final class GenesisRecords implements RecordLayout.Reader {
    private static final Pattern VARIABLE = Pattern.compile("(\\d+)_(?:variable|merkmal)_code");
    private static final Pattern NUMBERED_PART = Pattern.compile("(MONAT|QUART)(\\d{1,2})");
    private static final Set<String> WHOLE_COUNTRY = Set.of("DG", "");

    private final Row header;
    private final List<String> headings;
    /** The column of each variable's attribute code; its label is in the next. */
    private final List<Integer> attributes = new ArrayList<>();

    private final int time;
    private final int unit;
    private final int[] valueColumns;
    private final Memo<List<String>, Optional<Offer>> offers = new Memo<>(20_000);

    private GenesisRecords(Row header) {
        this.header = header;
        this.headings = IntStream.range(0, header.width())
                .mapToObj(i -> header.cell(i).toLowerCase(Locale.ROOT))
                .toList();
        this.time = Math.max(headings.indexOf("time"), headings.indexOf("zeit"));
        this.unit = headings.indexOf("value_unit");
        // The old English kind repeats one heading for all of a variable's codes, so there the position must tell.
        headings.stream()
                .distinct()
                .map(VARIABLE::matcher)
                .filter(Matcher::matches)
                .forEach(variable -> {
                    int named = Math.max(
                            headings.indexOf(variable.group(1) + "_variable_attribute_code"),
                            headings.indexOf(variable.group(1) + "_auspraegung_code"));
                    attributes.add(named >= 0 ? named : headings.indexOf(variable.group()) + 2);
                });
        this.valueColumns = IntStream.range(0, headings.size())
                .filter(i -> unit >= 0
                        ? headings.get(i).equals("value")
                        : headings.get(i).contains("__") && !headings.get(i).endsWith("__q"))
                .toArray();
    }

    static Optional<RecordLayout.Reader> under(Row header) {
        return Header.hasAll(header, "time_code", "time") || Header.hasAll(header, "zeit_code", "zeit")
                ? Optional.of(new GenesisRecords(header))
                : Optional.empty();
    }

    @Override
    public void read(Row row, Layout.Sink sink) {
        List<String> codes = new ArrayList<>();
        String part = "";
        for (int column : attributes) {
            String code = row.cell(column);
            if (code.startsWith("MONAT") || code.startsWith("QUART")) {
                part = code;
            } else if (!WHOLE_COUNTRY.contains(code)) {
                codes.add(code);
            }
        }
        for (int column : valueColumns) {
            List<String> key = new ArrayList<>(codes);
            key.add(unit >= 0 ? row.cell(unit) : header.cell(column));
            key.add(unit >= 0 ? row.cell(headings.indexOf("value_variable_label")) : "");
            Optional<Offer> offer = offers.get(key, () -> offer(key, row));
            if (offer.isPresent()) {
                sink.figure(offer.get(), figure(row, column, part));
            }
        }
    }

    /** From the codes, followed by the unit and the measure. They make the series; its first row only lends the labels. */
    private Optional<Offer> offer(List<String> key, Row first) {
        String unitText = key.get(key.size() - 2);
        String measure = unit >= 0
                ? key.get(key.size() - 1) + ", " + unitText
                : unitText.replaceFirst("^[A-Z]+\\d+__", "").replace("__", ", ").replace('_', ' ');
        if (Captions.isRate(unitText.replace('_', ' ') + " " + measure)) {
            return Optional.empty();
        }
        List<String> codes = new ArrayList<>(key.subList(0, key.size() - 2));
        List<String> labels = new ArrayList<>();
        attributes.stream()
                .filter(column -> codes.contains(first.cell(column)))
                .forEach(column -> labels.add(first.cell(column + 1)));
        codes.sort(Comparator.comparing(code -> Codes.in(code).isPresent()));
        labels.add(Captions.withoutBase(measure));
        return Optional.of(new Offer(List.copyOf(codes), List.copyOf(labels), Captions.baseYears(unitText), "", false));
    }

    private Figure figure(Row row, int column, String part) {
        int flag = unit >= 0
                ? headings.indexOf("value_q")
                : column + 1 < headings.size() && headings.get(column + 1).endsWith("__q") ? column + 1 : -1;
        // Only the cells that are needed later are kept: whole rows of a large file would not fit in memory.
        Row when = row.only(time);
        return Figure.flagged(row.only(column), column, () -> period(when, part), row, flag);
    }

    private Period period(Row when, String part) {
        Period whole = PeriodText.parse(when.cell(time))
                .orElseThrow(() -> when.fault(time, say("layout.notAPeriod")).refusal());
        if (part.isEmpty()) {
            return whole;
        }
        Matcher numbered = NUMBERED_PART.matcher(part);
        int number = numbered.matches() ? Integer.parseInt(numbered.group(2)) : 0;
        boolean month = part.startsWith("MONAT");
        return Period.of(
                        month ? Period.Length.MONTH : Period.Length.QUARTER,
                        whole.start().getYear(),
                        month ? number : number * 3,
                        1)
                .orElseThrow(() -> Diagnostic.at(when.location(), say("layout.unknownPart", Diagnostic.quote(part)))
                        .refusal());
    }
}
