package gleitwerk.web.change;

import static gleitwerk.message.Message.say;

import gleitwerk.compare.MethodComparison;
import gleitwerk.compare.RebasingMethod;
import gleitwerk.contract.Price;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.number.Rounding;
import gleitwerk.presentation.Marks;
import gleitwerk.presentation.Wording;
import gleitwerk.presentation.Workings;
import gleitwerk.pricing.Step;
import gleitwerk.web.site.Problem;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One of the methods that stand side by side. */
record MethodCard(
        String key,
        Text title,
        Text meaning,
        boolean chosen,
        boolean links,
        List<Line> prices,
        List<Line> bases,
        List<Problem> obstacles,
        List<KeptPrice> keep,
        boolean needsBasePeriod) {
    private static final Rounding SHOWN = Rounding.to(4);

    record Line(Text label, String figure, String unit) {}

    /** A field for a price that the old series cannot give. */
    record KeptPrice(String field, Text label, String value) {}

    static MethodCard of(MethodComparison.Outcome outcome, Move move, ChangeForm form) {
        Wording wording = form.visit().wording();
        RebasingMethod method = outcome.method();
        List<KeptPrice> keep = method == RebasingMethod.NEUTRAL ? keptPrices(outcome, move, form) : List.of();
        boolean needsBasePeriod =
                method == RebasingMethod.RESTATE && form.departure().index().basePeriod() == null;
        List<Problem> obstacles = outcome.obstacles().stream()
                .filter(fault -> !needsBasePeriod)
                .filter(fault -> keep.isEmpty() || !move.from().series().isLackedIn(fault))
                .map(fault -> Problem.of(fault.gap() == null ? fault : fault.withHint(Text.NONE)))
                .toList();
        return new MethodCard(
                method.key(),
                method.title(),
                method.meaning(),
                form.method(move).equals(Optional.of(method)),
                method == RebasingMethod.LINK,
                outcome.first().stream()
                        .map(price -> new Line(
                                nameOf(price.definition(), wording),
                                figure(price.step(), wording),
                                wording.unit(price.unit())))
                        .toList(),
                bases(outcome, move, wording),
                obstacles,
                keep,
                needsBasePeriod);
    }

    private static List<Line> bases(MethodComparison.Outcome outcome, Move move, Wording wording) {
        Stream<Line> value = outcome.first().stream()
                .flatMap(price -> price.indices().stream())
                .filter(use -> use.index().name().equals(move.from().index().name()))
                .flatMap(use -> Stream.ofNullable(use.base()))
                .limit(1)
                .map(base -> new Line(say("change.newBaseValue"), figure(base, wording), ""));
        Stream<Line> solved = outcome.first().stream()
                .flatMap(price -> Stream.ofNullable(price.base())
                        .filter(Step.Solved.class::isInstance)
                        .map(base -> new Line(
                                say("change.newBasePrice", price.name()),
                                figure(base, wording),
                                wording.unit(price.unit()))));
        return Stream.concat(value, solved).toList();
    }

    private static List<KeptPrice> keptPrices(MethodComparison.Outcome outcome, Move move, ChangeForm form) {
        boolean lost = outcome.obstacles().stream().anyMatch(move.from().series()::isLackedIn);
        if (!lost
                && move.prices().stream()
                        .allMatch(
                                price -> form.typed(ChangeForm.keepField(price)).isEmpty())) {
            return List.of();
        }
        Wording wording = form.visit().wording();
        return move.prices().stream()
                .map(price -> new KeptPrice(
                        ChangeForm.keepField(price),
                        say(
                                "change.keptPrice",
                                nameOf(price, wording),
                                move.firstAdjustmentOf(price),
                                wording.unit(price.unit())),
                        form.typed(ChangeForm.keepField(price))))
                .toList();
    }

    static Text nameOf(Price price, Wording wording) {
        return Text.of(Workings.title(price.name(), Workings.label(price, wording)));
    }

    /** Marked if it is assumed, and if digits are left out. */
    static String figure(Step step, Wording wording) {
        Amount amount = step.amount();
        boolean cut = amount.decimals() == Amount.UNROUNDED && !amount.value().fits(SHOWN.digits());
        return Marks.on(
                (cut ? "≈ " : "") + wording.formats().number(cut ? SHOWN.apply(amount.value()) : amount),
                Marks.isAssumed(step));
    }
}
