package gleitwerk.cli;

import gleitwerk.documents.Documents;
import gleitwerk.documents.Language;
import gleitwerk.workspace.Workspace;
import java.nio.file.Path;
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

    @Override
    public Integer call() {
        Documents.Format format = Documents.Format.ofFile(target.toString());
        Workspace workspace = openFor(asked.contract).workspace();
        save(target, new Documents(workspace, language).sheet(workspace.tariff(asked.contract), asked.query(), format));
        return Main.DONE;
    }
}
