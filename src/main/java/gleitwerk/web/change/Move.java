package gleitwerk.web.change;

import static gleitwerk.message.Message.say;

import gleitwerk.compare.MethodComparison;
import gleitwerk.compare.RebasingMethod;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Price;
import gleitwerk.message.Language;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import gleitwerk.pricing.Query;
import gleitwerk.rules.Rebasing;
import gleitwerk.series.SeriesId;
import gleitwerk.workspace.Workspace;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** An index change as the form states it, and the rule that makes it. */
record Move(Departure from, SeriesId to, LocalDate adjustment) {

    /** A method with all that it needs to be told. */
    record Conversion(RebasingMethod method, Rebasing rebasing) {}

    /** {@code link} is asked for only by that method, as it may be refused. */
    Conversion by(RebasingMethod method, Supplier<Rebasing> link) {
        // Calling the series comparable would hide a base value that is typed into the formula.
        return new Conversion(method, convertsBase() ? method.rebasingOn(to, link) : new Rebasing.None());
    }

    /** An index without a base value has nothing to convert, and one on another base year cannot do without. */
    List<RebasingMethod> methods() {
        if (!convertsBase()) {
            return List.of(RebasingMethod.KEEP);
        }
        Integer oldBase = from.series().baseYear();
        boolean rebased = oldBase != null && to.baseYear() != null && !oldBase.equals(to.baseYear());
        return Arrays.stream(RebasingMethod.values())
                .filter(method -> method != RebasingMethod.KEEP || !rebased)
                .toList();
    }

    private boolean convertsBase() {
        return contract().clauseOn(adjustment).convertsBase(from.index());
    }

    Contract contract() {
        return from.tariff().contract();
    }

    /** The prices that read the index. */
    List<Price> prices() {
        return Departure.readers(contract().clauseOn(adjustment), from.index());
    }

    MethodComparison.Subject subject() {
        Map<Price, LocalDate> firstAdjustments = new LinkedHashMap<>();
        prices().forEach(price -> firstAdjustments.put(price, firstAdjustmentOf(price)));
        return new MethodComparison.Subject(
                from.tariff(), firstAdjustments, Set.of(from.series()), Query.on(adjustment));
    }

    LocalDate firstAdjustmentOf(Price price) {
        return price.schedule().firstAfter(adjustment.minusDays(1));
    }

    /** A file of its own, so that no other rule or comment is touched. */
    String fileIn(Workspace workspace) {
        String stem = Workspace.RULES + "/contracts/"
                + (contract().id() + "-" + from.index().name()).replaceAll("[^\\p{L}\\p{N}_-]", "_") + "-"
                + adjustment.getYear();
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> stem + (number == 1 ? "" : "-" + number) + ".dslr")
                .filter(name -> !Files.exists(workspace.root().resolve(name)))
                .findFirst()
                .orElseThrow();
    }

    /** As a rule file has it, in that language. */
    String rule(Conversion conversion, Language language) {
        SeriesId old = from.series();
        String index = from.index().name();
        Text rule = Text.lines(
                say("change.ruleHead", contract().id(), index, to, adjustment),
                sentences(
                        say("change.ruleContract", contract().id()),
                        say("change.ruleIndex", index),
                        say("change.ruleSeries", old.code()),
                        old.baseYear() == null ? Text.NONE : say("change.ruleBaseYear", old.baseYear()),
                        say("change.ruleFrom", adjustment)),
                say("change.ruleThen"),
                sentences(
                        to.baseYear() == null
                                ? say("change.ruleUse", to.code())
                                : say("change.ruleUseOnBase", to.code(), to.baseYear()),
                        sentenceFor(conversion.rebasing),
                        conversion.method == RebasingMethod.NEUTRAL ? say("change.ruleNeutral") : Text.NONE),
                say("change.ruleEnd"));
        return rule.in(new Voice(language, Voice.Place.COMMAND_LINE)) + "\n";
    }

    private static Text sentences(Object... lines) {
        return voice -> Text.lines(lines).in(voice).indent(4).stripTrailing();
    }

    private static Text sentenceFor(Rebasing rebasing) {
        if (rebasing instanceof Rebasing.Link link) {
            return say("change.ruleLinkAt", link.at().first().getYear());
        }
        if (rebasing instanceof Rebasing.Factor by) {
            return say("change.ruleLinkBy", by.factor());
        }
        if (rebasing instanceof Rebasing.SetTo set) {
            return say("change.ruleSetBase", set.value());
        }
        if (rebasing instanceof Rebasing.Restate) {
            return say("change.ruleRestate");
        }
        return rebasing instanceof Rebasing.Keep ? say("change.ruleKeepBase") : Text.NONE;
    }
}
