package gleitwerk.layout;

import gleitwerk.period.Delivery;
import gleitwerk.period.PeriodText;
import gleitwerk.table.NumberCells;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A column's headings that name a product.
 *
 * @param rest what else they say, which describes the series: "THE" and "EUR/MWh" in "THE Q1/25 EUR/MWh"
 */
record ProductHeading(Product product, List<String> rest) {
    /** Stands in a listing for all the columns that differ only in their product. */
    static final String LABEL = "products";

    private static final Pattern ROLLING =
            Pattern.compile("(m|month|monat|q|quarter|quartal|s|season|saison|y|year|j|jahr|cal) ?\\+ ?(\\d{1,2})");
    private static final int MOST_WORDS = 3;

    static Optional<ProductHeading> among(List<String> headings) {
        for (int i = headings.size() - 1; i >= 0; i--) {
            Optional<ProductHeading> found = in(headings.get(i));
            if (found.isPresent()) {
                List<String> rest = new ArrayList<>(headings);
                rest.remove(i);
                rest.addAll(i, found.get().rest);
                return Optional.of(new ProductHeading(found.get().product, rest));
            }
        }
        return Optional.empty();
    }

    /** The longest run of words that is a product's name. */
    static Optional<ProductHeading> in(String heading) {
        List<String> words = Captions.namesBase(heading)
                ? List.of()
                : List.of(heading.strip().split("[\\s\\p{Z}_,()]+"));
        for (int length = MOST_WORDS; length > 0; length--) {
            for (int from = 0; from + length <= words.size(); from++) {
                Optional<Product> product = named(String.join(" ", words.subList(from, from + length)));
                if (product.isPresent()) {
                    List<String> rest = Stream.of(words.subList(0, from), words.subList(from + length, words.size()))
                            .map(some -> String.join(" ", some))
                            .filter(text -> !text.isEmpty())
                            .toList();
                    return Optional.of(new ProductHeading(product.get(), rest));
                }
            }
        }
        return Optional.empty();
    }

    /** A bare number is no product: "2020" over a column may as well be a base. */
    private static Optional<Product> named(String text) {
        Matcher rolling = ROLLING.matcher(PeriodText.simplify(text));
        if (rolling.matches()) {
            return Optional.of(new Product.Rolling(length(rolling.group(1)), Integer.parseInt(rolling.group(2))));
        }
        return NumberCells.isNumber(text)
                ? Optional.empty()
                : Delivery.parse(text).map(Product.Named::new);
    }

    private static Delivery.Length length(String word) {
        return switch (word.charAt(0)) {
            case 'm' -> Delivery.Length.MONTH;
            case 'q' -> Delivery.Length.QUARTER;
            case 's' -> Delivery.Length.SEASON;
            default -> Delivery.Length.YEAR;
        };
    }

    /** Over a row that starts with its day, "Q1/25" and "Jan-25" are names, however much they look like times. */
    static List<Line> asText(List<Line> lines) {
        List<Line> read = new ArrayList<>(lines);
        for (int i = 0; i + 1 < lines.size(); i++) {
            Line line = lines.get(i);
            if (isOverDays(line, lines.get(i + 1))) {
                List<CellKind> kinds = line.kinds().stream()
                        .map(kind -> kind == CellKind.PERIOD ? CellKind.TEXT : kind)
                        .toList();
                read.set(i, new Line(line.row(), kinds));
            }
        }
        return read;
    }

    private static boolean isOverDays(Line line, Line next) {
        return next.kind(0) == CellKind.PERIOD
                && !line.kind(0).isTime()
                && line.columns(CellKind::isValue).length == 0
                && next.columns(CellKind::isValue).length > 0
                && line.row().filled().stream()
                                .flatMap(cell -> in(cell).stream())
                                .distinct()
                                .count()
                        > 1;
    }
}
