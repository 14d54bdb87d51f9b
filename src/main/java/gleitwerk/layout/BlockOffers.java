package gleitwerk.layout;

import gleitwerk.series.Observation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes a series of what the headings, row labels and titles say about a figure. */
final class BlockOffers {
    private final String corner;
    private final boolean oneColumn;
    private final Map<List<Object>, Optional<Offer>> known = new HashMap<>();

    BlockOffers(String corner, boolean oneColumn) {
        this.corner = corner;
        this.oneColumn = oneColumn;
    }

    /** Nothing for a rate of change. */
    Optional<Offer> of(List<String> texts, GridLayout.Section section) {
        return known.computeIfAbsent(List.of(texts, section), key -> offer(texts, section));
    }

    private Optional<Offer> offer(List<String> own, GridLayout.Section section) {
        boolean grouped = own.stream().allMatch(text -> Codes.in(text).isEmpty());
        List<String> texts =
                grouped ? Stream.concat(section.group().stream(), own.stream()).toList() : own;
        List<String> codes = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        boolean rate = false;
        boolean afterCode = false;
        for (String text : texts) {
            Optional<String> code = Codes.in(text);
            code.ifPresent(found -> {
                codes.clear();
                codes.add(found);
            });
            // A product's name may hold "3.5 % fat"; only a measure's heading can make a rate.
            rate |= (code.isPresent() || afterCode) ? Captions.namesChange(text) : Captions.isRate(text);
            afterCode = code.filter(text::equals).isPresent();
            labels.add(Captions.withoutBase(
                    code.map(found -> text.replace(found, "")).orElse(text)));
        }
        labels.removeIf(label -> label.isEmpty() || Observation.isSign(label));
        List<Integer> ownBases = Captions.baseYears(String.join("\n", texts));
        if (rate || (section.isRate() && ownBases.isEmpty() && labels.stream().noneMatch(Captions::namesIndex))) {
            return Optional.empty();
        }
        if (codes.isEmpty() && (texts.isEmpty() || oneColumn)) {
            Codes.in(section.title()).ifPresent(codes::add);
        }
        if (labels.isEmpty()) {
            section.title()
                    .lines()
                    .map(Captions::withoutBase)
                    .filter(text -> !text.isEmpty())
                    .forEach(labels::add);
        }
        List<Integer> bases = ownBases.isEmpty() ? inheritedBases(texts, section) : ownBases;
        return Optional.of(new Offer(List.copyOf(codes), List.copyOf(labels), bases, section.title(), false));
    }

    private List<Integer> inheritedBases(List<String> texts, GridLayout.Section section) {
        if (texts.stream().anyMatch(Captions::namesMoney)) {
            return List.of();
        }
        return Captions.namesBase(corner) ? Captions.baseYears(corner) : section.bases();
    }
}
