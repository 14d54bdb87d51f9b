package gleitwerk.layout;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.table.Row;
import gleitwerk.table.Sheet;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A rectangle of cells, with its edges. Columns count from 0 and rows from 1. */
record Range(int left, int top, int right, int bottom) {
    private static final Pattern FORM = Pattern.compile("([A-Z]{1,3})([1-9]\\d{0,6})?:([A-Z]{1,3})([1-9]\\d{0,6})?");

    static Range parse(String text) {
        Matcher form = FORM.matcher(text.strip().replace("$", "").toUpperCase(Locale.ROOT));
        if (form.matches()) {
            Range range = new Range(
                    column(form.group(1)),
                    form.group(2) == null ? 1 : Integer.parseInt(form.group(2)),
                    column(form.group(3)),
                    form.group(4) == null ? Integer.MAX_VALUE : Integer.parseInt(form.group(4)));
            if (range.left <= range.right && range.top <= range.bottom) {
                return range;
            }
        }
        throw Refusal.of(say("layout.badRange", Diagnostic.quote(text)));
    }

    private static int column(String letters) {
        return letters.chars().reduce(0, (number, letter) -> number * 26 + letter - 'A' + 1) - 1;
    }

    /** These cells as a sheet of their own, in which they keep their names. */
    Sheet of(Sheet whole) {
        return new Sheet() {
            @Override
            public String name() {
                return whole.name();
            }

            @Override
            public char separator() {
                return whole.separator();
            }

            @Override
            public Stream<Row> rows() {
                return whole.rows()
                        .takeWhile(row -> row.line() <= bottom)
                        .filter(row -> row.line() >= top && row.cells().size() > left)
                        .map(row ->
                                row.slice(left, Math.min(right + 1, row.cells().size())))
                        .filter(row -> row.width() > 0);
            }
        };
    }
}
