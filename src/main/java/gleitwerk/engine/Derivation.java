package gleitwerk.engine;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The work for one customer, on as many days as are asked for. It keeps one {@link Scope} for each moment that the answers
 * need, so a chain is followed once. It belongs to one thread.
 */
public final class Derivation {
    private final Tariff tariff;
    private final Terms terms;
    private final View view;
    private final @Nullable Portfolio portfolio;
    private final Depth depth;
    private final Map<Moment, Scope> scopes = new HashMap<>();

    private @Nullable Entrance entrance;
    private @Nullable Derivation forContract;
    private @Nullable Derivation fromContractStart;
    private @Nullable Derivation withoutOwnBases;

    /** Without a portfolio, nothing is shared with other customers. */
    Derivation(Tariff tariff, Terms terms, View view, @Nullable Portfolio portfolio, Depth depth) {
        this.portfolio = portfolio;
        this.tariff = tariff;
        this.terms = terms;
        this.view = view;
        this.depth = depth;
    }

    /** The prices that the clause of that day has; refused before the start and after the end. */
    public List<Price> pricesOn(LocalDate day) {
        if (day.isBefore(timeline().start())) {
            throw Diagnostic.at(
                            Location.of(tariff.contract().file()),
                            say("engine.beforeSupply", day, timeline().start()))
                    .refusal();
        }
        tariff.contract().requireNotEnded(day);
        return tariff.contract().clauseOn(day).prices();
    }

    /** The net price that the clause gives. */
    public Figure byClause(Price price, LocalDate day) {
        Scope scope = enter(price, day);
        return withAllWarnings(scope.price(), scope.moment());
    }

    /** The net price that the customer pays: a charged one if it applies, else the clause's. */
    public Figure paid(Price price, LocalDate day) {
        Scope scope = enter(price, day);
        return withAllWarnings(charges().paid(scope), scope.moment());
    }

    /** A name as that price sees it, by a key such as {@code F}, {@code G0} or {@code prev(G)}. */
    public Figure figure(Price price, LocalDate day, String key) {
        Scope scope = enter(price, day);
        return withAllWarnings(scope.figure(key), scope.moment());
    }

    private Scope enter(Price price, LocalDate day) {
        if (portfolio != null && (entrance == null || !entrance.day().equals(day))) {
            entrance = portfolio.entrance(new Entrance.Key(tariff, terms.overrides(), day));
        }
        return entrance == null ? scope(asked(price, day)) : entrance.to(price).follow(this, () -> asked(price, day));
    }

    private Figure withAllWarnings(Figure figure, Moment moment) {
        Trail trail = figure.trail()
                .and(Trail.of(terms.passedOver(moment)))
                .and(Trail.of(tariff.settled().warnings(moment, terms)));
        if (trail.warnings().isEmpty()) {
            return figure;
        }
        return figure.withTrail(
                new Trail(trail.validFrom(), trail.footing(), tariff.contract().unaccepted(trail.warnings())));
    }

    Moment asked(Price price, LocalDate day) {
        return timeline().of(tariff.contract().clauseOn(day), price, day, view);
    }

    Figure price(Moment moment) {
        return scope(moment).price();
    }

    Figure figure(Moment moment, String key) {
        return scope(moment).figure(key);
    }

    Scope scope(Moment moment) {
        Scope scope = scopes.get(moment);
        return scope != null ? scope : scope(moment, common(moment));
    }

    private Common common(Moment moment) {
        Tenure tenure = portfolio == null
                ? Tenure.APART
                : Tenure.of(moment, tariff.readings().plans());
        Common shared = portfolio == null || tenure == Tenure.APART
                ? null
                : portfolio.common(Common.Kind.of(tariff, terms, moment, tenure));
        return shared != null ? shared : tariff.alone(terms, moment);
    }

    Scope scope(Moment moment, Common common) {
        Scope fresh = new Scope(this, moment, common);
        Scope known = scopes.putIfAbsent(moment, fresh);
        return known != null ? known : fresh;
    }

    Tariff tariff() {
        return tariff;
    }

    Terms terms() {
        return terms;
    }

    Depth depth() {
        return depth;
    }

    Timeline timeline() {
        return terms.timeline();
    }

    Charges charges() {
        return new Charges(this, tariff.contract());
    }

    Differences differences() {
        return new Differences(this, terms);
    }

    NeutralChanges neutralChanges() {
        return new NeutralChanges(timeline(), tariff.readings().plans());
    }

    /** The work for the contract's own figures and start. */
    Derivation forContract() {
        if (forContract == null) {
            forContract = terms.areTheContracts()
                    ? this
                    : with(tariff.terms(Customer.USUAL, tariff.contract().start(), view));
        }
        return forContract;
    }

    /** The work for this customer's own values, had they been supplied since the contract's start. */
    Derivation fromContractStart() {
        if (fromContractStart == null) {
            fromContractStart = with(terms.valuesOnly(tariff.contract().start()));
        }
        return fromContractStart;
    }

    /** The work for this customer's own values and start. */
    Derivation withoutOwnBases() {
        if (withoutOwnBases == null) {
            withoutOwnBases = with(terms.valuesOnly(timeline().start()));
        }
        return withoutOwnBases;
    }

    private Derivation with(Terms others) {
        return new Derivation(tariff, others, view, portfolio, depth);
    }
}
