package gleitwerk.engine;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.contract.Contract;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.diagnostic.Faults;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.period.Dates;
import gleitwerk.pricing.Step;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;

/**
 * Decides whether a price that the contract records as charged applies to a customer; nothing else does. Each method gives
 * the price that counts: the record, or else the clause's.
 */
record Charges(Derivation derivation, Contract contract) {
    /** What the customer pays. A record holds for the rest of its price period. */
    Figure paid(Scope scope) {
        Moment moment = scope.moment();
        Step.Stated record = lastRecord(moment, moment.day()).orElse(null);
        return record != null && isUnchangedSince(dayOf(record), moment)
                ? settle(record, moment, moment)
                : scope.price();
    }

    /** What {@code prev} builds on: the price of an adjustment or, for the asker's own, the last that was charged for it. */
    Figure lastPaid(Scope adjusted, Moment asker) {
        if (contract.charged().isEmpty()) {
            return adjusted.price();
        }
        Moment moment = adjusted.moment();
        return asker.isAbout(moment.price().name())
                ? lastPaid(moment, asker.adjustment().minusDays(1))
                : paid(adjusted);
    }

    private Figure lastPaid(Moment adjusted, LocalDate lastDay) {
        Step.Stated record = lastRecord(adjusted, lastDay).orElse(null);
        if (record == null || !dayOf(record).isAfter(adjusted.day())) {
            return paid(derivation.scope(adjusted));
        }
        Moment recorded = derivation.timeline().movedTo(adjusted, dayOf(record), View.EARLIER);
        // A record that only confirms the clause after a dated value has changed says nothing about the adjustment.
        return contractsPrice(recorded)
                .filter(clause -> clause.trail().validFrom().isAfter(adjusted.day())
                        && clause.value().equals(record.amount().value()))
                .map(clause -> lastPaid(adjusted, clause.trail().validFrom().minusDays(1)))
                .orElseGet(() -> settle(record, recorded, adjusted));
    }

    /**
     * What another price's formula takes: the clause's price, never the record. But a price-neutral change makes the record
     * the clause's price, and so moves a follower that was stated before it.
     */
    Figure followed(Scope named, Price follower) {
        Figure figure = named.price();
        if (contract.charged().isEmpty() || named.lastNeutralChange().isEmpty()) {
            return figure;
        }
        Moment moment = named.moment();
        Timeline contracts = derivation.forContract().timeline();
        LocalDate stated = Dates.later(moment.price().since(), follower.since());
        return contract.charged().headMap(moment.day(), true).keySet().stream()
                .filter(day -> day.isAfter(stated) && isOnRecord(moment.price(), day))
                .flatMap(day -> move(follower, contracts.movedTo(moment, day, View.EARLIER)).stream())
                .findFirst()
                .map(figure::with)
                .orElse(figure);
    }

    private Optional<Diagnostic> move(Price follower, Moment recorded) {
        LocalDate day = recorded.day();
        Step.Stated record = lastRecord(recorded, day).orElseThrow();
        return derivation
                .forContract()
                .neutralChanges()
                .last(recorded)
                .filter(day::equals)
                .flatMap(change -> contractsPrice(recorded.with(View.EARLIER.undoing(change))))
                .filter(old -> !old.value().equals(record.amount().value()))
                .map(old -> movedByRecord(follower, record, old));
    }

    /** The price that a price-neutral change keeps. */
    Figure toKeep(Moment oldClause) {
        Step.Stated record = lastRecord(oldClause, oldClause.day()).orElse(null);
        if (record == null || !isOnRecord(oldClause.price(), oldClause.adjustment())) {
            return derivation.price(oldClause);
        }
        Differences differences = derivation.differences();
        if (differences.behind(oldClause)
                && !differences.lastingBehind(oldClause)
                && contractsPrice(oldClause).isEmpty()) {
            return Figure.of(record).with(unconfirmed(record, oldClause));
        }
        return settle(record, oldClause, oldClause);
    }

    boolean isOnRecord(Price price, LocalDate day) {
        return contract.charged().getOrDefault(day, Map.of()).containsKey(price.name());
    }

    /** The record if the clause does not treat this customer otherwise at {@code compared}. */
    private Figure settle(Step.Stated record, Moment compared, Moment otherwise) {
        Recorder recorder = derivation.tariff().recorder();
        if (recorder != null) {
            recorder.alsoFollow(() -> derivation.price(otherwise));
        }
        if (!derivation.differences().behind(compared.unheld()) || givesTheContractsPrice(compared.unheld())) {
            return new Figure(record, Trail.NONE.from(Dates.later(dayOf(record), compared.since())));
        }
        return derivation.price(otherwise).with(notApplied(record, otherwise));
    }

    private boolean givesTheContractsPrice(Moment moment) {
        Optional<Rational> contracts = contractsPrice(moment).map(Figure::value);
        return contracts.isPresent()
                && contracts.equals(
                        new Faults().get(() -> derivation.price(moment).value()));
    }

    private Optional<Figure> contractsPrice(Moment moment) {
        return new Faults().get(() -> derivation.forContract().price(forContract(moment)));
    }

    private Moment forContract(Moment moment) {
        return derivation
                .forContract()
                .timeline()
                .movedTo(moment, moment.day(), moment.unheld().view());
    }

    /** Only if something that the formula names has changed are index values needed, to see whether that was used. */
    private boolean isUnchangedSince(LocalDate day, Moment moment) {
        Moment contracts = forContract(moment);
        return day.equals(moment.day())
                || !derivation
                        .forContract()
                        .timeline()
                        .lastChange(contracts, contracts.price())
                        .isAfter(day)
                || contractsPrice(moment)
                        .filter(price -> !price.trail().validFrom().isAfter(day))
                        .isPresent();
    }

    /** The last one from the contract's own adjustment in force at that moment up to a day. */
    private Optional<Step.Stated> lastRecord(Moment moment, LocalDate lastDay) {
        if (contract.charged().isEmpty()) {
            return Optional.empty();
        }
        Price price = moment.price();
        LocalDate first = price.schedule().lastBy(moment.day(), price.since());
        for (var entry = contract.charged().floorEntry(lastDay);
                entry != null && !entry.getKey().isBefore(first);
                entry = contract.charged().lowerEntry(entry.getKey())) {
            Amount amount = entry.getValue().get(price.name());
            if (amount != null) {
                return Optional.of(new Step.Stated(price.name(), amount, Step.Origin.CHARGED, entry.getKey(), null));
            }
        }
        return Optional.empty();
    }

    private static LocalDate dayOf(Step.Stated record) {
        return requireNonNull(record.from());
    }

    private static Diagnostic notApplied(Step.Stated record, Moment moment) {
        return Diagnostic.at(
                        moment.price().location(),
                        say("engine.chargedNotApplied", record.name(), record.amount(), dayOf(record)))
                .as(Doubt.CHARGED_NOT_APPLIED);
    }

    private static Diagnostic movedByRecord(Price follower, Step.Stated record, Figure oldClause) {
        return Diagnostic.at(
                        follower.location(),
                        say(
                                "engine.followerMoved",
                                follower.name(),
                                record.name(),
                                dayOf(record),
                                record.amount(),
                                oldClause.amount()))
                .as(Doubt.FOLLOWER_MOVED);
    }

    private static Diagnostic unconfirmed(Step.Stated record, Moment moment) {
        return Diagnostic.at(
                        moment.price().location(),
                        say("engine.chargedUnconfirmed", record.name(), record.amount(), dayOf(record)))
                .as(Doubt.CHARGED_UNCONFIRMED);
    }
}
