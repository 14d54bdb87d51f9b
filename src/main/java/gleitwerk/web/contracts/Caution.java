package gleitwerk.web.contracts;

import gleitwerk.contract.Contract;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.message.Text;
import gleitwerk.web.site.Addresses;
import gleitwerk.web.site.Problem;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** A warning, for {@code contracts/cautions.html}. One about a retired series leads to the index change. */
record Caution(Problem warning, Optional<String> changeHref) {
    private static final Set<String> RETIRED = Set.of("retired-base", Doubt.ASSUMED_RETIRED.key());

    static List<Caution> of(List<Diagnostic> warnings, Contract contract, LocalDate day) {
        return warnings.stream()
                .distinct()
                .map(warning -> of(warning, contract, day))
                .toList();
    }

    private static Caution of(Diagnostic warning, Contract contract, LocalDate day) {
        Optional<String> change = contract.clauseOn(day).indices().stream()
                .filter(index -> RETIRED.contains(Objects.toString(warning.name(), ""))
                        && index.location().equals(warning.location()))
                .findFirst()
                .map(index -> Addresses.indexChange(contract.id(), index.name(), day));
        // The link takes the place of a hint on how to write the rule by hand.
        return new Caution(Problem.of(change.isPresent() ? warning.withHint(Text.NONE) : warning), change);
    }
}
