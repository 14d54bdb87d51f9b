package gleitwerk.engine;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.contract.ClauseNames;
import gleitwerk.contract.Index;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.number.Rounding;
import gleitwerk.period.Months;
import gleitwerk.pricing.Step;
import gleitwerk.rules.Change;
import gleitwerk.rules.Rebasing;
import gleitwerk.series.SeriesId;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The base value of one index at one moment, carried across each change of series. */
final class BaseValue {
    private final Readings readings;
    private final Moment moment;
    private final Index index;
    private final String name;
    private final @Nullable Supplier<Figure> declared;

    /** {@code declared} gives the base value if it is declared beside the index. */
    BaseValue(Readings readings, Moment moment, Index index, @Nullable Supplier<Figure> declared) {
        this.declared = declared;
        this.readings = readings;
        this.moment = moment;
        this.index = index;
        this.name = ClauseNames.baseName(index.name());
    }

    /** The contract's. Before the first adjustment, an index that stands at its base value does so whatever the series. */
    Figure ofContract() {
        return ofContract(
                staysAsStated() ? List.of() : readings.plans().of(moment, index).changes());
    }

    /** The contract's on the series with which the customer's supply begins. */
    Figure ofContractAt(LocalDate start) {
        return ofContract(
                moment.clause().convertsBase(index)
                        ? readings.plans().atStart(moment.price(), index, start)
                        : List.of());
    }

    private Figure ofContract(List<Change> changes) {
        return carried(declared != null ? declared : this::stated, changes);
    }

    /** The changes that a base value must cross if it was the customer's on that day. */
    List<Change> changesSince(LocalDate start) {
        return staysAsStated() ? List.of() : readings.plans().since(start, moment, index);
    }

    private boolean staysAsStated() {
        return (declared != null && !moment.clause().convertsBase(index))
                || (moment.isOpening() && moment.clause().opensAtBase(moment.price(), index));
    }

    private Figure stated() {
        SeriesId series = readings.store().complete(index.series(), index.location());
        return index.base() != null
                ? Figure.of(new Step.Stated(name, index.base(), Step.Origin.CONTRACT, null, series))
                : over(
                        name,
                        series,
                        requireNonNull(index.basePeriod()),
                        index.rounding(),
                        say("reading.forBase", name));
    }

    /** {@code first} is asked for only if no change replaces it. */
    Figure carried(Supplier<Figure> first, List<Change> changes) {
        if (changes.isEmpty()) {
            return first.get();
        }
        Change change = changes.get(changes.size() - 1);
        if (change.rebasing() instanceof Rebasing.SetTo set) {
            return converted(change, List.of(), set.value());
        }
        if (change.rebasing() instanceof Rebasing.Restate) {
            Figure restated =
                    over(name, change.to(), basePeriod(change), index.rounding(), say("reading.forRestating", name));
            return converted(change, List.of(restated), restated.amount());
        }
        Supplier<Figure> earlier = () -> carried(first, changes.subList(0, changes.size() - 1));
        return change.linkPeriod()
                .map(months -> linked(change, earlier, months))
                .orElseGet(() -> scaled(change, earlier.get()));
    }

    private Figure scaled(Change change, Figure before) {
        Amount amount = change.rebasing() instanceof Rebasing.Factor by
                ? Amount.unrounded(before.value().times(by.factor().value()))
                : before.amount();
        return converted(change, List.of(before), amount);
    }

    private Figure linked(Change change, Supplier<Figure> earlier, Months months) {
        Faults faults = new Faults();
        Optional<Figure> unlinked = faults.get(earlier);
        Optional<Figure> onNew =
                faults.get(() -> over(index.name(), change.to(), months, null, say("reading.forLinking", name)));
        Optional<Figure> onOld =
                faults.get(() -> over(index.name(), change.from(), months, null, say("reading.forLinking", name)));
        faults.refuseIfAny();
        Figure before = unlinked.orElseThrow();
        Figure fresh = onNew.orElseThrow();
        Figure old = onOld.orElseThrow();
        if (old.value().signum() == 0) {
            throw Diagnostic.at(index.location(), say("reading.zeroInLink", change.from(), months))
                    .refusal();
        }
        return converted(
                change,
                List.of(before, fresh, old),
                Amount.unrounded(before.value().times(fresh.value()).dividedBy(old.value())));
    }

    private Figure converted(Change change, List<Figure> inputs, Amount amount) {
        return new Figure(
                new Step.Converted(
                        name, change, inputs.stream().map(Figure::step).toList(), amount),
                inputs.stream().map(Figure::trail).reduce(Trail.NONE, Trail::and));
    }

    private Months basePeriod(Change change) {
        if (index.basePeriod() == null) {
            throw Diagnostic.at(index.location(), say("reading.noBasePeriod", index.name(), change.to()))
                    .refusal();
        }
        return index.basePeriod();
    }

    private Figure over(String shownAs, SeriesId series, Months months, @Nullable Rounding rounding, Text purpose) {
        return readings.over(moment, index, new Readings.Span(shownAs, series, months, rounding, purpose));
    }
}
