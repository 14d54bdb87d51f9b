package gleitwerk.presentation;

import gleitwerk.formula.Formula;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Step;
import gleitwerk.series.Mean;
import gleitwerk.series.Window;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;

/** Which figures are not firm. The sign of an assumed one is part of its text, so no template can show it without. */
public final class Marks {
    /** Solid, as an outline in small print can be taken for one more digit. */
    public static final String ASSUMED = "◆";

    private Marks() {}

    public static String on(String figure, boolean assumed) {
        return assumed ? figure + ASSUMED : figure;
    }

    public static boolean isAssumed(Step step) {
        return Step.assumedBehind(List.of(step)).findAny().isPresent();
    }

    /** For a part of a step, such as the quantity or a row of its table. */
    public static boolean isAssumed(Formula part, Step.Computed step) {
        return part.references().stream()
                .flatMap(reference -> Stream.ofNullable(step.operands().get(reference.key())))
                .anyMatch(Marks::isAssumed);
    }

    /** Whether the weight of a mean's value, counted from 0, comes from an assumed quantity. */
    public static boolean isWeightAssumed(Mean mean, int value) {
        YearMonth month = YearMonth.from(mean.observations().get(value).period().start());
        return !mean.quantities().isEmpty()
                && mean.window() instanceof Window.Average window
                && mean.quantities().get(window.months().each().indexOf(month)).isAssumed();
    }

    /** Whether a published value behind it may be revised; that one is assumed does not count here. */
    public static boolean isProvisional(PriceInForce price) {
        return price.isAssumed() ? !price.provisionalValues().isEmpty() : price.isProvisional();
    }

    public static boolean isProvisional(Calculation calculation) {
        return calculation.prices().stream().anyMatch(Marks::isProvisional);
    }
}
