package gleitwerk.cli;

import gleitwerk.Gleitwerk;
import gleitwerk.genesis.Fetcher;
import gleitwerk.genesis.GenesisSettings;
import gleitwerk.message.Voice;
import gleitwerk.period.Dates;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Get missing and recent index values from GENESIS-Online, with the token in GENESIS_TOKEN.")
final class FetchCommand extends Subcommand {
    @Parameters(paramLabel = "CODE", description = "Series' codes. Default: those in use.")
    private List<String> codes = new ArrayList<>();

    @Option(
            names = "--base-url",
            paramLabel = "URL",
            description = "The service's address. Default: GENESIS_URL, else Destatis'.")
    private @Nullable String url;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            defaultValue = "300",
            description = "For each request. Default: 300.")
    private int timeout;

    @Option(names = "--full", description = "List every revision and price, not only the first.")
    private boolean full;

    @Option(names = "--dry-run", description = "Report, but write nothing.")
    private boolean dryRun;

    @Override
    public Integer call() {
        // Java keeps a proxy's password from https connections unless this is cleared.
        System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
        GenesisSettings settings = GenesisSettings.of(root().environment(), url, Duration.ofSeconds(timeout));
        new Fetcher(Gleitwerk.open(folder()).workspace(), settings, Dates.today(), err()::println)
                .fetch(codes, dryRun, report -> {
                    out().print(Voice.PLAIN.show(full ? report.fullText() : report.text()));
                    warn(report.warnings());
                });
        return Main.DONE;
    }
}
