package gleitwerk.web.editor;

import gleitwerk.contract.Contract;
import java.util.List;
import java.util.Optional;

/** Adds and removes the tiers of a price. */
final class TierEdits {
    private static final List<String> KINDS = List.of("bands", "rows");

    private TierEdits() {}

    static Optional<Place> listOf(Place price, DraftText draft) {
        return KINDS.stream().map(price::at).filter(draft::has).findFirst();
    }

    /** The base price becomes that of the first of two tiers. */
    static DraftText add(DraftText draft, Place price) {
        Place list = listOf(price, draft).orElse(null);
        if (list == null) {
            String first = "{ \"upTo\": \"\", \"base\": "
                    + draft.written(price.at("base")).orElse("\"\"") + " }";
            return draft.setText(price.at("by"), Contract.CAPACITY)
                    .set(price.at("bands"), "[\n  " + first + ",\n  { \"base\": \"\" }\n]")
                    .remove(price.at("base"));
        }
        Place last = list.at(draft.children(list).size() - 1);
        DraftText limited = draft.has(last) && !draft.has(last.at("upTo")) ? draft.setText(last.at("upTo"), "") : draft;
        return limited.append(list, "{ \"base\": \"\" }");
    }

    /** If the open-ended tier goes, the one below takes its place. A single tier is a plain base price again. */
    static DraftText remove(DraftText draft, Place tier) {
        if (tier.steps().size() != 4 || !draft.has(tier)) {
            throw Edits.unknown(tier.path());
        }
        Place list = tier.parent();
        DraftText left = draft.remove(tier);
        int count = left.children(list).size();
        if (!draft.has(tier.at("upTo"))) {
            left = left.remove(list.at(count - 1).at("upTo"));
        }
        Place first = list.at(0);
        if (count > 1 || left.has(first.at("upTo")) || left.has(first.at("unit"))) {
            return left;
        }
        String base = left.written(first.at("base")).orElse("\"\"");
        // In a variant, the list of the other kind may come to light.
        return left.remove(list)
                .remove(list.beside("bands"))
                .remove(list.beside("rows"))
                .remove(list.beside("by"))
                .set(list.beside("base"), base);
    }

    static DraftText chargeAs(DraftText draft, Place price, String kind) {
        Place list = listOf(price, draft).filter(found -> KINDS.contains(kind)).orElseThrow(() -> Edits.unknown(kind));
        return draft.renameList(list, kind);
    }
}
