package gleitwerk.layout;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.memo.Lazy;
import gleitwerk.table.CsvSheet;
import gleitwerk.table.NumberCells;
import gleitwerk.table.Row;
import gleitwerk.table.Sheet;
import gleitwerk.table.Sheets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The sheets of one file. One that cannot be read does not keep the others from being read. */
final class Book {
    private static final int COVER_ROWS = 60;

    final String name;
    final List<Contents> sheets = new ArrayList<>();
    /** The first fault of each sheet that could not be read at all. */
    final List<Diagnostic> unread = new ArrayList<>();

    private final Supplier<Listing> listing;
    private final Supplier<Optional<LocalDate>> coverDate;

    Book(Finder.Download download, ImportOptions options, Picker picker) {
        this.name = download.name();
        if (download.path().toFile().length() > Sheets.MAX_UNPACKED) {
            throw Diagnostic.at(Location.of(name), say("layout.fileTooLarge")).refusal();
        }
        List<Sheet> all = Sheets.open(name, download.path());
        List<Sheet> chosen = options.part().sheetsAmong(name, all);
        for (Sheet sheet : chosen) {
            String tab = all.size() > 1 ? Part.tabOf(name, sheet) : "";
            Contents contents = new Contents(
                    options.part().cut(sheet), tab, offer -> picker.mayWant(offer, tab), picker.joinsProducts());
            try {
                Layout.of(contents.sheet, sheet instanceof CsvSheet, options).scan(contents);
                sheets.add(contents);
            } catch (Refusal refusal) {
                if (chosen.size() == 1) {
                    throw refusal;
                }
                unread.add(refusal.diagnostics().get(0));
            }
        }
        this.listing = Lazy.of(() -> new Listing(name, entries()));
        this.coverDate = Lazy.of(() -> all.size() > 1 ? dateOnCover(all.get(0)) : Optional.empty());
        if (entries().isEmpty()) {
            throw nothingFound();
        }
    }

    List<Entry> entries() {
        return sheets.stream()
                .flatMap(contents -> contents.offers.keySet().stream().map(offer -> new Entry(contents, offer)))
                .toList();
    }

    Listing listing() {
        return listing.get();
    }

    /** The date that the sheet states, or else the file's title page. */
    Optional<LocalDate> dateOf(Contents contents) {
        List<LocalDate> days = List.copyOf(contents.stamps.keySet());
        if (days.size() > 1) {
            throw Diagnostic.at(contents.stamps.get(days.get(1)), say("layout.twoDates", days.get(0), days.get(1)))
                    .refusal();
        }
        return days.stream().findFirst().or(coverDate);
    }

    /** A first sheet with values is no title page: its date is its own. */
    private static Optional<LocalDate> dateOnCover(Sheet first) {
        List<Row> rows = new Faults().get(() -> first.firstRows(COVER_ROWS)).orElse(List.of());
        boolean hasValues = rows.stream()
                .anyMatch(
                        row -> row.filled().size() > 1 && row.filled().stream().anyMatch(NumberCells::isNumber));
        List<LocalDate> days =
                rows.stream().flatMap(row -> Stamps.in(row).stream()).distinct().toList();
        return hasValues || days.size() != 1 ? Optional.empty() : Optional.of(days.get(0));
    }

    private Refusal nothingFound() {
        List<Diagnostic> causes = Stream.concat(
                        unread.stream(),
                        sheets.stream()
                                .flatMap(contents -> contents.flaws.stream().limit(1)))
                .toList();
        return !causes.isEmpty()
                ? new Refusal(causes)
                : Diagnostic.at(Location.of(name), say("layout.nothingFound")).refusal();
    }
}
