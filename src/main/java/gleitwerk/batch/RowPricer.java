package gleitwerk.batch;

import static java.util.Objects.requireNonNull;

import gleitwerk.billing.Bill;
import gleitwerk.billing.Biller;
import gleitwerk.billing.Consumption;
import gleitwerk.billing.Quote;
import gleitwerk.contract.Contract;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Customer;
import gleitwerk.engine.Tariff;
import gleitwerk.memo.Memo;
import gleitwerk.number.Amount;
import gleitwerk.table.CsvSheet;
import gleitwerk.table.Row;
import gleitwerk.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/** Turns one row of a customer list into its rows of results. It is safe for many threads. */
final class RowPricer {
    /**
     * A contract, and what each column of figures overrides in it.
     *
     * @param keys empty for a column that the contract has no name for
     */
    private record Target(Tariff tariff, List<String> keys) {}

    private final CustomerList list;
    private final Workspace workspace;
    private final BatchOptions options;
    private final int customerColumn;
    private final int contractColumn;
    private final int consumptionColumn;
    private final int startColumn;
    private final int[] figureColumns;
    private final int width;

    private final Memo<String, Target> targets = new Memo<>(20_000);
    private final RowWarnings warnings = new RowWarnings();
    private final Biller biller = new Biller();
    private final Set<String> provisional = ConcurrentHashMap.newKeySet();

    RowPricer(CustomerList list, Workspace workspace, BatchOptions options) {
        this.list = list;
        this.workspace = workspace;
        this.options = options;
        this.customerColumn = list.header.column(CustomerList.CUSTOMER);
        this.contractColumn = list.header.column(CustomerList.CONTRACT);
        this.consumptionColumn = list.header.column(Biller.YEARLY_CONSUMPTION);
        this.startColumn = list.header.column(CustomerList.START);
        this.figureColumns =
                list.figures.values().stream().mapToInt(Integer::intValue).toArray();
        this.width = list.header.row().width();
    }

    List<String> headings() {
        return options.bills()
                ? List.of("customer", "contract", "from", "to", "kWh", "net", "vat", "gross")
                : List.of("customer", "contract", "price", "net", "gross", "unit");
    }

    /** The contracts of which a price rested on a provisional index value. */
    Set<String> provisional() {
        return new TreeSet<>(provisional);
    }

    List<Diagnostic> warnings() {
        return warnings.all();
    }

    String contractOf(Row row) {
        return row.cell(contractColumn);
    }

    /** Each result is a list of texts and {@link Amount}s. */
    List<List<Object>> price(Row row) {
        requireComplete(row);
        String name = row.cell(customerColumn);
        String id = contractOf(row);
        Target target = targets.get(id, () -> target(id));
        Customer customer = customer(row, target);
        if (options.bills()) {
            Bill bill = biller.bill(target.tariff, customer, consumption(row));
            Consumption used = bill.consumption();
            note(row, bill.provisional(), bill.warnings());
            return List.of(List.of(
                    name,
                    id,
                    used.from().toString(),
                    used.to().toString(),
                    used.kWh(),
                    Amount.of(bill.net()),
                    Amount.of(bill.vat()),
                    Amount.of(bill.gross())));
        }
        Quote quote = Quote.byClause(target.tariff, customer, options.first());
        note(row, quote.trail().provisional(), quote.trail().warnings());
        List<List<Object>> results = new ArrayList<>(quote.rates().size());
        for (Quote.Rate rate : quote.rates()) {
            results.add(List.of(
                    name,
                    id,
                    rate.price().name(),
                    rate.net().amount(),
                    quote.gross(rate),
                    rate.price().unit()));
        }
        return results;
    }

    private void note(Row row, boolean isProvisional, List<Diagnostic> doubts) {
        if (isProvisional) {
            provisional.add(contractOf(row));
        }
        warnings.add(row, doubts);
    }

    /** A short row may have been cut off, and pricing it with the contract's own figures would hide that. */
    private void requireComplete(Row row) {
        String name = row.cell(customerColumn);
        if (name.indexOf('\n') >= 0 && name.indexOf(list.sheet.separator(), name.indexOf('\n')) >= 0) {
            throw Refusal.of("a quote is left open, so the following lines were read as part of this row");
        }
        if (row.cells().size() < width && list.sheet instanceof CsvSheet) {
            throw Refusal.of("the row has " + row.cells().size() + " cells, but the header has " + width);
        }
        list.header.requireHeadings(row);
        if (name.isEmpty() || row.cell(contractColumn).isEmpty()) {
            throw Refusal.of(name.isEmpty() ? "the customer is missing" : "the contract is missing");
        }
    }

    private Target target(String id) {
        // A list names contracts by id only; its cells are never paths.
        workspace.contractFile(id);
        Tariff tariff = workspace.tariff(id);
        return new Target(
                tariff,
                list.figures.keySet().stream()
                        .map(heading -> CustomerList.key(tariff.contract(), heading)
                                .orElse(heading.equals(Contract.CAPACITY) ? heading : ""))
                        .toList());
    }

    private Customer customer(Row row, Target target) {
        List<String> names = new ArrayList<>(figureColumns.length);
        List<Amount> values = new ArrayList<>(figureColumns.length);
        for (int i = 0; i < figureColumns.length; i++) {
            int column = figureColumns[i];
            String key = target.keys.get(i);
            // A bill works out the yearly consumption itself, and a price needs it only if the contract names it.
            if (row.cell(column).isEmpty() || (column == consumptionColumn && (options.bills() || key.isEmpty()))) {
                continue;
            }
            if (key.isEmpty()) {
                throw Refusal.of(target.tariff.contract().id() + " has no name "
                        + Diagnostic.quote(list.header.row().cell(column)) + ", so that cell must be empty");
            }
            names.add(key);
            values.add(list.numbers.read(row, column));
        }
        return new Customer(
                list.day(row, startColumn).orElse(null),
                names.size() == figureColumns.length ? target.keys : names,
                values);
    }

    private Consumption consumption(Row row) {
        if (row.cell(consumptionColumn).isEmpty()) {
            throw Refusal.of("the kWh are missing");
        }
        return Consumption.of(
                list.day(row, list.header.column(CustomerList.FROM)).orElse(options.first()),
                list.day(row, list.header.column(CustomerList.TO)).orElse(requireNonNull(options.last())),
                list.numbers.read(row, consumptionColumn).toDecimal());
    }
}
