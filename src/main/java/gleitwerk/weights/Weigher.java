package gleitwerk.weights;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Calculated;
import gleitwerk.contract.Clause;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Customer;
import gleitwerk.engine.Derivation;
import gleitwerk.engine.Tariff;
import gleitwerk.formula.Expr;
import gleitwerk.message.Text;
import gleitwerk.number.Rational;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Step;
import java.time.LocalDate;
import java.util.IdentityHashMap;
import java.util.function.Supplier;

/**
 * Finds the weights of the prices of one day; nothing else does. The weight of an index is the part of the price that moves
 * in proportion to it, and what is left is the fixed share. It belongs to one thread.
 */
public final class Weigher {
    private static final int STAND_IN = 101;
    private static final int OTHER_STAND_IN = 137;
    private static final Text LAGGING = say("weights.lagging");

    private final Derivation derivation;
    private final Clause clause;
    private final LocalDate day;
    private final IdentityHashMap<Step, Parts> known = new IdentityHashMap<>();

    public Weigher(Tariff tariff, Customer customer, LocalDate day) {
        this.derivation = tariff.derive(customer, day);
        this.clause = tariff.contract().clauseOn(day);
        this.day = day;
    }

    /** With every index at its base value or, in a chain, where it stood before. It needs no readings. */
    public Weights atBase(Price price) {
        return unlessRefused(() -> baseParts(price).weights());
    }

    /** With the readings that went into the price. */
    public Weights inForce(PriceInForce price) {
        return unlessRefused(() -> {
            Parts parts = split(price.step());
            return hasLeftItsCourse(price.definition(), parts) ? new Weights.None(Splitter.LIMIT) : parts.weights();
        });
    }

    /** The clause proper is the course that the formula takes at base. A cap can follow an index too, or only dampen one. */
    private boolean hasLeftItsCourse(Price price, Parts inForce) {
        return !inForce.branches().isEmpty()
                && new Faults()
                        .get(() -> baseParts(price))
                        .filter(base ->
                                base.obstacle() == null && !base.branches().containsAll(inForce.branches()))
                        .isPresent();
    }

    private static Weights unlessRefused(Supplier<Weights> weighing) {
        try {
            return weighing.get();
        } catch (Refusal refusal) {
            return Weights.None.of(refusal);
        }
    }

    /** What comes out the same for two sets of stand-ins does not depend on them. */
    private Parts baseParts(Price price) {
        AtBase base = at(STAND_IN, Rational.ONE);
        Parts parts = base.of(price);
        if (base.chains().anyMatch(this::lags)) {
            return Parts.indivisible(parts.value(), LAGGING);
        }
        boolean certain = base.unknown().isEmpty()
                || parts.weights()
                        .equals(at(OTHER_STAND_IN, Rational.ONE).of(price).weights());
        return certain ? parts : Parts.indivisible(parts.value(), say("weights.noBase", base.unknown()));
    }

    /**
     * A chain stands still while its indices do, at whatever level. Otherwise {@code prev} gives no base but a second
     * reading, which must not pass for a fixed share.
     */
    private boolean lags(Price price) {
        Rational usual = at(STAND_IN, Rational.ONE).of(price).value();
        return !usual.equals(at(STAND_IN, Rational.of(2)).of(price).value());
    }

    private AtBase at(int standIn, Rational level) {
        return new AtBase(derivation, clause, day, standIn, level);
    }

    /** A term or price. */
    private Parts split(Step step) {
        Parts parts = known.get(step);
        if (parts == null) {
            parts = step instanceof Step.Computed computed ? computed(computed) : notComputed(step);
            known.put(step, parts);
        }
        return parts;
    }

    private Parts computed(Step.Computed step) {
        Parts parts = Splitter.split(step.definition(), name -> operand(step, name));
        if (!(step.definition() instanceof Price price)) {
            return parts;
        }
        return parts.chained() && lags(price) ? Parts.indivisible(parts.value(), LAGGING) : parts.unchained();
    }

    private Parts notComputed(Step step) {
        Rational value = step.amount().value();
        return step instanceof Step.AtBase && clause.find(step.name()).orElse(null) instanceof Price chain
                ? baseParts(chain).at(value)
                : Parts.indivisible(value, say("weights.stated", step.name()));
    }

    private Parts operand(Step.Computed formula, Expr.Reference reference) {
        Step step = formula.operands().get(reference.key());
        if (step == null) {
            throw Refusal.of(say("weights.branchNotTaken", reference.key()));
        }
        Rational value = step.amount().value();
        if (reference.previous()) {
            return Parts.earlier(value);
        }
        String name = reference.name();
        Definition definition =
                step instanceof Step.Reading reading && reading.index().name().equals(name)
                        ? reading.index()
                        : clause.find(name).orElse(null);
        if (definition instanceof Index index) {
            return Parts.of(index, value);
        }
        boolean isBase = clause.baseOwner(name).isPresent();
        return step instanceof Step.Computed || (definition instanceof Calculated && !isBase)
                ? split(step)
                : Parts.constant(value);
    }
}
