package gleitwerk.series;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import gleitwerk.number.Amount;
import gleitwerk.number.DecimalSign;
import gleitwerk.number.Rational;
import gleitwerk.period.Period;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/** What a forecast puts in the place of a value that is not published. */
public sealed interface Assumption extends Text {
    /**
     * The value for a period; nothing if it would need a published one and there is none.
     *
     * @param earlier the published values that end before the period, the one that ends last first
     */
    Optional<Amount> valueFor(Period period, List<Observation> earlier);

    /** Reads {@code last}, a change such as {@code +10%}, or a number. */
    static Assumption parse(String name, String written) {
        String text = written.replaceAll("\\h", "").replaceAll("[−–]", "-");
        if (text.equalsIgnoreCase("last") || text.equalsIgnoreCase("zuletzt")) {
            return new Last();
        }
        boolean signed = text.startsWith("+") || text.startsWith("-");
        boolean percent = text.endsWith("%");
        // 10% could be a tenth of the value, and +10 ten points more.
        Optional<Amount> number = signed == percent
                ? DecimalSign.parseTyped(percent ? text.substring(1, text.length() - 1) : text)
                : Optional.empty();
        return number.filter(amount -> amount.value().signum() >= 0)
                .flatMap(amount -> percent ? Changed.of(text.startsWith("-"), amount) : Optional.of(new Level(amount)))
                .orElseThrow(() -> Diagnostic.of(say("assumption.unreadable", Diagnostic.quote(written), name))
                        .refusal());
    }

    /** The last published value goes on. */
    record Last() implements Assumption {
        @Override
        public Optional<Amount> valueFor(Period period, List<Observation> earlier) {
            return earlier.stream().findFirst().map(Observation::amount);
        }

        @Override
        public String in(Voice voice) {
            return voice.say("assumption.last");
        }
    }

    /** The last published value, changed once by a percentage. */
    record Changed(BigDecimal percent) implements Assumption {
        private static Optional<Assumption> of(boolean down, Amount percent) {
            return down && percent.value().compareTo(Rational.HUNDRED) > 0
                    ? Optional.empty()
                    : Optional.of(new Changed(down ? percent.toDecimal().negate() : percent.toDecimal()));
        }

        @Override
        public Optional<Amount> valueFor(Period period, List<Observation> earlier) {
            return new Last().valueFor(period, earlier).map(this::applyTo);
        }

        /** Exact, and with no fewer decimals than before. */
        public Amount applyTo(Amount value) {
            BigDecimal before = value.toDecimal();
            BigDecimal after =
                    before.add(before.multiply(percent).movePointLeft(2)).stripTrailingZeros();
            return Amount.of(after.setScale(Math.max(after.scale(), before.scale()), RoundingMode.UNNECESSARY));
        }

        @Override
        public String in(Voice voice) {
            return (percent.signum() < 0 ? "" : "+") + voice.number(percent) + "%";
        }
    }

    /** One value for every open period. */
    record Level(Amount value) implements Assumption {
        @Override
        public Optional<Amount> valueFor(Period period, List<Observation> earlier) {
            return Optional.of(value);
        }

        @Override
        public String in(Voice voice) {
            return value.in(voice);
        }
    }

    /** For quantities that weight the months: June's heat says nothing about December's, but last December's does. */
    record SameMonth() implements Assumption {
        @Override
        public Optional<Amount> valueFor(Period period, List<Observation> earlier) {
            return earlier.stream()
                    .filter(value -> value.period().length() == period.length()
                            && value.period().start().getMonth()
                                    == period.start().getMonth())
                    .findFirst()
                    .map(Observation::amount)
                    .or(() -> new Last().valueFor(period, earlier));
        }

        @Override
        public String in(Voice voice) {
            return voice.say("assumption.sameMonth");
        }
    }
}
