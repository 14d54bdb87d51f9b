package gleitwerk.billing;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.contract.Clause;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Price;
import gleitwerk.contract.Unit;
import gleitwerk.contract.Value;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Customer;
import gleitwerk.engine.Derivation;
import gleitwerk.engine.Tariff;
import gleitwerk.engine.Trail;
import gleitwerk.memo.Memo;
import gleitwerk.number.Amount;
import gleitwerk.number.Currency;
import gleitwerk.number.Rational;
import gleitwerk.number.Rounding;
import gleitwerk.period.Dates;
import gleitwerk.period.Period;
import gleitwerk.pricing.Query;
import gleitwerk.pricing.VatRate;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out bills. It is safe for many threads, and what customers have in common is worked out once. */
public final class Biller {

    private record Span(Tariff tariff, BillingPeriod period) {}

    private final TimeShares time = new TimeShares();
    private final Apportionment apportionment = new Apportionment(time);
    private final Memo<Span, List<LocalDate>> daysOfChange = new Memo<>(20_000);

    /** One customer's bill, with the clause's beside it where a charged price differs. The query gives the overrides; its day
     * plays no part, and a given reading is for the period's first day. */
    public Bill bill(Tariff tariff, Query overrides, Consumption consumption) {
        if (overrides.calculationDate().isPresent()) {
            throw Refusal.of(say("billText.oneCalculationDate"));
        }
        Customer customer = Customer.of(overrides.movedTo(consumption.from()), tariff.contract());
        Function<Quantities.Rates, Bill> billing = rates -> bill(
                tariff,
                customer,
                consumption,
                whole -> quotes(tariff, tariff.derive(whole, consumption.from()), whole, consumption, rates));
        Bill paid = billing.apply(Quantities.Rates.PAID);
        return tariff.contract().charged().isEmpty()
                ? paid
                : paid.beside(new Faults().get(() -> billing.apply(Quantities.Rates.BY_CLAUSE)));
    }

    /** The bill of a customer of a list. */
    public Bill bill(Tariff tariff, Customer customer, Consumption consumption) {
        return bill(
                tariff,
                customer,
                consumption,
                whole -> quotes(
                        tariff,
                        tariff.deriveAmongMany(whole, consumption.from()),
                        whole,
                        consumption,
                        Quantities.Rates.PAID));
    }

    /** What a whole year would cost if the prices and VAT of the query's day held throughout. */
    public Bill yearAtPricesOf(Tariff tariff, Query query, BigDecimal kWh) {
        Period year = Period.containing(Period.Length.YEAR, query.day());
        return bill(
                tariff,
                Customer.of(query, tariff.contract()),
                Consumption.of(year.start(), year.end(), kWh),
                customer -> {
                    Derivation derivation = tariff.derive(customer, query.day());
                    return merged(
                            Stream.iterate(year.start(), day -> day.isBefore(year.end()), day -> day.plusMonths(1))
                                    .toList(),
                            day -> Quote.forBill(
                                    new Quantities(tariff, derivation, customer, query.day(), Quantities.Rates.PAID),
                                    day.getMonth()));
                });
    }

    private Bill bill(
            Tariff tariff,
            Customer given,
            Consumption consumption,
            Function<Customer, NavigableMap<LocalDate, Quote>> quoting) {
        Contract contract = tariff.contract();
        boolean blocks = contract.clauses().values().stream()
                .anyMatch(clause -> clause.find(Contract.CONSUMPTION).orElse(null) instanceof Value);
        Customer customer = blocks && !given.names().contains(Contract.CONSUMPTION)
                ? given.supplying(Contract.CONSUMPTION, Amount.unrounded(apportionment.perYear(contract, consumption)))
                : given;
        NavigableMap<LocalDate, Quote> quotes = quoting.apply(customer);
        Supplier<Rational> year = () -> blocks
                ? customer.values()
                        .get(customer.names().indexOf(Contract.CONSUMPTION))
                        .value()
                : apportionment.perYear(contract, consumption);
        LocalDate lastQuoted = quotes.lastEntry().getValue().day();
        NavigableMap<LocalDate, Amount> known = consumption.known();
        List<Bill.Part> parts = new ArrayList<>();
        List<Bill.Line> lines = new ArrayList<>();
        quotes.forEach((from, quote) -> {
            LocalDate until = Objects.requireNonNullElse(quotes.higherKey(from), known.lastKey());
            Rational before = apportionment.usedBy(from, known, contract, consumption.period());
            Rational after = apportionment.usedBy(until, known, contract, consumption.period());
            Bill.Part part = new Bill.Part(
                    from,
                    until.minusDays(1),
                    Amount.unrounded(after.minus(before)),
                    known.containsKey(from) && known.containsKey(until));
            parts.add(part);
            for (Quote.Rate rate : quote.rates()) {
                Amount quantity = rate.quantity();
                Unit.Basis basis = Unit.of(rate.price()).basis();
                if (basis == Unit.Basis.ENERGY) {
                    quantity = quantity == null
                            ? part.kWh()
                            : Apportionment.inBlock(before, after, quantity.value(), year.get());
                } else if (basis == Unit.Basis.VOLUME) {
                    quantity = Apportionment.byDays(requireNonNull(quantity), consumption, from, until);
                }
                VatRate vat = contract.billing().vatAtPeriodEnd()
                        ? tariff.requireVat(lastWording(rate.price(), contract, lastQuoted), lastQuoted)
                        : requireNonNull(rate.vat());
                lines.add(line(rate, part, consumption.period(), quantity, vat.percent()));
            }
        });
        Trail trail = quotes.values().stream().map(Quote::trail).reduce(Trail.NONE, Trail::and);
        return new Bill(
                contract.id(),
                currency(contract, lines),
                consumption,
                List.copyOf(parts),
                List.copyOf(lines),
                taxes(lines),
                trail.footing(),
                trail.warnings(),
                null);
    }

    /** An amendment can give a price another source of VAT, and then that is the last day's. */
    private static Price lastWording(Price price, Contract contract, LocalDate lastDay) {
        for (Clause clause : contract.clauses()
                .subMap(price.since(), false, Dates.later(price.since(), lastDay), true)
                .descendingMap()
                .values()) {
            if (clause.find(price.writtenName()).orElse(null) instanceof Price amended) {
                return amended;
            }
        }
        return price;
    }

    /** The quote from each day on which it differs from the one before. */
    private NavigableMap<LocalDate, Quote> quotes(
            Tariff tariff, Derivation derivation, Customer customer, Consumption consumption, Quantities.Rates rates) {
        Span span = new Span(tariff, consumption.period());
        return merged(
                daysOfChange.get(span, () -> List.copyOf(tariff.daysOfChange(consumption.from(), consumption.to()))),
                day -> Quote.forBill(new Quantities(tariff, derivation, customer, day, rates), day.getMonth()));
    }

    private static NavigableMap<LocalDate, Quote> merged(List<LocalDate> days, Function<LocalDate, Quote> quoting) {
        NavigableMap<LocalDate, Quote> quotes = new TreeMap<>();
        Faults faults = new Faults();
        for (LocalDate day : days) {
            faults.get(() -> quoting.apply(day)).ifPresent(quote -> {
                Map.Entry<LocalDate, Quote> last = quotes.lastEntry();
                if (last == null || !quote.billsLike(last.getValue())) {
                    quotes.put(day, quote);
                } else {
                    quotes.put(last.getKey(), last.getValue().covering(quote));
                }
            });
        }
        faults.refuseIfAny();
        return quotes;
    }

    private static Currency currency(Contract contract, List<Bill.Line> lines) {
        Currency currency =
                lines.isEmpty() ? Currency.EUR : Unit.of(lines.get(0).price()).currency();
        for (Bill.Line line : lines) {
            if (Unit.of(line.price()).currency() != currency) {
                throw Diagnostic.at(
                                line.price().location(),
                                say(
                                        "billText.twoCurrencies",
                                        line.name(),
                                        currency,
                                        lines.get(0).name()))
                        .refusal();
            }
            if (currency != Currency.EUR) {
                contract.unstatedVat(line.price()).ifPresent(doubt -> {
                    throw doubt.refusal();
                });
            }
        }
        return currency;
    }

    private Bill.Line line(
            Quote.Rate rate, Bill.Part part, BillingPeriod bill, @Nullable Amount quantity, Amount vatPercent) {
        Unit unit = Unit.of(rate.price());
        if (quantity != null && quantity.value().signum() < 0) {
            throw Diagnostic.at(
                            rate.price().location(),
                            say("billText.negativeQuantity", rate.price().name(), quantity))
                    .refusal();
        }
        Rational duration = switch (unit.basis()) {
            case ENERGY, VOLUME -> Rational.ONE;
            case YEAR ->
                time.years(
                        rate.price().charging().proRata(),
                        part.from(),
                        part.to().plusDays(1),
                        bill);
            case MONTH -> time.months(part.from(), part.to().plusDays(1), bill);
        };
        Rational amount = rate.net()
                .amount()
                .value()
                .times(unit.factor())
                .times(duration)
                .times(quantity == null ? Rational.ONE : quantity.value());
        return new Bill.Line(
                rate.price(),
                part,
                rate.net().amount(),
                rate.net().isCharged(),
                quantity,
                unit.basis() == Unit.Basis.ENERGY || unit.basis() == Unit.Basis.VOLUME
                        ? null
                        : Amount.unrounded(duration),
                Rounding.CENTS.apply(amount),
                vatPercent);
    }

    private static List<Bill.Tax> taxes(List<Bill.Line> lines) {
        Map<Rational, Rational> netByPercent = new LinkedHashMap<>();
        lines.forEach(line ->
                netByPercent.merge(line.vatPercent().value(), line.amount().value(), Rational::plus));
        return netByPercent.entrySet().stream()
                .map(rate -> new Bill.Tax(
                        Amount.unrounded(rate.getKey()),
                        Rounding.CENTS.apply(rate.getValue()),
                        Rounding.CENTS.apply(
                                rate.getValue().times(rate.getKey()).dividedBy(Rational.HUNDRED))))
                .toList();
    }
}
