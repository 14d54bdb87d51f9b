package gleitwerk.web.change;

import static gleitwerk.message.Message.say;

import gleitwerk.message.Text;
import java.util.Locale;

/** What becomes of the base value and the price when an index moves. */
enum Method {
    RESTATE,
    LINK,
    NEUTRAL,
    KEEP;

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    Text title() {
        return switch (this) {
            case RESTATE -> say("change.restate");
            case LINK -> say("change.link");
            case NEUTRAL -> say("change.neutral");
            case KEEP -> say("change.keep");
        };
    }

    Text meaning() {
        return switch (this) {
            case RESTATE -> say("change.restateMeans");
            case LINK -> say("change.linkMeans");
            case NEUTRAL -> say("change.neutralMeans");
            case KEEP -> say("change.keepMeans");
        };
    }
}
