package gleitwerk.layout;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.memo.Memo;
import gleitwerk.number.DecimalSign;
import gleitwerk.table.NumberCells;
import gleitwerk.table.Row;
import gleitwerk.table.Sheet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** One pass over a sheet: the series that it offers, and the figures of those that may be wanted. */
final class Contents implements Layout.Sink {
    /** Enough for a listing and for suggestions; a huge file's other series are only counted. */
    static final int LISTED = 5000;

    private static final int MAX_FIGURES = 500_000;

    /** A number that belongs to no series. */
    record Stray(Row row, int column) {}

    private record Damage(List<String> cells, Diagnostic fault) {}

    final Sheet sheet;
    /** The sheet's name within its file; empty if it is the only one. */
    final String tab;

    final Map<Offer, List<Figure>> figures = new LinkedHashMap<>();
    /** Every series, with the first and the last of its figures. */
    final Map<Offer, Figure[]> offers = new LinkedHashMap<>();

    final Set<DecimalSign> signs = EnumSet.noneOf(DecimalSign.class);
    final Map<LocalDate, Location> stamps = new LinkedHashMap<>();
    final List<Stray> strays = new ArrayList<>();
    final List<Figure> rates = new ArrayList<>();
    /** What is wrong in the sheet, whether or not it touches a series that is picked. */
    final Set<Diagnostic> flaws = new LinkedHashSet<>();

    private final List<Damage> damages = new ArrayList<>();
    private final Predicate<Offer> wanted;
    private final Memo<Offer, Boolean> verdicts = new Memo<>(20_000);
    private final boolean joinsProducts;
    private int kept;

    Contents(Sheet sheet, String tab, Predicate<Offer> wanted, boolean joinsProducts) {
        this.joinsProducts = joinsProducts;
        this.sheet = sheet;
        this.tab = tab;
        this.wanted = wanted;
    }

    @Override
    public boolean joinsProducts() {
        return joinsProducts;
    }

    @Override
    public void figure(Offer offer, Figure figure) {
        NumberCells.signShownBy(figure.row(), figure.column()).ifPresent(signs::add);
        if (figure.flaw() != null) {
            passedOver(figure.flaw());
        }
        // The first is kept in any case, as a file's only series needs no picking.
        boolean keep = figures.isEmpty() || figures.containsKey(offer) || verdicts.get(offer, () -> wanted.test(offer));
        if (keep || offers.size() < LISTED) {
            offers.computeIfAbsent(offer, key -> new Figure[] {figure, figure})[1] = figure;
        }
        if (keep) {
            figures.computeIfAbsent(offer, key -> new ArrayList<>()).add(figure);
            if (++kept > MAX_FIGURES) {
                throw Layout.tooLarge(figure.row(), say("layout.tooManyValues"));
            }
        }
    }

    @Override
    public void rate(Figure first) {
        rates.add(first);
    }

    @Override
    public void stamp(LocalDate day, Row row) {
        stamps.putIfAbsent(day, row.location());
    }

    @Override
    public void stray(Row row, int column) {
        strays.add(new Stray(row, column));
    }

    @Override
    public void damaged(Row row, Diagnostic fault) {
        if (damages.size() == LISTED) {
            throw damages.get(0).fault().refusal();
        }
        damages.add(new Damage(row.filled(), fault));
        passedOver(fault);
    }

    @Override
    public void passedOver(Diagnostic fault) {
        if (flaws.size() < LISTED) {
            flaws.add(fault);
        }
    }

    /** The damaged rows that may be this series': all but those that name another's code and not its own. */
    List<Diagnostic> damageTo(Offer offer) {
        if (damages.isEmpty()) {
            return List.of();
        }
        Set<String> codes =
                offers.keySet().stream().flatMap(other -> other.code().stream()).collect(Collectors.toSet());
        return damages.stream()
                .filter(damage -> offer.code().isEmpty()
                        || damage.cells().contains(offer.code().get())
                        || damage.cells().stream().noneMatch(codes::contains))
                .map(Damage::fault)
                .toList();
    }
}
