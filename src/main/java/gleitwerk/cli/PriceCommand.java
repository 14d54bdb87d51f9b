package gleitwerk.cli;

import gleitwerk.Gleitwerk;
import gleitwerk.pricing.Calculation;
import gleitwerk.report.PriceText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command
final class PriceCommand extends Subcommand {
    @Mixin
    private OnDay asked;

    @Option(names = "--json", descriptionKey = "json")
    private boolean json;

    @Override
    public Integer call() {
        Calculation calculation = openFor(asked.contract).price(asked.contract, asked.query());
        print(json ? Gleitwerk.toJson(calculation) + "\n" : PriceText.of(calculation));
        warn(calculation.warnings());
        return Main.DONE;
    }
}
