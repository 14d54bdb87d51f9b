package gleitwerk.billing;

import gleitwerk.contract.Contract;
import gleitwerk.diagnostic.Faults;
import gleitwerk.engine.Tariff;
import gleitwerk.file.InputFile;
import gleitwerk.json.JsonReader;
import gleitwerk.json.JsonValue;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.number.Rounding;
import gleitwerk.period.Dates;
import gleitwerk.period.MonthlyShares;
import gleitwerk.pricing.Query;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The figures that the trade has agreed on, from {@code billing-standards.json}. */
public final class Standards {
    /** A model customer by which suppliers are compared. */
    public record Case(String name, Amount kW, Amount yearlyKWh) {}

    private static final InputFile FILE = InputFile.resource("billing-standards.json");
    private static final JsonValue JSON = JsonReader.read(FILE.name(), FILE.text(), new Faults());

    static final List<Amount> SEASONAL_SHARES = MonthlyShares.parse(
            part(JSON, "seasonalShares").elements().stream()
                    .map(JsonValue::text)
                    .toList(),
            null);

    private Standards() {}

    /** The bill of each standard case. A period that is not a year gets its seasonal share of the consumption. */
    public static Map<Case, Bill> compare(Tariff tariff, Query overrides, LocalDate from, LocalDate to) {
        Dates.requireOrdered(from, to);
        Biller biller = new Biller();
        Rational share = new Apportionment(new TimeShares()).season(tariff.contract(), from, to.plusDays(1));
        Map<Case, Bill> bills = new LinkedHashMap<>();
        for (JsonValue json : part(JSON, "cases").members()) {
            Case standard = new Case(
                    json.key(), part(json, "kW").asAmount(), part(json, "kWh").asAmount());
            Consumption consumption = Consumption.of(
                    from,
                    to,
                    Rounding.to(0)
                            .apply(standard.yearlyKWh.value().times(share))
                            .toDecimal());
            bills.put(
                    standard,
                    biller.bill(tariff, overrides.setAll(Map.of(Contract.CAPACITY, standard.kW)), consumption));
        }
        return bills;
    }

    private static JsonValue part(JsonValue object, String key) {
        return object.member(key).orElseThrow();
    }
}
