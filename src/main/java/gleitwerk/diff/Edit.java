package gleitwerk.diff;

import gleitwerk.diff.Difference.Kind;
import gleitwerk.message.Text;
import gleitwerk.period.Dates;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A ground that is not the same on both sides.
 *
 * @param from the first day on which that can be felt
 * @param until the last such day
 */
record Edit(Ground was, Ground now, LocalDate from, LocalDate until) {

    /**
     * Holds the two sides' grounds of one day against each other. One that only one side has is passed over: it is there
     * because of another that both have, such as the formula that names it.
     *
     * @param steadyUntil the last day before the contracts may state something else
     */
    static List<Edit> between(List<Ground> old, List<Ground> edited, LocalDate steadyUntil) {
        Map<Object, Ground> byKey = new HashMap<>();
        old.forEach(ground -> byKey.merge(ground.key(), ground, (first, again) -> first.lasting(again.until())));
        List<Edit> edits = new ArrayList<>();
        for (Ground now : edited) {
            Ground was = byKey.get(now.key());
            if (was != null && !was.meaning().equals(now.meaning())) {
                LocalDate from = was.from().isBefore(now.from()) ? was.from() : now.from();
                LocalDate until = Dates.later(Dates.later(was.until(), now.until()), steadyUntil);
                if (!from.isAfter(until)) {
                    edits.add(new Edit(was, now, from, until));
                }
            }
        }
        return edits;
    }

    /** An edit that is found on day after day is one edit. They come in the order of those days. */
    static List<Edit> joined(List<Edit> edits) {
        List<Edit> joined = new ArrayList<>();
        Map<List<Object>, Integer> places = new HashMap<>();
        for (Edit edit : edits) {
            List<Object> identity =
                    List.of(edit.now.key(), edit.was.meaning(), edit.now.meaning(), edit.needsOwnStart());
            Integer place = places.get(identity);
            if (place != null && !edit.from.minusDays(1).isAfter(joined.get(place).until)) {
                Edit first = joined.get(place);
                joined.set(place, new Edit(first.was, first.now, first.from, Dates.later(first.until, edit.until)));
            } else {
                places.put(identity, joined.size());
                joined.add(edit);
            }
        }
        return joined;
    }

    boolean touches(LocalDate first, LocalDate last) {
        return !from.isAfter(last) && !until.isBefore(first);
    }

    boolean needsOwnStart() {
        return Stream.of(was, now).map(Ground::reader).allMatch(reader -> reader != null && reader.onlyOwnStart());
    }

    /** Index values and plans that only one side read follow from some other edit, so they are no cause. */
    List<Text> details(Kind kind) {
        Map<Text, Text> old = lines(was, kind);
        Map<Text, Text> edited = lines(now, kind);
        return Stream.concat(edited.keySet().stream(), old.keySet().stream())
                .distinct()
                .filter(subject -> kind == Kind.CONTRACT || (old.containsKey(subject) && edited.containsKey(subject)))
                .map(subject -> new Detail(
                        subject,
                        old.getOrDefault(subject, Ground.Line.NONE),
                        edited.getOrDefault(subject, Ground.Line.NONE)))
                .filter(Detail::isAChange)
                .map(Text.class::cast)
                .toList();
    }

    private static Map<Text, Text> lines(Ground ground, Kind kind) {
        Map<Text, Text> lines = new LinkedHashMap<>();
        ground.lines().get().stream()
                .filter(line -> line.kind() == kind)
                .forEach(line -> lines.put(line.subject(), line.text()));
        return lines;
    }
}
