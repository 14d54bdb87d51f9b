package gleitwerk.diagnostic;

import static gleitwerk.message.Message.say;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Collects faults, so that one run reports all of them rather than the first. */
public final class Faults {
    private static final int MOST = 200;

    private final Set<Diagnostic> found = new LinkedHashSet<>();
    private int omitted;

    /** Telling faults apart means wording them, and many callers never ask for them. */
    private final List<Diagnostic> unsorted = new ArrayList<>();

    public void add(Diagnostic fault) {
        unsorted.add(fault);
        if (unsorted.size() > MOST) {
            sort();
        }
    }

    public void add(Refusal refusal) {
        refusal.diagnostics().forEach(this::add);
    }

    private void sort() {
        for (Diagnostic fault : unsorted) {
            if (found.size() < MOST) {
                found.add(fault);
            } else if (!found.contains(fault)) {
                omitted++;
            }
        }
        unsorted.clear();
    }

    public void attempt(Runnable work) {
        try {
            work.run();
        } catch (Refusal refusal) {
            add(refusal);
        }
    }

    /** The result of the work, or nothing if it was refused. */
    public <T> Optional<T> get(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (Refusal refusal) {
            add(refusal);
            return Optional.empty();
        }
    }

    public Refusal refusal() {
        sort();
        List<Diagnostic> all = new ArrayList<>(found);
        if (omitted > 0) {
            all.add(Diagnostic.of(say("diagnostic.moreFaults", omitted)));
        }
        return new Refusal(all);
    }

    public void refuseIfAny() {
        if (!found.isEmpty() || !unsorted.isEmpty()) {
            throw refusal();
        }
    }
}
