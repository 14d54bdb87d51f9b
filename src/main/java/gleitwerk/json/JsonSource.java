package gleitwerk.json;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.message.Text;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The text of a JSON file, which turns offsets into lines and columns. */
public final class JsonSource {
    private final String file;
    private final String text;
    private final int[] lineStarts;

    JsonSource(String file, String text) {
        this.file = file;
        this.text = text;
        this.lineStarts =
                IntStream.iterate(0, start -> start >= 0, this::nextLine).toArray();
    }

    /** Negative after the last line. */
    private int nextLine(int start) {
        int end = text.indexOf('\n', start);
        return end < 0 ? end : end + 1;
    }

    public String text() {
        return text;
    }

    Location locate(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        int line = found >= 0 ? found : -found - 2;
        return new Location(file, line + 1, offset - lineStarts[line] + 1);
    }

    Diagnostic fault(int offset, int length, Text message) {
        Location location = locate(offset);
        int end = text.indexOf('\n', offset);
        String line = text.substring(lineStarts[location.line() - 1], end < 0 ? text.length() : end);
        int indent = Math.min(
                location.column() - 1, line.length() - line.stripLeading().length());
        int start = location.column() - 1 - indent;
        String shown = line.substring(indent);
        return Diagnostic.at(location, message).withExcerpt(shown, start, Math.min(length, shown.length() - start));
    }
}
