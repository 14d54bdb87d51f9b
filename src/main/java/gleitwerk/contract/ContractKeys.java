package gleitwerk.contract;

import java.util.List;

/** The keys of the contract format. A test holds the JSON Schema to these lists. */
final class ContractKeys {
    static final List<String> SECTIONS = List.of("values", "indices", "tables", "terms", "prices");

    static final String DESCRIPTION = "description";
    static final List<String> AMENDMENT = List.of(DESCRIPTION, "values", "indices", "tables", "terms", "prices");

    static final List<String> CONTRACT = List.of(
            "$schema",
            "format",
            "basedOn",
            "title",
            "source",
            DESCRIPTION,
            "start",
            "end",
            "adjusts",
            "vat",
            "calculatedAfter",
            "rebasing",
            "proRata",
            "seasonalShares",
            "billVat",
            "values",
            "indices",
            "tables",
            "terms",
            "prices",
            "amendments",
            "charged",
            "accepted",
            "checks");
    static final List<String> INDEX = List.of(
            "label", "source", DESCRIPTION, "series", "baseYear", "window", "round", "base", "basePeriod", "role");
    static final List<String> TERM = List.of("label", DESCRIPTION, "formula", "round");
    static final List<String> TABLE = List.of("label", DESCRIPTION, "by", "rows", "bands", "round");
    static final List<String> ROW = List.of("upTo", "value");
    static final List<String> BAND = List.of("upTo", "flat", "each");
    static final List<String> PRICE = List.of(
            "label",
            DESCRIPTION,
            "formula",
            "base",
            "unit",
            "round",
            "grossRound",
            "grossFrom",
            "vat",
            "firstPeriod",
            "adjusts",
            "billed",
            "proRata",
            "quantity",
            "months",
            "by",
            "rows",
            "bands");
    static final List<String> TIER = List.of("upTo", "base", "label", "unit");
    static final List<String> ROUNDING = List.of("digits", "mode");
    static final List<String> CHECK = List.of("name", "on", "asOf", "given", "expect", "expectError", "settled");

    private ContractKeys() {}
}
