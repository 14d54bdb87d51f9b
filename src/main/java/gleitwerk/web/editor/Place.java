package gleitwerk.web.editor;

import java.util.List;
import java.util.stream.Stream;

/** Where something is in a contract: keys and list positions, from the top. */
record Place(List<String> steps) {
    static final Place TOP = of();

    static Place of(String... steps) {
        return new Place(List.of(steps));
    }

    static Place parse(String path) {
        return of(path.split("/", -1));
    }

    Place at(Object step) {
        return new Place(
                Stream.concat(steps.stream(), Stream.of(step.toString())).toList());
    }

    Place parent() {
        return new Place(steps.subList(0, steps.size() - 1));
    }

    Place beside(String key) {
        return parent().at(key);
    }

    String key() {
        return steps.get(steps.size() - 1);
    }

    String path() {
        return String.join("/", steps);
    }

    /** Of its element on the page. */
    String id() {
        return String.join("-", steps).replaceAll("\\s", "_");
    }
}
