package gleitwerk.cli;

import gleitwerk.Gleitwerk;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "How the prices of a day came about, down to each month and rule.")
final class ExplainCommand extends Subcommand {
    @Mixin
    private OnDay asked;

    @Override
    public Integer call() {
        out().print(Gleitwerk.explain(openFor(asked.contract).price(asked.contract, asked.query())));
        return Main.DONE;
    }
}
