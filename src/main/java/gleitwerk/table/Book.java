package gleitwerk.table;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import java.util.List;
import java.util.function.Function;

/**
 * The tables in one file.
 *
 * @param unread what else the file holds, by the name that messages give it: hidden sheets, and other files in a zip
 */
public record Book(List<Sheet> sheets, List<String> unread) {
    /** A workbook's sheet, before it has the name that messages give it. */
    record Tab(String title, boolean visible, Function<String, Sheet> named) {}

    static Book of(Sheet only) {
        return new Book(List.of(only), List.of());
    }

    static Book ofTabs(String file, List<Tab> tabs) {
        List<Tab> visible = tabs.stream().filter(Tab::visible).toList();
        return new Book(
                visible.stream()
                        .map(tab -> tab.named.apply(visible.size() == 1 ? file : partName(file, tab.title)))
                        .toList(),
                tabs.stream()
                        .filter(tab -> !tab.visible)
                        .map(tab -> partName(file, tab.title))
                        .toList());
    }

    static String partName(String file, String part) {
        return file + "/" + part.replaceAll("\\p{Cc}", " ");
    }

    static Refusal damaged(String name, Exception cause) {
        return Diagnostic.at(Location.of(name), say("table.unreadable", new Damage(cause)))
                .refusal();
    }
}
