package gleitwerk.facts;

import gleitwerk.message.Text;
import gleitwerk.message.Voice;

/** A fact in two states of a workspace. It reads as "G base: 100 → 101". */
public record FactChange(Fact was, Fact now) implements Text {
    public Fact.Key key() {
        return now.key();
    }

    public Aspect.Source source() {
        return key().aspect().source();
    }

    @Override
    public String in(Voice voice) {
        return key().in(voice) + ": " + was.in(voice) + " → " + now.in(voice);
    }
}
