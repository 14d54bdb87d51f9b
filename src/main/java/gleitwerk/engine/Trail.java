package gleitwerk.engine;

import gleitwerk.contract.Clause;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Definition;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.period.Dates;
import gleitwerk.series.Footing;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * What travels with a figure into everything that is worked out from it.
 *
 * @param validFrom the last day on which something behind it changed
 * @param footing that of the weakest index value behind it, however far back
 */
public record Trail(LocalDate validFrom, Footing footing, List<Diagnostic> warnings) {
    public static final Trail NONE = new Trail(LocalDate.MIN, Footing.FIRM, List.of());

    static Trail of(List<Diagnostic> warnings) {
        return warnings.isEmpty() ? NONE : new Trail(LocalDate.MIN, Footing.FIRM, warnings);
    }

    /** That of a definition: the amendment that states it, and any doubt about the way it is written. */
    static Trail of(Definition definition, Clause clause, Contract contract) {
        Trail doubts = of(clause.doubtsAbout(definition));
        return definition.since().equals(contract.start()) ? doubts : doubts.from(definition.since());
    }

    Trail from(LocalDate day) {
        return day.isAfter(validFrom) ? new Trail(day, footing, warnings) : this;
    }

    /** For a figure of an earlier time, whose dates mean nothing today. */
    Trail undated() {
        return footing != Footing.FIRM || !warnings.isEmpty() ? new Trail(LocalDate.MIN, footing, warnings) : NONE;
    }

    @SuppressWarnings("ReferenceEquality") // A short cut only.
    public Trail and(Trail other) {
        if (this == NONE) {
            return other;
        }
        if (other.warnings.isEmpty() && footing.and(other.footing) == footing) {
            return from(other.validFrom);
        }
        List<Diagnostic> all = new ArrayList<>(warnings);
        all.addAll(other.warnings);
        return new Trail(
                Dates.later(validFrom, other.validFrom),
                footing.and(other.footing),
                Diagnostic.onePerKindAndPlace(all));
    }
}
