package gleitwerk.cli;

import gleitwerk.audit.Settlement;
import gleitwerk.audit.Settler;
import gleitwerk.pricing.Calculation;
import gleitwerk.report.PriceText;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Write the prices of a day into their contracts as a check, so that nothing moves them unnoticed.")
final class SettleCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "CONTRACT", description = "Ids or paths.")
    private List<String> contracts = new ArrayList<>();

    @Mixin
    private AskedDay asked;

    @Option(names = "--provisional", description = "Settle although an index value is provisional.")
    private boolean provisional;

    @Option(names = "--replace", description = "Overwrite prices of that day that were settled and have moved.")
    private boolean replace;

    @Override
    public Integer call() {
        Set<Settlement.Consent> consents = EnumSet.noneOf(Settlement.Consent.class);
        if (provisional) {
            consents.add(Settlement.Consent.PROVISIONAL);
        }
        if (replace) {
            consents.add(Settlement.Consent.REPLACE);
        }
        for (Settlement settlement : new Settler(open().workspace(), asked.query(), consents).settle(contracts)) {
            Calculation calculation = settlement.calculation();
            out().println(PriceText.of(calculation));
            out().println((settlement.written() ? "Settled in " : "Already settled in ")
                    + calculation.contract().file());
            warn(calculation.warnings());
        }
        return Main.DONE;
    }
}
