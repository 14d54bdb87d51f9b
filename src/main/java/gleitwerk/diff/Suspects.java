package gleitwerk.diff;

import gleitwerk.billing.BillingPeriod;
import gleitwerk.billing.Consumption;
import gleitwerk.contract.Calculated;
import gleitwerk.contract.Clause;
import gleitwerk.contract.ClauseNames;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Price;
import gleitwerk.contract.Value;
import gleitwerk.formula.Builtin;
import gleitwerk.formula.Expr;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The customers most likely to feel an edit, plainest first. Finding one illustrates a difference, and decides nothing. */
final class Suspects {
    private static final int MAX_DAYS = 24;
    private static final int MAX_STARTS = 6;
    private static final int MAX_FIGURES = 200;
    private static final BigDecimal YEARLY_KWH = BigDecimal.valueOf(27_000);
    private static final Amount KW = Amount.of(15);

    private final List<Contract> contracts;
    private final List<Edit> edits;
    private final List<LocalDate> days;
    private final LocalDate last;

    /** {@code days} are those to try, and a bill ends on {@code last} at the latest. */
    Suspects(List<Contract> contracts, List<Edit> edits, Collection<LocalDate> days, LocalDate last) {
        this.contracts = contracts;
        this.edits = edits;
        this.days = days.stream().limit(MAX_DAYS).toList();
        this.last = last;
    }

    List<Witness> forPrice(String name) {
        return customers(price -> price.name().equals(name));
    }

    /** A year shows a change of VAT, and six weeks show how a year is shared out. */
    List<Witness> forBill() {
        boolean needsCapacity =
                clauses().anyMatch(clause -> clause.find(Contract.CAPACITY).isEmpty());
        List<Witness> bills = new ArrayList<>();
        for (Witness customer : customers(price -> price.charging().billed())) {
            Map<String, Amount> figures = new LinkedHashMap<>(customer.figures());
            Amount yearly = figures.remove(Contract.CONSUMPTION);
            BigDecimal kWh = yearly == null ? YEARLY_KWH : yearly.toDecimal().abs();
            LocalDate day = customer.day();
            for (LocalDate end : List.of(BillingPeriod.twelveMonthsFrom(day).to(), day.plusWeeks(6))) {
                Consumption used = Consumption.of(day, end.isAfter(last) ? last : end, kWh);
                bills.add(new Witness(customer.start(), figures, day, used));
                if (needsCapacity && !figures.containsKey(Contract.CAPACITY)) {
                    Map<String, Amount> more = new LinkedHashMap<>(figures);
                    more.put(Contract.CAPACITY, KW);
                    bills.add(new Witness(customer.start(), more, day, used));
                }
            }
        }
        return bills;
    }

    private List<Witness> customers(Predicate<Price> concerned) {
        List<Witness> customers = new ArrayList<>();
        List<Map<String, Amount>> figures = figures(concerned);
        List<LocalDate> starts = edits.stream()
                .flatMap(edit -> Stream.ofNullable(edit.start()))
                .distinct()
                .limit(MAX_STARTS)
                .toList();
        for (Map<String, Amount> own : figures) {
            days.forEach(day -> customers.add(new Witness(null, own, day, null)));
        }
        for (Map<String, Amount> own : figures) {
            for (LocalDate day : days) {
                Stream.concat(starts.stream(), Stream.of(day))
                        .filter(start -> !start.isAfter(day))
                        .forEach(start -> customers.add(new Witness(start, own, day, null)));
            }
        }
        return customers;
    }

    /** One own figure at a time: at and past each limit in the formulas, and large enough to defeat a rounding. */
    private List<Map<String, Amount>> figures(Predicate<Price> concerned) {
        Set<String> values = new LinkedHashSet<>();
        Set<String> bases = new LinkedHashSet<>();
        Set<Rational> limits = new TreeSet<>();
        clauses()
                .forEach(clause -> clause.prices().stream().filter(concerned).forEach(price -> {
                    for (Definition definition : behind(price, clause)) {
                        if (definition instanceof Value) {
                            values.add(definition.name());
                        } else if (clause.hasBase(definition)) {
                            bases.add(ClauseNames.baseName(definition.name()));
                        }
                        if (definition instanceof Calculated calculated) {
                            addLimits(calculated.formula().root(), false, limits);
                        }
                    }
                }));
        List<Map<String, Amount>> figures = new ArrayList<>(List.of(Map.of()));
        limits.forEach(limit -> values.forEach(name -> figures.add(Map.of(name, Amount.unrounded(limit)))));
        for (String size : List.of("100", "1", "10000", "12.3456")) {
            Stream.concat(values.stream(), bases.stream())
                    .forEach(name -> figures.add(Map.of(name, Amount.of(new BigDecimal(size)))));
        }
        return figures.stream().distinct().limit(MAX_FIGURES).toList();
    }

    private static List<Definition> behind(Price price, Clause clause) {
        List<Definition> all = new ArrayList<>(List.of(price));
        all.addAll(clause.behind(price));
        Optional.ofNullable(price.charging().quantity()).flatMap(clause::find).ifPresent(quantity -> {
            all.add(quantity);
            if (quantity instanceof Calculated formula) {
                all.addAll(clause.uses(formula).definitions());
            }
        });
        return all;
    }

    private static void addLimits(Expr expr, boolean compared, Set<Rational> limits) {
        if (compared && expr instanceof Expr.Literal literal) {
            Rational limit = literal.amount().value();
            limits.addAll(List.of(limit, limit.plus(Rational.ONE)));
        }
        boolean compares = expr instanceof Expr.Operation operation
                ? operation.operator().isComparison()
                : expr instanceof Expr.Call call && (call.function() == Builtin.MIN || call.function() == Builtin.MAX);
        expr.operands().forEach(operand -> addLimits(operand, compared || compares, limits));
    }

    private Stream<Clause> clauses() {
        return contracts.stream()
                .flatMap(contract -> days.stream().map(contract::clauseOn))
                .distinct();
    }
}
