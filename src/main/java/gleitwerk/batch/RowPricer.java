package gleitwerk.batch;

import gleitwerk.billing.Bill;
import gleitwerk.billing.Biller;
import gleitwerk.billing.Consumption;
import gleitwerk.billing.Quote;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Customer;
import gleitwerk.engine.Tariff;
import gleitwerk.memo.Memo;
import gleitwerk.number.Amount;
import gleitwerk.number.DecimalSign;
import gleitwerk.series.Footing;
import gleitwerk.table.Row;
import gleitwerk.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns one row of a customer list into its rows of results. It is safe for many threads. */
final class RowPricer {
    private final CustomerList list;
    private final Workspace workspace;
    private final BatchOptions options;
    private final @Nullable FigureColumn consumption;

    private final Memo<String, Target> targets = new Memo<>(20_000);
    private final Biller biller = new Biller();
    private final Set<String> provisional = ConcurrentHashMap.newKeySet();

    RowPricer(CustomerList list, Workspace workspace, BatchOptions options) {
        this.list = list;
        this.workspace = workspace;
        this.options = options;
        this.consumption = list.figures.stream()
                .filter(figures -> figures.column.name().equals(ListWords.CONSUMPTION))
                .findFirst()
                .orElse(null);
    }

    static List<String> headings(BatchOptions options) {
        List<String> own = options.bills()
                ? List.of("customer", "contract", "from", "to", "kWh", "net", "vat", "gross")
                : List.of("customer", "contract", "price", "net", "gross", "unit");
        return Stream.concat(own.stream(), options.list().kept().stream()).toList();
    }

    /** The contracts of which a price rested on a provisional index value. */
    Set<String> provisional() {
        return provisional;
    }

    /** Each result is a list of texts and {@link Amount}s. */
    List<List<Object>> price(Row row) {
        list.requireComplete(row);
        String id = list.contractOf(row);
        Target target = targets.get(id, () -> target(id));
        Customer customer = customer(row, target);
        List<List<Object>> results =
                options.bills() ? bill(row, target.tariff(), customer) : quote(row, target.tariff(), customer);
        if (list.isCalledTotal(row)) {
            list.warnings.add(
                    row,
                    "total",
                    () -> Diagnostic.at(
                            row.location(),
                            Diagnostic.quote(list.customerOf(row))
                                    + " looks like a total, but is taken as a customer, since the row names a contract"));
        }
        return list.columns.kept().isEmpty() ? results : withKeptCells(results, row);
    }

    private List<List<Object>> bill(Row row, Tariff tariff, Customer customer) {
        if (consumption == null || consumption.isEmptyIn(row)) {
            throw Refusal.of("the kWh are missing");
        }
        Days.Span span = list.days.billed(row);
        Consumption used =
                Consumption.of(span.from(), span.to(), consumption.read(row).toDecimal());
        Bill bill = biller.bill(tariff, customer, used);
        note(row, bill.footing() != Footing.FIRM, bill.warnings());
        return List.of(List.of(
                list.customerOf(row),
                list.contractOf(row),
                used.from().toString(),
                used.to().toString(),
                used.kWh(),
                Amount.of(bill.net()),
                Amount.of(bill.vat()),
                Amount.of(bill.gross())));
    }

    private List<List<Object>> quote(Row row, Tariff tariff, Customer customer) {
        Quote quote = Quote.byClause(tariff, customer, options.first());
        note(row, quote.trail().footing() != Footing.FIRM, quote.trail().warnings());
        String name = list.customerOf(row);
        String id = list.contractOf(row);
        List<List<Object>> results = new ArrayList<>(quote.rates().size());
        for (Quote.Rate rate : quote.rates()) {
            results.add(List.of(
                    name,
                    id,
                    rate.price().writtenName(),
                    rate.net().amount(),
                    rate.gross().<Object>map(gross -> gross).orElse(""),
                    rate.price().unit()));
        }
        return results;
    }

    private List<List<Object>> withKeptCells(List<List<Object>> results, Row row) {
        List<Object> kept =
                list.columns.kept().stream().map(column -> kept(row, column)).toList();
        return results.stream()
                .map(result -> Stream.concat(result.stream(), kept.stream()).toList())
                .toList();
    }

    /** A workbook's number stays one, unless it would lose its leading zeros. */
    private static Object kept(Row row, int column) {
        String text = row.cell(column);
        Optional<Amount> number =
                column >= 0 && row.numeric().get(column) ? DecimalSign.POINT.parse(text) : Optional.empty();
        return number.isPresent() && number.get().plain().equals(text) ? number.get() : text;
    }

    private void note(Row row, boolean isProvisional, List<Diagnostic> doubts) {
        if (isProvisional) {
            provisional.add(list.contractOf(row));
        }
        list.warnings.add(row, doubts);
    }

    private Target target(String id) {
        // A list names contracts by id only; its cells are never paths.
        workspace.contractFile(id);
        return Target.of(workspace.tariff(id), list.figures);
    }

    private Customer customer(Row row, Target target) {
        int count = list.figures.size();
        List<String> names = new ArrayList<>(count);
        List<Amount> values = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            FigureColumn figures = list.figures.get(i);
            String key = target.keys().get(i);
            // A bill works out the yearly consumption itself, and a price needs it only if the contract names it.
            if (figures.isEmptyIn(row) || (figures.equals(consumption) && (options.bills() || key.isEmpty()))) {
                continue;
            }
            if (key.isEmpty()) {
                throw Refusal.of(target.tariff().contract().id() + " has no name "
                        + Diagnostic.quote(figures.column.name()) + ", so that cell must be empty");
            }
            names.add(key);
            values.add(figures.read(row, target.units().get(i)));
            list.warnings.add(row, target.doubts().get(i));
        }
        return new Customer(list.days.start(row).orElse(null), names.size() == count ? target.keys() : names, values);
    }
}
