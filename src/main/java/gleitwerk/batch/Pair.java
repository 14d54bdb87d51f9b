package gleitwerk.batch;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Contract;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Tariff;
import gleitwerk.message.Text;
import gleitwerk.period.Dates;
import gleitwerk.pricing.Query;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The contract that customers have, and the one that they are to get. */
public record Pair(Side old, Side proposed, Ownership ownership) {
    /**
     * One of the two.
     *
     * @param given what is set for all its customers, on the first day compared
     */
    public record Side(Tariff tariff, Query given) {
        public Contract contract() {
            return tariff.contract();
        }

        public LocalDate start() {
            return given.supplyStart().orElse(contract().start());
        }
    }

    /** Refused with the faults of both sides, each under its contract's name. */
    public <T> List<T> onBoth(Supplier<T> underOld, Supplier<T> underProposed) {
        Faults faults = new Faults();
        Optional<T> first =
                attempt(underOld, fault -> say("batch.underOld", old.contract().id(), fault), faults);
        Optional<T> second = attempt(
                underProposed,
                fault -> say("batch.underNew", proposed.contract().id(), fault),
                faults);
        faults.refuseIfAny();
        return List.of(first.orElseThrow(), second.orElseThrow());
    }

    private static <T> Optional<T> attempt(Supplier<T> work, UnaryOperator<Text> under, Faults faults) {
        try {
            return Optional.of(work.get());
        } catch (Refusal refusal) {
            refusal.diagnostics().forEach(fault -> faults.add(fault.saying(under.apply(fault.text()))));
            return Optional.empty();
        }
    }

    /**
     * Base prices hold from a customer's start. Whoever was supplied before the new contract begins changes over on that
     * day, and must not have its base prices dated back to their own.
     */
    boolean startsAlikeUnderBoth(LocalDate ownStart) {
        return haveOneStart() || !ownStart.isBefore(changeover());
    }

    boolean haveOneStart() {
        return old.contract().start().equals(proposed.contract().start())
                && old.start().equals(proposed.start());
    }

    LocalDate changeover() {
        return Dates.later(proposed.contract().start(), proposed.start());
    }
}
