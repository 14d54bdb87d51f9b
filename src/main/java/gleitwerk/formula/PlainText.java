package gleitwerk.formula;

import java.util.ArrayList;
import java.util.List;

/** A formula without its markup. Each character remembers what it was made from, so faults point into the file. */
final class PlainText {
    private final Span.Source source;
    private final StringBuilder text = new StringBuilder();
    private final List<Span> origins = new ArrayList<>();

    PlainText(Span.Source source) {
        this.source = source;
    }

    void append(String plain, int from, int to) {
        text.append(plain);
        for (int i = 0; i < plain.length(); i++) {
            origins.add(new Span(source, from, to));
        }
    }

    void append(PlainText other) {
        text.append(other.text);
        origins.addAll(other.origins);
    }

    void stripTrailing() {
        text.setLength(text().stripTrailing().length());
        origins.subList(text.length(), origins.size()).clear();
    }

    String text() {
        return text.toString();
    }

    Span span(int start, int end) {
        return origins.get(start).through(origins.get(end - 1));
    }
}
