package gleitwerk.engine;

import gleitwerk.contract.Clause;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Definition;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.period.Dates;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * What travels with a figure into everything that is worked out from it.
 *
 * @param validFrom the last day on which something behind it changed
 * @param provisional whether an index value behind it, however far back, is expected to be revised
 */
public record Trail(LocalDate validFrom, boolean provisional, List<Diagnostic> warnings) {
    public static final Trail NONE = new Trail(LocalDate.MIN, false, List.of());

    static Trail of(List<Diagnostic> warnings) {
        return warnings.isEmpty() ? NONE : new Trail(LocalDate.MIN, false, warnings);
    }

    /** That of a definition: the amendment that states it, and any doubt about the way it is written. */
    static Trail of(Definition definition, Clause clause, Contract contract) {
        Trail doubts = of(clause.doubtsAbout(definition));
        return definition.since().equals(contract.start()) ? doubts : doubts.from(definition.since());
    }

    Trail from(LocalDate day) {
        return day.isAfter(validFrom) ? new Trail(day, provisional, warnings) : this;
    }

    /** For a figure of an earlier time, whose dates mean nothing today. */
    Trail undated() {
        return provisional || !warnings.isEmpty() ? new Trail(LocalDate.MIN, provisional, warnings) : NONE;
    }

    @SuppressWarnings("ReferenceEquality") // A short cut only.
    public Trail and(Trail other) {
        if (this == NONE) {
            return other;
        }
        if (other.warnings.isEmpty() && (provisional || !other.provisional)) {
            return from(other.validFrom);
        }
        List<Diagnostic> all = new ArrayList<>(warnings);
        all.addAll(other.warnings);
        return new Trail(
                Dates.later(validFrom, other.validFrom),
                provisional || other.provisional,
                Diagnostic.onePerKindAndPlace(all));
    }
}
