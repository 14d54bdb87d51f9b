package gleitwerk.engine;

import static java.util.Objects.requireNonNull;

import gleitwerk.contract.Definition;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.pricing.Step;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One customer at one moment of a price. It follows the recipes of their kind, and each only once. */
final class Scope {
    /** A figure or the refusal of one, and those found before it. There are few, so a list beats a map. */
    private record Found(
            Recipe recipe,
            @Nullable Figure figure,
            @Nullable Refusal refusal,
            @Nullable Found next) {}

    private final Derivation derivation;
    private final Moment moment;
    private final Common common;
    private @Nullable Found found;

    Scope(Derivation derivation, Moment moment, Common common) {
        this.derivation = derivation;
        this.moment = moment;
        this.common = common;
    }

    Figure price() {
        return derivation.depth().resolve(this, common.price(this));
    }

    /** For a caller outside this scope. {@code key} is such as {@code F}, {@code G0} or {@code prev(G)}. */
    Figure figure(String key) {
        return derivation.depth().resolve(this, recipe(key));
    }

    Figure resolve(Recipe recipe) {
        Found known = find(recipe);
        if (known == null) {
            try {
                Figure figure = recipe.follow(this);
                found = new Found(recipe, figure, null, found);
                return figure;
            } catch (Refusal refusal) {
                found = new Found(recipe, null, refusal, found);
                throw refusal;
            }
        }
        if (recipe instanceof Recorder.Recorded recorded) {
            recorded.usedAgainIn(this);
        }
        if (known.refusal != null) {
            throw known.refusal;
        }
        return requireNonNull(known.figure);
    }

    boolean knows(Recipe recipe) {
        return find(recipe) != null;
    }

    private @Nullable Found find(Recipe recipe) {
        Found next = found;
        while (next != null && next.recipe != recipe) {
            next = next.next;
        }
        return next;
    }

    /** The price's formula with a base price on trial. */
    Figure priceWith(Step base) {
        // What a kind shares rests on the contract's own base price.
        boolean shared = recipe(base.name()) instanceof Recipe.Shared;
        Scope trial = new Scope(derivation, moment, shared ? tariff().alone(terms(), moment) : common);
        trial.found = new Found(trial.recipe(base.name()), Figure.of(base), null, null);
        return trial.defined(moment.price()).follow(trial);
    }

    Recipe recipe(String key) {
        return common.recipe(key, this);
    }

    Recipe defined(Definition definition) {
        return common.defined(definition, this);
    }

    /** What can make that name differ from the contract's figure. */
    List<Cause> causes(String key) {
        return tenure() == Tenure.APART
                ? causes(key, Tenure.of(moment, tariff().readings().plans()))
                : common.causes(key, () -> causes(key, tenure()));
    }

    /** Whether all customers of the kind get the contract's figure for that name. */
    boolean isShared(String key) {
        return tenure() != Tenure.APART && causes(key, tenure()).isEmpty();
    }

    private List<Cause> causes(String key, Tenure tenure) {
        return Dependence.of(
                key, terms(), moment, tenure, () -> lastNeutralChange().isPresent());
    }

    Optional<LocalDate> lastNeutralChange() {
        return common.lastNeutralChange(this);
    }

    Trail trailOf(Definition definition) {
        return Trail.of(definition, moment.clause(), tariff().contract());
    }

    Derivation derivation() {
        return derivation;
    }

    Tariff tariff() {
        return derivation.tariff();
    }

    Terms terms() {
        return derivation.terms();
    }

    Moment moment() {
        return moment;
    }

    Common common() {
        return common;
    }

    Tenure tenure() {
        return common.tenure();
    }
}
