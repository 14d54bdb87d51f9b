package gleitwerk.cli;

import gleitwerk.diagnostic.Refusal;
import gleitwerk.documents.Documents;
import gleitwerk.documents.MethodComparison;
import gleitwerk.engine.Tariff;
import gleitwerk.message.Language;
import gleitwerk.workspace.Workspace;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "The letter to customers for an index change.")
final class ChangeoverCommand extends Subcommand {
    @Mixin
    private OnDay asked;

    @Option(names = "--out", paramLabel = "FILE", description = "Ending in .html or .pdf.")
    private @Nullable Path target;

    @Option(
            names = "--compare",
            description =
                    "Print what restating, linking and a price-neutral change would give, and add it as an annex.")
    private boolean compare;

    @Option(names = "--lang", paramLabel = "de|en", description = "Default: de.")
    private Language language = Language.DE;

    @Override
    public Integer call() {
        if (target == null && !compare) {
            throw Refusal.of("name the letter's file with --out, or ask for --compare");
        }
        Workspace workspace = openFor(asked.contract).workspace();
        Tariff tariff = workspace.tariff(asked.contract);
        if (target != null) {
            save(
                    target,
                    new Documents(workspace, language)
                            .changeover(tariff, asked.query(), Documents.Format.ofFile(target.toString()), compare));
        }
        if (compare) {
            MethodComparison comparison = new MethodComparison(tariff, asked.query());
            out().print(comparison.text());
            if (target == null) {
                warn(comparison.warnings());
            }
        }
        return Main.DONE;
    }
}
