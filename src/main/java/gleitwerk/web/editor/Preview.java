package gleitwerk.web.editor;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.message.Text;
import gleitwerk.presentation.Figures;
import gleitwerk.presentation.Wording;
import gleitwerk.presentation.Working;
import gleitwerk.presentation.Workings;
import gleitwerk.pricing.Calculation;
import gleitwerk.web.site.CheckLine;
import gleitwerk.web.site.PriceTile;
import gleitwerk.web.site.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What comes of the draft, beside the form.
 *
 * @param on the day that is priced, as a date field holds it; empty if there is none yet
 * @param status why there are no prices
 * @param faults those that no field shows
 * @param fileFaults all of them, for the JSON view
 */
record Preview(
        String on,
        @Nullable Text status,
        List<Problem> faults,
        List<Problem> fileFaults,
        List<Findings.Notice> notices,
        List<PriceTile> prices,
        List<CheckLine> checks,
        List<Working> formulas) {
    /** {@code findings} is absent if the JSON cannot be read. */
    static Preview of(Draft draft, @Nullable Findings findings, int open, Wording wording) {
        Calculation prices = draft.calculation();
        List<Diagnostic> faults = findings == null ? draft.faults() : findings.otherFaults();
        // What is still empty causes faults elsewhere, which go away by themselves.
        return new Preview(
                prices == null ? "" : prices.day().toString(),
                prices == null ? status(draft, open) : null,
                open > 0
                        ? List.of()
                        : faults.stream().distinct().map(Findings::plain).toList(),
                Problem.inFiles(draft.faults()),
                findings == null ? List.of() : findings.otherNotices(),
                prices == null ? List.of() : PriceTile.of(prices, wording),
                CheckLine.of(draft.checks()),
                prices == null
                        ? List.of()
                        : new Workings(prices, wording, new Figures(wording, List.of(prices))).formulas());
    }

    private static Text status(Draft draft, int open) {
        if (open > 0) {
            return say("editor.stillOpen", open);
        }
        return draft.tariff() == null ? say("editor.mendFirst") : say("editor.seeNotes");
    }
}
