package gleitwerk.trace;

import static java.util.Objects.requireNonNull;

import gleitwerk.contract.Calculated;
import gleitwerk.contract.Clause;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.contract.Table;
import gleitwerk.diagnostic.Faults;
import gleitwerk.facts.Aspect;
import gleitwerk.facts.Fact;
import gleitwerk.facts.Facts;
import gleitwerk.facts.Notation;
import gleitwerk.formula.Expr;
import gleitwerk.pricing.Step;
import gleitwerk.rules.Change;
import gleitwerk.rules.Plan;
import gleitwerk.rules.Rebasing;
import gleitwerk.rules.Rule;
import gleitwerk.series.SeriesStore;
import gleitwerk.series.TradingDay;
import gleitwerk.series.Window;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Puts into words what the engine consulted, so that a change can be traced to its cause. Whether anything has changed is
 * never decided by these facts, but by the figures in the traces.
 */
public final class TraceFacts {
    private final Contract contract;
    private final SeriesStore store;
    private final Facts facts = new Facts();

    private TraceFacts(Contract contract, SeriesStore store) {
        this.contract = contract;
        this.store = store;
    }

    /** Of just these traces, the last first. */
    public static Facts of(List<Trace> traces, Contract contract, SeriesStore store) {
        TraceFacts found = new TraceFacts(contract, store);
        for (int i = traces.size() - 1; i >= 0; i--) {
            found.describe(traces.get(i));
        }
        return found.facts;
    }

    /** Its formula or table, and its rounding. */
    public static Facts ofFormula(Calculated definition) {
        Facts facts = new Facts();
        Table table = definition.table();
        if (table == null) {
            facts.add(Fact.Key.of(definition.name(), Aspect.FORMULA), definition.formula(), definition.location());
        } else {
            addTable(definition, table, facts);
        }
        return facts.add(Fact.Key.of(definition.name(), Aspect.ROUND), definition.rounding(), definition.location());
    }

    private static void addTable(Calculated definition, Table table, Facts facts) {
        Function<Aspect, Fact.Key> key = aspect -> Fact.Key.of(definition.name(), aspect);
        facts.add(key.apply(Aspect.BY), table.by(), definition.location());
        for (int i = 0; i < table.tiers().size(); i++) {
            Table.Tier tier = table.tiers().get(i);
            Aspect limit = table.progressive() ? Aspect.BAND_UP_TO : Aspect.ROW_UP_TO;
            Aspect amount =
                    !table.progressive() ? Aspect.ROW_VALUE : tier.perUnit() ? Aspect.BAND_EACH : Aspect.BAND_FLAT;
            facts.add(key.apply(limit).part(i + 1), tier.upTo(), definition.location());
            // The rows of a price only name its tiers.
            facts.add(
                    key.apply(amount).part(i + 1),
                    definition instanceof Price ? null : tier.amount(),
                    definition.location());
        }
    }

    private void describe(Trace trace) {
        Calculated formula = trace.formula();
        if (formula != null) {
            facts.addAll(ofFormula(formula));
            return;
        }
        Clause clause = trace.context().clause();
        String name = Expr.Reference.nameInPrevious(trace.name()).orElse(trace.name());
        Definition owner = clause.baseOwner(name).orElse(null);
        Definition named = owner != null ? owner : clause.find(name).orElse(null);
        if (named instanceof Index index) {
            describe(index, trace);
        } else if (named instanceof Price price) {
            describe(price, clause);
        }
        Optional.ofNullable(trace.step()).ifPresent(step -> describe(step, named, owner != null));
        trace.reads().forEach(this::describe);
    }

    private void describe(Price price, Clause clause) {

        add(price, Aspect.ADJUSTS, price.schedule().days());
        add(price, Aspect.OWN_ADJUSTS, price.ownSchedule() && namesAnotherPrice(price, clause));
        add(price, Aspect.START, price.since());
    }

    /** Only then does it matter whose days they are. */
    private static boolean namesAnotherPrice(Price price, Clause clause) {
        return clause.behind(price).stream()
                .anyMatch(used -> used instanceof Price && !used.name().equals(price.name()));
    }

    private void describe(Index index, Trace trace) {
        Trace.Context context = trace.context();
        add(index, Aspect.SERIES, index.series());
        add(index, Aspect.WINDOW, index.window());
        add(index, Aspect.ROUND, index.rounding());

        add(index, Aspect.BASE_PERIOD, index.basePeriod());
        facts.add(Fact.Key.of("", Aspect.CALCULATED_AFTER), contract.calculatedAfter(), null);
        facts.add(Fact.Key.of("", Aspect.REBASING), contract.rebasing(), null);
        if (context.opening()) {
            facts.add(
                    Fact.Key.of(context.price().name(), Aspect.FIRST_PERIOD).part(index.name()),
                    context.clause().opensAtBase(context.price(), index) ? "base" : "indexed",
                    context.price().location());
        }
    }

    private void describe(Step step, @Nullable Definition named, boolean isBase) {
        if (step instanceof Step.Stated stated && stated.origin() == Step.Origin.CHARGED) {
            facts.add(
                    Fact.Key.of(stated.name(), Aspect.CHARGED).part(requireNonNull(stated.from())),
                    stated.amount(),
                    null);
        } else if (step instanceof Step.Stated stated && stated.origin() == Step.Origin.CONTRACT && named != null) {
            Aspect base = named instanceof Price ? Aspect.BASE_PRICE : Aspect.BASE_VALUE;
            add(named, isBase ? base : Aspect.VALUE, stated.amount());
        } else if (step instanceof Step.Solved solved && solved.kept() instanceof Step.Stated record) {
            describe(record, null, false);
        } else if (step instanceof Step.Converted converted && named != null) {
            describe(named.name(), converted.change());
            converted.inputs().stream().forEach(earlier -> describe(earlier, named, true));
        }
    }

    private void describe(Read read) {
        Plan plan = read.plan();
        if (plan != null) {
            describe(read, plan);
        }
        read.withWeights().forEach(this::addValues);
    }

    private void describe(Read read, Plan plan) {
        Function<Aspect, Fact.Key> key =
                aspect -> Fact.Key.of(read.index().name(), aspect).on(read.adjustment());
        List<Rule> rules = plan.windowRules();
        if (read.window() instanceof Window.Average average) {
            addDecided(key.apply(Aspect.WINDOW_READ), average.months(), rules);
            addDecided(
                    key.apply(Aspect.TRADING_DAY),
                    tradingDay(average.day()),
                    rules.subList(rules.size() - 1, rules.size()));
            facts.add(key.apply(Aspect.WEIGHTS), average.weights(), null);
            facts.add(key.apply(Aspect.WEIGHTED_BY), average.weightedBy(), null);
        } else {
            addDecided(
                    key.apply(Aspect.WINDOW_READ),
                    List.of("in-force", read.window().from()),
                    rules);
        }
        List<Change> changes = plan.changes();
        addDecided(
                key.apply(Aspect.SERIES_READ),
                read.series(),
                changes.isEmpty() ? List.of() : changes.get(changes.size() - 1).rules());
        changes.forEach(change -> describe(read.index().name(), change));
    }

    private static String tradingDay(@Nullable TradingDay day) {
        return day == null
                ? ""
                : day instanceof TradingDay.FirstFrom first ? Notation.write("first-from", first.day()) : "last";
    }

    private void describe(String index, Change change) {
        addDecided(Fact.Key.of(index, Aspect.CONVERSION).part(change.to()), method(change), change.rules());
    }

    /** What a change does to the base value and the price, whichever rules decided it. */
    public static String method(Change change) {
        Rebasing rebasing = change.rebasing();
        String base = rebasing instanceof Rebasing.Restate ? "restate" : "keep";
        if (rebasing instanceof Rebasing.Factor by) {
            base = Notation.write("factor", by.factor());
        } else if (rebasing instanceof Rebasing.SetTo set) {
            base = Notation.write("set", set.value());
        } else if (rebasing instanceof Rebasing.Link || rebasing instanceof Rebasing.LinkAtNewBase) {
            base = Notation.write(
                    "link",
                    new Faults()
                            .get(change::linkPeriod)
                            .flatMap(months -> months)
                            .orElse(null));
        }
        return Notation.write(base, change.neutral() ? "neutral" : null);
    }

    private void addValues(Read read) {
        Fact.Key key = Fact.Key.of(Notation.write(read.series()), Aspect.INDEX_VALUE);
        new Faults()
                .get(() -> read.mean(store))
                .ifPresentOrElse(
                        mean -> mean.observations()
                                .forEach(
                                        value -> facts.add(key.part(value.period()), value.amount(), value.location())),
                        () -> read.missing(store)
                                .forEach(period -> facts.add(new Fact(key.part(period), List.of(), null, null))));
    }

    private void add(Definition definition, Aspect aspect, @Nullable Object value) {
        facts.add(Fact.Key.of(definition.name(), aspect), value, definition.location());
    }

    /** The first of the rules is named. */
    private void addDecided(Fact.Key key, Object value, List<Rule> rules) {
        Optional<Rule> rule = rules.stream().findFirst();
        facts.addDecided(key, value, rule.map(Rule::location).orElse(null), rule.orElse(null));
    }
}
