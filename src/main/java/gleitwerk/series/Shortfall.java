package gleitwerk.series;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.diagnostic.Suggestions;
import gleitwerk.period.Delivery;
import gleitwerk.period.Period;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says why a window of a series cannot be read, and what to do about it. */
record Shortfall(SeriesStore store, SeriesId id, Window window) {
    private static final int PRODUCTS_SHOWN = 12;

    /** {@code purpose} completes "needed for …". */
    Refusal of(List<Period> periods, @Nullable Location location, String purpose) {
        boolean stored = store.find(id).isPresent();
        if (!stored && id.delivery() == null && !products().isEmpty()) {
            return Diagnostic.at(
                            location,
                            id + " has a price for each product, and nothing says which is needed for " + purpose)
                    .withHint(storedProducts() + """

                            Let the window's rule choose one, as in: take the product for the quarter of the adjustment
                            A base period or link period has no product, so state the "base" or the factor as a number.""")
                    .refusal();
        }
        List<String> missing = periods.stream().map(Period::toString).toList();
        String lack =
                stored ? id + " has no value for " : "the series " + id + " is not stored, so there is no value for ";
        String advice = Stream.concat(
                        (stored ? extent() : insteadStored()).stream(),
                        Stream.of(store.catalog().howToGet(id.code())))
                .collect(Collectors.joining("\n"));
        return Diagnostic.at(location, lack + String.join(", ", missing) + ", needed for " + purpose)
                .withHint(advice)
                .withGap(new Diagnostic.Gap(id.code(), id.baseYear(), missing))
                .refusal();
    }

    private Optional<String> extent() {
        List<Observation> values = store.find(id).orElseThrow().latest();
        if (values.isEmpty() || !(window instanceof Window.Average average)) {
            return Optional.empty();
        }
        return Optional.of("Its values run from " + values.get(0).period() + " to "
                + values.get(values.size() - 1).period() + "."
                + (average.day() == null ? "" : " The rule takes " + average.day() + "."));
    }

    private Optional<String> insteadStored() {
        if (!products().isEmpty()) {
            return Optional.of(storedProducts());
        }
        List<SeriesId> others = store.onEachBase(id.code());
        if (others.contains(id.forDelivery(null))) {
            return Optional.of(
                    "It is stored without products. Import the exchange's table, or fill in the column \"delivery\".");
        }
        if (!others.isEmpty()) {
            return Optional.of("It is stored on base " + SeriesStore.bases(others)
                    + ". A rule must say how the contract moves to another base.");
        }
        List<String> near = Suggestions.nearest(id.code(), store.codes());
        return near.isEmpty() || near.contains(id.code())
                ? Optional.empty()
                : Optional.of(Suggestions.didYouMean(near));
    }

    private String storedProducts() {
        List<String> latest = products().stream()
                .sorted(Comparator.comparing(Delivery::first))
                .map(Delivery::toString)
                .toList();
        int left = Math.max(0, latest.size() - PRODUCTS_SHOWN);
        return "Its products are " + String.join(", ", latest.subList(left, latest.size()))
                + (left == 0 ? "." : " and " + left + " earlier ones.");
    }

    private List<Delivery> products() {
        return store.withCode(id.code()).stream()
                .filter(other -> Objects.equals(other.baseYear(), id.baseYear()))
                .flatMap(other -> Stream.ofNullable(other.delivery()))
                .toList();
    }
}
