package gleitwerk.formula;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.message.Text;
import java.util.function.IntFunction;

/** A stretch of a formula's text, by which a fault is pointed out. */
public record Span(Source source, int start, int end) {

    /**
     * A formula as typed.
     *
     * @param owner the name of the price or term
     * @param locator finds a character of the text in its file
     */
    public record Source(String owner, String text, IntFunction<Location> locator) {
        /** Text that stands in no file yet. */
        static Source unfiled(String text) {
            return new Source("", text, index -> Location.of(""));
        }

        public Span whole() {
            return new Span(this, 0, text.length());
        }
    }

    public String text() {
        return source.text.substring(start, end);
    }

    /** From the start of this span to the end of the other, if both lie in the same text. */
    public Span through(Span last) {
        return source.equals(last.source) && last.end >= start ? new Span(source, start, last.end) : this;
    }

    /** The English goes on with "in the formula of …". The message keeps its hint. */
    public Diagnostic fault(Text what) {
        return Diagnostic.at(source.locator.apply(start), what)
                .saying(say("formula.within", what, source.owner))
                .withExcerpt(source.text, start, end - start);
    }
}
