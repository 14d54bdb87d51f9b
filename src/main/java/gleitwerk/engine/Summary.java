package gleitwerk.engine;

import gleitwerk.contract.ClauseNames;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.contract.Term;
import gleitwerk.contract.Value;
import gleitwerk.diagnostic.Faults;
import gleitwerk.formula.Expr;
import gleitwerk.number.Amount;
import gleitwerk.pricing.IndexUse;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Step;
import gleitwerk.rules.Plan;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gathers what went into a price into the result that a caller sees. */
final class Summary {
    private final Derivation derivation;
    private final Plans plans;
    private final Moment moment;

    /** The names that the price's formula and its terms came to read, each after what it rests on. */
    private final Map<String, Step> read = new LinkedHashMap<>();

    Summary(Derivation derivation, Plans plans, Price price, LocalDate day) {
        this.derivation = derivation;
        this.plans = plans;
        this.moment = derivation.asked(price, day);
    }

    static PriceInForce of(Derivation derivation, Plans plans, Price price, LocalDate day) {
        List<PriceInForce> parts = price.parts().stream()
                .map(part -> new Summary(derivation, plans, part, day).byClause())
                .toList();
        if (price.tiers() == null) {
            return parts.get(0);
        }
        TierChoice choice = TierChoice.orFirst(derivation, price, day);
        return parts.get(choice.reached().size() - 1)
                .standingFor(
                        price, parts, choice.trail().validFrom(), choice.trail().warnings());
    }

    /** The clause's price, with any charged one beside it. */
    private PriceInForce byClause() {
        Figure net = derivation.byClause(moment.price(), moment.day());
        Figure paid = derivation.paid(moment.price(), moment.day());
        gather(net.step());
        return of(net.with(paid.trail()), base(), paid.isCharged() ? paid.amount() : null);
    }

    /** The charged price alone, if one applies. */
    Optional<PriceInForce> asCharged() {
        return Optional.of(derivation.paid(moment.price(), moment.day()))
                .filter(Figure::isCharged)
                .map(paid -> of(paid, null, paid.amount()));
    }

    private PriceInForce of(Figure net, @Nullable Step base, @Nullable Amount charged) {
        List<Step> terms = new ArrayList<>();
        List<IndexUse> indices = new ArrayList<>();
        read.forEach((key, step) -> {
            Definition definition = moment.clause().find(key).orElse(null);
            if (definition instanceof Term && !(step instanceof Step.Solved)) {
                terms.add(step);
            } else if (definition instanceof Index index) {
                indices.add(use(index, step));
            }
        });
        return new PriceInForce(
                moment.price(),
                net.step(),
                moment.adjustment(),
                plans.calculationDate(moment),
                net.trail().validFrom(),
                derivation
                        .tariff()
                        .vatOn(moment.price(), moment.day())
                        .map(vat -> vat.gross(moment.price(), net.step()))
                        .orElse(null),
                base,
                charged,
                List.copyOf(terms),
                List.copyOf(indices),
                net.trail().footing(),
                net.trail().warnings(),
                List.of());
    }

    private void gather(Step step) {
        if (step instanceof Step.AtBase opening) {
            note(ClauseNames.baseName(opening.name()), opening.base());
        } else if (step instanceof Step.Computed computed) {
            computed.operands().forEach(this::note);
        }
    }

    private void note(String key, Step step) {
        if (read.containsKey(key)) {
            return;
        }
        Definition definition = moment.clause().find(key).orElse(null);
        if (definition instanceof Term || definition instanceof Index) {
            gather(step);
        }
        // Before the first adjustment, prev(X) is X itself.
        Expr.Reference.nameInPrevious(key).filter(name -> moment.isOpening()).ifPresent(name -> note(name, step));
        read.put(key, step);
    }

    private @Nullable Step base() {
        String name = moment.baseName();
        boolean isOneNumber = moment.clause()
                .declaredBase(moment.price())
                .map(declared -> declared instanceof Value value && value.isConstant())
                .orElse(moment.price().base() != null);
        return read.containsKey(name) || !isOneNumber
                ? read.get(name)
                : new Bases(derivation.scope(moment))
                        .stated(name, moment.price())
                        .step();
    }

    private IndexUse use(Index index, Step value) {
        // A given reading needs no plan, but says more with one.
        Optional<Plan> plan =
                value instanceof Step.AtBase ? Optional.empty() : new Faults().get(() -> plans.of(moment, index));
        return new IndexUse(
                index,
                moment.adjustment(),
                plan.map(Plan::series).orElse(Objects.requireNonNullElse(value.scale(), index.series())),
                plan.map(Plan::changes).orElse(List.of()),
                value,
                read.get(ClauseNames.baseName(index.name())),
                read.get(Expr.Reference.previousKey(index.name())));
    }
}
