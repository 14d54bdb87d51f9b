package gleitwerk.batch;

import gleitwerk.contract.Contract;
import gleitwerk.diagnostic.Diagnostic;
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
        Optional<T> first = attempt("old", old, underOld, faults);
        Optional<T> second = attempt("new", proposed, underProposed, faults);
        faults.refuseIfAny();
        return List.of(first.orElseThrow(), second.orElseThrow());
    }

    private static <T> Optional<T> attempt(String role, Side side, Supplier<T> work, Faults faults) {
        try {
            return Optional.of(work.get());
        } catch (Refusal refusal) {
            String under = "under the " + role + " contract " + side.contract().id() + ", ";
            refusal.diagnostics().forEach(fault -> faults.add(prefixed(under, fault)));
            return Optional.empty();
        }
    }

    private static Diagnostic prefixed(String words, Diagnostic fault) {
        return fault.saying(Text.join("", List.of(words, fault.text())));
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
