package gleitwerk.audit;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Contract;
import gleitwerk.contract.ContractReader;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Faults or warnings, each once. One that points into a parent's file but holds only for variants names them. */
final class Findings {
    private final Set<Diagnostic> direct = new LinkedHashSet<>();
    private final Map<Diagnostic, Set<String>> variantsByFinding = new LinkedHashMap<>();

    void add(Diagnostic finding) {
        direct.add(finding);
    }

    void add(Contract contract, Diagnostic finding) {
        Location place = finding.location();
        if (place != null && ContractReader.levelOf(place, contract.lineage()) > 0) {
            variantsByFinding
                    .computeIfAbsent(finding, first -> new LinkedHashSet<>())
                    .add(contract.id());
        } else {
            add(finding);
        }
    }

    List<Diagnostic> all() {
        Set<Diagnostic> all = new LinkedHashSet<>(direct);
        variantsByFinding.forEach((finding, variants) -> {
            if (!direct.contains(finding)) {
                all.add(finding.saying(say("audit.inherited", variants, finding.text())));
            }
        });
        return List.copyOf(all);
    }
}
