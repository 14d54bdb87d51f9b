package gleitwerk.cli;

import gleitwerk.pricing.Assumptions;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option {@code --assume}. */
final class Assuming {
    @Option(
            names = "--assume",
            paramLabel = "NAME=HOW",
            description =
                    "For an index's values that are not published: last (the default), a change such as +10%%, or a number. Can be repeated.")
    private List<String> written = new ArrayList<>();

    boolean isGiven() {
        return !written.isEmpty();
    }

    Assumptions assumptions() {
        return Assumptions.parse(written);
    }
}
