package gleitwerk.web.editor;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.diff.Diff;
import gleitwerk.engine.Engine;
import gleitwerk.engine.Tariff;
import gleitwerk.period.Dates;
import gleitwerk.web.site.LiveWorkspace;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The prices and bills that saving a draft would change, its variants' too, from the start until two years from now.
 *
 * @param variantFaults why variants would not load. They do not stop the save, as some can be mended only after it
 */
public record Review(Diff diff, List<Diagnostic> variantFaults) {
    private static final int YEARS_AHEAD = 2;

    public static Review of(Draft draft, LiveWorkspace.Snapshot snapshot) {
        Tariff edited = draft.tariff();
        if (edited == null) {
            throw new Refusal(draft.faults());
        }
        List<Diff> parts = new ArrayList<>(List.of(compare(edited, snapshot)));
        List<Diagnostic> faults = new ArrayList<>();
        Engine engine =
                new Engine(snapshot.engine().store(), snapshot.workspace().rules());
        for (String id : snapshot.workspace().variantsOf(edited.contract().id())) {
            try {
                parts.add(compare(engine.tariff(snapshot.workspace().readWith(draft.file(), id)), snapshot));
            } catch (Refusal refusal) {
                faults.addAll(refusal.diagnostics());
            }
        }
        return new Review(
                new Diff(
                        parts.stream()
                                .flatMap(part -> part.differences().stream())
                                .toList(),
                        parts.stream().mapToInt(Diff::compared).sum(),
                        parts.stream().mapToInt(Diff::uncompared).sum()),
                faults.stream().distinct().toList());
    }

    private static Diff compare(Tariff edited, LiveWorkspace.Snapshot snapshot) {
        Tariff saved = saved(edited.contract().id(), snapshot);
        LocalDate start = edited.contract().start();
        if (saved != null && saved.contract().start().isBefore(start)) {
            start = saved.contract().start();
        }
        return Diff.of(
                saved, edited, start, Dates.later(start, snapshot.today()).plusYears(YEARS_AHEAD));
    }

    private static @Nullable Tariff saved(String id, LiveWorkspace.Snapshot snapshot) {
        return new Faults().get(() -> snapshot.tariff(id)).orElse(null);
    }
}
