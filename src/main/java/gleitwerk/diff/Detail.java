package gleitwerk.diff;

import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import org.jspecify.annotations.Nullable;

/** One thing that an edit changes, as old → new. Two are one if they read alike. */
record Detail(Text subject, Text was, Text now) implements Text {
    boolean isAChange() {
        return !was.in(Voice.PLAIN).equals(now.in(Voice.PLAIN));
    }

    @Override
    public String in(Voice voice) {
        return subject.in(voice) + ": " + was.in(voice) + " → " + now.in(voice);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Detail detail && toString().equals(detail.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        return in(Voice.PLAIN);
    }
}
