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

@Command
final class SheetCommand extends Subcommand {
    @Mixin
    private OnDay asked;

    @Option(names = "--out", required = true, paramLabel = "FILE", descriptionKey = "sheetFile")
    private Path target;

    @Option(names = "--lang", paramLabel = "de|en", descriptionKey = "documentLanguage")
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
