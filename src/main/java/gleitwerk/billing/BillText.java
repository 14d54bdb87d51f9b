package gleitwerk.billing;

import static gleitwerk.message.Message.say;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gleitwerk.contract.Unit;
import gleitwerk.json.JsonOutput;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.number.Currency;
import gleitwerk.number.Rounding;
import gleitwerk.report.Columns;
import gleitwerk.report.DiagnosticJson;
import gleitwerk.report.FigureText;
import gleitwerk.report.PriceJson;
import gleitwerk.series.Footing;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Bills for a terminal and as JSON. */
public final class BillText {
    private static final Rounding SHOWN_TIME = Rounding.to(6);

    private BillText() {}

    public static Text of(Bill bill) {
        Consumption used = bill.consumption();
        Text heading = say("billText.heading", bill.contract(), used.kWh(), used.from(), used.to());
        return voice -> heading.in(voice) + "\n\n" + table(bill).in(voice) + "\n"
                + notes(bill).stream().map(note -> note.in(voice) + "\n").collect(Collectors.joining());
    }

    private static Columns table(Bill bill) {
        Columns table = new Columns("llllrr");
        for (Bill.Part part : bill.parts()) {
            Text span = say("common.span", part.from(), part.to());
            for (Bill.Line line : bill.lines().stream()
                    .filter(line -> line.part().equals(part))
                    .toList()) {
                Text rate = FigureText.inUnit(line.rate(), line.price().unit());
                table.add(
                        span,
                        line.name(),
                        line.charged() ? say("billText.asCharged", rate) : rate,
                        factors(line),
                        FigureText.percent(line.vatPercent()),
                        line.amount());
                span = Text.NONE;
            }
        }
        table.add("").add(say("billText.net"), "", "", "", "", bill.net());
        bill.taxes()
                .forEach(tax -> table.add(
                        say("billText.vat"),
                        "",
                        "",
                        say("billText.taxed", tax.net()),
                        FigureText.percent(tax.percent()),
                        tax.vat()));
        return table.add(say("billText.gross"), "", "", "", bill.currency(), bill.gross());
    }

    private static List<Text> notes(Bill bill) {
        List<Text> notes = new ArrayList<>();
        bill.mixedPrice(bill.net())
                .ifPresent(net -> notes.add(say(
                        "billText.mixedPrice",
                        net,
                        bill.mixedUnit(),
                        bill.mixedPrice(bill.gross()).orElseThrow())));
        if (bill.departure() != null) {
            notes.add(bill.byClause().map(clause -> byClause(bill, clause)).orElse(say("billText.onlyCharged")));
        }
        if (!bill.parts().stream().allMatch(Bill.Part::measured)) {
            notes.add(say("billText.apportioned"));
        }
        if (bill.footing() != Footing.FIRM) {
            notes.add(bill.footing() == Footing.ASSUMED ? say("billText.assumed") : say("billText.provisional"));
        }
        return notes;
    }

    private static Text byClause(Bill bill, Bill clause) {
        Text totals = say("billText.byClause", clause.net(), bill.currency(), clause.gross());
        Text marked = switch (clause.footing()) {
            case FIRM -> totals;
            case PROVISIONAL -> say("worksheet.withRemark", totals, say("priceText.provisional"));
            case ASSUMED -> say("worksheet.withRemark", totals, say("priceText.assumed"));
        };
        BigDecimal more = bill.gross().subtract(clause.gross());
        return more.signum() < 0
                ? say("billText.costsLess", marked, more.abs(), bill.currency())
                : say("billText.costsMore", marked, more, bill.currency());
    }

    private static Text factors(Bill.Line line) {
        Unit unit = Unit.of(line.price());
        Text quantity = line.quantity() == null ? Text.NONE : Text.sentences("×", line.quantity(), unit.measure());
        Amount time = line.time();
        if (time == null) {
            return quantity;
        }
        Object share = time.value().fits(SHOWN_TIME.digits()) ? time : time.value();
        return Text.sentences(
                quantity,
                "×",
                unit.basis() == Unit.Basis.YEAR ? say("billText.years", share) : say("billText.months", share));
    }

    public static Text cases(Map<Standards.Case, Bill> bills) {
        Bill any = bills.values().iterator().next();
        Columns table = new Columns("lrrrrrr")
                .add(
                        say("billText.standardCase"),
                        "kW",
                        "kWh",
                        say("billText.netIn", any.currency()),
                        say("billText.grossIn", any.currency()),
                        say("billText.netIn", any.mixedUnit()),
                        say("billText.grossIn", any.mixedUnit()));
        bills.forEach((standard, bill) -> table.add(
                standard.title(),
                standard.kW(),
                bill.consumption().kWh(),
                bill.net(),
                bill.gross(),
                FigureText.ifAny(bill.mixedPrice(bill.net()).orElse(null)),
                FigureText.ifAny(bill.mixedPrice(bill.gross()).orElse(null))));
        return table;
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
