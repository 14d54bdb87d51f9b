package gleitwerk.cli;

import gleitwerk.engine.Tariff;
import gleitwerk.forecast.Forecaster;
import gleitwerk.pricing.Calculation;
import gleitwerk.report.Worksheet;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command
final class ExplainCommand extends Subcommand {
    @Mixin
    private OnDay asked;

    @Mixin
    private OrForecast forecast;

    @Override
    public Integer call() {
        Tariff tariff = openFor(asked.contract).workspace().tariff(asked.contract);
        Optional<Forecaster> forecaster = forecast.of(tariff, asked.query());
        Calculation calculation =
                forecaster.map(Forecaster::tariff).orElse(tariff).calculate(asked.query());
        print(Worksheet.of(calculation));
        warn(calculation.warnings());
        forecaster.map(Forecaster::idleAssumptions).ifPresent(this::warn);
        return Main.DONE;
    }
}
