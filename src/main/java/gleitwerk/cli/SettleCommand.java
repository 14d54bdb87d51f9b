package gleitwerk.cli;

import static gleitwerk.message.Message.say;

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

@Command
final class SettleCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "CONTRACT", descriptionKey = "contracts")
    private List<String> contracts = new ArrayList<>();

    @Mixin
    private AskedDay asked;

    @Option(names = "--provisional", descriptionKey = "provisional")
    private boolean provisional;

    @Option(names = "--replace", descriptionKey = "replace")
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
            printLine(PriceText.of(calculation));
            String file = calculation.contract().file();
            printLine(settlement.written() ? say("cli.settled", file) : say("cli.alreadySettled", file));
            warn(calculation.warnings());
        }
        return Main.DONE;
    }
}
