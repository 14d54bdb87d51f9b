package gleitwerk.web.editor;

import static gleitwerk.message.Message.say;

import gleitwerk.billing.Bill;
import gleitwerk.billing.Consumption;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diff.Difference;
import gleitwerk.diff.Outcome;
import gleitwerk.diff.Witness;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.presentation.Formats;
import gleitwerk.presentation.Wording;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.web.site.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The dialog before saving. With {@code canSave}, the faults are those of variants. */
record ReviewView(
        boolean canSave,
        @Nullable Text lead,
        List<Problem> faults,
        boolean any,
        List<Row> rows,
        @Nullable Text more,
        @Nullable Text failing) {
    private static final int DIFFERENCES_SHOWN = 200;
    private static final int EDITS_SHOWN = 6;

    record Row(Text name, Text variant, Text span, Text before, Text after, Text example, List<Text> edits) {}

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
                        .map(one -> row(one, id, wording))
                        .toList(),
                differences.size() > DIFFERENCES_SHOWN
                        ? say("editor.andMore", differences.size() - DIFFERENCES_SHOWN)
                        : null,
                failed == 0
                        ? null
                        : say("editor.checksFailed", failed, draft.checks().size()));
    }

    private static Row row(Difference one, String edited, Wording wording) {
        boolean ownFigures = one.witness() == null && !one.isOnlyPossible();
        List<Text> edits = one.causes().stream()
                .flatMap(cause -> cause.details().stream())
                .limit(EDITS_SHOWN)
                .map(Text::of)
                .toList();
        return new Row(
                one.price().equals(Difference.BILL) ? say("editor.bill") : Text.of(one.price()),
                one.contract().equals(edited) ? Text.NONE : say("editor.inVariant", one.contract()),
                say("common.span", one.from(), one.to()),
                figure(one.before(), wording),
                figure(one.after(), wording),
                ownFigures ? Text.NONE : example(one.witness(), wording.formats()),
                ownFigures ? List.of() : edits);
    }

    private static Text example(@Nullable Witness witness, Formats formats) {
        if (witness == null) {
            return say("editor.possible");
        }
        Consumption used = witness.consumption();
        List<Object> parts = new ArrayList<>();
        parts.add(
                used == null
                        ? say("editor.priceOn", witness.day())
                        : say("editor.billFor", formats.number(used.kWh()), used.from(), used.to()));
        Optional.ofNullable(witness.start()).ifPresent(start -> parts.add(say("editor.suppliedFrom", start)));
        witness.figures().forEach((name, amount) -> parts.add(name + " = " + formats.number(amount)));
        return Text.join("; ", parts);
    }

    private static Text figure(Outcome outcome, Wording wording) {
        Formats formats = wording.formats();
        Bill bill = outcome.bill();
        if (bill != null) {
            return say(
                    "editor.netAndGross",
                    formats.number(Amount.of(bill.net())),
                    formats.number(Amount.of(bill.gross())),
                    bill.currency().sign());
        }
        PriceInForce price = outcome.price();
        return price == null
                ? Text.of("–")
                : say(
                        "editor.netAndGross",
                        formats.number(price.step().amount()),
                        price.grossIfTaxed().map(formats::number).orElse("–"),
                        wording.unit(price.unit()));
    }
}
