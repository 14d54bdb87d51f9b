package gleitwerk.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Changes one value in a JSON text and leaves every other character, comments included, where it is. */
public final class JsonEdit {
    private static final Pattern COMMENT_OR_COMMA = Pattern.compile("//[^\\n]*|/\\*.*?\\*/|,", Pattern.DOTALL);
    private static final String INDENT = "  ";

    private final JsonValue root;
    private final String text;

    public JsonEdit(JsonValue root) {
        this.root = root;
        this.text = root.source().text();
    }

    public static String quote(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    /** The value at a path of keys and list positions. */
    public static Optional<JsonValue> find(JsonValue from, List<String> path) {
        Optional<JsonValue> found = Optional.of(from);
        for (String step : path) {
            found = found.flatMap(parent -> parent.isObject()
                    ? parent.member(step)
                    : IntStream.range(0, parent.children().size())
                            .filter(i -> Integer.toString(i).equals(step))
                            .mapToObj(parent.children()::get)
                            .findFirst());
        }
        return found;
    }

    /** Sets the value at the path to that JSON, making the objects on the way. */
    public String set(List<String> path, String json) {
        Optional<JsonValue> existing = find(root, path);
        if (existing.isPresent()) {
            return splice(
                    existing.get().start(),
                    existing.get().end(),
                    indented(json, indentAt(existing.get().keyStart())));
        }
        List<String> parentPath = path.subList(0, path.size() - 1);
        String member = quote(path.get(path.size() - 1)) + ": " + json;
        return find(root, parentPath)
                .map(parent -> {
                    parent.members();
                    return insert(parent, member, parentPath.size());
                })
                .orElseGet(() -> set(parentPath, "{ " + member + " }"));
    }

    /** Gives the member at the path another key. */
    public String rename(List<String> path, String key) {
        return find(root, path)
                .map(member -> splice(member.keyStart(), text.indexOf('"', member.keyStart() + 1) + 1, quote(key)))
                .orElse(text);
    }

    /** Adds an element to the list at the path, making the list if need be. */
    public String append(List<String> path, String json) {
        return find(root, path)
                .map(list -> {
                    list.elements();
                    return insert(list, json, path.size());
                })
                .orElseGet(() -> set(
                        path,
                        json.contains("\n") ? "[\n" + INDENT + indented(json, INDENT) + "\n]" : "[" + json + "]"));
    }

    private String insert(JsonValue parent, String entry, int depth) {
        int close = parent.end() - 1;
        int at = text.substring(0, close).stripTrailing().length();
        boolean ownLines = text.substring(at, close).contains("\n");
        String outer = indentAt(parent.keyStart());
        if (parent.children().isEmpty()) {
            return ownLines || depth <= 1
                    ? splice(at, close, "\n" + outer + INDENT + indented(entry, outer + INDENT) + "\n" + outer)
                    : splice(at, close, " " + entry + " ");
        }
        JsonValue last = parent.children().get(parent.children().size() - 1);
        String comma = commaBetween(last.end(), close) < 0 ? "," : "";
        String indent = indentAt(last.keyStart());
        String gap = ownLines || entry.contains("\n") ? "\n" + indent : " ";
        return text.substring(0, last.end())
                + comma
                + text.substring(last.end(), at)
                + gap
                + indented(entry, indent)
                + text.substring(at);
    }

    /** JSON of several lines moves in as a whole. */
    private static String indented(String json, String indent) {
        return json.replace("\n", "\n" + indent);
    }

    /** Removes the value at the path with its comma; comments around it stay. */
    public String remove(List<String> path) {
        JsonValue value = find(root, path).orElse(null);
        if (value == null) {
            return text;
        }
        JsonValue parent = find(root, path.subList(0, path.size() - 1)).orElseThrow();
        int position = parent.children().indexOf(value);
        int next = position + 1 < parent.children().size()
                ? parent.children().get(position + 1).keyStart()
                : parent.end() - 1;
        int comma = commaBetween(value.end(), next);
        int from = withSpaceBefore(value);
        if (comma >= 0) {
            return text.substring(0, from) + text.substring(value.end(), comma) + text.substring(comma + 1);
        }
        int before = position == 0
                ? -1
                : commaBetween(parent.children().get(position - 1).end(), value.keyStart());
        return before < 0
                ? splice(from, value.end(), "")
                : text.substring(0, before) + text.substring(before + 1, from) + text.substring(value.end());
    }

    /** The line break before a value goes with it only if nothing follows on its line, which a comment above would swallow. */
    private int withSpaceBefore(JsonValue value) {
        int from = text.substring(0, value.keyStart()).stripTrailing().length();
        boolean lineBreak = text.substring(from, value.keyStart()).contains("\n");
        boolean alone = Pattern.compile(" *,? *\\n")
                .matcher(text)
                .region(value.end(), text.length())
                .lookingAt();
        return lineBreak && !alone ? value.keyStart() : from;
    }

    private int commaBetween(int from, int to) {
        return COMMENT_OR_COMMA
                .matcher(text)
                .region(from, to)
                .results()
                .filter(found -> found.group().equals(","))
                .mapToInt(java.util.regex.MatchResult::start)
                .findFirst()
                .orElse(-1);
    }

    private String indentAt(int offset) {
        String line = text.substring(text.lastIndexOf('\n', offset) + 1, offset);
        return line.substring(0, line.length() - line.stripLeading().length());
    }

    private String splice(int from, int to, String replacement) {
        return text.substring(0, from) + replacement + text.substring(to);
    }
}
