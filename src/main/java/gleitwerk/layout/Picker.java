package gleitwerk.layout;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.series.Catalog;
import gleitwerk.series.SeriesId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides which of the files' series to take, and under which code. */
public final class Picker {
    /**
     * A series to take.
     *
     * @param code under which to store it, if it has one
     */
    record Pick(Book book, Entry entry, @Nullable String code, Reason reason) {
        Offer offer() {
            return entry.offer();
        }

        Contents contents() {
            return entry.contents();
        }
    }

    /** Why a series is taken, which decides whether trouble with it stops the import. */
    enum Reason {
        /** The user or a contract names it, or it is all that the file holds. */
        NAMED,
        ALL,
        /** It has a sheet to itself. */
        UNASKED
    }

    private final ImportOptions options;
    private final Catalog catalog;
    private final List<String> wanted;
    private final boolean bySeries;

    Picker(ImportOptions options, Catalog catalog, Supplier<Set<SeriesId>> used) {
        this.options = options;
        this.catalog = catalog;
        this.bySeries = !options.series().isEmpty();
        this.wanted = bySeries || options.all() || options.as() != null
                ? options.series().stream().map(Codes::closedUp).distinct().toList()
                : used.get().stream().map(SeriesId::code).distinct().toList();
    }

    boolean mayWant(Offer offer, String tab) {
        return options.all()
                || (options.as() != null && offer.isNamed(options.as()))
                || wanted.stream()
                        .anyMatch(text ->
                                isMeant(text, offer) || (bySeries && (offer.fits(text) || isLine(text, offer, tab))));
    }

    /** Whoever asks for a product by its heading, such as "Feb 23", means that column alone. */
    boolean joinsProducts() {
        return !options.all()
                && Stream.concat(wanted.stream(), Stream.ofNullable(options.as()))
                        .noneMatch(text -> !text.contains(ProductHeading.LABEL)
                                && ProductHeading.in(text).isPresent());
    }

    /** A catalog can give a code another key in the file, and words that pick one of the key's measures. */
    private boolean isMeant(String code, Offer offer) {
        return offer.isNamed(code) || offer.isNamed(catalog.entry(code).key());
    }

    boolean isMeantWithMeasure(String code, Offer offer) {
        String measure = catalog.entry(code).measure();
        return isMeant(code, offer) && (measure.isEmpty() || offer.labels().size() <= 1 || offer.fits(measure));
    }

    /** Whether it is the series' line in a listing. A bare code is none: it means that code on every base. */
    private static boolean isLine(String text, Offer offer, String tab) {
        return !offer.hasCode(text)
                && text.contains(offer.code().orElse(""))
                && Entry.lines(offer, tab).stream().map(Codes::closedUp).anyMatch(Entry.plain(text)::equals);
    }

    List<Pick> pick(List<Book> books) {
        Faults faults = new Faults();
        List<Pick> picks = new ArrayList<>();
        List<String> absent = new ArrayList<>();
        for (String text : wanted) {
            List<Pick> found = books.stream()
                    .flatMap(book -> faults.get(() -> find(text, book)).orElse(List.of()).stream())
                    .toList();
            picks.addAll(found);
            if (found.isEmpty()) {
                absent.add(text);
            }
        }
        faults.refuseIfAny();
        if (bySeries && !absent.isEmpty()) {
            throw new Absence(books, catalog).of(absent);
        }
        if (!bySeries) {
            books.forEach(book -> picks.addAll(unnamed(book, picks)));
        }
        if (picks.isEmpty()) {
            throw new Absence(books, catalog).ofAnyPick(wanted);
        }
        return picks;
    }

    private List<Pick> find(String text, Book book) {
        List<Entry> kept = book.entries().stream().filter(Entry::isKept).toList();
        List<Entry> named = where(kept, offer -> isMeant(text, offer));
        List<Entry> pasted = kept.stream()
                .filter(entry -> bySeries && isLine(text, entry.offer(), entry.contents().tab))
                .toList();
        List<Entry> found = pasted.isEmpty() ? withMeasure(text, named) : pasted;
        if (found.isEmpty() && named.isEmpty() && bySeries) {
            List<Entry> byWholeWords = where(kept, offer -> offer.isNamedByEach(text));
            found = byWholeWords.isEmpty() ? where(kept, offer -> offer.fits(text)) : byWholeWords;
        }
        if (!isOneSeries(found) || (found.isEmpty() && !named.isEmpty() && bySeries)) {
            throw Rivals.question(
                            book, found.isEmpty() ? named : found, say("layout.notOneSeries", Diagnostic.quote(text)))
                    .refusal();
        }
        return found.stream()
                .map(entry -> new Pick(book, entry, codeFor(text, entry.offer()), Reason.NAMED))
                .toList();
    }

    private List<Entry> withMeasure(String code, List<Entry> named) {
        String measure = catalog.entry(code).measure();
        boolean measured = !measure.isEmpty()
                && (named.size() > 1
                        || named.stream()
                                .anyMatch(entry -> entry.offer().labels().size() > 1));
        return where(named, offer -> !measured || offer.fits(measure));
    }

    /** It may come on several bases, and again in other sheets, where its values will show whether it is the same. */
    private static boolean isOneSeries(List<Entry> found) {
        return count(found, entry -> entry.offer().identity()) <= 1
                && count(
                                found,
                                entry -> List.of(
                                        entry.contents(),
                                        entry.offer().bases(),
                                        entry.offer().labels()))
                        == count(
                                found,
                                entry -> List.of(entry.contents(), entry.offer().bases()));
    }

    private @Nullable String codeFor(String text, Offer offer) {
        if (options.as() != null) {
            return options.as();
        }
        if (!bySeries || (isMeant(text, offer) && !offer.isNamed(text))) {
            return text;
        }
        String heading = offer.isNamed(text) ? text : String.join(" ", offer.labels());
        boolean isOneWord = heading.matches("\\S+") && Entry.plain(text).startsWith(heading);
        return offer.codes().stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .or(offer::code)
                .orElse(isOneWord ? heading : null);
    }

    /** What to take from a file without {@code --series}, besides the series in use. */
    private List<Pick> unnamed(Book book, List<Pick> inUse) {
        String as = options.as();
        List<Entry> entries = book.entries();
        List<Entry> rest = entries.stream()
                .filter(entry -> inUse.stream().noneMatch(pick -> pick.contents() == entry.contents()))
                .toList();
        if (count(entries, Entry::offer) == 1) {
            return picks(book, rest, Reason.NAMED);
        }
        if (as != null) {
            return picks(book, where(rest, offer -> offer.isNamed(as)), Reason.NAMED);
        }
        List<Entry> coded = where(rest, offer -> offer.code().isPresent());
        return options.all()
                ? picks(book, coded, Reason.ALL)
                : picks(
                        book,
                        coded.stream()
                                .filter(entry -> entry.contents().offers.size() == 1)
                                .toList(),
                        Reason.UNASKED);
    }

    private List<Pick> picks(Book book, List<Entry> entries, Reason reason) {
        String as = options.as();
        return entries.stream()
                .map(entry -> new Pick(
                        book, entry, as != null ? as : entry.offer().code().orElse(null), reason))
                .toList();
    }

    private static List<Entry> where(List<Entry> entries, Predicate<Offer> test) {
        return entries.stream().filter(entry -> test.test(entry.offer())).toList();
    }

    private static long count(List<Entry> entries, Function<Entry, Object> by) {
        return entries.stream().map(by).distinct().count();
    }
}
