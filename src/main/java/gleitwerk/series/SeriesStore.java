package gleitwerk.series;

import static java.util.Objects.requireNonNull;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Suggestions;
import gleitwerk.file.Folders;
import gleitwerk.file.InputFile;
import gleitwerk.memo.Lazy;
import gleitwerk.memo.Memo;
import gleitwerk.period.Period;
import gleitwerk.series.PackedRows.Packed;
import gleitwerk.table.CsvSheet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every series of a workspace. */
public final class SeriesStore {
    private static final int MEANS_KEPT = 20_000;

    private record Asked(SeriesId id, Window window, LocalDate published) {}

    private record Answer(@Nullable Mean mean, List<Period> missing) {}

    private final NavigableMap<SeriesId, Series> series = new TreeMap<>();
    private final Catalog catalog;
    private final Map<String, SeriesFile> files;
    private final Lazy<Map<String, List<Diagnostic>>> lookalikes = Lazy.of(() -> Lookalikes.among(series.values()));
    private final Memo<Asked, Answer> answers = new Memo<>(MEANS_KEPT);

    /** Refuses two values for one series, period and date. */
    public SeriesStore(List<Observation> observations, Catalog catalog) {
        this(Map.of(), observations, catalog, Map.of());
    }

    private SeriesStore(
            Map<SeriesId, Series> kept,
            List<Observation> observations,
            Catalog catalog,
            Map<String, SeriesFile> files) {
        this.catalog = catalog;
        this.files = files;
        series.putAll(kept);
        Faults faults = new Faults();
        List<Packed> rows = PackedRows.copyOf(observations).inOrder();
        int from = 0;
        while (from < rows.size()) {
            SeriesId id = rows.get(from).series();
            int to = Series.leading(rows, row -> row.series().compareTo(id) <= 0);
            Series one = new Series(id, rows.subList(from, to));
            one.check(faults);
            series.put(id, one);
            from = to;
        }
        faults.refuseIfAny();
    }

    /** Reads the series files and catalogs among the files, refusing them with all their faults. */
    public static SeriesStore read(Collection<InputFile> files) {
        Faults faults = new Faults();
        Map<String, SeriesFile> read = new LinkedHashMap<>();
        for (InputFile file : files) {
            if (Folders.hasExtension(file.name(), ".csv")) {
                faults.attempt(() -> read.put(file.name(), SeriesFile.read(CsvSheet.of(file))));
            }
        }
        List<Observation> observations = new PackedRows();
        read.values().forEach(file -> observations.addAll(file.observations()));
        Catalog catalog = Catalog.read(files, faults);
        Optional<SeriesStore> store = faults.get(() -> new SeriesStore(Map.of(), observations, catalog, read));
        faults.refuseIfAny();
        return store.orElseThrow();
    }

    /** The store as it would be with other rows. The series that they do not belong to are shared. */
    public SeriesStore with(List<Observation> added, Set<Observation> removed) {
        List<Observation> rows = new PackedRows();
        Stream.concat(added.stream(), removed.stream())
                .map(Observation::series)
                .distinct()
                .forEach(id -> find(id).ifPresent(stored -> rows.addAll(stored.rows())));
        rows.removeIf(removed::contains);
        rows.addAll(added);
        return new SeriesStore(series, rows, catalog, Map.of());
    }

    /** The files that it was read from, by name; none for a store that was made from rows. */
    public Map<String, SeriesFile> files() {
        return Collections.unmodifiableMap(files);
    }

    public Catalog catalog() {
        return catalog;
    }

    /** This is cheap: a series unpacks only the values that it is asked for. */
    public Collection<Series> all() {
        return Collections.unmodifiableCollection(series.values());
    }

    public Optional<Series> find(SeriesId id) {
        return Optional.ofNullable(series.get(id));
    }

    /** Warnings of other codes that differ from this one only in capitals, spaces or a closing point. */
    public List<Diagnostic> lookalikesOf(String code) {
        return lookalikes.get().getOrDefault(code, List.of());
    }

    /** The stored series of that code, on any base. */
    public List<SeriesId> withCode(String code) {
        return List.copyOf(series.subMap(new SeriesId(code, null), true, new SeriesId(code, Integer.MAX_VALUE), true)
                .keySet());
    }

    /** Fills in a base year that was left out, where only one is stored. */
    public SeriesId complete(SeriesId id, @Nullable Location location) {
        List<SeriesId> stored = id.baseYear() != null ? List.of() : withCode(id.code());
        if (stored.size() > 1 && !stored.contains(id)) {
            throw Diagnostic.at(
                            location,
                            "the series " + Diagnostic.quote(id.code()) + " is stored on more than one base: "
                                    + bases(stored))
                    .withHint("Say which one is meant: \"baseYear\" in a contract, \"on base\" in a rule.")
                    .refusal();
        }
        return stored.size() == 1 ? stored.get(0) : id;
    }

    /**
     * Averages the values known on a day, or refuses with every period that is missing.
     *
     * @param purpose completes "needed for …" in that message
     */
    public Mean read(
            SeriesId id, Window window, LocalDate asOf, @Nullable Location location, Supplier<String> purpose) {
        Series found = find(id).orElseGet(() -> new Series(id, List.of()));
        Answer answer = answers.get(new Asked(id, window, found.lastRevisionBy(asOf)), () -> {
            WindowReader.Cover cover = new WindowReader(found, asOf).cover(window);
            return new Answer(
                    cover.isComplete() ? Mean.of(id, window, cover.found(), cover.tooLate()) : null, cover.missing());
        });
        if (answer.mean != null) {
            return answer.mean;
        }
        List<String> missing = answer.missing.stream().map(Period::toString).toList();
        String lack = series.containsKey(id)
                ? id + " has no value for "
                : "the series " + id + " is not stored, so there is no value for ";
        throw Diagnostic.at(location, lack + String.join(", ", missing) + ", needed for " + purpose.get())
                .withHint(advice(id, window))
                .withGap(new Diagnostic.Gap(id.code(), id.baseYear(), missing))
                .refusal();
    }

    private String advice(SeriesId id, Window window) {
        List<String> lines = new ArrayList<>();
        if (!series.containsKey(id)) {
            List<SeriesId> others = withCode(id.code());
            List<String> near = Suggestions.nearest(id.code(), codes());
            if (!others.isEmpty()) {
                lines.add("It is stored on base " + bases(others)
                        + ". A rule must say how the contract moves to another base.");
            } else if (!near.isEmpty() && !near.contains(id.code())) {
                lines.add(Suggestions.didYouMean(near));
            }
        } else if (window instanceof Window.Average) {
            List<Observation> values = requireNonNull(series.get(id)).latest();
            if (!values.isEmpty()) {
                lines.add("Its values run from " + values.get(0).period() + " to "
                        + values.get(values.size() - 1).period() + ".");
            }
        }
        lines.add(catalog.howToGet(id.code()));
        return String.join("\n", lines);
    }

    /** The codes that are stored or that a catalog names. */
    public List<String> codes() {
        return Stream.concat(series.keySet().stream().map(SeriesId::code), catalog.codes().stream())
                .distinct()
                .toList();
    }

    private static String bases(List<SeriesId> ids) {
        return ids.stream().map(id -> Objects.toString(id.baseYear(), "none")).collect(Collectors.joining(" and "));
    }
}
