package gleitwerk.engine;

import static java.util.Objects.requireNonNull;

import gleitwerk.contract.Check;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Faults;
import gleitwerk.facts.Aspect;
import gleitwerk.facts.Fact;
import gleitwerk.facts.Facts;
import gleitwerk.number.Amount;
import gleitwerk.pricing.Query;
import gleitwerk.pricing.Step;
import gleitwerk.trace.Dependencies;
import gleitwerk.trace.Trace;
import gleitwerk.trace.TraceFacts;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One customer's prices on one day, as the facts that settling stores and that a settled check is later held to. */
public final class PriceRecord {
    private final Tariff tariff;
    private final LocalDate day;
    private final Map<Price, Dependencies> prices = new LinkedHashMap<>();
    private final Map<String, Facts> binding = new LinkedHashMap<>();
    private final List<Dependencies> bills = new ArrayList<>();

    /** It is never refused for want of values: a figure that cannot be worked out is left out. */
    public PriceRecord(Tariff tariff, Query query) {
        this.tariff = tariff;
        this.day = query.day();
        Tracer tracer = tariff.tracer().forCustomer(query);
        for (Price price : tariff.contract().clauseOn(day).prices()) {
            Dependencies own = tracer.ofPrice(price.name(), day);
            Dependencies bill = tracer.ofBill(price::equals, day, EnumSet.allOf(Month.class));
            prices.put(price, own);
            bills.add(bill);
            bind(price, own, bill, binding.computeIfAbsent(price.writtenName(), name -> new Facts()));
        }
    }

    private void bind(Price price, Dependencies own, Dependencies bill, Facts facts) {
        if (price.tiers() == null) {
            Optional.ofNullable(own.figures().get(Tracer.PAID))
                    .flatMap(Trace::amount)
                    .ifPresent(paid -> facts.add(Fact.Key.of(price.name(), Aspect.PAID), paid, price.location()));
            facts.addAll(own.conditions().only(key -> key.aspect() == Aspect.UNIT || key.aspect() == Aspect.VAT));
        }
        facts.addAll(bill.conditions()).addAll(bill.remarks());
        bill.figures().values().forEach(quantity -> addFigure(quantity, facts));
        List<Trace> figures = Stream.concat(own.figures().values().stream(), bill.figures().values().stream())
                .toList();
        for (Trace trace : workedOutByEachBill(figures)) {
            facts.addAll(TraceFacts.ofFormula(requireNonNull(trace.formula())));
            trace.inputs().stream()
                    .filter(input ->
                            price.parts().stream().noneMatch(part -> part.name().equals(input.name())))
                    .forEach(input -> addFigure(input, facts));
        }
    }

    /** The formulas that choose a tier or rest on the consumption. One figure of theirs says nothing about another bill's. */
    private static List<Trace> workedOutByEachBill(List<Trace> figures) {
        Set<Trace> found = new LinkedHashSet<>();
        List<Trace> all = Trace.behind(figures);
        for (Trace trace : all) {
            if (trace.name().equals(Contract.CONSUMPTION)
                    || trace.inputs().stream().anyMatch(found::contains)) {
                found.add(trace);
            }
        }
        return all.stream()
                .filter(trace -> trace.formula() != null)
                .filter(trace ->
                        found.contains(trace) || (trace.formula() instanceof Price price && price.tiers() != null))
                .toList();
    }

    private void addFigure(Trace trace, Facts facts) {
        facts.add(keyOf(trace), trace.amount().orElse(null), null);
    }

    private Fact.Key keyOf(Trace trace) {
        Fact.Key key = Fact.Key.of(trace.name(), Aspect.FIGURE);
        return trace.context().day().equals(day) ? key : key.on(trace.context().adjustment());
    }

    /** All that the prices and their bills are made of, beside the net and gross prices that a check expects. */
    public Facts binding() {
        Facts all = new Facts();
        binding.values().forEach(all::addAll);
        return all;
    }

    /** The prices that a fact is about, as the contract names them. If a price is gone from a bill, the others have to say so. */
    Set<String> pricesConcernedBy(Fact.Key key) {
        Set<String> names = binding.keySet().stream()
                .filter(name -> name.equals(key.name().replaceFirst("[\\[.].*", ""))
                        || requireNonNull(binding.get(name)).has(key))
                .collect(Collectors.toSet());
        return names.isEmpty() || key.aspect() == Aspect.BILLED || key.aspect() == Aspect.MONTHS
                ? binding.keySet()
                : names;
    }

    /** The clause's price, if the expectation is of a net or gross price. */
    Optional<Fact> figureFor(Check.Expectation expectation) {
        return prices.keySet().stream()
                .filter(price -> price.name().equals(expectation.name()))
                .findFirst()
                .map(price -> {
                    Optional<Step> net = Optional.ofNullable(
                                    requireNonNull(prices.get(price)).figures().get(Tracer.BY_CLAUSE))
                            .map(Trace::step);
                    Optional<Amount> figure = expectation.gross()
                            ? net.flatMap(step -> new Faults()
                                    .get(() -> tariff.requireVat(price, day)
                                            .gross(price, step)
                                            .amount()))
                            : net.map(Step::amount);
                    return new Fact(
                            Fact.Key.of(expectation.key(), Aspect.FIGURE),
                            figure.map(Amount::plain).stream().toList(),
                            null,
                            null);
                });
    }

    /** What lies behind them. A chain is followed back to the first earlier price that {@code endsAt} takes. */
    public Facts inputs(Predicate<Fact.Key> endsAt) {
        Facts facts = new Facts();
        Facts ends = new Facts();
        Predicate<Trace> isEnd = trace -> {
            boolean end = isEarlierPrice(trace) && endsAt.test(keyOf(trace));
            if (end) {
                addFigure(trace, ends);
            }
            return end;
        };
        Stream.concat(prices.values().stream(), bills.stream()).forEach(part -> facts.addAll(part.describe(isEnd)));
        return facts.addAll(ends).only(key -> key.aspect() != Aspect.IN_FORCE);
    }

    private boolean isEarlierPrice(Trace trace) {
        Price price = trace.context().price();
        return trace.isPriceBefore(price.schedule().lastBy(day, price.since()));
    }
}
