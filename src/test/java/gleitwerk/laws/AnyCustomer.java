package gleitwerk.laws;

import com.fasterxml.jackson.databind.JsonNode;
import gleitwerk.Gleitwerk;
import gleitwerk.billing.Consumption;
import gleitwerk.diagnostic.Faults;
import gleitwerk.pricing.Query;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A customer with any mix of an own start, own values and own bases, asked about on some day. */
record AnyCustomer(Map<String, String> own, LocalDate start, LocalDate day, LocalDate lastDay, int kWh) {
    static final String REFUSED = "refused";
    static final List<String> PRICES = List.of("AP", "GP", "M");

    static AnyCustomer of(Random random, AnyContract contract) {
        Map<String, String> own = new TreeMap<>();
        LocalDate start = contract.start();
        if (random.nextInt(3) == 0) {
            start = Market.anyDay(random, Market.FIRST.minusYears(1));
            own.put("start", start.toString());
        }
        Map<String, List<String>> choices = new TreeMap<>(Map.of(
                "kW", List.of("20", "25", "100", "500"),
                "w", List.of("1.5", "0.75"),
                "AP0", List.of("8.125", "6.5"),
                "GP0", List.of("40", "31.575"),
                "G0", List.of("110", "131.5")));
        choices.forEach((name, values) -> {
            if (random.nextInt(5) == 0) {
                own.put(name, values.get(random.nextInt(values.size())));
            }
        });
        return new AnyCustomer(own, start, start, start, 1000 + random.nextInt(90_000))
                .on(Market.anyDay(random, start), random.nextInt(400));
    }

    AnyCustomer on(LocalDate first, int daysBilled) {
        return new AnyCustomer(own, start, first, first.plusDays(daysBilled), kWh);
    }

    AnyCustomer with(String name, String value) {
        Map<String, String> more = new TreeMap<>(own);
        more.put(name, value);
        return new AnyCustomer(more, start, day, lastDay, kWh);
    }

    Query query() {
        Query query = Query.on(day);
        for (Map.Entry<String, String> figure : own.entrySet()) {
            query = query.set(figure.getKey(), figure.getValue());
        }
        return query;
    }

    /** What {@code price --json} prints; empty if that is refused. */
    JsonNode json(Gleitwerk gleitwerk, String contract) {
        return AnyContract.parse(new Faults()
                .get(() -> Gleitwerk.toJson(gleitwerk.price(contract, query())))
                .orElse("{}"));
    }

    /** Each price net and gross. */
    String prices(Gleitwerk gleitwerk, String contract) {
        return new Faults()
                .get(() -> gleitwerk.price(contract, query()).prices().stream()
                        .map(price -> price.net() + "," + price.gross())
                        .collect(Collectors.joining(" ")))
                .orElse(REFUSED);
    }

    /** Net, VAT and gross. */
    String bill(Gleitwerk gleitwerk, String contract) {
        return new Faults()
                .get(() -> gleitwerk.bill(contract, query(), Consumption.of(day, lastDay, BigDecimal.valueOf(kWh))))
                .map(bill -> bill.net() + "," + bill.vat() + "," + bill.gross())
                .orElse(REFUSED);
    }

    String pricesAndBill(Gleitwerk gleitwerk, String contract) {
        return prices(gleitwerk, contract) + " " + bill(gleitwerk, contract);
    }
}
