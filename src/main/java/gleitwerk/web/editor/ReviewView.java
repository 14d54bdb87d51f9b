package gleitwerk.web.editor;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diff.Difference;
import gleitwerk.message.Text;
import gleitwerk.presentation.Wording;
import gleitwerk.web.site.DifferenceRow;
import gleitwerk.web.site.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The dialog before saving. With {@code canSave}, the faults are those of variants. */
record ReviewView(
        boolean canSave,
        @Nullable Text lead,
        List<Problem> faults,
        boolean any,
        List<DifferenceRow> rows,
        @Nullable Text more,
        @Nullable Text failing) {
    private static final int DIFFERENCES_SHOWN = 200;

    static ReviewView refused(List<Diagnostic> faults) {
        return new ReviewView(false, null, faults.stream().map(Findings::plain).toList(), false, List.of(), null, null);
    }

    static ReviewView incomplete(List<Problem> outsideFields) {
        return new ReviewView(false, say("editor.notYet"), outsideFields, false, List.of(), null, null);
    }

    static ReviewView of(Draft draft, Review review, String id, Wording wording) {
        List<Difference> differences = review.diff().differences();
        long failed = draft.checks().stream().filter(check -> !check.passed()).count();
        return new ReviewView(
                true,
                review.variantFaults().isEmpty() ? null : say("editor.breaksVariants"),
                review.variantFaults().stream().map(Findings::plain).toList(),
                !differences.isEmpty(),
                differences.stream()
                        .limit(DIFFERENCES_SHOWN)
                        .map(one -> DifferenceRow.of(one, id, wording))
                        .toList(),
                differences.size() > DIFFERENCES_SHOWN
                        ? say("editor.andMore", differences.size() - DIFFERENCES_SHOWN)
                        : null,
                failed == 0
                        ? null
                        : say("editor.checksFailed", failed, draft.checks().size()));
    }
}
