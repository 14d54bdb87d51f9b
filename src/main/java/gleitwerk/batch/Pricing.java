package gleitwerk.batch;

import static gleitwerk.message.Message.say;

import gleitwerk.billing.Bill;
import gleitwerk.billing.Biller;
import gleitwerk.billing.Consumption;
import gleitwerk.billing.Quote;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.engine.Customer;
import gleitwerk.engine.Tariff;
import gleitwerk.memo.Memo;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.number.Currency;
import gleitwerk.series.Footing;
import gleitwerk.table.Row;
import gleitwerk.workspace.Workspace;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** The job of {@code batch}: each row's prices or bill, under the contract that it names. */
final class Pricing implements Job {
    /** A bill is not in euros, and the results have no column that would say so. */
    static final class OtherCurrency extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final Workspace workspace;
    private final BatchOptions options;
    private final boolean showsCurrency;
    private final Function<LocalDate, String> days;
    private final Biller biller = new Biller();

    /** The contracts of which a price rested on a provisional index value. */
    private final Set<String> provisional = ConcurrentHashMap.newKeySet();

    private final Set<String> inFrancs = ConcurrentHashMap.newKeySet();

    Pricing(Workspace workspace, BatchOptions options, boolean showsCurrency) {
        this.workspace = workspace;
        this.options = options;
        this.showsCurrency = showsCurrency;
        this.days = options.dayWriter();
    }

    @Override
    public List<Text> headings() {
        List<Text> headings = new ArrayList<>(List.of(say("batch.customer"), say("batch.contract")));
        headings.addAll(
                options.bills()
                        ? List.of(
                                say("batch.from"),
                                say("batch.to"),
                                Text.of(ListWords.CONSUMPTION),
                                say("batch.net"),
                                say("batch.vat"),
                                say("batch.gross"))
                        : List.of(say("batch.price"), say("batch.net"), say("batch.gross"), say("batch.unit")));
        if (showsCurrency) {
            headings.add(say("batch.currency"));
        }
        return headings;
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
    public List<Text> notes() {
        List<Text> notes = new ArrayList<>();
        if (!provisional.isEmpty()) {
            notes.add(say("batch.provisionalPrices", new TreeSet<>(provisional)));
        }
        if (!inFrancs.isEmpty()) {
            notes.add(say("batch.inFrancs", new TreeSet<>(inFrancs)));
        }
        return notes;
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
        if (bill.currency() != Currency.EUR) {
            if (!showsCurrency) {
                throw new OtherCurrency();
            }
            inFrancs.add(list.contractOf(row));
        }
        List<Object> result = List.of(
                list.customerOf(row),
                list.contractOf(row),
                days.apply(used.from()),
                days.apply(used.to()),
                used.kWh(),
                Amount.of(bill.net()),
                Amount.of(bill.vat()),
                Amount.of(bill.gross()));
        return List.of(showsCurrency ? Job.withCurrency(result, bill.currency()) : result);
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
