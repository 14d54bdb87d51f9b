package gleitwerk.layout;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.message.Text;
import gleitwerk.series.Observation;
import gleitwerk.series.Series;
import gleitwerk.series.SeriesId;
import gleitwerk.series.SeriesStore;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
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
    public record Choice(String selector, Text description, boolean used) {}

    private final SeriesStore store;
    private final Supplier<Set<SeriesId>> inUse;
    private final ImportOptions options;
    private final LocalDate today;
    private final Consumer<Text> notes;
    private final Set<Diagnostic> warnings = new LinkedHashSet<>();
    private LocalDate assumedDate = LocalDate.MAX;

    public Finder(
            SeriesStore store,
            Supplier<Set<SeriesId>> inUse,
            ImportOptions options,
            LocalDate today,
            Consumer<Text> notes) {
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

    /** What is doubtful about the values that were read. */
    public List<Diagnostic> warnings() {
        return List.copyOf(warnings);
    }

    /** What a file offers. {@code alsoUsed} are codes that count as in use although no stored contract has them. */
    public List<Choice> choices(Download download, List<String> alsoUsed) {
        Set<SeriesId> used = new HashSet<>(inUse.get());
        alsoUsed.stream().filter(code -> !code.isBlank()).forEach(code -> used.add(new SeriesId(code, null)));
        Picker picker = new Picker(options, store.catalog(), () -> used);
        Book book = new Book(download, options, picker);
        return book.entries().stream()
                .map(entry -> {
                    Optional<String> code = used.stream()
                            .map(SeriesId::code)
                            .filter(one -> picker.isMeantWithMeasure(one, entry.offer()))
                            .findFirst();
                    return new Choice(
                            code.orElseGet(() -> book.listing().selectorOf(entry)), entry.offer(), code.isPresent());
                })
                .distinct()
                .toList();
    }

    public List<Observation> read(List<Download> downloads) {

        Picker picker = new Picker(options, store.catalog(), inUse);
        Faults faults = new Faults();
        List<Book> books = new ArrayList<>();
        downloads.forEach(download -> faults.attempt(() -> books.add(new Book(download, options, picker))));
        faults.refuseIfAny();
        List<Taken> taken = withoutRivals(take(picker.pick(books)));
        books.forEach(book -> new Omissions(book, taken).tell(notes, warnings::add));
        Set<Entry> picked = taken.stream().map(one -> one.pick().entry()).collect(Collectors.toSet());
        // Destatis' report has each value twice: in a sheet for reading, and in one for machines.
        Map<List<Object>, Observation> values = new LinkedHashMap<>();
        for (Taken one : taken) {
            if (one.values().isEmpty()) {
                notes.accept(say(
                        "layout.noValues", one.id(), one.pick().contents().sheet.name()));
            }
            Leftovers leftovers = new Leftovers(one);
            leftovers.strays().ifPresent(warnings::add);
            leftovers.sequel(picked).ifPresent(warnings::add);
            for (Observation value : Plausibility.checked(one.id(), one.values(), warnings::add)) {
                values.putIfAbsent(
                        List.of(value.series(), value.period(), value.amount(), value.status(), value.knownSince()),
                        value);
            }
        }
        return List.copyOf(values.values());
    }

    /** A fault in a series that nobody asked for counts only if there is no other. */
    private List<Taken> take(List<Picker.Pick> picks) {
        Faults faults = new Faults();
        Faults unasked = new Faults();
        List<Taken> taken = new ArrayList<>();
        for (Picker.Pick pick : picks) {
            try {
                taken.add(take(pick));
            } catch (Refusal refusal) {
                (pick.reason() == Picker.Reason.UNASKED ? unasked : faults).add(refusal);
                pick.contents().passedOver(refusal.diagnostics().get(0));
            }
        }
        faults.refuseIfAny();
        if (taken.isEmpty()) {
            throw unasked.refusal();
        }
        return taken;
    }

    private Taken take(Picker.Pick pick) {
        LocalDate published = published(pick);
        SeriesId id = Naming.of(
                pick,
                options,
                this::known,
                () -> Values.of(
                        pick, new SeriesId(Objects.toString(pick.code(), ""), null), options, published, store, false));
        return new Taken(pick, id, Values.of(pick, id, options, published, store, isByProduct(pick, id)));
    }

    private Stream<SeriesId> known() {
        return Stream.concat(inUse.get().stream(), store.all().stream().map(Series::id));
    }

    /** One product's column is a series like any other, unless the workspace knows its code to have products. */
    private boolean isByProduct(Picker.Pick pick, SeriesId id) {
        Set<Product> products = pick.entry().figures().stream()
                .flatMap(figure -> Stream.ofNullable(figure.product()))
                .collect(Collectors.toSet());
        boolean byProduct = !products.isEmpty()
                && (products.size() > 1
                        || pick.offer().literal()
                        || pick.offer().labels().contains(ProductHeading.LABEL)
                        || known().anyMatch(other -> other.code().equals(id.code()) && other.delivery() != null));
        if (byProduct && products.stream().anyMatch(Product.Rolling.class::isInstance)) {
            notes.accept(say("layout.rolling"));
        }
        return byProduct;
    }

    /** Where a file gives one code to different series, the user must choose; unless nobody named that code. */
    private List<Taken> withoutRivals(List<Taken> taken) {
        Map<List<Object>, List<Taken>> byId = new LinkedHashMap<>();
        taken.forEach(one -> byId.computeIfAbsent(List.of(one.pick().book(), one.id()), key -> new ArrayList<>())
                .add(one));
        Faults questions = new Faults();
        List<Taken> settled = new ArrayList<>();
        List<Taken> open = new ArrayList<>();
        for (List<Taken> rivals : byId.values()) {
            Rivals.among(rivals)
                    .ifPresentOrElse(
                            question -> {
                                questions.add(question);
                                open.addAll(rivals);
                            },
                            () -> settled.addAll(rivals));
        }
        if (settled.isEmpty() || open.stream().anyMatch(one -> one.pick().reason() == Picker.Reason.NAMED)) {
            throw questions.refusal();
        }
        if (!open.isEmpty()) {
            List<String> codes =
                    open.stream().map(one -> one.id().code()).distinct().toList();
            warnings.add(Diagnostic.of(say("layout.sharedCodes", codes)));
        }
        return settled;
    }

    private LocalDate published(Picker.Pick pick) {
        return Optional.ofNullable(options.published())
                .or(() -> pick.book().dateOf(pick.contents()))
                .orElseGet(() -> {
                    assumedDate = today;
                    return today;
                });
    }
}
