package gleitwerk.web.contracts;

import gleitwerk.audit.Standing;
import gleitwerk.contract.Contract;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Tariff;
import gleitwerk.period.Dates;
import gleitwerk.pricing.Query;
import java.time.LocalDate;
import java.util.Optional;

/**
 * The adjustment that a contract's keeper has to see to next.
 *
 * @param overdue whether it is the one in force: that lacks values, or has moved since it was settled, or is not settled
 *     although earlier ones are
 */
record Due(LocalDate day, boolean overdue) {
    /** Nothing if supply ends before any. */
    static Optional<Due> of(Tariff tariff, LocalDate today) {
        Contract contract = tariff.contract();
        if (contract.hasEndedBy(today)) {
            return Optional.empty();
        }
        LocalDate day = Dates.later(today, contract.start());
        LocalDate last = contract.clauseOn(day).prices().stream()
                .map(price -> price.lastAdjustmentBy(day))
                .reduce(contract.start(), Dates::later);
        return !last.isAfter(today) && (lacksValues(tariff, last) || Settling.isOutstanding(tariff, last))
                ? Optional.of(new Due(last, true))
                : Standing.nextAdjustment(contract, today).map(next -> new Due(next, false));
    }

    private static boolean lacksValues(Tariff tariff, LocalDate day) {
        try {
            tariff.calculate(Query.on(day));
            return false;
        } catch (Refusal refusal) {
            return refusal.diagnostics().stream().anyMatch(fault -> fault.gap() != null);
        }
    }
}
