package gleitwerk.diff;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diff.Difference.Kind;
import gleitwerk.diff.Ground.Line;
import gleitwerk.engine.Tariff;
import gleitwerk.message.Text;
import gleitwerk.number.Rational;
import gleitwerk.report.FigureText;
import gleitwerk.rules.Change;
import gleitwerk.rules.Plan;
import gleitwerk.rules.Rebasing;
import gleitwerk.series.Mean;
import gleitwerk.series.SeriesId;
import gleitwerk.series.Window;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What rules and series give the indices of one price on one day. If the price is not adjusted on that day, it is what
 * they give a customer who starts then.
 */
final class ReadingGrounds {
    private record Cut(SeriesId series, Window window) {
        /** The values, and apart from them the weights if a series gives those. */
        Stream<Cut> parts() {
            return window instanceof Window.Average average && average.weightedBy() != null
                    ? Stream.of(
                            new Cut(series, average.unweighted()), new Cut(average.weightedBy(), average.ofWeights()))
                    : Stream.of(this);
        }
    }

    private final Tariff tariff;
    private final Inputs inputs;
    private final LocalDate day;
    private final LocalDate next;
    private final boolean adjusted;

    ReadingGrounds(Tariff tariff, Inputs inputs, LocalDate day) {
        this.tariff = tariff;
        this.inputs = inputs;
        this.day = day;
        Price price = inputs.price();
        this.next = price.schedule().firstAfter(day);
        boolean restated =
                day.equals(price.since()) && day.isAfter(tariff.contract().start());
        this.adjusted =
                !restated && price.schedule().firstAfter(day.minusDays(1)).equals(day);
    }

    List<Ground> grounds() {
        return inputs.only(Index.class).stream()
                .flatMap(index -> grounds(index).stream())
                .toList();
    }

    /** A base price is solved then, and keeps the day's figures for good. */
    boolean bringNeutralChange() {
        return adjusted
                && inputs.only(Index.class).stream()
                        .anyMatch(index -> neutralChanges(index, day) > neutralChanges(index, adjustmentBefore()));
    }

    private long neutralChanges(Index index, LocalDate adjustment) {
        return changes(index, adjustment).stream().filter(Change::neutral).count();
    }

    private LocalDate adjustmentBefore() {
        return inputs.price().schedule().lastBy(day.minusDays(1), LocalDate.MIN);
    }

    private List<Ground> grounds(Index index) {
        boolean read = adjusted || inputs.readsAtStart(index);
        LocalDate latestStart = adjusted && !inputs.readsAtStart(index) ? day.minusDays(1) : day;
        List<Ground> grounds = new ArrayList<>();
        if (read) {
            LocalDate oldClause = bringNeutralChange() ? adjustmentBefore() : day;
            grounds.add(ground("reading", index, windowOn(index, day, oldClause), day, latestStart));
        }
        if (inputs.chained()) {
            grounds.add(ground("earlier reading", index, windowOn(index, day, next), next, day));
        }
        if (inputs.usesBase(index) || inputs.clause().opensAtBase(inputs.price(), index)) {
            grounds.add(ground("base value", index, forBaseValue(index, read), day, latestStart));
        }
        // An own base value is converted by the changes after the customer's start, so it matters when each one came.
        List<Object> changes =
                changes(index, day).stream().map(ReadingGrounds::meaning).toList();
        grounds.add(new Ground(
                key("changes", index),
                changes,
                () -> lines(index, List.of()),
                read ? day : next,
                inputs.usesBase(index) ? LocalDate.MAX : next.minusDays(1),
                reader(latestStart)));
        return grounds;
    }

    private Ground ground(String what, Index index, List<Cut> cuts, LocalDate from, LocalDate latestStart) {
        List<Optional<Rational>> means = cuts.stream()
                .map(cut -> new Faults()
                        .get(() -> read(index, cut))
                        .map(mean -> mean.value().value()))
                .toList();
        return new Ground(
                key(what, index), means, () -> lines(index, cuts), from, next.minusDays(1), reader(latestStart));
    }

    private String key(String what, Index index) {
        return what + " of " + index.name() + " for " + inputs.price().name();
    }

    private Ground.Reader reader(LocalDate start) {
        return new Ground.Reader(start, !adjusted && !day.equals(inputs.price().since()));
    }

    /** The day's window, on the series of each of those adjustments. */
    private List<Cut> windowOn(Index index, LocalDate... adjustments) {
        return plan(index, day).stream()
                .flatMap(today -> Stream.of(adjustments)
                        .flatMap(adjustment -> plan(index, adjustment).stream())
                        .map(plan -> new Cut(plan.series().forDelivery(today.product()), today.window())))
                .distinct()
                .toList();
    }

    private List<Cut> forBaseValue(Index index, boolean converted) {
        List<Cut> cuts = new ArrayList<>();
        Optional<Window> basePeriod = Optional.ofNullable(index.basePeriod()).map(Window.Average::of);
        if (index.base() == null) {
            SeriesId origin = plan(index, day).map(Plan::origin).orElse(index.series());
            basePeriod.ifPresent(window -> cuts.add(new Cut(origin, window)));
        }
        for (Change change : converted ? changes(index, day) : List.<Change>of()) {
            if (change.rebasing() instanceof Rebasing.Restate) {
                basePeriod.ifPresent(window -> cuts.add(new Cut(change.to(), window)));
            }
            new Faults()
                    .attempt(() -> change.linkPeriod()
                            .map(Window.Average::of)
                            .ifPresent(window -> cuts.addAll(
                                    List.of(new Cut(change.from(), window), new Cut(change.to(), window)))));
        }
        return cuts;
    }

    /** A change without the rules that decided it, and without the decimals that its numbers are written with. */
    private static Object meaning(Change change) {
        Object method = change.rebasing();
        if (method instanceof Rebasing.Factor by) {
            method = List.of("factor", by.factor().value());
        } else if (method instanceof Rebasing.SetTo set) {
            method = List.of("value", set.value().value());
        }
        return List.of(change.from(), change.to(), method, change.neutral());
    }

    private Optional<Plan> plan(Index index, LocalDate adjustment) {
        return new Faults().get(() -> tariff.plan(index, adjustment));
    }

    private List<Change> changes(Index index, LocalDate adjustment) {
        return plan(index, adjustment).map(Plan::changes).orElse(List.of());
    }

    private Mean read(Index index, Cut cut) {
        LocalDate calculation = day.plus(tariff.contract().calculatedAfter());
        return tariff.store().read(cut.series, cut.window, calculation, null, Text.of(index.name()));
    }

    private List<Line> lines(Index index, List<Cut> cuts) {
        List<Line> lines = new ArrayList<>(Spelling.of(index, tariff.contract()));
        lines.addAll(Spelling.of(index.name(), day, plan(index, day).orElse(null)));
        Text product =
                plan(index, day).map(Plan::product).map(FigureText::product).orElse(Line.NONE);
        lines.add(new Line(Kind.RULE, say("grounds.productOn", index.name(), day), product));
        cuts.stream()
                .flatMap(Cut::parts)
                .forEach(cut -> lines.addAll(Spelling.ofValues(cut.series, () -> read(index, cut))));
        return lines;
    }
}
