package gleitwerk.documents;

import gleitwerk.contract.Price;
import gleitwerk.engine.Course;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.number.Rounding;
import gleitwerk.period.Period;
import gleitwerk.presentation.Formats;
import gleitwerk.presentation.Marks;
import gleitwerk.presentation.Wording;
import gleitwerk.presentation.Workings;
import gleitwerk.pricing.PriceInForce;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The course of a price as bars, and as the table below them.
 *
 * @param alternative for those who cannot see the bars
 */
record Chart(String caption, String alternative, List<Bar> bars) {
    private static final int TALLEST_BAR = 64;

    /** {@code value} is the net price, and {@code height} is in points. */
    record Bar(String from, boolean known, String value, String height, boolean current, boolean assumed) {}

    static Chart of(Course course, Wording wording) {
        List<Course.Stretch> stretches = course.stretches();
        Rational highest = stretches.stream()
                .flatMap(stretch -> Stream.ofNullable(stretch.price()))
                .map(price -> price.step().amount().value().abs())
                .max(Comparator.naturalOrder())
                .orElse(Rational.ZERO);
        Rational scale =
                highest.signum() == 0 ? Rational.ZERO : Rational.of(TALLEST_BAR).dividedBy(highest);
        List<Bar> bars = IntStream.range(0, stretches.size())
                .mapToObj(i -> bar(stretches.get(i), scale, i == stretches.size() - 1, wording))
                .toList();
        Price price = course.price();
        String title = Workings.title(price, wording);
        String unit = wording.unit(price.unit());
        String caption = wording.say("chartCaption", title, unit);
        String alternative = wording.say(
                "chartAlternative", caption, spoken(bars.get(0), wording), spoken(bars.get(bars.size() - 1), wording));
        return new Chart(caption, alternative, bars);
    }

    private static Bar bar(Course.Stretch stretch, Rational scale, boolean current, Wording wording) {
        Formats formats = wording.formats();
        String from = formats.period(new Period(Period.Length.DAY, stretch.from()));
        PriceInForce price = stretch.price();
        if (price == null) {
            return new Bar(from, false, wording.say("noData"), "0.0", current, false);
        }
        Amount net = price.step().amount();
        boolean assumed = price.isAssumed();
        return new Bar(
                from,
                true,
                Marks.on(formats.number(net), assumed),
                Rounding.to(1).apply(net.value().abs().times(scale)).plain(),
                current,
                assumed);
    }

    private static String spoken(Bar bar, Wording wording) {
        String value = bar.assumed ? bar.value.replace(Marks.ASSUMED, " (" + wording.say("assumed") + ")") : bar.value;
        return wording.say("chartBar", value, bar.from);
    }
}
