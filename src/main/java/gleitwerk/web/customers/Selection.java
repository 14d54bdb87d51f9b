package gleitwerk.web.customers;

import gleitwerk.message.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A field to choose from, for {@code customers/selection.html}. */
record Selection(String id, String name, Text label, List<Option> options) {
    record Option(String value, Text text, boolean selected) {}

    /** A choice that is no longer offered still shows, since it still counts. */
    static Selection of(String id, String name, Text label, Map<String, Text> offered, String chosen) {
        Map<String, Text> all = new LinkedHashMap<>(offered);
        all.putIfAbsent(chosen, Text.of(chosen));
        List<Option> options = all.entrySet().stream()
                .map(one ->
                        new Option(one.getKey(), one.getValue(), one.getKey().equals(chosen)))
                .toList();
        return new Selection(id, name, label, options);
    }

    /** A field of the assignment; {@code unchosen} is what holds while it is empty. */
    static Selection of(Assignment assignment, String name, Text label, Text unchosen, Map<String, Text> others) {
        Map<String, Text> offered = new LinkedHashMap<>(Map.of("", unchosen));
        offered.putAll(others);
        return of(name, name, label, offered, assignment.field(name));
    }
}
