package gleitwerk.cli;

import static gleitwerk.message.Message.say;

import com.fasterxml.jackson.databind.node.ObjectNode;
import gleitwerk.Gleitwerk;
import gleitwerk.billing.Bill;
import gleitwerk.billing.BillText;
import gleitwerk.billing.Consumption;
import gleitwerk.billing.Standards;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.json.JsonOutput;
import gleitwerk.pricing.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command
final class BillCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "CONTRACT", descriptionKey = "contract")
    private String contract;

    @Mixin
    private DaySpan span;

    @Option(names = "--kwh", paramLabel = "N", descriptionKey = "kWh")
    private @Nullable String kWh;

    @Option(names = "--reading", paramLabel = "DATE=KWH", descriptionKey = "reading")
    private List<String> readings = new ArrayList<>();

    @Option(names = "--standard-cases", descriptionKey = "standardCases")
    private boolean cases;

    @Mixin
    private Overrides overrides;

    @Option(names = "--json", descriptionKey = "json")
    private boolean json;

    @Override
    public Integer call() {
        if (kWh == null && (!cases || !readings.isEmpty())) {
            throw Refusal.of(say("cli.noConsumption"));
        }
        Gleitwerk gleitwerk = openFor(contract);
        Query query = overrides.applyTo(Query.on(span.from));
        Optional<Bill> bill = Optional.ofNullable(kWh)
                .map(total -> gleitwerk.bill(contract, query, Consumption.parse(span.from, span.to, total, readings)));
        Optional<Map<Standards.Case, Bill>> compared = cases
                ? Optional.of(Standards.compare(gleitwerk.workspace().tariff(contract), query, span.from, span.to))
                : Optional.empty();
        if (json) {
            ObjectNode all = bill.map(BillText::json).orElseGet(JsonOutput::object);
            compared.ifPresent(bills -> all.set("standardCases", BillText.json(bills)));
            out().println(JsonOutput.write(all));
        } else {
            print(Stream.of(bill.map(BillText::of), compared.map(BillText::cases))
                    .flatMap(Optional::stream)
                    .map(voice()::show)
                    .collect(Collectors.joining("\n")));
        }
        warn(Stream.concat(bill.stream(), compared.stream().flatMap(bills -> bills.values().stream()))
                .flatMap(one -> one.warnings().stream())
                .toList());
        return Main.DONE;
    }
}
