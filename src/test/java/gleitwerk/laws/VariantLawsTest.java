package gleitwerk.laws;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gleitwerk.Gleitwerk;
import gleitwerk.Sandbox;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Any contract can be written as a variant of any other, through two levels, and then prices like its written-out copy. */
class VariantLawsTest {
    private static final int FAMILIES = 80 * Trials.SCALE;
    private static final int CUSTOMERS = 5;
    private static final List<String> SECTIONS = List.of("values", "indices", "tables", "terms", "prices");
    /** Keys that a variant must state even where they are the parent's. */
    private static final Set<String> RESTATED = Set.of("format", "charged");

    @Test
    void aVariantPricesLikeItsWrittenOutCopy(@TempDir Path folder) {
        Sandbox market = Market.in(folder);
        Random random = new Random(9);
        Trials trials = new Trials();
        AnyContract[] copies = new AnyContract[FAMILIES];
        for (int i = 0; i < FAMILIES; i++) {
            AnyContract root = AnyContract.of(random);
            AnyContract middle = AnyContract.of(random);
            copies[i] = AnyContract.of(random);
            market.write("contracts/root" + i + ".json", root.text())
                    .write("contracts/middle" + i + ".json", variant("root" + i, root, middle))
                    .write("contracts/variant" + i + ".json", variant("middle" + i, middle, copies[i]))
                    .write("contracts/copy" + i + ".json", copies[i].text());
        }
        Gleitwerk gleitwerk = Gleitwerk.open(folder);
        for (int i = 0; i < FAMILIES; i++) {
            String variant = "variant" + i;
            gleitwerk.workspace().tariff(variant);
            for (int asked = 0; asked < CUSTOMERS; asked++) {
                AnyCustomer customer = AnyCustomer.of(random, copies[i]);
                trials.same(
                        customer.pricesAndBill(gleitwerk, variant),
                        customer.pricesAndBill(gleitwerk, "copy" + i),
                        () -> customer + "\n" + market.read("contracts/" + variant + ".json"));
            }
        }
        trials.hadFigures(200);
    }

    private static String variant(String parentId, AnyContract parent, AnyContract wanted) {
        ObjectNode inherited = AnyContract.parse(parent.text());
        ObjectNode full = AnyContract.parse(wanted.text());
        inherited.remove(RESTATED);
        takeInPastAmendments(inherited, wanted.start().toString());
        return difference(inherited, full).put("basedOn", parentId).toPrettyString();
    }

    private static void takeInPastAmendments(ObjectNode contract, String start) {
        for (var amendment : List.copyOf(contract.path("amendments").properties())) {
            if (amendment.getKey().compareTo(start) <= 0) {
                SECTIONS.stream()
                        .filter(amendment.getValue()::has)
                        .forEach(section -> contract.withObjectProperty(section)
                                .setAll((ObjectNode) amendment.getValue().get(section)));
                contract.withObjectProperty("amendments").remove(amendment.getKey());
            }
        }
    }

    /** An object that is in both is always mentioned, which is how a variant takes an inherited amendment as it is. */
    private static ObjectNode difference(JsonNode inherited, JsonNode wanted) {
        ObjectNode stated = AnyContract.parse("{}");
        inherited.properties().stream()
                .filter(member -> !wanted.has(member.getKey()))
                .forEach(member -> stated.putNull(member.getKey()));
        for (var member : wanted.properties()) {
            JsonNode before = inherited.path(member.getKey());
            if (before.isObject() && member.getValue().isObject()) {
                stated.set(member.getKey(), difference(before, member.getValue()));
            } else if (!before.equals(member.getValue())) {
                stated.set(member.getKey(), member.getValue());
            }
        }
        // Another series needs its base value said again.
        if (stated.has("series") && wanted.has("base")) {
            stated.set("base", wanted.get("base"));
        }
        return stated;
    }
}
