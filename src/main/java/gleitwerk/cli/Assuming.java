package gleitwerk.cli;

import gleitwerk.pricing.Assumptions;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option {@code --assume}. */
final class Assuming {
    @Option(names = "--assume", paramLabel = "NAME=HOW", descriptionKey = "assume")
    private List<String> written = new ArrayList<>();

    boolean isGiven() {
        return !written.isEmpty();
    }

    Assumptions assumptions() {
        return Assumptions.parse(written);
    }
}
