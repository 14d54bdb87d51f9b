package gleitwerk.batch;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.billing.Bill;
import gleitwerk.billing.Biller;
import gleitwerk.billing.BillingPeriod;
import gleitwerk.billing.Consumption;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Customer;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.number.Currency;
import gleitwerk.series.Footing;
import gleitwerk.table.Row;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The job of {@code compare}: each row's bill under two contracts. A row counts only if both can bill it. */
final class Rebilling implements Job {
    private static final Pattern OF_ONE_YEAR = Pattern.compile("jahr|annual|year");

    /** A sheet's columns under one contract, and the figures that are set for all rows. */
    private record Terms(Target target, Customer usual) {
        /** What the row says beats what is set for all. */
        Customer customer(Row row, CustomerList list, Predicate<LocalDate> ownStartCounts) {
            Customer own = target.customer(row, list);
            LocalDate start = own.start() != null && ownStartCounts.test(own.start()) ? own.start() : usual.start();
            if (usual.names().isEmpty()) {
                return new Customer(start, own.names(), own.values());
            }
            List<String> names = new ArrayList<>(own.names());
            List<Amount> values = new ArrayList<>(own.values());
            for (int i = 0; i < usual.names().size(); i++) {
                if (!names.contains(usual.names().get(i))) {
                    names.add(usual.names().get(i));
                    values.add(usual.values().get(i));
                }
            }
            return new Customer(start, names, values);
        }
    }

    private final Pair pair;
    private final Currency currency;
    private final BatchOptions options;
    private final Function<LocalDate, String> days;
    private final Map<Footing, String> statuses = new EnumMap<>(Footing.class);
    private final Consumer<BillPair> tally;
    private final Biller biller = new Biller();
    private final Set<Text> notes = new LinkedHashSet<>();

    /** {@code tally} is called by many threads, in no order. */
    Rebilling(Pair pair, Currency currency, BatchOptions options, Consumer<BillPair> tally) {
        this.pair = pair;
        this.currency = currency;
        this.options = options;
        this.days = options.dayWriter();
        this.tally = tally;
        EnumSet.allOf(Footing.class)
                .forEach(footing ->
                        statuses.put(footing, BillPair.status(footing).in(options.voice())));
    }

    @Override
    public List<Text> headings() {
        List<Text> headings = new ArrayList<>(List.of(
                say("batch.customer"),
                say("batch.from"),
                say("batch.to"),
                Text.of(ListWords.CONSUMPTION),
                say("batch.oldNet"),
                say("batch.oldGross"),
                say("batch.newNet"),
                say("batch.newGross"),
                say("batch.changeNet"),
                say("batch.changeGross"),
                say("batch.changePercent"),
                say("batch.status")));
        if (currency != Currency.EUR) {
            headings.add(say("batch.currency"));
        }
        return headings;
    }

    @Override
    public List<Text> notes() {
        return List.copyOf(notes);
    }

    @Override
    public Rows on(CustomerList list) {
        List<FigureColumn> columns = list.figures.stream()
                .filter(figures -> !figures.holdsConsumption())
                .toList();
        Map<String, Ownership.Claim> byName = pair.ownership()
                .claims(columns.stream().map(figures -> figures.column.name()).toList());
        Map<FigureColumn, Ownership.Claim> claims = new LinkedHashMap<>();
        columns.forEach(figures -> claims.put(figures, requireNonNull(byName.get(figures.column.name()))));
        explain(list, claims);
        Terms old = terms(pair.old(), claims, Ownership.Claim::old);
        Terms proposed = terms(pair.proposed(), claims, Ownership.Claim::proposed);
        Map<FigureColumn, List<Diagnostic>> doubts = doubts(list, claims);
        return row -> {
            List<Object> result = compare(list, row, old, proposed);
            doubts.forEach((figures, doubt) -> list.warnings.add(row, figures.isEmptyIn(row) ? List.of() : doubt));
            return List.of(currency == Currency.EUR ? result : Job.withCurrency(result, currency));
        };
    }

    private static Terms terms(
            Pair.Side side, Map<FigureColumn, Ownership.Claim> claims, Function<Ownership.Claim, String> key) {
        Map<FigureColumn, String> keys = new LinkedHashMap<>();
        claims.forEach((figures, claim) -> keys.put(figures, key.apply(claim)));
        keys.values().removeIf(String::isEmpty);
        return new Terms(new Target(side.tariff(), keys), Customer.of(side.given(), side.contract()));
    }

    private List<Object> compare(CustomerList list, Row row, Terms old, Terms proposed) {
        requireOldContract(list, row);
        Consumption used = list.consumptionOf(row);
        Customer asIs = old.customer(row, list, start -> true);
        Customer toBe = proposed.customer(row, list, pair::startsAlikeUnderBoth);
        List<Bill> bills = pair.onBoth(
                () -> biller.bill(pair.old().tariff(), asIs, used),
                () -> biller.bill(pair.proposed().tariff(), toBe, used));
        list.warnings.add(row, warningsOf(bills.get(0), bills.get(1)));
        BillPair both = BillPair.of(list.customerOf(row), row.location(), bills.get(0), bills.get(1));
        tally.accept(both);
        return List.of(
                both.customer(),
                days.apply(used.from()),
                days.apply(used.to()),
                used.kWh(),
                Amount.of(both.old().net()),
                Amount.of(both.old().gross()),
                Amount.of(both.proposed().net()),
                Amount.of(both.proposed().gross()),
                Amount.of(both.proposed().net().subtract(both.old().net())),
                Amount.of(both.change()),
                both.percent().<Object>map(Amount::of).orElse(""),
                requireNonNull(statuses.get(both.footing())));
    }

    /** A variant has its parent's warnings, which must not count the row twice. */
    private static List<Diagnostic> warningsOf(Bill old, Bill proposed) {
        return proposed.warnings().isEmpty()
                ? old.warnings()
                : Diagnostic.onePerKindAndPlace(Stream.concat(old.warnings().stream(), proposed.warnings().stream())
                        .toList());
    }

    private void requireOldContract(CustomerList list, Row row) {
        int column = list.columns.position(ListWords.CONTRACT);
        String id = pair.old().contract().id();
        if (column >= 0 && !row.cell(column).equals(id)) {
            throw Refusal.of(say("batch.otherContract", Diagnostic.quote(row.cell(column)), id));
        }
    }

    private Map<FigureColumn, List<Diagnostic>> doubts(CustomerList list, Map<FigureColumn, Ownership.Claim> claims) {
        Map<FigureColumn, List<Diagnostic>> doubts = new LinkedHashMap<>();
        claims.forEach((figures, claim) -> Optional.ofNullable(claim.doubt())
                .map(doubt -> Diagnostic.at(figures.location, doubt.text()).withHint(doubt.hintText()))
                .ifPresent(doubt -> doubts.put(figures, List.of(doubt))));
        list.figures.stream()
                .filter(figures -> figures.holdsConsumption() && !isOneYear() && isCalledYearly(figures.column))
                .forEach(figures -> doubts.put(
                        figures,
                        List.of(Diagnostic.at(
                                figures.location,
                                say(
                                        "batch.soundsYearly",
                                        Diagnostic.quote(
                                                figures.column.heading().text()),
                                        options.first(),
                                        lastDay())))));
        return doubts;
    }

    private static boolean isCalledYearly(Column column) {
        return column.unit().endsWith("/a")
                || OF_ONE_YEAR.matcher(Heading.key(column.heading().text())).find();
    }

    private boolean isOneYear() {
        return new BillingPeriod(options.first(), lastDay()).isOneYear();
    }

    private LocalDate lastDay() {
        return requireNonNull(options.last());
    }

    private void explain(CustomerList list, Map<FigureColumn, Ownership.Claim> claims) {
        claims.forEach((figures, claim) -> {
            String heading = Diagnostic.quote(figures.column.heading().text());
            if (claim.old().isEmpty()) {
                notes.add(
                        say("batch.notUnderOld", heading, pair.old().contract().id()));
            }
            if (claim.proposed().isEmpty()) {
                notes.add(say(
                        "batch.notUnderNew", heading, pair.proposed().contract().id()));
            }
        });
        if (list.columns.position(ListWords.START) >= 0 && !pair.haveOneStart()) {
            notes.add(say("batch.earlyStart", pair.changeover()));
        }
        if (!isOneYear()) {
            notes.add(say("batch.wholeSpan", options.first(), lastDay()));
        }
    }
}
