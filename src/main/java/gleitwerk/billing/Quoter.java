package gleitwerk.billing;

import gleitwerk.contract.Contract;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.engine.Replay;
import gleitwerk.engine.Tariff;
import gleitwerk.memo.Memo;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Query;
import gleitwerk.pricing.Step;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Quotes customer after customer. The first of a kind is calculated in full; the others replay that calculation with
 * their own figures. It is safe for many threads.
 */
public final class Quoter {
    private static final int KINDS_KEPT = 100_000;

    /** One is needed for each way through the clause's conditions and tables. */
    private static final int TEMPLATES_PER_KIND = 32;

    /** Customers of one kind differ only in the values of the same overrides. */
    private record Kind(
            Tariff tariff, LocalDate day, @Nullable LocalDate start, List<String> names) {}

    /** A quote whose nets and quantities are to be replaced. Many templates share one. */
    private record Frame(Quote quote, Rational vatFactor) {}

    private record Template(Frame frame, Replay replay) {}

    private final boolean forBills;
    private final Memo<Kind, List<Template>> templates = new Memo<>(KINDS_KEPT);

    private final Memo<List<Object>, Boolean> quietMonths = new Memo<>(KINDS_KEPT);
    private final Memo<List<Object>, Frame> frames = new Memo<>(10_000);
    private final Replay.Shared shared = new Replay.Shared();

    /** For bills, it leaves out prices that are not billed and adds each price's quantity. */
    public Quoter(boolean forBills) {
        this.forBills = forBills;
    }

    public Quote quote(Tariff tariff, LocalDate day, Customer customer) {
        List<Template> known = templates.get(
                new Kind(tariff, day, typicalStart(tariff, day, customer.start()), customer.names()),
                CopyOnWriteArrayList::new);
        for (Template template : known) {
            Optional<List<Replay.Figure>> figures = template.replay.run(customer.values());
            if (figures.isPresent()) {
                return requote(template.frame, figures.get());
            }
        }
        List<Step> results = new ArrayList<>();
        Quote quote = calculate(tariff, customer.on(day), results);
        if (known.size() < TEMPLATES_PER_KIND) {
            Replay.of(
                            results,
                            customer.names().size(),
                            step -> step instanceof Step.Stated stated && stated.origin() == Step.Origin.GIVEN
                                    ? customer.names().indexOf(step.name())
                                    : -1,
                            shared)
                    .ifPresent(replay -> known.add(new Template(frame(tariff, day, quote), replay)));
        }
        return quote;
    }

    private Frame frame(Tariff tariff, LocalDate day, Quote quote) {
        return frames.get(
                List.of(
                        tariff,
                        day,
                        quote.provisional(),
                        quote.rates().stream()
                                .map(rate -> Optional.ofNullable(rate.charged()))
                                .toList()),
                () -> new Frame(quote, quote.vat().factor()));
    }

    /** Without this, twenty years of start dates would make thousands of kinds for each contract. */
    private @Nullable LocalDate typicalStart(Tariff tariff, LocalDate day, @Nullable LocalDate start) {
        if (start == null || start.getDayOfMonth() <= 2 || start.isAfter(day)) {
            return start;
        }
        LocalDate second = start.withDayOfMonth(2);
        return quietMonths.get(List.of(tariff, second), () -> tariff.startsAlike(YearMonth.from(start)))
                ? second
                : start;
    }

    /** Adds to {@code results} the step of each net price, followed by that of its quantity if it has one. */
    private Quote calculate(Tariff tariff, Query query, List<Step> results) {
        Calculation calculation =
                tariff.calculate(query, price -> !forBills || price.charging().billed());
        List<Quote.Rate> rates = new ArrayList<>();
        for (PriceInForce price : calculation.prices()) {
            results.add(price.step());
            Optional<Step> quantity = forBills ? quantity(tariff, query, price.definition()) : Optional.empty();
            quantity.ifPresent(results::add);
            rates.add(new Quote.Rate(
                    price.definition(),
                    price.step().amount(),
                    price.grossAmount(),
                    price.charged(),
                    quantity.map(Step::amount).orElse(null)));
        }
        return new Quote(List.copyOf(rates), calculation.vat(), calculation.isProvisional());
    }

    private static Optional<Step> quantity(Tariff tariff, Query query, Price price) {
        String name = price.charging().quantity();
        if (name == null && Unit.of(price).isPerKw()) {
            name = Contract.CAPACITY;
            if (!query.given().containsKey(name)
                    && tariff.contract().clauseOn(query.day()).find(name).isEmpty()) {
                throw Diagnostic.at(
                                price.location(), price.name() + " is charged per kW, but the capacity is not given")
                        .withHint("Give it with --set kW=15, in a column kW, or under \"values\".")
                        .refusal();
            }
        }
        return name == null ? Optional.empty() : Optional.of(tariff.figure(query, name));
    }

    private static Quote requote(Frame frame, List<Replay.Figure> figures) {
        List<Quote.Rate> rates = new ArrayList<>(frame.quote.rates().size());
        int next = 0;
        for (Quote.Rate rate : frame.quote.rates()) {
            Replay.Figure net = figures.get(next++);
            Price price = rate.price();
            Amount gross = price.grossRounding()
                    .apply((price.grossFromUnrounded()
                                    ? net.exact()
                                    : net.amount().value())
                            .times(frame.vatFactor));
            rates.add(new Quote.Rate(
                    price,
                    net.amount(),
                    gross,
                    rate.charged(),
                    rate.quantity() == null ? null : figures.get(next++).amount()));
        }
        return new Quote(rates, frame.quote.vat(), frame.quote.provisional());
    }
}
