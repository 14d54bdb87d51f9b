package gleitwerk.web.editor;

import static gleitwerk.message.Message.say;

import gleitwerk.message.Text;
import gleitwerk.series.SeriesStore;
import gleitwerk.web.site.Problem;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The series that an index can read, by their names: those that are stored, and those that only a catalog knows. */
record SeriesChoices(SeriesStore store) {
    private static final int SHOWN = 8;
    private static final Pattern CODE = Pattern.compile("[A-Z][A-Z0-9]*(-[A-Z0-9]+)+");

    /** {@code baseYear} is empty for a series without one, or with none stored. */
    record Offer(String code, String baseYear, String name, boolean stored) {}

    /**
     * The field for an index's series.
     *
     * @param chosen absent while one is being searched for
     */
    record Picker(
            String id,
            String path,
            @Nullable Offer chosen,
            String search,
            List<Offer> offers,
            @Nullable Text more,
            List<Problem> faults) {}

    Picker picker(DraftText draft, Place index, String search, List<Problem> faults) {
        String code = draft.text(index.at("series"));
        String id = index.at("series").id();
        if (!code.isEmpty()) {
            Offer chosen = offer(code, draft.text(index.at("baseYear")), draft.text(index.at("label")));
            return new Picker(id, index.path(), chosen, "", List.of(), null, faults);
        }
        List<Offer> found = search.isEmpty() ? List.of() : matching(search);
        Text more = found.size() > SHOWN ? say("editor.moreSeries", found.size() - SHOWN) : null;
        return new Picker(
                id, index.path(), null, search, found.stream().limit(SHOWN).toList(), more, List.of());
    }

    private Offer offer(String code, String baseYear, String otherwise) {
        String name = Stream.of(store.catalog().entry(code).label(), otherwise, code)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(code);
        return new Offer(code, baseYear, name, !store.withCode(code).isEmpty());
    }

    private List<Offer> matching(String search) {
        List<String> words = List.of(search.toLowerCase(Locale.ROOT).split("\\s+", -1));
        return store.codes().stream()
                .flatMap(this::onEachBase)
                .filter(
                        offer -> words.stream()
                                .allMatch((offer.name() + " " + offer.code() + " " + offer.baseYear())
                                        .toLowerCase(Locale.ROOT)::contains))
                .sorted(Comparator.comparing((Offer offer) -> !offer.stored())
                        .thenComparing(Offer::name)
                        .thenComparing(Offer::baseYear, Comparator.reverseOrder()))
                .toList();
    }

    private Stream<Offer> onEachBase(String code) {
        List<String> years = store.withCode(code).stream()
                .map(id -> Objects.toString(id.baseYear(), ""))
                .distinct()
                .toList();
        return (years.isEmpty() ? List.of("") : years).stream().map(year -> offer(code, year, ""));
    }

    static DraftText choose(DraftText draft, Place index, String code, String baseYear) {
        DraftText chosen = draft.setText(index.at("series"), code);
        return baseYear.matches("[1-9]\\d{3}")
                ? chosen.set(index.at("baseYear"), baseYear)
                : chosen.remove(index.at("baseYear"));
    }

    /** A code is taken as it is. A name becomes the index's label, and gives a code that no other series has. */
    DraftText chooseOwn(DraftText draft, Place index, String name) {
        if (CODE.matcher(name).matches()) {
            return choose(draft, index, name, "");
        }
        DraftText chosen = choose(draft, index, Slug.of(name, store.codes()).toUpperCase(Locale.ROOT), "");
        return draft.has(index.at("label")) ? chosen : chosen.setText(index.at("label"), name);
    }
}
