package gleitwerk.layout;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Location;
import gleitwerk.series.Observation;
import gleitwerk.series.Series;
import gleitwerk.series.SeriesId;
import gleitwerk.series.SeriesStore;
import gleitwerk.table.Sheets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads the series that were asked for out of files in any layout. It stores nothing. */
public final class Finder {
    /** A file to import; {@code name} is what messages call it. */
    public record Download(String name, Path path) {}

    /**
     * A series that a file holds.
     *
     * @param selector what picks it as one of the options' {@code series}
     * @param used whether the workspace uses it
     */
    public record Choice(String selector, String description, boolean used) {}

    private final SeriesStore store;
    private final Supplier<Set<SeriesId>> inUse;
    private final ImportOptions options;
    private final LocalDate today;
    private final Consumer<String> notes;
    private LocalDate assumedDate = LocalDate.MAX;

    public Finder(
            SeriesStore store,
            Supplier<Set<SeriesId>> inUse,
            ImportOptions options,
            LocalDate today,
            Consumer<String> notes) {
        this.store = store;
        this.inUse = inUse;
        this.options = options;
        this.today = today;
        this.notes = notes;
    }

    /** The date that values got for want of a stated one, if any did. */
    public LocalDate assumedDate() {
        return assumedDate;
    }

    /** What a file offers. {@code alsoUsed} are codes that count as in use although no stored contract has them. */
    public List<Choice> choices(Download download, List<String> alsoUsed) {
        Set<SeriesId> used = new HashSet<>(inUse.get());
        alsoUsed.stream().filter(code -> !code.isBlank()).forEach(code -> used.add(new SeriesId(code, null)));
        Picker picker = new Picker(options, store.catalog(), () -> used);
        return scan(download, picker).stream()
                .flatMap(contents -> contents.offers.stream().map(offer -> {
                    Optional<String> code = used.stream()
                            .map(SeriesId::code)
                            .filter(one -> picker.isMeantWithMeasure(one, offer))
                            .findFirst();
                    return new Choice(
                            code.orElseGet(() -> contents.selectorOf(offer)), offer.toString(), code.isPresent());
                }))
                .distinct()
                .toList();
    }

    public List<Observation> read(List<Download> downloads) {
        Picker picker = new Picker(options, store.catalog(), inUse);
        Faults faults = new Faults();
        List<Contents> sheets = new ArrayList<>();
        downloads.forEach(download -> faults.attempt(() -> sheets.addAll(scan(download, picker))));
        faults.refuseIfAny();
        List<Observation> values = new ArrayList<>();
        for (Picker.Pick pick : picker.pick(sheets, notes)) {
            faults.attempt(() -> {
                SeriesId id = Naming.of(
                        pick,
                        options,
                        () -> Stream.concat(
                                inUse.get().stream(), store.all().stream().map(Series::id)));
                List<Observation> read = Values.of(pick, id, options, published(pick.contents()), store);
                if (read.isEmpty()) {
                    notes.accept(
                            id + " has no values in " + pick.contents().sheet.name() + ".");
                }
                values.addAll(read);
            });
        }
        faults.refuseIfAny();
        return values;
    }

    private List<Contents> scan(Download download, Picker picker) {
        if (download.path().toFile().length() > Sheets.MAX_UNPACKED) {
            throw Diagnostic.at(Location.of(download.name()), "the file is larger than the limit of 500 MB")
                    .refusal();
        }
        List<Contents> sheets = Sheets.open(download.name(), download.path()).stream()
                .map(sheet -> new Contents(sheet, options, picker::mayWant))
                .filter(contents -> !contents.offers.isEmpty())
                .toList();
        if (sheets.isEmpty()) {
            throw Diagnostic.at(Location.of(download.name()), "no index values found")
                    .withHint(
                            "A table needs periods in a column or in its headings. Rates of change are never imported.")
                    .refusal();
        }
        return sheets;
    }

    private LocalDate published(Contents contents) {
        return Optional.ofNullable(options.published()).or(() -> contents.stamp).orElseGet(() -> {
            assumedDate = today;
            return today;
        });
    }
}
