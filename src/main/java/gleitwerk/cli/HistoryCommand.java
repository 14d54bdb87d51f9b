package gleitwerk.cli;

import gleitwerk.json.JsonOutput;
import gleitwerk.pricing.PricePeriod;
import gleitwerk.pricing.Query;
import gleitwerk.report.PriceJson;
import gleitwerk.report.PriceText;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command
final class HistoryCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "CONTRACT", descriptionKey = "contract")
    private String contract;

    @Mixin
    private DaySpan span;

    @Mixin
    private Overrides overrides;

    @Option(names = "--json", descriptionKey = "json")
    private boolean json;

    @Override
    public Integer call() {
        List<PricePeriod> periods =
                openFor(contract).history(contract, overrides.applyTo(Query.on(span.from)), span.to);
        print(json ? JsonOutput.write(PriceJson.history(periods)) + "\n" : PriceText.history(periods));
        warn(periods.stream()
                .flatMap(period -> period.calculation().warnings().stream())
                .toList());
        return Main.DONE;
    }
}
