package gleitwerk.cli;

import gleitwerk.Gleitwerk;
import gleitwerk.pricing.Calculation;
import gleitwerk.report.PriceText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "The prices in force on a day.")
final class PriceCommand extends Subcommand {
    @Mixin
    private OnDay asked;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Override
    public Integer call() {
        Calculation calculation = openFor(asked.contract).price(asked.contract, asked.query());
        out().print(json ? Gleitwerk.toJson(calculation) + "\n" : PriceText.of(calculation));
        warn(calculation.warnings());
        return Main.DONE;
    }
}
