package gleitwerk.layout;

import static gleitwerk.message.Message.say;

import gleitwerk.period.Period;
import gleitwerk.series.Status;
import gleitwerk.table.Row;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Statistik Austria's open data: columns {@code C-…} classify, one of them by time, and columns {@code F-…} hold values. */
final class AustrianRecords implements RecordLayout.Reader {
    /** A year, followed by one digit for a quarter or two for a month. */
    private static final Pattern TIME = Pattern.compile("(?:\\w+-)?((?:19|20)\\d\\d)(\\d{0,2})");

    /** "Prozent zum Vormonat", and to the month of the year before. */
    private static final Pattern RATE = Pattern.compile("F-.*PZV.*");

    private final Row header;
    private final List<Integer> classes;
    private final List<Integer> measures;
    private int time = -1;

    private AustrianRecords(Row header) {
        this.header = header;
        this.classes = columns(header, "C-");
        this.measures = columns(header, "F-").stream()
                .filter(column -> !RATE.matcher(header.cell(column)).matches())
                .toList();
    }

    static Optional<RecordLayout.Reader> under(Row header) {
        return header.cell(0).startsWith("C-") && !columns(header, "F-").isEmpty()
                ? Optional.of(new AustrianRecords(header))
                : Optional.empty();
    }

    private static List<Integer> columns(Row header, String prefix) {
        return IntStream.range(0, header.width())
                .filter(column -> header.cell(column).startsWith(prefix))
                .boxed()
                .toList();
    }

    @Override
    public void read(Row row, Layout.Sink sink) {
        if (time < 0) {
            time = classes.stream()
                    .filter(column -> TIME.matcher(row.cell(column)).matches())
                    .findFirst()
                    .orElse(0);
        }
        List<String> codes =
                classes.stream().filter(column -> column != time).map(row::cell).toList();
        Row when = row.only(time);
        for (int column : measures) {
            sink.figure(
                    Offer.ofStatistics(codes, List.of(header.cell(column)), List.of()),
                    Figure.of(row.only(column), column, () -> period(when), Status.UNSTATED));
        }
    }

    private Period period(Row when) {
        Matcher form = TIME.matcher(when.cell(time));
        Optional<Period> period = Optional.empty();
        if (form.matches()) {
            String part = form.group(2);
            period = Period.parse(form.group(1) + List.of("", "-Q", "-").get(part.length()) + part);
        }
        return period.orElseThrow(
                () -> when.fault(time, say("layout.notAPeriod")).refusal());
    }
}
