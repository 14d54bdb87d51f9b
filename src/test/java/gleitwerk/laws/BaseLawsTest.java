package gleitwerk.laws;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gleitwerk.Gleitwerk;
import gleitwerk.Sandbox;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Law 13 of docs/architecture.md: a base is the same whether it is stated as a key or declared as a value. */
class BaseLawsTest {
    private static final int CONTRACTS = 40 * Trials.SCALE;
    private static final int CUSTOMERS = 5;
    private static final List<String> OWNERS =
            List.of("/prices/AP", "/prices/GP", "/prices/M", "/indices/G", "/indices/W", "/indices/L", "/indices/X");

    private final Trials trials = new Trials();
    private final Random random = new Random(13);
    private final Map<String, AnyContract> contracts = new LinkedHashMap<>();
    private Sandbox market;

    @BeforeEach
    void openMarket(@TempDir Path folder) {
        market = Market.in(folder);
    }

    /** A stated first period rules out the one difference that format 1 has, which gets a warning. */
    private AnyContract withKeys() {
        AnyContract contract = AnyContract.of(random);
        contract.at("/indices/G").put("base", 110);
        // An amendment replaces the whole price, and its key with it.
        contract.json.findValues("AP").stream()
                .filter(price -> price.has("formula"))
                .forEach(price -> ((ObjectNode) price).put("base", new BigDecimal("8.125")));
        contract.at("/tables").remove("AP0");
        String firstPeriod = random.nextBoolean() ? "base" : "indexed";
        contract.json.findParents("unit").forEach(price -> ((ObjectNode) price).put("firstPeriod", firstPeriod));
        return contract;
    }

    /** Some of the bases become values, each in the contract or amendment that states it. */
    private AnyContract withValues(AnyContract keys) {
        AnyContract values = keys.copy();
        List<JsonNode> clauses = new ArrayList<>(List.of(values.json));
        values.json.path("amendments").forEach(clauses::add);
        for (JsonNode clause : clauses) {
            for (String owner : OWNERS) {
                if (clause.at(owner) instanceof ObjectNode stated && stated.has("base") && random.nextBoolean()) {
                    ((ObjectNode) clause).withObjectProperty("values").set(nameOfBase(owner), stated.remove("base"));
                }
            }
        }
        return values;
    }

    private static String nameOfBase(String owner) {
        return owner.substring(owner.lastIndexOf('/') + 1) + "0";
    }

    private void write(String id, String text) {
        market.write("contracts/" + id + ".json", text);
    }

    private void agree() {
        Gleitwerk gleitwerk = Gleitwerk.open(market.root());
        contracts.forEach((id, contract) -> {
            for (int i = 0; i < CUSTOMERS; i++) {
                AnyCustomer customer = AnyCustomer.of(random, contract);
                trials.same(
                        customer.pricesAndBill(gleitwerk, id + "-values"),
                        customer.pricesAndBill(gleitwerk, id + "-keys"),
                        () -> customer + "\n" + contract.text() + "\n"
                                + market.read("contracts/" + id + "-values.json"));
            }
        });
        trials.hadFigures(100);
    }

    @Test
    void inOneFile() {
        for (int i = 0; i < CONTRACTS; i++) {
            AnyContract keys = withKeys();
            contracts.put("c" + i, keys);
            write("c" + i + "-keys", keys.text());
            write("c" + i + "-values", withValues(keys).text());
        }
        agree();
    }

    @Test
    void inAVariantThatStatesItInEitherWay() {
        for (int i = 0; i < CONTRACTS; i++) {
            AnyContract keys = withKeys();
            keys.json.remove("amendments");
            contracts.put("c" + i, keys);
            write("keys" + i, keys.text());
            write("values" + i, withValues(keys).text());

            String owner = OWNERS.get(random.nextInt(OWNERS.size()));
            ObjectNode byKey = AnyContract.parse("{ \"format\": 1 }");
            ObjectNode byValue = byKey.deepCopy();
            byKey.withObject(JsonPointer.compile(owner)).put("base", 77);
            byValue.withObjectProperty("values").put(nameOfBase(owner), 77);
            write("c" + i + "-keys", byKey.put("basedOn", "keys" + i).toString());
            write(
                    "c" + i + "-values",
                    (random.nextBoolean() ? byKey : byValue)
                            .put("basedOn", "values" + i)
                            .toString());
        }
        agree();
    }
}
