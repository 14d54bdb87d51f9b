package gleitwerk.billing;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Contract;
import gleitwerk.diagnostic.Faults;
import gleitwerk.engine.Tariff;
import gleitwerk.file.InputFile;
import gleitwerk.json.JsonReader;
import gleitwerk.json.JsonValue;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.number.Rounding;
import gleitwerk.period.MonthlyShares;
import gleitwerk.pricing.Query;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The figures that the trade has agreed on, from {@code billing-standards.json}. */
public final class Standards {
    /** A model customer by which suppliers are compared. */
    public record Case(String name, Amount kW, Amount yearlyKWh) {
        /** What a reader calls it. JSON has the {@link #name}. */
        public Text title() {
            return switch (name) {
                case "house" -> say("billText.house");
                case "block of flats" -> say("billText.blockOfFlats");
                case "commerce" -> say("billText.commerce");
                default -> Text.of(name);
            };
        }

        /** A period that is not a year gets its seasonal share. */
        public Consumption consumption(Contract contract, LocalDate from, LocalDate to) {
            Rational share = new Apportionment(new TimeShares()).season(contract, new BillingPeriod(from, to));
            return Consumption.of(
                    from,
                    to,
                    Rounding.to(0).apply(yearlyKWh.value().times(share)).toDecimal());
        }

        public Query applyTo(Query overrides) {
            return overrides.setAll(Map.of(Contract.CAPACITY, kW));
        }
    }

    private static final InputFile FILE = InputFile.resource("billing-standards.json");
    private static final JsonValue JSON = JsonReader.read(FILE.name(), FILE.text(), new Faults());

    static final List<Amount> SEASONAL_SHARES = MonthlyShares.parse(
            part(JSON, "seasonalShares").elements().stream()
                    .map(JsonValue::text)
                    .toList(),
            null);

    private Standards() {}

    public static List<Case> cases() {
        return part(JSON, "cases").members().stream()
                .map(json -> new Case(
                        json.key(),
                        part(json, "kW").asAmount(),
                        part(json, "kWh").asAmount()))
                .toList();
    }

    /** The bill of each standard case. */
    public static Map<Case, Bill> compare(Tariff tariff, Query overrides, LocalDate from, LocalDate to) {
        Biller biller = new Biller();
        Map<Case, Bill> bills = new LinkedHashMap<>();
        for (Case standard : cases()) {
            Consumption consumption = standard.consumption(tariff.contract(), from, to);
            bills.put(standard, biller.bill(tariff, standard.applyTo(overrides), consumption));
        }
        return bills;
    }

    private static JsonValue part(JsonValue object, String key) {
        return object.member(key).orElseThrow();
    }
}
