package gleitwerk.web.site;

import static gleitwerk.message.Message.say;

import gleitwerk.billing.Consumption;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diff.Difference;
import gleitwerk.diff.Outcome;
import gleitwerk.diff.ShownFigures;
import gleitwerk.diff.Witness;
import gleitwerk.message.Text;
import gleitwerk.presentation.Formats;
import gleitwerk.presentation.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One difference in the review before a contract or a rule is saved, for {@code site/difference.html}.
 *
 * @param variant comes to nothing unless it is in another contract than the one that is edited
 * @param lost whether there is a figure now, and would be none
 * @param notes for whom the figures hold, why there are none, and what moves them
 */
public record DifferenceRow(
        Text name, Text variant, Text span, Text before, Text after, boolean lost, List<Text> notes) {
    private static final int CAUSES_SHOWN = 6;

    public static DifferenceRow of(Difference difference, String edited, Wording wording) {
        Diagnostic obstacle = difference.after().obstacle();
        List<Text> notes = new ArrayList<>();
        if (difference.isOnlyPossible()) {
            notes.add(say("difference.possible"));
        }
        Optional.ofNullable(difference.witness())
                .ifPresent(customer -> notes.add(example(customer, wording.formats())));
        Optional.ofNullable(obstacle)
                .ifPresent(fault -> notes.add(Problem.of(fault).message()));
        difference.causes().stream()
                .flatMap(cause -> cause.details().stream())
                .limit(CAUSES_SHOWN)
                .map(Text::of)
                .forEach(notes::add);
        return new DifferenceRow(
                difference.price().equals(Difference.BILL) ? say("difference.bill") : Text.of(difference.price()),
                difference.contract().equals(edited) ? Text.NONE : say("difference.inVariant", difference.contract()),
                say("common.span", difference.from(), difference.to()),
                figures(difference.before(), wording),
                figures(difference.after(), wording),
                obstacle != null && !difference.isOnlyPossible(),
                notes);
    }

    private static Text example(Witness customer, Formats formats) {
        Consumption used = customer.consumption();
        List<Object> parts = new ArrayList<>();
        parts.add(
                used == null
                        ? say("difference.priceOn", customer.day())
                        : say("difference.billFor", formats.number(used.kWh()), used.from(), used.to()));
        Optional.ofNullable(customer.start()).ifPresent(start -> parts.add(say("difference.suppliedFrom", start)));
        customer.figures().forEach((name, amount) -> parts.add(name + " = " + formats.number(amount)));
        return Text.join("; ", parts);
    }

    private static Text figures(Outcome outcome, Wording wording) {
        return ShownFigures.of(outcome).map(shown -> figures(shown, wording)).orElse(Text.of("–"));
    }

    private static Text figures(ShownFigures shown, Wording wording) {
        Formats formats = wording.formats();
        Text both = say(
                "difference.netAndGross",
                formats.number(shown.net()),
                shown.gross() == null ? "–" : formats.number(shown.gross()),
                wording.unit(shown.unit()));
        return Text.join(", ", List.of(both, Text.join(", ", shown.remarks())));
    }
}
