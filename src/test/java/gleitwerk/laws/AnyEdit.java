package gleitwerk.laws;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** One edit of a generated contract, of the kind that leaves its own prices alone or nearly so. */
final class AnyEdit {
    private static final List<Consumer<AnyContract>> ALL = List.of(
            edited -> ((ObjectNode) edited.json.at("/tables/T/rows/2")).put("value", 1200),
            edited -> ((ObjectNode) edited.json.at("/tables/T/rows/0")).put("upTo", 22),
            edited -> edited.at("/values").put("kW", 21),
            edited -> edited.at("/values").put("kWh", 31_000),
            edited -> edited.at("/prices/GP").put("quantity", "T"),
            edited -> edited.at("/prices/M").put("billed", false),
            edited -> edited.json.put("proRata", "months"),
            edited -> edited.json.put("billVat", "period-end"),
            edited -> IntStream.rangeClosed(1, 12).forEach(edited.json.putArray("seasonalShares")::add),
            edited -> reword(edited, "50000", "40000"),
            edited -> reword(edited, "max(7", "max(6"),
            edited -> edited.at("/indices/W").put("base", new BigDecimal("120.001")),
            edited -> edited.at("/indices/L").put("base", 101),
            edited -> edited.at("/indices/X").put("round", 3),
            edited -> edited.at("/indices/G").put("round", 2),
            edited -> edited.at("/charged/" + Market.FIRST.plusYears(1)).put("AP", 8),
            edited -> edited.at("/prices/AP").put("label", "Arbeitspreis"),
            edited -> edited.at("/prices/AP").put("firstPeriod", "indexed"),
            edited -> edited.at("/prices/GP").put("vat", new BigDecimal("0.19")),
            edited -> edited.at("/prices/M").putArray("months").add(11).add(12),
            edited -> edited.at("/prices/M").putArray("adjusts").add("01-01").add("07-01"),
            edited -> edited.json.put("end", "2023-06-30"),
            edited -> edited.json.put("calculatedAfter", "P1M"),
            edited -> edited.json
                    .at("/prices/Z")
                    .findParents("upTo")
                    .forEach(tier -> ((ObjectNode) tier).put("upTo", 60_000)),
            AnyEdit::bandsToRows,
            edited -> edited.json.setAll(edited.withTerms().json));

    private AnyEdit() {}

    static AnyContract of(AnyContract contract, Random random) {
        AnyContract edited = contract.copy();
        ALL.get(random.nextInt(ALL.size())).accept(edited);
        return edited;
    }

    private static void reword(AnyContract edited, String old, String replacement) {
        ObjectNode price = edited.at("/prices/AP");
        price.put("formula", price.get("formula").asText().replace(old, replacement));
    }

    private static void bandsToRows(AnyContract edited) {
        if (edited.json.at("/prices/Z") instanceof ObjectNode price && price.has("bands")) {
            price.set("rows", price.remove("bands"));
        }
    }
}
