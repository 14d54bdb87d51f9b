package gleitwerk.cli;

import gleitwerk.Gleitwerk;
import gleitwerk.pricing.Calculation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "How the prices of a day came about, down to each month and rule.")
final class ExplainCommand extends Subcommand {
    @Mixin
    private OnDay asked;

    @Override
    public Integer call() {
        Calculation calculation = openFor(asked.contract).price(asked.contract, asked.query());
        out().print(Gleitwerk.explain(calculation));
        warn(calculation.warnings());
        return Main.DONE;
    }
}
