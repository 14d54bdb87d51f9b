package gleitwerk.number;

import static gleitwerk.message.Message.say;

import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** The one way in which a number loses digits. */
public record Rounding(int digits, Mode mode) implements Text {
    public static final int MAX_DIGITS = 20;
    public static final Rounding CENTS = to(2);

    /** All modes are symmetric about zero. */
    public enum Mode {
        HALF_UP("half-up", RoundingMode.HALF_UP),
        HALF_EVEN("half-even", RoundingMode.HALF_EVEN),
        DOWN("down", RoundingMode.DOWN),
        UP("up", RoundingMode.UP);

        private final String key;
        private final RoundingMode decimalMode;

        Mode(String key, RoundingMode decimalMode) {
            this.key = key;
            this.decimalMode = decimalMode;
        }

        /** The name in a contract. */
        public String key() {
            return key;
        }
    }

    /** Commercial rounding: half away from zero. */
    public static Rounding to(int digits) {
        return new Rounding(digits, Mode.HALF_UP);
    }

    /** Rounds if there is a rounding, and keeps every digit otherwise. */
    public static Amount applyIfAny(@Nullable Rounding rounding, Rational value) {
        return rounding == null ? Amount.unrounded(value) : rounding.apply(value);
    }

    public Amount apply(Rational value) {
        return new Amount(value.rounded(digits, mode.decimalMode), digits);
    }

    @Override
    public String in(Voice voice) {
        Text places = say("number.decimals", digits);
        return switch (mode) {
            case HALF_UP -> places.in(voice);
            case HALF_EVEN -> voice.say("number.halfEven", places);
            case DOWN -> voice.say("number.down", places);
            case UP -> voice.say("number.up", places);
        };
    }

    @Override
    public String toString() {
        return in(Voice.PLAIN);
    }
}
