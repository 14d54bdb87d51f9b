package gleitwerk.engine;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.pricing.Step;
import java.time.LocalDate;
import java.util.List;

/** The value of a name: the step that gives it, and what travels with it. */
public record Figure(Step step, Trail trail) {
    static Figure of(Step step) {
        return new Figure(step, Trail.NONE);
    }

    public Amount amount() {
        return step.amount();
    }

    Rational value() {
        return step.amount().value();
    }

    /** Whether it is a price that the contract records as really charged. */
    public boolean isCharged() {
        return step instanceof Step.Stated stated && stated.origin() == Step.Origin.CHARGED;
    }

    public Figure with(Trail more) {
        return withTrail(trail.and(more));
    }

    Figure with(Diagnostic warning) {
        return with(Trail.of(List.of(warning)));
    }

    Figure undated() {
        return withTrail(trail.undated());
    }

    Figure from(LocalDate day) {
        return withTrail(trail.from(day));
    }

    @SuppressWarnings("ReferenceEquality") // A short cut only.
    Figure withTrail(Trail other) {
        return other == trail ? this : new Figure(step, other);
    }
}
