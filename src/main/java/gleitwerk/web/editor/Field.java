package gleitwerk.web.editor;

import gleitwerk.message.Text;
import java.util.List;

/**
 * What the form asks for under one key.
 *
 * @param choices for a choice, or for ticks
 */
record Field(String key, Text label, Kind kind, Need need, List<Choice> choices) {
    enum Kind {
        TEXT,
        PROSE,
        FORMULA,
        DATE,
        NUMBER,
        PERCENT,
        MONTHS_LATER,
        PERIOD,
        CHOICE,
        /** A choice that is stored without quotes. */
        LITERAL,
        TICKS,
        DAYS
    }

    enum Need {
        REQUIRED,
        OPTIONAL,
        /** Optional, and folded away. */
        RARE
    }

    record Choice(String value, Text text) {}

    Field(String key, Text label, Kind kind, Need need) {
        this(key, label, kind, need, List.of());
    }

    Field needed(Need other) {
        return new Field(key, label, kind, other, choices);
    }

    boolean isRequired() {
        return need == Need.REQUIRED;
    }
}
