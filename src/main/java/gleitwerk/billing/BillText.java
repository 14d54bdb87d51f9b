package gleitwerk.billing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gleitwerk.json.JsonOutput;
import gleitwerk.number.Amount;
import gleitwerk.number.Currency;
import gleitwerk.number.Rounding;
import gleitwerk.report.Columns;
import gleitwerk.report.DiagnosticJson;
import gleitwerk.report.PriceJson;
import gleitwerk.series.Footing;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;

/** Bills for a terminal and as JSON. */
public final class BillText {
    private static final Rounding SHOWN_TIME = Rounding.to(6);

    private BillText() {}

    public static String of(Bill bill) {
        Consumption used = bill.consumption();
        Columns table = new Columns("llllrr");
        for (Bill.Part part : bill.parts()) {
            String span = part.from() + " to " + part.to();
            for (Bill.Line line : bill.lines().stream()
                    .filter(line -> line.part().equals(part))
                    .toList()) {
                table.add(
                        span,
                        line.name(),
                        line.rate() + " " + line.price().unit() + (line.charged() ? " (as charged)" : ""),
                        factors(line),
                        line.vatPercent() + " %",
                        line.amount().toString());
                span = "";
            }
        }
        table.add("").add("Net", "", "", "", "", bill.net().toPlainString());
        bill.taxes()
                .forEach(tax -> table.add(
                        "VAT",
                        "",
                        "",
                        "on " + tax.net(),
                        tax.percent() + " %",
                        tax.vat().toString()));
        table.add("Gross", "", "", "", bill.currency().name(), bill.gross().toPlainString());
        return bill.contract() + ": " + used.kWh() + " kWh from " + used.from() + " to " + used.to() + "\n\n" + table
                + "\n"
                + bill.mixedPrice(bill.net())
                        .map(net -> "Mixed price: " + net + " " + bill.mixedUnit() + " net, "
                                + bill.mixedPrice(bill.gross()).orElseThrow() + " gross\n")
                        .orElse("")
                + (bill.departure() == null
                        ? ""
                        : bill.byClause()
                                .map(clause -> byClause(bill, clause))
                                .orElse(
                                        "Charged prices are billed; the stored index values do not give the clause's.\n"))
                + (bill.parts().stream().allMatch(Bill.Part::measured)
                        ? ""
                        : "Where no reading divides the consumption, the seasonal shares do.\n")
                + switch (bill.footing()) {
                    case FIRM -> "";
                    case PROVISIONAL -> "A price rests on a provisional index value.\n";
                    case ASSUMED -> "This is a forecast: a price rests on an assumed index value.\n";
                };
    }

    private static String byClause(Bill bill, Bill clause) {
        BigDecimal more = bill.gross().subtract(clause.gross());
        return "By the clause: " + clause.net().toPlainString() + " " + bill.currency() + " net, "
                + clause.gross().toPlainString() + " gross"
                + (clause.footing() == Footing.FIRM
                        ? ""
                        : " (" + clause.footing().key() + ")")
                + ". The charged prices cost " + more.abs().toPlainString() + " " + bill.currency()
                + (more.signum() < 0 ? " less" : " more") + ", gross.\n";
    }

    private static String factors(Bill.Line line) {
        Unit unit = Unit.of(line.price());
        String quantity = line.quantity() == null ? "" : ("× " + line.quantity() + " " + unit.measure()).strip();
        Amount time = line.time();
        return time == null
                ? quantity
                : (quantity + " × " + (time.value().fits(SHOWN_TIME.digits()) ? time : time.value())
                                + (unit.basis() == Unit.Basis.YEAR ? " a" : " months"))
                        .strip();
    }

    public static String cases(Map<Standards.Case, Bill> bills) {
        Bill any = bills.values().iterator().next();
        Columns table = new Columns("lrrrrrr")
                .add(
                        "standard case",
                        "kW",
                        "kWh",
                        "net " + any.currency(),
                        "gross " + any.currency(),
                        "net " + any.mixedUnit(),
                        "gross " + any.mixedUnit());
        bills.forEach((standard, bill) -> table.add(
                standard.name(),
                standard.kW().toString(),
                bill.consumption().kWh().toString(),
                bill.net().toPlainString(),
                bill.gross().toPlainString(),
                bill.mixedPrice(bill.net()).map(Amount::toString).orElse(""),
                bill.mixedPrice(bill.gross()).map(Amount::toString).orElse("")));
        return table.toString();
    }

    public static ObjectNode json(Bill bill) {
        Consumption used = bill.consumption();
        ObjectNode json = JsonOutput.object()
                .put("contract", bill.contract())
                .put("from", used.from().toString())
                .put("to", used.to().toString())
                .put("kWh", used.kWh().plain());
        json.set(
                "parts",
                JsonOutput.list(bill.parts().stream()
                        .map(part -> JsonOutput.object()
                                .put("from", part.from().toString())
                                .put("to", part.to().toString())
                                .put("kWh", part.kWh().plain())
                                .put("measured", part.measured()))));
        json.set("lines", JsonOutput.list(bill.lines().stream().map(BillText::json)));
        json.set(
                "taxes",
                JsonOutput.list(bill.taxes().stream()
                        .map(tax -> JsonOutput.object()
                                .put("percent", tax.percent().plain())
                                .put("net", tax.net().plain())
                                .put("vat", tax.vat().plain()))));
        json.put("net", bill.net().toPlainString())
                .put("vat", bill.vat().toPlainString())
                .put("gross", bill.gross().toPlainString());
        bill.mixedPrice(bill.net())
                .ifPresent(net -> json.putObject("mixedPrice")
                        .put("net", net.plain())
                        .put(
                                "gross",
                                bill.mixedPrice(bill.gross()).orElseThrow().plain())
                        .put("unit", bill.mixedUnit()));
        bill.byClause()
                .ifPresent(clause -> PriceJson.marked(
                        json.putObject("byClause")
                                .put("net", clause.net().toPlainString())
                                .put("vat", clause.vat().toPlainString())
                                .put("gross", clause.gross().toPlainString()),
                        clause.footing()));
        if (bill.currency() != Currency.EUR) {
            json.put("currency", bill.currency().name());
        }
        DiagnosticJson.withWarnings(json, bill.warnings());
        return PriceJson.marked(json, bill.footing());
    }

    private static ObjectNode json(Bill.Line line) {
        ObjectNode json = JsonOutput.object()
                .put("price", line.name())
                .put("from", line.from().toString())
                .put("to", line.to().toString())
                .put("rate", line.rate().plain())
                .put("unit", line.price().unit());
        Optional.ofNullable(line.quantity()).ifPresent(quantity -> json.put("quantity", quantity.plain()));
        Optional.ofNullable(line.time())
                .ifPresent(time ->
                        json.put(Unit.of(line.price()).basis() == Unit.Basis.YEAR ? "years" : "months", time.plain()));
        return json.put("net", line.amount().plain())
                .put("vatPercent", line.vatPercent().plain());
    }

    public static ArrayNode json(Map<Standards.Case, Bill> bills) {
        return JsonOutput.list(bills.entrySet().stream()
                .map(entry -> JsonOutput.object()
                        .put("case", entry.getKey().name())
                        .put("kW", entry.getKey().kW().plain())
                        .<ObjectNode>setAll(json(entry.getValue()))));
    }
}
