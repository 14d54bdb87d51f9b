package gleitwerk.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lines up rows of text for a terminal. */
public final class Columns {
    private final String alignment;
    private final List<List<String>> rows = new ArrayList<>();

    /** One letter for each column: {@code l} for left, {@code r} for right. */
    public Columns(String alignment) {
        this.alignment = alignment;
    }

    public Columns add(String... cells) {
        rows.add(Arrays.stream(cells).map(Columns::printable).toList());
        return this;
    }

    /** A label from a file must not move the cursor or break the line. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    public List<String> lines() {
        int[] widths = new int[alignment.length()];
        rows.forEach(row -> IntStream.range(0, row.size())
                .forEach(i -> widths[i] = Math.max(widths[i], row.get(i).length())));
        return rows.stream()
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
    public String toString() {
        return lines().stream().map(line -> line + "\n").collect(Collectors.joining());
    }
}
