import gleitwerk.Gleitwerk;
import gleitwerk.audit.CheckReport;
import gleitwerk.billing.Bill;
import gleitwerk.billing.Consumption;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.PricePeriod;
import gleitwerk.pricing.Query;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;

/**
 * A program written against release 0.1.0. It uses every member of that release's surface, each with its released
 * type, on the frozen workspace in src/test/resources/released, whose rules use the surface for .drl files.
 */
public final class Consumer {
    /** XStream, of which Java 24 and later warn, and what only the command line and the workbench need. */
    private static final List<String> UNWANTED = List.of(
            "com/thoughtworks/xstream/XStream.class",
            "picocli/CommandLine.class",
            "io/javalin/Javalin.class",
            "org/eclipse/jetty/server/Server.class",
            "org/apache/pdfbox/pdmodel/PDDocument.class",
            "org/dhatim/fastexcel/Workbook.class",
            "org/apache/poi/hssf/usermodel/HSSFWorkbook.class",
            "org/apache/logging/log4j/LogManager.class");

    /** Takes the first frozen workspace, the second release's frozen folder, and a folder for compiled rules. */
    public static void main(String[] args) {
        Path workspace = Path.of(args[0]);
        List<String> contracts = Gleitwerk.open(workspace).contracts();
        expect("[chain, notation, town, windows, link, moves, neutral, restate]", contracts);

        Gleitwerk gleitwerk = Gleitwerk.open(workspace, Path.of(args[2]));
        prices(gleitwerk);
        queries(gleitwerk);
        history(gleitwerk);
        bill(gleitwerk);
        check(gleitwerk);
        refusal(gleitwerk);
        SecondRelease.ask(Path.of(args[1]), Path.of(args[2]));
        System.out.println("The Java surface answers as released.");

        ClassLoader loader = Consumer.class.getClassLoader();
        expect("[]", UNWANTED.stream().filter(name -> loader.getResource(name) != null).toList());
    }

    private static void prices(Gleitwerk gleitwerk) {
        Calculation calculation = gleitwerk.price("town", day("2021-11-15"));
        List<PriceInForce> prices = calculation.prices();
        LocalDate day = calculation.day();
        expect("2021-11-15 6", day, prices.size());

        PriceInForce price = calculation.price("AP");
        String name = price.name();
        BigDecimal net = price.net();
        BigDecimal gross = price.gross();
        String unit = price.unit();
        LocalDate validFrom = price.validFrom();
        LocalDate adjustment = price.adjustment();
        boolean provisional = price.isProvisional();
        expect("AP 7.197 8.56 ct/kWh 2021-10-01 2021-07-01 false", name, net, gross, unit, validFrom, adjustment, provisional);
        expect("true", Gleitwerk.explain(calculation).contains("7.197"));
        expect("true", Gleitwerk.toJson(calculation).contains("\"7.197\""));
    }

    private static void queries(Gleitwerk gleitwerk) {
        Query own = Query.on(day("2021-06-01")).set("GP0", "38,00").set("L0", new BigDecimal("20"));
        LocalDate day = own.day();
        expect("2021-06-01 39.62", day, gleitwerk.price("town", own).price("GP").net());
        expect("40.95", gleitwerk.price("town", Query.on(day).startingOn(day("2021-03-15"))).price("GP").net());
        expect("0.0807", gleitwerk.price("chain", Query.on(day("2022-01-01")).asOf(day("2022-12-31"))).price("AP").net());
    }

    private static void history(Gleitwerk gleitwerk) {
        List<PricePeriod> periods = gleitwerk.history("town", Query.on(day("2021-01-01")), day("2021-12-31"));
        LocalDate from = periods.get(1).from();
        LocalDate to = periods.get(1).to();
        Calculation calculation = periods.get(1).calculation();
        expect("3 2021-07-01 2021-09-30 7.138", periods.size(), from, to, calculation.price("AP").net());
    }

    private static void bill(Gleitwerk gleitwerk) {
        Consumption consumption = Consumption.of(day("2020-01-01"), day("2020-12-31"), new BigDecimal("27000"))
                .withReading(day("2020-07-01"), new BigDecimal("16000"));
        Bill bill = gleitwerk.bill("town", Query.on(day("2020-01-01")), consumption);
        BigDecimal net = bill.net();
        BigDecimal vat = bill.vat();
        BigDecimal gross = bill.gross();
        expect("2664.53 470.52 3135.05", net, vat, gross);

        List<Bill.Line> lines = bill.lines();
        String name = lines.get(0).name();
        LocalDate from = lines.get(0).from();
        LocalDate to = lines.get(0).to();
        BigDecimal amount = lines.get(0).net();
        expect("AP 2020-01-01 2020-06-30 1000.00", name, from, to, amount);
    }

    private static void check(Gleitwerk gleitwerk) {
        CheckReport report = gleitwerk.check();
        List<CheckReport.Result> results = report.results();
        List<Diagnostic> faults = report.faults();
        List<Diagnostic> warnings = report.warnings();
        boolean passed = report.passed();
        expect("true 4 []", passed, results.size(), faults);
        expect("true", warnings.stream().anyMatch(warning -> warning.message().contains("the first plain rule")));

        CheckReport.Result result = gleitwerk.check("town", "link").results().get(0);
        String contract = result.contract();
        String name = result.name();
        boolean met = result.passed();
        List<Diagnostic> failures = result.failures();
        expect("town base prices true []", contract, name, met, failures);
    }

    private static void refusal(Gleitwerk gleitwerk) {
        try {
            gleitwerk.price("link", day("2030-01-01"));
            throw new IllegalStateException("a price was given without index values");
        } catch (Refusal refusal) {
            List<Diagnostic> diagnostics = refusal.diagnostics();
            String message = diagnostics.get(0).message();
            String hint = diagnostics.get(0).hint();
            expect("true true", refusal.getMessage().contains(message), refusal.getMessage().contains(hint));

            Location location = diagnostics.get(0).location();
            String file = location.file();
            int line = location.line();
            int column = location.column();
            expect("contracts/changes/link.json 7 16", file, line, column);
        }
    }

    static LocalDate day(String text) {
        return LocalDate.parse(text);
    }

    static void expect(String released, Object... parts) {
        String today = String.join(" ", List.of(parts).stream().map(Object::toString).toList());
        if (!today.equals(released)) {
            throw new IllegalStateException("the release gave " + released + ", but this build gives " + today);
        }
    }
}
