package gleitwerk.importing;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Workbooks;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.file.Scratch;
import gleitwerk.layout.Finder;
import gleitwerk.layout.ImportOptions;
import gleitwerk.rules.RuleCache;
import gleitwerk.series.SeriesStore;
import gleitwerk.workspace.Workspace;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A series written in a random layout, spelling and encoding reads back as it was, whatever surrounds it. */
class RoundTripTest {
    private static final List<String> GERMAN =
            List.of("Jan", "Feb", "Mrz", "Apr", "Mai", "Jun", "Jul", "Aug", "Sep", "Okt", "Nov", "Dez");

    private static final List<List<Object>> METADATA = List.of(
            List.of("Einheit", "2015=100"),
            List.of("Dezimalstellen", 2),
            List.of("Faktor", new BigDecimal("1.25")),
            List.of("Erster Wert", "Jan-1990"),
            List.of("Stand vom", "10.04.2030 08:00:00 Uhr"),
            List.of("Kommentar", "Veränderung der Erhebung"),
            List.of("Gewicht", "12 ‰"));
    private static final List<String> STRAY_SHEETS = List.of(
            "Impressum\nAlle Rechte vorbehalten",
            "Monat;Satz\n2024-01;1;2",
            "Monat;Öl\n2010-01;99,9\n2010-02;k. A.",
            "Zeit;Strom\n1. HJ 2020;0,31",
            "series;period;value\nA;gestern;1");
    private static final SeriesStore STORE = new Workspace(Path.of("config"), RuleCache.ofUser()).store();

    @Property(seed = "41", tries = 400)
    void readsBackWhatWasWritten(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Map<YearMonth, BigDecimal> series = series(random);
        List<List<Object>> rows = new ArrayList<>(table(series, random));
        if (random.nextBoolean()) {
            rows.addAll(0, List.of(List.of("Meine Übersicht"), List.of()));
            rows.addAll(List.of(List.of(), List.of("Quelle: eigene Erhebung")));
        }
        byte[] file = random.nextInt(5) == 0 ? Workbooks.xlsx(rows) : text(rows, random);
        assertThat(Imported.from(file, "").values()).isEqualTo(written(series));
    }

    @Property(seed = "42", tries = 200)
    void metadataAndStraySheetsChangeNothing(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Map<YearMonth, BigDecimal> series = series(random);
        List<List<Object>> rows = new ArrayList<>(List.of(List.of("Reihe", "Gas")));
        METADATA.stream()
                .filter(row -> random.nextBoolean())
                .forEach(row -> rows.add(1 + random.nextInt(rows.size()), row));
        series.forEach((month, value) -> rows.add(List.of(month.toString(), value)));
        List<byte[]> sheets = new ArrayList<>(List.of(text(rows, random)));
        STRAY_SHEETS.stream()
                .filter(sheet -> random.nextBoolean())
                .forEach(
                        sheet -> sheets.add(random.nextInt(sheets.size() + 1), sheet.getBytes(StandardCharsets.UTF_8)));
        assertThat(Imported.from(zip(sheets), "Gas").values()).isEqualTo(written(series));
    }

    private enum Outcome {
        WHOLE,
        PART_WITH_WARNING,
        REFUSED
    }

    /** Each kind of damage must give all of its outcomes, and no other. */
    private enum Damage {
        LOST_CELL(Outcome.REFUSED),
        EXTRA_CELL(Outcome.REFUSED),
        BAD_PERIOD(Outcome.REFUSED),
        BAD_VALUE(Outcome.REFUSED),
        BAD_VALUE_OF_ANOTHER_SERIES(Outcome.WHOLE),
        CAPTION(Outcome.WHOLE, Outcome.PART_WITH_WARNING),
        ROW_OF_WORDS(Outcome.PART_WITH_WARNING);

        private final Set<Outcome> outcomes;

        Damage(Outcome... outcomes) {
            this.outcomes = Set.of(outcomes);
        }
    }

    /** Where a remark cuts the table in two, the upper part may be read alone, but never in silence. */
    @ParameterizedTest
    @EnumSource
    void aDamagedRowGivesTheRightSeriesOrARefusal(Damage damage) {
        Map<Outcome, List<Integer>> seeds = IntStream.range(0, 70)
                .boxed()
                .collect(Collectors.groupingBy(seed -> outcome(damage, new Random(seed))));
        assertThat(seeds).containsOnlyKeys(damage.outcomes);
    }

    private static Outcome outcome(Damage damage, Random random) {
        Map<YearMonth, BigDecimal> series = series(random);
        List<List<Object>> rows = new ArrayList<>(List.of(List.of("Monat", "Öl", "Gas", "Veränderung in %")));
        series.forEach((month, value) ->
                rows.add(List.of(month.toString(), new BigDecimal("7.77"), value, new BigDecimal("2.22"))));
        inflict(damage, rows, random);
        Imported imported;
        try {
            imported = Imported.from(text(rows, random), "Gas");
        } catch (Refusal refusal) {
            assertThat(refusal.diagnostics()).allMatch(fault -> fault.location() != null);
            return Outcome.REFUSED;
        }
        if (imported.values().equals(written(series))) {
            return Outcome.WHOLE;
        }
        assertThat(written(series)).containsAll(imported.values());
        assertThat(imported.warnings()).contains("was not taken");
        return Outcome.PART_WITH_WARNING;
    }

    private static void inflict(Damage damage, List<List<Object>> rows, Random random) {
        int at = 1 + random.nextInt(rows.size() - 1);
        List<Object> row = new ArrayList<>(rows.get(at));
        rows.set(at, row);
        switch (damage) {
            case LOST_CELL -> row.remove(random.nextInt(row.size()));
            case EXTRA_CELL -> row.add(random.nextInt(row.size()), new BigDecimal("5.55"));
            case BAD_PERIOD -> row.set(0, row.get(0) + "x");
            case BAD_VALUE -> row.set(2, "k. A.");
            case BAD_VALUE_OF_ANOTHER_SERIES -> row.set(1, "k. A.");
            case CAPTION -> rows.add(at, List.of("ab hier neue Erhebung"));
            case ROW_OF_WORDS -> rows.add(Math.max(2, at), List.of("Achtung", "neu", "erhoben", "ab hier"));
        }
    }

    private record Imported(List<String> values, String warnings) {
        static Imported from(byte[] content, String heading) {
            List<String> picked = heading.isEmpty() ? List.of() : List.of(heading);
            ImportOptions options = new ImportOptions(picked, false, "X", "2015", null, null, null, null, true);
            Finder finder = new Finder(STORE, Set::of, options, LocalDate.EPOCH, note -> {});
            try (Scratch scratch = new Scratch()) {
                Path file = scratch.hold(new ByteArrayInputStream(content));
                List<String> values = finder.read(List.of(new Finder.Download("in", file))).stream()
                        .map(value -> value.period() + "=" + value.amount())
                        .sorted()
                        .toList();
                return new Imported(values, finder.warnings().toString());
            }
        }
    }

    private static Map<YearMonth, BigDecimal> series(Random random) {
        Map<YearMonth, BigDecimal> series = new TreeMap<>();
        YearMonth first = YearMonth.of(1995 + random.nextInt(30), 1 + random.nextInt(12));
        IntStream.range(0, 14 + random.nextInt(30))
                .forEach(i -> series.put(first.plusMonths(i), BigDecimal.valueOf(1 + 10L * random.nextInt(30_000), 2)));
        return series;
    }

    private static List<String> written(Map<YearMonth, BigDecimal> series) {
        return series.entrySet().stream().map(Object::toString).toList();
    }

    private static byte[] zip(List<byte[]> sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < sheets.size(); i++) {
                zip.putNextEntry(new ZipEntry(i + ".csv"));
                zip.write(sheets.get(i));
            }
        }
        return bytes.toByteArray();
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
