package gleitwerk.report;

import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lines up rows of text for a terminal. */
public final class Columns implements Text {
    private final String alignment;
    private final List<List<Object>> rows = new ArrayList<>();

    /** One letter for each column: {@code l} for left, {@code r} for right. */
    public Columns(String alignment) {
        this.alignment = alignment;
    }

    /** Cells that are in the reader's language already. */
    public Columns add(String... cells) {
        return add((Object[]) cells);
    }

    /** Anything that a voice can show. */
    public Columns add(Object... cells) {
        rows.add(List.of(cells));
        return this;
    }

    /** A label from a file must not move the cursor or break the line. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    List<String> lines(Voice voice) {
        List<List<String>> shown = rows.stream()
                .map(row ->
                        row.stream().map(voice::show).map(Columns::printable).toList())
                .toList();
        int[] widths = new int[alignment.length()];
        shown.forEach(row -> IntStream.range(0, row.size())
                .forEach(i -> widths[i] = Math.max(widths[i], row.get(i).length())));
        return shown.stream()
                .map(row -> IntStream.range(0, row.size())
                        .filter(i -> widths[i] > 0)
                        .mapToObj(i -> {
                            String padding = " ".repeat(widths[i] - row.get(i).length());
                            return alignment.charAt(i) == 'r' ? padding + row.get(i) : row.get(i) + padding;
                        })
                        .collect(Collectors.joining("  "))
                        .stripTrailing())
                .toList();
    }

    @Override
    public String in(Voice voice) {
        return lines(voice).stream().map(line -> line + "\n").collect(Collectors.joining());
    }

    @Override
    public String toString() {
        return in(Voice.PLAIN);
    }
}
