package gleitwerk.engine;

import static java.util.Objects.requireNonNull;

import gleitwerk.contract.ClauseNames;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.contract.Term;
import gleitwerk.diagnostic.Faults;
import gleitwerk.formula.Expr;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.pricing.IndexUse;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Step;
import gleitwerk.pricing.VatRate;
import gleitwerk.rules.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gathers what a finished scope found into the price that a caller sees. */
final class Summary {
    private Summary() {}

    static PriceInForce of(Scope scope, VatRate vat) {
        Price price = scope.price;
        Step net = scope.result();
        Rational gross = PriceInForce.taxed(price, net).value().times(vat.factor());
        Optional<Step.Stated> charged = scope.derivation
                .charged(price.name(), scope.validFrom(), scope.moment.day())
                // The record says nothing about a price that rests on other figures.
                .filter(found -> Step.inOrder(List.of(net)).stream()
                        .noneMatch(step -> step instanceof Step.Stated stated && stated.origin() == Step.Origin.GIVEN));
        List<Step> terms = new ArrayList<>();
        List<IndexUse> indices = new ArrayList<>();
        scope.known().forEach((key, step) -> {
            Definition definition = scope.clause.find(key).orElse(null);
            if (definition instanceof Term) {
                terms.add(step);
            } else if (definition instanceof Index index) {
                indices.add(use(scope, index, step));
            }
        });
        return new PriceInForce(
                price,
                net,
                scope.moment.adjustment(),
                scope.derivation.calculationDate(scope.moment),
                charged.map(Step.Stated::from).orElse(scope.validFrom()),
                Amount.unrounded(gross),
                price.grossRounding().apply(gross),
                base(scope),
                charged.map(Step::amount).orElse(null),
                List.copyOf(terms),
                List.copyOf(indices));
    }

    static Optional<PriceInForce> asCharged(Scope scope, VatRate vat) {
        return scope.derivation
                .charged(scope.price.name(), scope.moment.adjustment(), scope.moment.day())
                .map(charged -> {
                    Rational gross = charged.amount().value().times(vat.factor());
                    return new PriceInForce(
                            scope.price,
                            charged,
                            scope.moment.adjustment(),
                            scope.derivation.calculationDate(scope.moment),
                            requireNonNull(charged.from()),
                            Amount.unrounded(gross),
                            scope.price.grossRounding().apply(gross),
                            null,
                            charged.amount(),
                            List.of(),
                            List.of());
                });
    }

    private static @Nullable Step base(Scope scope) {
        String name = ClauseNames.baseName(scope.price.name());
        return scope.known().containsKey(name) || scope.price.base() == null
                ? scope.known().get(name)
                : scope.derivation.statedBase(scope.price);
    }

    private static IndexUse use(Scope scope, Index index, Step value) {
        // A given reading needs no plan, but says more with one.
        Optional<Plan> plan =
                value instanceof Step.AtBase ? Optional.empty() : new Faults().get(() -> scope.indices.plan(index));
        return new IndexUse(
                index,
                scope.moment.adjustment(),
                plan.map(Plan::series).orElse(Objects.requireNonNullElse(value.scale(), index.series())),
                plan.map(Plan::changes).orElse(List.of()),
                value,
                scope.known().get(ClauseNames.baseName(index.name())),
                scope.known().get(Expr.Reference.previousKey(index.name())));
    }
}
