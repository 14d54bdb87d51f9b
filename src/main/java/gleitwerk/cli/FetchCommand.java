package gleitwerk.cli;

import gleitwerk.Gleitwerk;
import gleitwerk.genesis.Fetcher;
import gleitwerk.genesis.GenesisSettings;
import gleitwerk.period.Dates;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command
final class FetchCommand extends Subcommand {
    @Parameters(paramLabel = "CODE", descriptionKey = "codes")
    private List<String> codes = new ArrayList<>();

    @Option(names = "--base-url", paramLabel = "URL", descriptionKey = "baseUrl")
    private @Nullable String url;

    @Option(names = "--timeout", paramLabel = "SECONDS", defaultValue = "300", descriptionKey = "timeout")
    private int timeout;

    @Option(names = "--full", descriptionKey = "full")
    private boolean full;

    @Option(names = "--dry-run", descriptionKey = "dryRun")
    private boolean dryRun;

    @Override
    public Integer call() {
        // Java keeps a proxy's password from https connections unless this is cleared.
        System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
        GenesisSettings settings = GenesisSettings.of(root().environment(), url, Duration.ofSeconds(timeout));
        new Fetcher(Gleitwerk.open(folder()).workspace(), settings, Dates.today(), this::tell)
                .fetch(codes, dryRun, report -> {
                    print(full ? report.fullText() : report.text());
                    warn(report.warnings());
                });
        return Main.DONE;
    }
}
