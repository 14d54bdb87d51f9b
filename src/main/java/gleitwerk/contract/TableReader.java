package gleitwerk.contract;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Faults;
import gleitwerk.formula.Formula;
import gleitwerk.formula.Names;
import gleitwerk.formula.Remarks;
import gleitwerk.json.Fields;
import gleitwerk.json.JsonValue;
import gleitwerk.number.Amount;
import gleitwerk.number.Rounding;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a tier or meter table into the term that it stands for. */
final class TableReader {
    private static final int MAX_TIERS = 100;

    private final JsonValue json;
    private final Names names;
    private final Faults faults;
    private final Remarks remarks;

    TableReader(JsonValue json, Names names, Faults faults, Remarks remarks) {
        this.json = json;
        this.names = names;
        this.faults = faults;
        this.remarks = remarks;
    }

    Optional<Term> read(LocalDate since) {
        Fields fields = new Fields(json, say("contract.theTable", json.key()), ContractKeys.TABLE, faults);
        boolean progressive = fields.has("bands");
        if (progressive == fields.has("rows")) {
            throw json.keyFault(say("contract.rowsOrBands", json.key())).refusal();
        }
        String label = fields.text("label");
        Rounding rounding = fields.optional("round", Settings::rounding).orElse(null);
        Optional<Formula> by = fields.required("by", this::formula);
        by.ifPresent(quantity -> quantity.references().forEach(name -> remarks.quantity(name.name())));
        return fields.required(progressive ? "bands" : "rows", list -> tiers(list, progressive))
                .flatMap(tiers -> by.map(quantity -> new Table(quantity, progressive, tiers)))
                .map(table -> new Term(json.key(), json.location(), since, label, table.asFormula(), rounding, table));
    }

    private List<Table.Tier> tiers(JsonValue list, boolean progressive) {

        Faults own = new Faults();
        List<Table.Tier> tiers = new ArrayList<>();
        for (JsonValue element : entries(list)) {
            own.attempt(() -> tier(element, progressive, own).ifPresent(tier -> {
                if (!tiers.isEmpty()) {
                    requireRising(element, tiers.get(tiers.size() - 1).upTo(), tier.upTo());
                }
                tiers.add(tier);
            }));
        }
        own.refuseIfAny();
        return List.copyOf(tiers);
    }

    static List<JsonValue> entries(JsonValue list) {
        if (list.elements().isEmpty() || list.elements().size() > MAX_TIERS) {
            throw list.mustBe(say("contract.someEntries", MAX_TIERS));
        }
        return list.elements();
    }

    static void requireRising(JsonValue entry, @Nullable Amount before, @Nullable Amount upTo) {
        if (before == null || (upTo != null && upTo.value().compareTo(before.value()) <= 0)) {
            throw entry.fault(say("contract.limitsMustRise")).refusal();
        }
    }

    private Optional<Table.Tier> tier(JsonValue element, boolean progressive, Faults own) {
        Fields fields = new Fields(
                element, say("contract.anEntry", json.key()), progressive ? ContractKeys.BAND : ContractKeys.ROW, own);
        if (progressive && fields.has("flat") == fields.has("each")) {
            throw element.fault(say("contract.flatOrEach")).refusal();
        }
        Amount upTo = fields.optional("upTo", limit -> Settings.amount(limit, true, remarks))
                .orElse(null);
        String key = !progressive ? "value" : fields.has("each") ? "each" : "flat";
        return fields.required(key, this::formula).map(amount -> new Table.Tier(upTo, amount, fields.has("each")));
    }

    private Formula formula(JsonValue text) {
        return Settings.formula(text, json.key(), names, remarks);
    }
}
