package gleitwerk.layout;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.message.Text;
import gleitwerk.series.Observation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Settles by their values whether series of one file that would get one code and base are the same series. */
final class Rivals {
    private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d");

    private Rivals() {}

    /** What to ask the user, unless they are all the same. */
    static Optional<Diagnostic> among(List<Taken> rivals) {
        for (int i = 1; i < rivals.size(); i++) {
            Taken later = rivals.get(i);
            Optional<Text> doubt = rivals.subList(0, i).stream()
                    .flatMap(earlier -> difference(earlier, later).stream())
                    .findFirst();
            if (doubt.isPresent()) {
                return Optional.of(question(
                        later.pick().book(),
                        rivals.stream().map(one -> one.pick().entry()).toList(),
                        say("layout.rivals", later.id(), doubt.get())));
            }
        }
        return Optional.empty();
    }

    static Diagnostic question(Book book, List<Entry> candidates, Text doubt) {
        return Diagnostic.at(Location.of(book.name), book.listing().of(candidates, doubt))
                .withHint(say("layout.pickLine"));
    }

    private static Optional<Text> difference(Taken one, Taken other) {
        if (one.pick().entry().equals(other.pick().entry())) {
            return Optional.empty();
        }
        Map<List<Object>, Observation> known = new HashMap<>();
        one.values().forEach(value -> known.put(version(value), value));
        boolean overlap = false;
        for (Observation value : other.values()) {
            Observation same = known.get(version(value));
            if (same != null && !same.amount().value().equals(value.amount().value())) {
                return Optional.of(say("layout.twoValues", value.period(), same.amount(), value.amount()));
            }
            overlap |= same != null;
        }
        return overlap || continues(one.pick(), other.pick()) ? Optional.empty() : Optional.of(say("layout.unproven"));
    }

    private static List<Object> version(Observation value) {
        return List.of(value.series(), value.period(), value.knownSince());
    }

    /** A heading such as "Wert" proves nothing across sheets, unless there is a sheet for each year. */
    private static boolean continues(Picker.Pick one, Picker.Pick other) {
        if (one.contents() == other.contents()) {
            return one.offer().labels().equals(other.offer().labels());
        }
        return (one.offer().code().isPresent()
                        && one.offer().codes().equals(other.offer().codes()))
                || withoutYear(one.contents().tab).equals(withoutYear(other.contents().tab));
    }

    private static String withoutYear(String tab) {
        return YEAR.matcher(tab).replaceAll("");
    }
}
