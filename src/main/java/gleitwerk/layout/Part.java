package gleitwerk.layout;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.table.Sheet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The part of a file to read.
 *
 * @param sheet the name of a workbook's sheet or of a zip's file; absent for all
 * @param range cells such as {@code A1:C99}, or whole columns such as {@code A:C}; absent for all
 */
public record Part(@Nullable String sheet, @Nullable String range) {
    public static final Part WHOLE = new Part(null, null);

    public Part {
        if (range != null) {
            Range.parse(range);
        }
    }

    static String tabOf(String file, Sheet sheet) {
        return sheet.name().startsWith(file + "/") ? sheet.name().substring(file.length() + 1) : "";
    }

    List<Sheet> sheetsAmong(String file, List<Sheet> sheets) {
        List<String> tabs = sheets.stream().map(one -> tabOf(file, one).strip()).toList();
        // A file's only sheet goes by the file's name.
        if (sheet == null || tabs.equals(List.of(""))) {
            return sheets;
        }
        List<Sheet> named = IntStream.range(0, tabs.size())
                .filter(i -> tabs.get(i).equalsIgnoreCase(sheet.strip()))
                .mapToObj(sheets::get)
                .toList();
        if (named.isEmpty()) {
            throw Diagnostic.at(
                            Location.of(file),
                            say(
                                    "layout.noSuchSheet",
                                    Diagnostic.quote(sheet),
                                    tabs.stream().map(Diagnostic::quote).toList()))
                    .refusal();
        }
        return named;
    }

    Sheet cut(Sheet whole) {
        return range == null ? whole : Range.parse(range).of(whole);
    }
}
