package gleitwerk.cli;

import gleitwerk.period.Dates;
import gleitwerk.pricing.Query;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that make a query. */
final class AskedDay {
    @Option(names = "--on", paramLabel = "DATE", descriptionKey = "on")
    private LocalDate day = Dates.today();

    @Option(names = "--as-of", paramLabel = "DATE", descriptionKey = "asOf")
    private @Nullable LocalDate asOf;

    @Mixin
    private Overrides overrides;

    Query query() {
        return overrides.applyTo(asOf == null ? Query.on(day) : Query.on(day).asOf(asOf));
    }
}
