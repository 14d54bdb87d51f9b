package gleitwerk.cli;

import gleitwerk.documents.Documents;
import gleitwerk.engine.Tariff;
import gleitwerk.forecast.Forecaster;
import gleitwerk.message.Language;
import gleitwerk.workspace.Workspace;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "A price sheet from which a customer can recompute the prices.")
final class SheetCommand extends Subcommand {
    @Mixin
    private OnDay asked;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "Ending in .html, .pdf or .xlsx.")
    private Path target;

    @Option(names = "--lang", paramLabel = "de|en", description = "Default: de.")
    private Language language = Language.DE;

    @Mixin
    private OrForecast forecast;

    @Override
    public Integer call() {
        Documents.Format format = Documents.Format.ofFile(target.toString());
        Workspace workspace = openFor(asked.contract).workspace();
        Tariff tariff = workspace.tariff(asked.contract);
        Optional<Forecaster> forecaster = forecast.of(tariff, asked.query());
        save(
                target,
                new Documents(workspace, language)
                        .sheet(forecaster.map(Forecaster::tariff).orElse(tariff), asked.query(), format));
        forecaster.map(Forecaster::idleAssumptions).ifPresent(this::warn);
        return Main.DONE;
    }
}
