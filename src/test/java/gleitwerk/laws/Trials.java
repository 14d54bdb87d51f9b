package gleitwerk.laws;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Supplier;

/** Counts the comparisons of one law, so that a generator that yields only refusals cannot pass for a proof. */
final class Trials {
    /** More contracts than usual are tried with {@code -Dlaws.scale=20}. */
    static final int SCALE = Integer.getInteger("laws.scale", 1);

    private int withFigures;

    void same(String actual, String expected, Supplier<String> about) {
        assertThat(actual).as(about).isEqualTo(expected);
        if (!expected.contains(AnyCustomer.REFUSED)) {
            withFigures++;
        }
    }

    void hadFigures(int least) {
        assertThat(withFigures).as("comparisons with figures on both sides").isGreaterThan(least);
    }
}
