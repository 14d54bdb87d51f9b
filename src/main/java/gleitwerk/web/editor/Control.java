package gleitwerk.web.editor;

import gleitwerk.message.Text;
import gleitwerk.web.site.Problem;
import java.util.List;

/**
 * A field as it is drawn.
 *
 * @param style the field's kind, by which the page sizes it
 * @param wanted still empty, though it is needed
 * @param meanings of an ambiguous number, to choose from
 */
record Control(
        String id,
        String path,
        Text label,
        String style,
        Shape shape,
        String value,
        List<Option> options,
        boolean wanted,
        boolean inherited,
        List<Problem> faults,
        List<String> meanings) {
    record Option(String value, Text text, boolean chosen) {}

    /** Exactly one holds. A field is {@code locked} if its value is of a form that only the JSON can show. */
    record Shape(boolean line, boolean date, boolean prose, boolean select, boolean ticks, boolean locked) {
        static final Shape LOCKED = new Shape(false, false, false, false, false, true);

        static Shape of(Field.Kind kind) {
            boolean date = kind == Field.Kind.DATE;
            boolean prose = kind == Field.Kind.PROSE;
            boolean select = kind == Field.Kind.CHOICE || kind == Field.Kind.LITERAL;
            boolean ticks = kind == Field.Kind.TICKS || kind == Field.Kind.DAYS;
            return new Shape(!date && !prose && !select && !ticks, date, prose, select, ticks, false);
        }
    }
}
