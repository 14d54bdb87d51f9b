package gleitwerk.web.customers;

import static gleitwerk.message.Message.say;

import gleitwerk.batch.ListOptions;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the user has chosen for some columns; the others are left to the reader.
 *
 * @param byHeading a name or unit as {@code --column} takes it, or one of the constants here
 */
record ColumnUses(Map<String, String> byHeading, boolean compares) {
    static final String KEEP = "(keep)";
    static final String IGNORE = "(ignore)";

    /** Before a name that holds under both contracts of a comparison. */
    static final String BOTH = "both.";

    ListOptions options(@Nullable String contract, @Nullable String sheet) {
        Map<String, String> columns = new LinkedHashMap<>();
        List<String> kept = new ArrayList<>();
        Set<String> ignored = new HashSet<>();
        byHeading.forEach((heading, use) -> {
            if (use.equals(KEEP)) {
                kept.add(heading);
            }
            if (isAside(use)) {
                ignored.add(heading);
            } else {
                columns.putIfAbsent(nameIn(use), heading);
            }
        });
        return new ListOptions(contract, columns, kept, sheet, ignored);
    }

    private static boolean isAside(String use) {
        return use.equals(KEEP) || use.equals(IGNORE);
    }

    private String nameIn(String use) {
        return compares && use.startsWith(BOTH) ? use.substring(BOTH.length()) : use;
    }

    List<String> carried() {
        return byHeading.values().stream()
                .filter(use -> use.startsWith(BOTH))
                .map(this::nameIn)
                .toList();
    }

    void requireDistinct() {
        Map<String, String> firsts = new HashMap<>();
        byHeading.forEach((heading, use) -> {
            String first = isAside(use) ? null : firsts.putIfAbsent(nameIn(use), heading);
            if (first != null) {
                throw Refusal.of(say("customers.chosenTwice", Diagnostic.quote(first), Diagnostic.quote(heading)));
            }
        });
    }
}
