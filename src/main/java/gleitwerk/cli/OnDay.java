package gleitwerk.cli;

import gleitwerk.pricing.Query;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The arguments of a command about one contract on one day. */
final class OnDay {
    @Parameters(index = "0", paramLabel = "CONTRACT", descriptionKey = "contract")
    String contract;

    @Mixin
    private AskedDay day;

    Query query() {
        return day.query();
    }
}
