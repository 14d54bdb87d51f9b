package gleitwerk.message;

import java.util.Collection;
import java.util.List;

/** Something to say, which takes its language and the form of its dates and numbers from the reader. */
public interface Text {
    Text NONE = of("");

    String in(Voice voice);

    /** What has no words of ours: a user's own text, a name, a date or a number. */
    static Text of(Object value) {
        return join("", List.of(value));
    }

    /** Words that a workspace's file gives in both languages. */
    static Text inBoth(String english, String german) {
        return voice -> voice.language() == Language.DE ? german : english;
    }

    /** Parts in a row, as sentences with " " or lines with "\n". Those that come to nothing are left out. */
    static Text join(String separator, Collection<?> parts) {
        return new Joined(separator, List.copyOf(parts));
    }

    static Text lines(Object... parts) {
        return join("\n", List.of(parts));
    }

    static Text sentences(Object... parts) {
        return join(" ", List.of(parts));
    }

    /** "A and B and C". */
    static Text all(Collection<?> parts) {
        return new Joined(Message.say("common.and"), List.copyOf(parts));
    }

    /** "A or B or C". */
    static Text any(Collection<?> parts) {
        return new Joined(Message.say("common.or"), List.copyOf(parts));
    }
}
