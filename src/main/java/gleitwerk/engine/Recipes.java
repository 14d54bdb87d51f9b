package gleitwerk.engine;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Calculated;
import gleitwerk.contract.CalendarName;
import gleitwerk.contract.Clause;
import gleitwerk.contract.ClauseNames;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.contract.Value;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.formula.Expr;
import gleitwerk.memo.Lazy;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.number.Rounding;
import gleitwerk.pricing.Step;
import gleitwerk.rules.Change;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Says what each name in a formula means. The recipes are kept, so they take all that is a customer's from their scope. */
final class Recipes {
    private Recipes() {}

    /** {@code key} is such as {@code AP}, {@code F}, {@code G0} or {@code prev(G)}; {@code first} is the first to need it. */
    static Recipe of(String key, Scope first) {
        if (!first.isShared(key)) {
            Recorder recorder = first.tariff().recorder();
            return recorder == null ? personal(key, first) : recorder.ofName(key, personal(key, first));
        }
        return new Recipe.Shared(
                first.terms().areTheContracts()
                        ? personal(key, first)
                        : scope -> scope.derivation()
                                .forContract()
                                .figure(scope.moment().forContract(), key));
    }

    private static Recipe personal(String key, Scope first) {
        Recipe usual =
                first.terms().overrides().mayReplace(key) ? unlessGiven(key, named(key, first)) : named(key, first);
        if (first.moment().view().hold() == null) {
            return usual;
        }
        return scope ->
                new HeldIndices(scope.derivation(), scope.moment()).figure(key).orElseGet(() -> usual.follow(scope));
    }

    private static Recipe unlessGiven(String key, Recipe usual) {
        return scope -> {
            Moment moment = scope.moment();
            Given given = scope.terms().replacing(key, moment);
            if (given == null) {
                return usual.follow(scope);
            }
            Figure figure = scope.terms().figure(given);
            if (!moment.isAbout(key)) {
                return figure;
            }
            // VAT on the unrounded net needs the digits behind the given one, if that is the clause's own.
            Optional<Figure> clause = moment.price().grossFromUnrounded()
                    ? new Faults().get(() -> usual.follow(scope))
                    : Optional.empty();
            return clause.filter(exact -> exact.value().equals(figure.value()))
                    .orElse(figure.from(moment.adjustment()));
        };
    }

    private static Recipe named(String key, Scope first) {
        Clause clause = first.moment().clause();
        Definition owner = clause.baseOwner(key).orElse(null);
        if (owner != null) {
            return base(key, owner, first);
        }
        Definition definition = clause.find(key).orElse(null);
        if (definition instanceof Price price) {
            return first.moment().isAbout(key) ? price(price, first) : otherPrice(price, first);
        }
        if (definition != null) {
            return definition instanceof Index index ? index(index, first) : first.defined(definition);
        }
        return Expr.Reference.nameInPrevious(key)
                .map(name -> previous(name, first))
                .orElseGet(() -> calendar(key));
    }

    /** A value, or the formula of a term or price, as the contract states it. */
    static Recipe defined(Definition definition, Scope first) {
        Contract contract = first.tariff().contract();
        Recipe stated = definition instanceof Calculated formula
                ? formula(formula, first.tariff().recorder())
                : scope -> value((Value) definition, scope);
        if (definition instanceof Price || contract.clauses().size() == 1) {
            return stated;
        }
        // Under prev, a term keeps today's wording, as an amendment may have brought it in; a value is what it was
        // then.
        return scope ->
                contract.clauseOn(scope.moment().day()).find(definition.name()).orElse(null) instanceof Value then
                        ? value(then, scope)
                        : stated.follow(scope);
    }

    private static Recipe formula(Calculated definition, @Nullable Recorder recorder) {
        return recorder == null ? new Residue(definition) : recorder.ofFormula(definition, new Residue(definition));
    }

    private static Recipe price(Price price, Scope first) {
        if (first.moment().isOpening() && first.moment().clause().opensChain(price)) {
            Recipe opening = atBase(price, price.rounding(), first);
            return scope -> opening.follow(scope).from(scope.moment().adjustment());
        }
        Recipe formula = first.defined(price);
        return scope -> {
            if (scope.lastNeutralChange().isPresent()) {
                scope.derivation().neutralChanges().requireBasePrice(scope.moment());
            }
            return formula.follow(scope).from(scope.moment().adjustment());
        };
    }

    private static Recipe otherPrice(Price other, Scope first) {
        Link link = new Link(first.tenure() != Tenure.APART);
        return scope -> scope.derivation()
                .charges()
                .followed(
                        link.follow(
                                scope.derivation(),
                                () -> scope.terms().timeline().named(scope.moment(), other)),
                        scope.moment().price());
    }

    private static Recipe index(Index index, Scope first) {
        Moment moment = first.moment();
        Trail trail = first.trailOf(index);
        if (moment.isOpening() && moment.clause().opensAtBase(moment.price(), index)) {
            return atBase(index, null, first);
        }
        Recipe reading = scope ->
                scope.tariff().readings().current(scope.moment(), index).with(trail);
        return moment.isOpening() && moment.clause().readsOnlyBecauseBaseIsDeclared(moment.price(), index)
                ? warningIfOffBase(reading, index)
                : reading;
    }

    private static Recipe warningIfOffBase(Recipe reading, Index index) {
        String key = ClauseNames.baseName(index.name());
        return scope -> {
            Figure figure = reading.follow(scope);
            Price price = scope.moment().price();
            return new Faults()
                    .get(() -> scope.resolve(scope.recipe(key)))
                    .filter(base -> !base.value().equals(figure.value()))
                    .map(base -> figure.with(Diagnostic.at(
                                    price.location(),
                                    say(
                                            "engine.readFromStart",
                                            price.name(),
                                            index.name(),
                                            figure.amount(),
                                            key,
                                            base.amount()))
                            .as(Doubt.INDEXED_FROM_START)))
                    .orElse(figure);
        };
    }

    private static Recipe base(String key, Definition owner, Scope first) {
        Trail trail = first.trailOf(owner);
        return scope -> new Bases(scope).of(key, owner).with(trail);
    }

    private static Recipe atBase(Definition owner, @Nullable Rounding rounding, Scope first) {
        String key = ClauseNames.baseName(owner.name());
        // A term of that name need not be the base; see Clause.declaredBase.
        Recipe recipe =
                first.moment().clause().baseOwner(key).isPresent() ? first.recipe(key) : base(key, owner, first);
        return scope -> {
            Figure base = scope.resolve(recipe);
            Amount amount = rounding == null ? base.amount() : rounding.apply(base.value());
            return new Figure(new Step.AtBase(owner.name(), base.step(), rounding, amount), base.trail());
        };
    }

    private static Figure value(Value value, Scope scope) {
        LocalDate day = scope.moment().day();
        Map.Entry<LocalDate, Amount> entry = value.amounts().floorEntry(day);
        if (value.amounts().isEmpty()) {
            Text fault = value.name().equals(Contract.CAPACITY)
                    ? say("engine.tiersByCapacity", value.name())
                    : say("engine.tiersBy", value.name());
            throw Diagnostic.at(value.location(), fault).refusal();
        }
        if (entry == null) {
            throw Diagnostic.at(
                            value.location(),
                            say(
                                    "engine.valueStartsLater",
                                    value.name(),
                                    day,
                                    value.amounts().firstKey()))
                    .refusal();
        }
        LocalDate from = entry.getKey().equals(LocalDate.MIN) ? null : entry.getKey();
        return new Figure(
                new Step.Stated(value.name(), entry.getValue(), Step.Origin.CONTRACT, from, null),
                scope.trailOf(value).from(entry.getKey()));
    }

    private static Recipe calendar(String name) {
        return scope -> {
            int count = CalendarName.named(name)
                    .orElseThrow(() -> Refusal.of(say("formula.unknownName", Diagnostic.quote(name))))
                    .at(scope.moment().since(), scope.moment().adjustment());
            return Figure.of(Step.Stated.of(name, Amount.of(count), Step.Origin.CALENDAR));
        };
    }

    private static Recipe previous(String name, Scope first) {
        Moment moment = first.moment();
        if (moment.isOpening()) {
            return scope -> scope.resolve(scope.recipe(name));
        }
        Definition definition = moment.clause().find(name).orElse(null);
        if (definition instanceof Index index) {
            Readings readings = first.tariff().readings();
            Function<Moment, List<Change>> changes =
                    now -> readings.plans().of(now, index).changes();
            Lazy<List<Change>> shared = Lazy.of(() -> changes.apply(moment));
            return scope -> readings.previous(
                    scope.moment(),
                    index,
                    scope.tenure() == Tenure.APART ? changes.apply(scope.moment()) : shared.get());
        }
        Link link = new Link(first.tenure() == Tenure.SAME || first.tenure() == Tenure.SETTLED);
        if (definition instanceof Price) {
            return scope -> {
                Scope earlier = link.follow(scope.derivation(), () -> earlierPrice(name, scope));
                return scope.derivation()
                        .charges()
                        .lastPaid(earlier, scope.moment())
                        .undated();
            };
        }
        return scope -> link.follow(scope.derivation(), () -> earlierWording(scope.moment()))
                .figure(name)
                .undated();
    }

    private static Moment earlierPrice(String name, Scope scope) {
        Moment now = scope.moment();
        return scope.terms().timeline().of(now, name, now.previousAdjustment(), HeldIndices.viewOfPrevious(now));
    }

    private static Moment earlierWording(Moment now) {
        LocalDate then = now.previousAdjustment();
        return new Moment(now.clause(), now.price(), now.since(), then, then, HeldIndices.viewOfPrevious(now));
    }
}
