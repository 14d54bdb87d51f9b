package gleitwerk.series;

import static gleitwerk.message.Message.say;

import gleitwerk.message.Text;
import gleitwerk.table.Row;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Destatis' quality flags, and the mark of a forecast. */
public enum Status {
    UNSTATED("", ""),
    FINAL("e", "endgültig"),
    PROVISIONAL("p", "vorläufig"),
    REVISED("r", "berichtigt"),
    ESTIMATED("s", "geschätzt"),
    LIMITED("()", "eingeschränkt"),
    /** Made up by a forecast. No file can state it. */
    ASSUMED("", "angenommen");

    private final String flag;
    private final String german;

    Status(String flag, String german) {
        this.flag = flag;
        this.german = german;
    }

    /** Reads a flag, or the word for it in English or German. */
    public static Optional<Status> parse(String text) {
        return Arrays.stream(values())
                .filter(status -> status != ASSUMED)
                .filter(status -> status.flag.equalsIgnoreCase(text)
                        || status.name().equalsIgnoreCase(text)
                        || status.german.equalsIgnoreCase(text))
                .findFirst();
    }

    public static Status read(Row row, int column) {
        return parse(row.cell(column))
                .orElseThrow(() -> row.fault(column, say("series.notAStatus")).refusal());
    }

    public String flag() {
        return flag;
    }

    /** For a reader. */
    public Text wording() {
        return Text.inBoth(word(), german);
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether the publisher says that the value stands. One without a flag may be either. */
    public boolean isFinal() {
        return this == FINAL || this == REVISED;
    }

    public Footing footing() {
        if (this == ASSUMED) {
            return Footing.ASSUMED;
        }
        return isProvisional() ? Footing.PROVISIONAL : Footing.FIRM;
    }

    /** Whether the publisher expects the value to change. */
    public boolean isProvisional() {
        return this == PROVISIONAL || this == ESTIMATED;
    }
}
