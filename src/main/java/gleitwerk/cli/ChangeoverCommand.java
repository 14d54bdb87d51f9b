package gleitwerk.cli;

import static gleitwerk.message.Message.say;

import gleitwerk.compare.MethodComparison;
import gleitwerk.compare.MethodComparisonText;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.documents.Documents;
import gleitwerk.engine.Tariff;
import gleitwerk.message.Language;
import gleitwerk.period.Dates;
import gleitwerk.workspace.Workspace;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command
final class ChangeoverCommand extends Subcommand {
    @Mixin
    private OnDay asked;

    @Option(names = "--out", paramLabel = "FILE", descriptionKey = "letterFile")
    private @Nullable Path target;

    @Option(names = "--compare", descriptionKey = "compareMethods")
    private boolean compare;

    @Option(names = "--lang", paramLabel = "de|en", descriptionKey = "documentLanguage")
    private Language language = Language.DE;

    @Override
    public Integer call() {
        if (target == null && !compare) {
            throw Refusal.of(say("cli.noLetterFile"));
        }
        Workspace workspace = openFor(asked.contract).workspace();
        Tariff tariff = workspace.tariff(asked.contract);
        Optional<MethodComparison> methods =
                compare ? Optional.of(MethodComparison.of(tariff, asked.query(), Dates.today())) : Optional.empty();
        if (target != null) {
            save(
                    target,
                    new Documents(workspace, language)
                            .changeover(tariff, asked.query(), Documents.Format.ofFile(target.toString()), methods));
        }
        methods.ifPresent(comparison -> {
            print(MethodComparisonText.of(comparison));
            if (target == null) {
                warn(comparison.warnings());
            }
        });
        return Main.DONE;
    }
}
