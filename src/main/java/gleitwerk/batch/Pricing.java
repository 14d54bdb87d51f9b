package gleitwerk.batch;

import gleitwerk.billing.Bill;
import gleitwerk.billing.Biller;
import gleitwerk.billing.Consumption;
import gleitwerk.billing.Quote;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.engine.Customer;
import gleitwerk.engine.Tariff;
import gleitwerk.memo.Memo;
import gleitwerk.number.Amount;
import gleitwerk.series.Footing;
import gleitwerk.table.Row;
import gleitwerk.workspace.Workspace;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/** The job of {@code batch}: each row's prices or bill, under the contract that it names. */
final class Pricing implements Job {
    private final Workspace workspace;
    private final BatchOptions options;
    private final Biller biller = new Biller();

    /** The contracts of which a price rested on a provisional index value. */
    private final Set<String> provisional = ConcurrentHashMap.newKeySet();

    Pricing(Workspace workspace, BatchOptions options) {
        this.workspace = workspace;
        this.options = options;
    }

    @Override
    public List<String> headings() {
        return options.bills()
                ? List.of("customer", "contract", "from", "to", "kWh", "net", "vat", "gross")
                : List.of("customer", "contract", "price", "net", "gross", "unit");
    }

    @Override
    public Rows on(CustomerList list) {
        Memo<String, Target> targets = new Memo<>(20_000);
        return row -> {
            String id = list.contractOf(row);
            Target target = targets.get(id, () -> target(id, list));
            Customer customer = target.customer(row, list);
            return options.bills()
                    ? bill(list, row, target.tariff(), customer)
                    : quote(list, row, target.tariff(), customer);
        };
    }

    @Override
    public List<String> notes() {
        return provisional.isEmpty()
                ? List.of()
                : List.of("Prices of these contracts rest on provisional index values: "
                        + String.join(", ", new TreeSet<>(provisional)));
    }

    private Target target(String id, CustomerList list) {
        // A list names contracts by id only; its cells are never paths.
        workspace.contractFile(id);
        Tariff tariff = workspace.tariff(id);
        Map<FigureColumn, String> keys = new LinkedHashMap<>();
        for (FigureColumn figures : list.figures) {
            String key = ContractNames.override(tariff.contract(), figures.column.name());
            // A bill works out the yearly consumption itself, and a price needs it only if the contract names it.
            if (!figures.holdsConsumption() || !(options.bills() || key.isEmpty())) {
                keys.put(figures, key);
            }
        }
        return new Target(tariff, keys);
    }

    private List<List<Object>> bill(CustomerList list, Row row, Tariff tariff, Customer customer) {
        Consumption used = list.consumptionOf(row);
        Bill bill = biller.bill(tariff, customer, used);
        note(list, row, bill.footing(), bill.warnings());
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

    private List<List<Object>> quote(CustomerList list, Row row, Tariff tariff, Customer customer) {
        Quote quote = Quote.byClause(tariff, customer, options.first());
        note(list, row, quote.trail().footing(), quote.trail().warnings());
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

    private void note(CustomerList list, Row row, Footing footing, List<Diagnostic> doubts) {
        if (footing != Footing.FIRM) {
            provisional.add(list.contractOf(row));
        }
        list.warnings.add(row, doubts);
    }
}
