package gleitwerk.web.customers;

import gleitwerk.batch.ListFile;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.web.site.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides which faults and warnings show their place. */
final class ListProblems {
    private ListProblems() {}

    /** The page shows the list's header itself. Any other file is one that the user has to find. */
    static Problem beforeARun(Diagnostic fault, @Nullable ListFile list) {
        return list != null && liesIn(fault, list.name()) ? Problem.of(fault) : placed(fault);
    }

    /** A row of the list has to be found, but a line of a contract's file means nothing to its reader. */
    static List<Problem> ofARun(List<Diagnostic> faults, Job job) {
        return faults.stream()
                .distinct()
                .map(fault -> job.listName().filter(name -> liesIn(fault, name)).isPresent()
                        ? placed(fault)
                        : Problem.of(fault))
                .toList();
    }

    private static boolean liesIn(Diagnostic fault, String list) {
        return fault.location() != null && fault.location().file().startsWith(list);
    }

    private static Problem placed(Diagnostic fault) {
        return Problem.inFiles(List.of(fault)).get(0);
    }
}
