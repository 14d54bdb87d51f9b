package gleitwerk.engine;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Clause;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Index;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.diagnostic.Suggestions;
import gleitwerk.message.Text;
import gleitwerk.number.Rational;
import gleitwerk.pricing.Assumptions;
import gleitwerk.series.Assumption;
import gleitwerk.series.Observation;
import gleitwerk.series.SeriesId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A user's assumptions, matched with the indices and series that they are about. It is safe for many threads. */
final class Premises {
    /** A little under the slip of writing 10 for +10%, and above any index's move within a year. */
    private static final Rational FAR = Rational.of(4);

    /** One assumption, by the name of an index or the code of a series. */
    record Premise(String name, boolean isIndex, Assumption assumption) {}

    private final List<Premise> premises = new ArrayList<>();

    /** The series that each premise has been put into. */
    private final Map<Premise, SeriesId> used = new ConcurrentHashMap<>();

    Premises(Assumptions assumptions, List<Tariff> tariffs) {
        List<Clause> clauses = tariffs.stream()
                .flatMap(tariff -> tariff.contract().clauses().values().stream())
                .toList();
        Faults faults = new Faults();
        assumptions
                .byName()
                .forEach((name, assumption) -> faults.attempt(() -> add(indexNamed(name, clauses)
                        .map(index -> new Premise(index, true, assumption))
                        .orElseGet(() -> new Premise(requireCode(name, clauses, tariffs), false, assumption)))));
        faults.refuseIfAny();
    }

    private void add(Premise premise) {
        if (find(premise.name, premise.isIndex).isPresent()) {
            throw Refusal.of(say("common.givenTwice", premise.name));
        }
        premises.add(premise);
    }

    private static Optional<String> indexNamed(String written, List<Clause> clauses) {
        return clauses.stream()
                .flatMap(clause -> clause.names().resolve(written).flatMap(clause::find).stream())
                .filter(Index.class::isInstance)
                .map(Definition::name)
                .findFirst();
    }

    private static String requireCode(String written, List<Clause> clauses, List<Tariff> tariffs) {
        List<Index> indices =
                clauses.stream().flatMap(clause -> clause.indices().stream()).toList();
        if (indices.stream().anyMatch(index -> index.series().code().equals(written))
                || tariffs.get(0).store().codes().contains(written)) {
            return written;
        }
        boolean isOtherName = clauses.stream()
                .anyMatch(clause -> clause.names().resolveKey(written).isPresent());
        List<String> names = indices.stream().map(Index::name).distinct().toList();
        throw Diagnostic.of(say("assumption.unknownName", Diagnostic.quote(written)))
                .withHint(isOtherName ? say("assumption.overrideInstead") : Suggestions.hint(written, names))
                .refusal();
    }

    /** One for the index beats one for its series. */
    Optional<Premise> about(Index index, SeriesId series) {
        return find(index.name(), true).or(() -> about(series));
    }

    Optional<Premise> about(SeriesId series) {
        return find(series.code(), false);
    }

    private Optional<Premise> find(String name, boolean isIndex) {
        return premises.stream()
                .filter(one -> one.isIndex == isIndex && one.name.equals(name))
                .findFirst();
    }

    /** A number is in the points of one series, so it is refused for a second. */
    void use(Premise premise, SeriesId series) {
        SeriesId scale = series.forDelivery(null);
        SeriesId first = used.putIfAbsent(premise, scale);
        if (first != null && !first.equals(scale) && premise.assumption instanceof Assumption.Level) {
            throw Diagnostic.of(say("assumption.twoSeries", premise.name, premise.assumption, first, scale))
                    .refusal();
        }
    }

    /** A doubt if a number looks like a change that lost its signs, or is in another unit. */
    static Optional<Diagnostic> farFrom(Premise premise, Observation last, Location asker) {
        if (!(premise.assumption instanceof Assumption.Level level)) {
            return Optional.empty();
        }
        Rational assumed = level.value().value();
        Rational published = last.amount().value().abs();
        boolean far = assumed.signum() * published.signum() != 0
                && (assumed.compareTo(published.times(FAR)) >= 0 || published.compareTo(assumed.times(FAR)) >= 0);
        return !far
                ? Optional.empty()
                : Optional.of(
                        Diagnostic.at(asker, say("assumption.far", premise.name, level, last.amount(), last.period()))
                                .as(Doubt.FAR_ASSUMPTION));
    }

    /** A warning for each that nothing has needed so far. */
    List<Diagnostic> idle() {
        List<Text> idle = premises.stream()
                .filter(premise -> !used.containsKey(premise))
                .map(premise -> Text.join("=", List.of(premise.name, premise.assumption)))
                .toList();
        return idle.isEmpty()
                ? List.of()
                : List.of(Diagnostic.of(say("assumption.idle", idle)).as(Doubt.IDLE_ASSUMPTION));
    }
}
