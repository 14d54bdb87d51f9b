package gleitwerk.web.change;

import static gleitwerk.message.Message.say;

import gleitwerk.compare.MethodComparison;
import gleitwerk.compare.RebasingMethod;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.presentation.Workings;
import gleitwerk.series.Catalog;
import gleitwerk.web.site.Addresses;
import gleitwerk.web.site.CheckLine;
import gleitwerk.web.site.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The page of an index change. Each step appears once the one before is answered.
 *
 * @param faults what stands in the way of every method
 */
record ChangePage(
        Text title,
        String contract,
        String href,
        String index,
        String on,
        SeriesChoice choice,
        List<Problem> faults,
        @Nullable Methods methods,
        @Nullable Decision decision) {
    /** The second step. {@code year} and {@code factor} are as typed for the link. */
    record Methods(List<MethodCard> cards, Course course, String year, String usualYear, String factor) {}

    /**
     * The third step.
     *
     * @param notes what else saving does
     */
    record Decision(String rule, String file, List<Text> notes, List<CheckLine> brokenChecks, List<Problem> warnings) {}

    static ChangePage of(ChangeForm form) {
        try {
            return form.move().map(move -> of(form, move)).orElseGet(() -> of(form, List.of(), null, null));
        } catch (Refusal refusal) {
            return of(form, refusal.diagnostics(), null, null);
        }
    }

    private static ChangePage of(ChangeForm form, Move move) {
        Rehearsal rehearsal = new Rehearsal(
                form.visit().snapshot(), move, form.visit().voice().language());
        // What stops even a change without any conversion stops every method.
        List<Diagnostic> common = compare(form, move, rehearsal, List.of(RebasingMethod.KEEP))
                .outcomes()
                .get(0)
                .obstacles();
        if (!common.isEmpty()) {
            Catalog catalog = move.from().tariff().store().catalog();
            return of(
                    form,
                    common.stream().map(fault -> withSource(fault, catalog)).toList(),
                    null,
                    null);
        }
        MethodComparison comparison = compare(form, move, rehearsal, move.methods());
        List<MethodComparison.Outcome> outcomes = comparison.outcomes();
        Methods methods = new Methods(
                outcomes.stream()
                        .map(outcome -> MethodCard.of(outcome, move, form))
                        .toList(),
                Course.of(move, comparison, form.visit().wording()),
                form.typed("year"),
                Objects.toString(move.to().baseYear(), ""),
                form.typed("factor"));
        Decision decision = outcomes.stream()
                .filter(outcome ->
                        outcome.obstacles().isEmpty() && form.method(move).equals(Optional.of(outcome.method())))
                .findFirst()
                .map(chosen -> decision(form, move, rehearsal, chosen))
                .orElse(null);
        return of(form, List.of(), methods, decision);
    }

    /** Nothing can be assumed on this page, so the hint for missing values only says where to get them. */
    private static Diagnostic withSource(Diagnostic fault, Catalog catalog) {
        Diagnostic.Gap gap = fault.gap();
        return gap == null ? fault : fault.withHint(catalog.howToGet(gap.series()));
    }

    private static MethodComparison compare(
            ChangeForm form, Move move, Rehearsal rehearsal, List<RebasingMethod> methods) {
        return new MethodComparison(
                move.subject(),
                methods,
                method -> rehearsal.tariff(form.conversion(move, method), form.kept(move, method)),
                form.visit().snapshot().today());
    }

    private static Decision decision(ChangeForm form, Move move, Rehearsal rehearsal, MethodComparison.Outcome chosen) {
        Move.Conversion conversion = form.conversion(move, chosen.method());
        Map<Price, Amount> kept = form.kept(move, chosen.method());
        List<Text> notes = new ArrayList<>();
        kept.forEach((price, amount) ->
                notes.add(say("change.records", price.name(), amount, move.firstAdjustmentOf(price))));
        chosen.first()
                .forEach(price -> Course.before(move, price.definition(), price.adjustment())
                        .filter(before -> before.net().compareTo(price.net()) != 0 && !price.isAssumed())
                        .ifPresent(before -> notes.add(
                                say("change.moves", price.name(), price.adjustment(), before.net(), price.net()))));
        List<String> variants =
                form.visit().snapshot().workspace().variantsOf(move.contract().id());
        if (!variants.isEmpty()) {
            notes.add(say("change.variants", variants));
        }
        return new Decision(
                move.rule(conversion, form.visit().voice().language()),
                rehearsal.file(),
                notes,
                CheckLine.of(rehearsal.brokenChecks(conversion, kept)),
                Problem.of(chosen.first().stream()
                        .flatMap(price -> price.warnings().stream())
                        .toList()));
    }

    private static ChangePage of(
            ChangeForm form, List<Diagnostic> faults, @Nullable Methods methods, @Nullable Decision decision) {
        Index index = form.departure().index();
        Contract contract = form.departure().tariff().contract();
        return new ChangePage(
                say("change.title", Workings.title(index.name(), index.label())),
                contract.displayTitle(),
                Addresses.contract(contract.id()),
                index.name(),
                form.asked().toString(),
                SeriesChoice.of(form),
                Problem.of(faults),
                methods,
                decision);
    }
}
