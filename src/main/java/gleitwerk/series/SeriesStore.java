package gleitwerk.series;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Location;
import gleitwerk.file.Folders;
import gleitwerk.file.InputFile;
import gleitwerk.memo.Lazy;
import gleitwerk.memo.Memo;
import gleitwerk.message.Text;
import gleitwerk.period.Period;
import gleitwerk.series.PackedRows.Packed;
import gleitwerk.table.CsvSheet;
import java.time.LocalDate;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every series of a workspace. */
public final class SeriesStore {
    private static final int MEANS_KEPT = 20_000;

    private record Asked(SeriesId id, Window window, LocalDate published, List<Observation> quantities) {}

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

    /** The store with those series in the place of its own. Only a forecast reads it, and nothing writes it. */
    public SeriesStore replacing(List<Series> others) {
        SeriesStore store = new SeriesStore(series, List.of(), catalog, Map.of());
        others.stream()
                .filter(other -> series.containsKey(other.id()) || !other.rows().isEmpty())
                .forEach(other -> store.series.put(other.id(), other));
        return store;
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

    /** The stored series of that code, on any base and for any product. */
    public List<SeriesId> withCode(String code) {
        return List.copyOf(series.subMap(new SeriesId(code, null), true, new SeriesId(code, Integer.MAX_VALUE), true)
                .keySet());
    }

    /** The same without their products. */
    public List<SeriesId> onEachBase(String code) {
        return withCode(code).stream()
                .map(id -> id.forDelivery(null))
                .distinct()
                .toList();
    }

    /** Fills in a base year that was left out, where only one is stored. */
    public SeriesId complete(SeriesId id, @Nullable Location location) {
        List<SeriesId> stored = id.baseYear() != null ? List.of() : onEachBase(id.code());
        if (stored.size() > 1 && !stored.contains(id)) {
            throw Diagnostic.at(location, say("series.severalBases", Diagnostic.quote(id.code()), bases(stored)))
                    .refusal();
        }
        return stored.size() == 1 ? stored.get(0) : id;
    }

    /**
     * Averages the values known on a day, or refuses with every period that is missing.
     *
     * @param purpose completes "needed for …" in that message
     */
    public Mean read(SeriesId id, Window window, LocalDate asOf, @Nullable Location location, Text purpose) {
        if (!(window instanceof Window.Average average) || average.weightedBy() == null) {
            return read(id, window, List.of(), asOf, location, purpose);
        }
        SeriesId weightedBy = average.weightedBy();
        Faults faults = new Faults();
        Optional<List<Observation>> quantities = faults.get(() -> requireNotNegative(
                read(weightedBy, average.ofWeights(), asOf, location, say("series.weightsOf", purpose))));
        if (quantities.isEmpty()) {
            // One run tells all that is missing.
            faults.attempt(() -> read(id, average.unweighted(), asOf, location, purpose));
            throw faults.refusal();
        }
        return read(id, window, quantities.get(), asOf, location, purpose);
    }

    private static List<Observation> requireNotNegative(Mean weights) {
        for (Observation weight : weights.observations()) {
            if (weight.amount().value().signum() < 0) {
                throw Diagnostic.at(
                                weight.location(),
                                say("series.negativeWeight", weight.series(), weight.amount(), weight.period()))
                        .refusal();
            }
        }
        return weights.observations();
    }

    private Mean read(
            SeriesId id,
            Window window,
            List<Observation> quantities,
            LocalDate asOf,
            @Nullable Location location,
            Text purpose) {
        Series found = find(id).orElseGet(() -> new Series(id, List.of()));
        Answer answer = answers.get(new Asked(id, window, found.lastRevisionBy(asOf), quantities), () -> {
            WindowReader.Cover cover = new WindowReader(found, asOf).cover(window);
            return new Answer(cover.isComplete() ? Mean.of(id, window, cover, quantities) : null, cover.missing());
        });
        if (answer.mean != null) {
            return answer.mean;
        }
        throw new Shortfall(this, id, window).of(answer.missing, location, purpose);
    }

    /** The codes that are stored or that a catalog names. */
    public List<String> codes() {
        return Stream.concat(series.keySet().stream().map(SeriesId::code), catalog.codes().stream())
                .distinct()
                .toList();
    }

    static Text bases(List<SeriesId> ids) {
        return Text.all(ids.stream()
                .map(id -> Objects.<Object>requireNonNullElse(id.baseYear(), say("common.none")))
                .toList());
    }
}
