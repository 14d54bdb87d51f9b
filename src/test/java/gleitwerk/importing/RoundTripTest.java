package gleitwerk.importing;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Workbooks;
import gleitwerk.file.Scratch;
import gleitwerk.layout.Finder;
import gleitwerk.layout.ImportOptions;
import gleitwerk.rules.RuleCache;
import gleitwerk.workspace.Workspace;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A series written in a random layout, spelling and encoding reads back as it was. */
class RoundTripTest {
    private static final List<String> GERMAN =
            List.of("Jan", "Feb", "Mrz", "Apr", "Mai", "Jun", "Jul", "Aug", "Sep", "Okt", "Nov", "Dez");

    @Property(seed = "41", tries = 400)
    void readsBackWhatWasWritten(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Map<YearMonth, BigDecimal> series = new TreeMap<>();
        YearMonth first = YearMonth.of(1995 + random.nextInt(30), 1 + random.nextInt(12));
        IntStream.range(0, 14 + random.nextInt(30))
                .forEach(i -> series.put(first.plusMonths(i), BigDecimal.valueOf(1 + 10L * random.nextInt(30_000), 2)));
        List<List<Object>> rows = new ArrayList<>(table(series, random));
        if (random.nextBoolean()) {
            rows.addAll(0, List.of(List.of("Meine Übersicht"), List.of()));
            rows.addAll(List.of(List.of(), List.of("Quelle: eigene Erhebung")));
        }
        try (Scratch scratch = new Scratch()) {
            Path file = scratch.hold(
                    new ByteArrayInputStream(random.nextInt(5) == 0 ? Workbooks.xlsx(rows) : text(rows, random)));
            ImportOptions options = new ImportOptions(List.of(), false, "X", "2015", null, null, null, null, true);
            ImportReport report = new Importer(
                            new Workspace(Path.of("config"), RuleCache.ofUser()), options, LocalDate.EPOCH)
                    .run(List.of(new Finder.Download("in", file)));
            assertThat(report.series().get(0).added().stream().map(value -> value.period() + "=" + value.amount()))
                    .containsExactlyElementsOf(
                            series.entrySet().stream().map(Object::toString).toList());
        }
    }

    private static List<List<Object>> table(Map<YearMonth, BigDecimal> series, Random random) {
        List<Function<YearMonth, Object>> spellings = List.of(
                YearMonth::toString,
                month -> month.atDay(1),
                month -> "%02d/%d".formatted(month.getMonthValue(), month.getYear()),
                month -> name(month.getMonthValue(), true) + " %02d".formatted(month.getYear() % 100),
                month -> name(month.getMonthValue(), false) + " " + month.getYear());
        Function<YearMonth, Object> period = spellings.get(random.nextInt(spellings.size()));
        boolean german = random.nextBoolean();
        int layout = random.nextInt(3);
        List<List<Object>> rows = new ArrayList<>();
        if (layout == 0) {
            rows.add(List.of("Zeitraum", "Wert"));
            series.forEach((month, value) -> rows.add(List.of(period.apply(month), value)));
        } else if (layout == 1) {
            rows.add(List.of("", "", "Wert"));
            series.forEach((month, value) -> rows.add(List.of(
                    rows.size() == 1 || month.getMonthValue() == 1 ? month.getYear() : "",
                    name(month.getMonthValue(), german),
                    value)));
        } else {
            List<Integer> years =
                    series.keySet().stream().map(YearMonth::getYear).distinct().toList();
            rows.add(Stream.<Object>concat(Stream.of("Zeit"), years.stream()).toList());
            IntStream.rangeClosed(1, 12)
                    .forEach(month -> rows.add(Stream.<Object>concat(
                                    Stream.of(name(month, german)),
                                    years.stream()
                                            .map(year -> series.containsKey(YearMonth.of(year, month))
                                                    ? series.get(YearMonth.of(year, month))
                                                    : "..."))
                            .toList()));
        }
        return random.nextBoolean()
                ? rows
                : IntStream.range(0, rows.get(0).size())
                        .mapToObj(column ->
                                rows.stream().map(row -> row.get(column)).toList())
                        .toList();
    }

    private static String name(int month, boolean german) {
        return german ? GERMAN.get(month - 1) : java.time.Month.of(month).name();
    }

    private static byte[] text(List<List<Object>> rows, Random random) {
        String separator = List.of(";", ",", "\t").get(random.nextInt(3));
        Locale locale = random.nextBoolean() ? Locale.GERMANY : Locale.US;
        String number = random.nextBoolean() ? "%,.2f" : "%.2f";
        String encoding = List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252").get(random.nextInt(4));
        return rows.stream()
                .map(row -> row.stream()
                        .map(cell -> cell instanceof BigDecimal
                                ? String.format(locale, number, cell)
                                : cell instanceof LocalDate ? "%1$td.%1$tm.%1$tY".formatted(cell) : cell.toString())
                        .map(cell -> cell.contains(separator) ? '"' + cell + '"' : cell)
                        .collect(Collectors.joining(separator)))
                .collect(Collectors.joining(random.nextBoolean() ? "\r\n" : "\n"))
                .getBytes(Charset.forName(encoding));
    }
}
