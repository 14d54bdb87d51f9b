package gleitwerk.report;

import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A heading with labelled lines under it. */
final class Block implements Text {
    private static final int LABEL_WIDTH = 9;

    private record Entry(Object label, Function<Voice, List<String>> lines) {}

    private final Text heading;
    private final List<Entry> entries = new ArrayList<>();

    Block(Text heading) {
        this.heading = heading;
    }

    Block line(Object label, Object content) {
        return lines(label, List.of(content));
    }

    /** The label stands before the first alone. */
    Block lines(Object label, List<?> contents) {
        entries.add(new Entry(label, voice -> contents.stream().map(voice::show).toList()));
        return this;
    }

    Block lines(Object label, Columns table) {
        entries.add(new Entry(label, table::lines));
        return this;
    }

    @Override
    public String in(Voice voice) {
        StringBuilder text = new StringBuilder(Columns.printable(heading.in(voice)));
        for (Entry entry : entries) {
            String label = voice.show(entry.label);
            for (String line : entry.lines.apply(voice)) {
                text.append("\n  ")
                        .append(label)
                        .append(" ".repeat(Math.max(1, LABEL_WIDTH - label.length())))
                        .append(Columns.printable(line));
                label = "";
            }
        }
        return text.toString();
    }
}
