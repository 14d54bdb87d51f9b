package gleitwerk.series;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.diagnostic.Suggestions;
import gleitwerk.message.Text;
import gleitwerk.period.Delivery;
import gleitwerk.period.Period;
import gleitwerk.period.Runs;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says why a window of a series cannot be read, and what to do about it. */
record Shortfall(SeriesStore store, SeriesId id, Window window) {
    private static final int PRODUCTS_SHOWN = 12;

    /** {@code purpose} completes "needed for …". */
    Refusal of(List<Period> periods, @Nullable Location location, Text purpose) {
        boolean stored = store.find(id).isPresent();
        if (!stored && id.delivery() == null && !products().isEmpty()) {
            return Diagnostic.at(location, say("series.whichProduct", id, purpose, storedProducts()))
                    .refusal();
        }
        Runs missing = new Runs(periods);
        return Diagnostic.at(
                        location,
                        stored
                                ? say("series.noValue", id, missing, purpose)
                                : say("series.notStored", id, missing, purpose))
                .withHint(Text.lines(
                        stored ? extent() : insteadStored(), store.catalog().howToGet(id.code())))
                .withGap(new Diagnostic.Gap(
                        id.code(),
                        id.baseYear(),
                        periods.stream().map(Period::toString).toList()))
                .refusal();
    }

    private Text extent() {
        List<Observation> values = store.find(id).orElseThrow().latest();
        if (values.isEmpty() || !(window instanceof Window.Average average)) {
            return Text.NONE;
        }
        return Text.sentences(
                say(
                        "series.extent",
                        values.get(0).period(),
                        values.get(values.size() - 1).period()),
                average.day() == null ? "" : say("series.ruleTakes", average.day()));
    }

    private Text insteadStored() {
        if (!products().isEmpty()) {
            return storedProducts();
        }
        List<SeriesId> others = store.onEachBase(id.code());
        if (others.contains(id.forDelivery(null))) {
            return say("series.withoutProducts");
        }
        if (!others.isEmpty()) {
            return say("series.onOtherBase", SeriesStore.bases(others));
        }
        List<String> near = Suggestions.nearest(id.code(), store.codes());
        return near.isEmpty() || near.contains(id.code()) ? Text.NONE : Suggestions.didYouMean(near);
    }

    private Text storedProducts() {
        List<Delivery> all = products().stream()
                .sorted(Comparator.comparing(Delivery::first))
                .toList();
        int left = Math.max(0, all.size() - PRODUCTS_SHOWN);
        return left == 0
                ? say("series.products", all)
                : say("series.latestProducts", all.subList(left, all.size()), left);
    }

    private List<Delivery> products() {
        return store.withCode(id.code()).stream()
                .filter(other -> Objects.equals(other.baseYear(), id.baseYear()))
                .flatMap(other -> Stream.ofNullable(other.delivery()))
                .toList();
    }
}
