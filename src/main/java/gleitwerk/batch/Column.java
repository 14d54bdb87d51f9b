package gleitwerk.batch;

import gleitwerk.diagnostic.Diagnostic;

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

    String describe() {
        boolean converted =
                Measure.of(unit).filter(measure -> measure.places() > 0).isPresent();
        String use = converted ? name + ", converted from " + unit : name;
        return heading.text().equals(use) ? use : Diagnostic.quote(heading.text()) + " as " + use;
    }
}
