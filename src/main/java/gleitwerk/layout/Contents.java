package gleitwerk.layout;

import gleitwerk.memo.Memo;
import gleitwerk.number.DecimalSign;
import gleitwerk.table.NumberCells;
import gleitwerk.table.Sheet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** One pass over a sheet: the series that it offers, and the figures of those that may be wanted. */
final class Contents {
    /** Enough for a listing and for suggestions; a huge file's other series are only counted. */
    private static final int LISTED = 5000;

    private static final int MAX_FIGURES = 500_000;

    final Sheet sheet;
    final Map<Offer, List<Figure>> figures = new LinkedHashMap<>();
    final Set<Offer> offers = new LinkedHashSet<>();
    final Set<DecimalSign> signs = EnumSet.noneOf(DecimalSign.class);
    final Optional<LocalDate> stamp;

    private final Memo<Offer, Boolean> verdicts = new Memo<>(20_000);
    private final Map<String, Integer> sharing = new HashMap<>();
    private int kept;

    Contents(Sheet sheet, ImportOptions options, Predicate<Offer> wanted) {
        this.sheet = sheet;
        this.stamp = Layout.of(sheet, options).scan((offer, figure) -> {
            NumberCells.signShownBy(figure.row(), figure.column()).ifPresent(signs::add);
            // The first is kept in any case, as a file's only series needs no picking.
            if (figures.isEmpty() || figures.containsKey(offer) || verdicts.get(offer, () -> wanted.test(offer))) {
                figures.computeIfAbsent(offer, key -> new ArrayList<>()).add(figure);
                offers.add(offer);
                if (++kept > MAX_FIGURES) {
                    throw Layout.tooLarge(figure.row(), "500,000 values in one import");
                }
            } else if (offers.size() < LISTED) {
                offers.add(offer);
            }
        });
        offers.forEach(offer -> sharing.merge(offer.code().orElse(""), 1, Integer::sum));
    }

    /** Its code if that is enough to pick it, else with its headings. */
    String selectorOf(Offer offer) {
        String code = offer.code().orElse("");
        return sharing.getOrDefault(code, 0) == 1 && !code.isEmpty()
                ? code
                : (code + " " + String.join(" ", offer.labels())).strip();
    }

    String listing() {
        return listing(
                offers,
                sheet.name() + " holds " + (offers.size() >= LISTED ? "at least " : "") + offers.size() + " series:");
    }

    static String listing(Collection<Offer> offers, String heading) {
        int shown = 500;
        return heading
                + offers.stream().limit(shown).map(offer -> "\n    " + offer).collect(Collectors.joining())
                + (offers.size() > shown ? "\n    …" : "");
    }
}
