package gleitwerk.laws;

import com.fasterxml.jackson.databind.JsonNode;
import gleitwerk.Gleitwerk;
import gleitwerk.Sandbox;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Laws 1 to 4 of docs/architecture.md: two ways to say the same thing give the same figures. They use only the facade. */
class ContractLawsTest {
    private static final int CONTRACTS = 75 * Trials.SCALE;
    private static final int CUSTOMERS = 5;

    private final Trials trials = new Trials();
    private Sandbox market;
    private Gleitwerk gleitwerk;
    private int stored;

    @BeforeEach
    void openMarket(@TempDir Path folder) {
        market = Market.in(folder);
        gleitwerk = Gleitwerk.open(folder);
    }

    private String store(AnyContract contract) {
        String file = "contracts/c" + stored++ + ".json";
        return market.write(file, contract.text()).path(file);
    }

    private void agree(AnyContract one, AnyContract other, List<AnyCustomer> customers) {
        String first = store(one);
        String second = store(other);
        for (AnyCustomer customer : customers) {
            trials.same(
                    customer.pricesAndBill(gleitwerk, second),
                    customer.pricesAndBill(gleitwerk, first),
                    () -> customer + "\n" + one.text() + "\n" + other.text());
        }
    }

    /** Some are asked about on the very day of a charged price. */
    private static List<AnyCustomer> customers(Random random, AnyContract contract) {
        List<AnyCustomer> customers = new ArrayList<>();
        for (int i = 0; i < CUSTOMERS; i++) {
            customers.add(AnyCustomer.of(random, contract));
        }
        contract.json
                .path("charged")
                .fieldNames()
                .forEachRemaining(
                        day -> customers.add(AnyCustomer.of(random, contract).on(LocalDate.parse(day), 200)));
        return customers;
    }

    @Test
    void overridingANameWithTheValueThatItHasChangesNothing() {
        Random random = new Random(1);
        for (int i = 0; i < CONTRACTS; i++) {
            AnyContract contract = AnyContract.of(random);
            String file = store(contract);
            for (AnyCustomer customer : customers(random, contract)) {
                String usual = customer.pricesAndBill(gleitwerk, file);
                if (!usual.contains(AnyCustomer.REFUSED)) {
                    valuesOf(contract, file, customer)
                            .forEach((name, value) -> trials.same(
                                    customer.with(name, value).pricesAndBill(gleitwerk, file),
                                    usual,
                                    () -> name + "=" + value + " for " + customer + "\n" + contract.text()));
                }
            }
        }
        trials.hadFigures(1000);
    }

    /** A base has its value at the start, a reading or result on the day, and a value must have only one. */
    private Map<String, String> valuesOf(AnyContract contract, String file, AnyCustomer customer) {
        JsonNode today = customer.json(gleitwerk, file);
        JsonNode first = customer.on(customer.start(), 0).json(gleitwerk, file);
        Map<String, String> values =
                new TreeMap<>(Map.of("start", customer.start().toString(), "kW", "20"));
        values.put("w", contract.json.at("/values/w").asText());
        // A bill has another price than the day's if that depends on the consumption.
        values.put(
                "AP",
                contract.text().contains("if(kWh")
                        ? ""
                        : today.at("/prices/AP/net").asText());
        values.put("GP", today.at("/prices/GP/net").asText());
        values.put("AP0", first.at("/prices/AP/base").asText());
        values.put("GP0", first.at("/prices/GP/base").asText());
        values.put("W0", first.at("/indices/W/base").asText());
        if (!customer.own().containsKey("start")) {
            values.put("G0", first.at("/indices/G/base").asText());
        }
        // Where prices with different days read one name, or one of them starts afresh, it has two values.
        boolean afresh = today.findValuesAsText("validFrom").stream().anyMatch(contract.json.path("amendments")::has);
        if (!today.toString().contains("@") && !afresh) {
            values.put("F", today.at("/terms/F").asText());
            values.put("L", today.at("/indices/L/value").asText());
            // An own base value that is given together with its reading is no longer the one of the start.
            values.put(
                    "G",
                    customer.own().containsKey("G0")
                            ? ""
                            : today.at("/indices/G/value").asText());
            // Two chains can share an adjustment without sharing the one before.
            values.put(
                    "prev(G)",
                    contract.text().contains("prev(Z)")
                            ? ""
                            : today.at("/indices/G/previous").asText());
        }
        values.values().removeIf(String::isEmpty);
        values.keySet().removeAll(customer.own().keySet());
        return values;
    }

    @Test
    void movingPartOfAFormulaIntoATermChangesNoPriceOrBill() {
        Random random = new Random(2);
        for (int i = 0; i < CONTRACTS; i++) {
            AnyContract contract = AnyContract.of(random);
            agree(contract, contract.withTerms(), customers(random, contract));
        }
        trials.hadFigures(250);
    }

    @Test
    void recordingTheClausesPriceAsChargedChangesNothing() {
        Random random = new Random(3);
        for (int i = 0; i < 2 * CONTRACTS; i++) {
            AnyContract contract = AnyContract.of(random);
            String file = store(contract);
            String price = AnyCustomer.PRICES.get(random.nextInt(2));
            AnyCustomer usual = new AnyCustomer(Map.of(), contract.start(), contract.day(), Market.LAST, 0);
            JsonNode found = usual.json(gleitwerk, file).at("/prices/" + price);
            if (found.has("net") && !found.has("charged")) {
                String day = random.nextBoolean()
                        ? found.get("validFrom").asText()
                        : usual.day().toString();
                AnyContract recorded = contract.copy();
                recorded.at("/charged/" + day).put(price, found.get("net").asText());
                agree(
                        contract,
                        recorded,
                        customers(random, contract).stream()
                                .filter(customer -> !takesOwnBaseAsNew(customer, price, contract))
                                .toList());
            }
        }
        trials.hadFigures(400);
    }

    /** The law's one exception. With an own start or an amendment, the contract's base price may be another. */
    private static boolean takesOwnBaseAsNew(AnyCustomer customer, String price, AnyContract contract) {
        String own = customer.own().get(price + "0");
        boolean isTheContracts =
                contract.json.at("/prices/" + price + "/base").asText().equals(own)
                        && !customer.own().containsKey("start")
                        && !contract.json.has("amendments");
        return contract.json.path("rebasing").asText().equals("neutral") && own != null && !isTheContracts;
    }

    @Test
    void aTierIsThePriceThatItWouldBeByItself() {
        Random random = new Random(5);
        for (int i = 0; i < 2 * CONTRACTS; i++) {
            AnyContract tiered = AnyContract.of(random);
            if (tiered.json.get("prices").has("Z")) {
                AnyContract plain = tiered.copy();
                plain.at("/prices/Z").put("base", new BigDecimal("1.5")).remove(List.of("by", "rows", "bands"));
                String first = store(tiered);
                String second = store(plain);
                for (AnyCustomer customer : customers(random, tiered)) {
                    trials.same(
                            customer.json(gleitwerk, first)
                                    .at("/prices/Z/tiers/1/gross")
                                    .asText(AnyCustomer.REFUSED),
                            customer.json(gleitwerk, second)
                                    .at("/prices/Z/gross")
                                    .asText(AnyCustomer.REFUSED),
                            () -> customer + "\n" + tiered.text());
                }
            }
        }
        trials.hadFigures(125);
    }

    @Test
    void aDatedValueAndAnAmendmentThatSetsItAgree() {
        Random random = new Random(4);
        for (int i = 0; i < CONTRACTS; i++) {
            AnyContract amended = AnyContract.of(random);
            String name = random.nextBoolean() ? "w" : "kW";
            amended.at("/values").put(name, 20);
            amended.at("/terms/F").put("formula", "0.8 G/G0 + 0.2 W/W0 + (%s - 20)/100".formatted(name));
            AnyContract dated = amended.copy();
            LocalDate day = amended.day();
            amended.at("/amendments/" + day + "/values").put(name, 35);
            dated.at("/values").putObject(name).put("2010-01-01", 20).put(day.toString(), 35);
            agree(dated, amended, customers(random, dated));
        }
        trials.hadFigures(250);
    }
}
