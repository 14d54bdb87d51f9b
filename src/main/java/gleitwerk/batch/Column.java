package gleitwerk.batch;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.message.Text;

/**
 * A column of a list, and what it is used as.
 *
 * @param name one of {@link ListWords#NAMES}, or a name in some contract
 * @param unit that of its cells, if the heading or the user states one; else empty
 */
record Column(int position, Heading heading, String name, String unit) {
    boolean holdsFigures() {
        return Measure.measures(name) || !ListWords.NAMES.contains(name);
    }

    Text describe() {
        boolean converted =
                Measure.of(unit).filter(measure -> measure.places() > 0).isPresent();
        Text use = converted ? say("batch.converted", name, unit) : ListWords.title(name);
        return voice -> heading.text().equals(use.in(voice))
                ? heading.text()
                : voice.say("batch.usedAs", Diagnostic.quote(heading.text()), use);
    }
}
