package gleitwerk.compare;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.batch.Ownership;
import gleitwerk.batch.Pair;
import gleitwerk.batch.RepeatedNames;
import gleitwerk.contract.CalendarName;
import gleitwerk.contract.Clause;
import gleitwerk.contract.Contract;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Location;
import gleitwerk.engine.Outlook;
import gleitwerk.engine.Tariff;
import gleitwerk.message.Text;
import gleitwerk.pricing.Query;
import gleitwerk.rules.Change;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Sets up the two sides of a comparison: what is given for each, and the start that each is worked out with. */
final class Pairing {
    private static final String START = "start";

    private final CompareQuery query;
    private final List<Diagnostic> warnings;

    /** What it has to warn of is added to {@code warnings}. */
    Pairing(CompareQuery query, List<Diagnostic> warnings) {
        this.query = query;
        this.warnings = warnings;
    }

    Pair of(Tariff oldTariff, Tariff proposedTariff, Outlook outlook) {
        Ownership ownership =
                new Ownership(new RepeatedNames(oldTariff, proposedTariff, query.from, query.to), query.carried);
        Tariff old = oldTariff.assuming(outlook);
        Tariff proposed = proposedTariff.assuming(outlook);
        Map<String, Ownership.Claim> claims = ownership.claims(
                query.settings.keySet().stream().filter(name -> !isStart(name)).toList());
        claims.values().forEach(claim -> Optional.ofNullable(claim.doubt()).ifPresent(warnings::add));
        Query forOld = started(given(claims, Ownership.Claim::old), old, proposed, true);
        Query forProposed = started(given(claims, Ownership.Claim::proposed), proposed, old, false);
        Pair pair = new Pair(new Pair.Side(old, forOld), datedBack(new Pair.Side(proposed, forProposed)), ownership);
        requireSupply(pair.old(), true);
        requireSupply(pair.proposed(), false);
        return pair;
    }

    private static boolean isStart(String name) {
        return Ownership.Confined.of(name)
                .map(Ownership.Confined::name)
                .orElse(name)
                .equals(START);
    }

    private Query given(Map<String, Ownership.Claim> claims, Function<Ownership.Claim, String> key) {
        Query given = Query.on(query.from);
        for (Map.Entry<String, Ownership.Claim> claim : claims.entrySet()) {
            String name = key.apply(claim.getValue());
            given = name.isEmpty() ? given : given.set(name, requireNonNull(query.settings.get(claim.getKey())));
        }
        return given;
    }

    /** A plain start is the way out for a contract that begins too late, so it then leaves the other one as it is. */
    private Query started(Query given, Tariff own, Tariff other, boolean isOld) {
        Optional<String> confined = query.settings.keySet().stream()
                .filter(name -> Ownership.Confined.of(name).equals(Optional.of(new Ownership.Confined(START, isOld))))
                .findFirst();
        boolean isForTheOther = beginsTooLate(other) && !beginsTooLate(own);
        return confined.or(() -> Optional.of(START).filter(plain -> !isForTheOther))
                .map(query.settings::get)
                .map(day -> given.set(START, day))
                .orElse(given);
    }

    private boolean beginsTooLate(Tariff tariff) {
        return tariff.contract().start().isAfter(query.from);
    }

    /** A clause that only sets readings against base values gives a price for any year, even one before its start. */
    private Pair.Side datedBack(Pair.Side side) {
        if (side.given().supplyStart().isPresent() || !beginsTooLate(side.tariff()) || dependsOnItsStart(side)) {
            return side;
        }
        Contract contract = side.contract();
        warnings.add(
                Diagnostic.at(Location.of(contract.file()), say("compare.datedBack", contract.id(), contract.start())));
        // A price can keep another as it was at its own last adjustment, hence twice.
        LocalDate start = beforeAdjustments(contract, beforeAdjustments(contract, query.from));
        return new Pair.Side(side.tariff(), side.given().startingOn(start));
    }

    private static LocalDate beforeAdjustments(Contract contract, LocalDate day) {
        return contract.clauseOn(day).prices().stream()
                .map(price -> price.schedule().lastBy(day, LocalDate.MIN))
                .min(Comparator.naturalOrder())
                .orElse(day)
                .minusDays(1);
    }

    /** A chain does, a yearly growth, and a base price that an earlier price-neutral change would replace. */
    private static boolean dependsOnItsStart(Pair.Side side) {
        Contract contract = side.contract();
        Clause clause = contract.clauseOn(contract.start());
        String years = CalendarName.N.word();
        return clause.prices().stream()
                        .map(clause::uses)
                        .anyMatch(uses -> uses.chained()
                                || (uses.keys().contains(years)
                                        && clause.find(years).isEmpty()))
                || clause.indices().stream()
                        .flatMap(index -> new Faults().get(() -> side.tariff().plan(index, contract.start())).stream())
                        .flatMap(plan -> plan.changes().stream())
                        .anyMatch(Change::neutral);
    }

    private void requireSupply(Pair.Side side, boolean isOld) {
        Contract contract = side.contract();
        Location place = Location.of(contract.file());
        Text subject = isOld ? say("compare.oldContract", contract.id()) : say("compare.newContract", contract.id());
        if (side.start().isAfter(query.from)) {
            String setting = (isOld ? "old." : "") + START + "=" + query.from;
            throw Diagnostic.at(place, say("compare.startsLater", subject, side.start(), query.from, setting))
                    .refusal();
        }
        if (contract.hasEndedBy(query.to)) {
            throw Diagnostic.at(place, say("compare.endsEarlier", subject, requireNonNull(contract.end()), query.to))
                    .refusal();
        }
    }
}
