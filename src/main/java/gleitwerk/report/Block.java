package gleitwerk.report;

import java.util.List;
import java.util.stream.IntStream;

/** A heading with labelled lines under it. */
final class Block {
    private static final int LABEL_WIDTH = 9;

    private final StringBuilder text;

    Block(String heading) {
        text = new StringBuilder(Columns.printable(heading));
    }

    Block line(String label, String content) {
        text.append("\n  ")
                .append(label)
                .append(" ".repeat(Math.max(1, LABEL_WIDTH - label.length())))
                .append(Columns.printable(content));
        return this;
    }

    Block lines(String label, List<String> contents) {
        IntStream.range(0, contents.size()).forEach(i -> line(i == 0 ? label : "", contents.get(i)));
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
