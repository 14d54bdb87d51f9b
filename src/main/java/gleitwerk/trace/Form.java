package gleitwerk.trace;

import gleitwerk.number.Rational;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * A formula multiplied out: a sum of products of powers of atoms. An atom is a name, or a part that cannot be multiplied
 * out, and is known by the number that {@link Forms} gave it. Equal forms have equal values for all inputs, and fail for
 * the same ones.
 *
 * @param summands the factor of each product, which holds the exponent of each atom
 * @param needs the atoms that must have a value, including those that cancelled out
 */
record Form(Map<Map<Integer, Integer>, Rational> summands, Set<Integer> needs) {

    static Form of(Rational number) {
        return new Form(number.signum() == 0 ? Map.of() : Map.of(Map.of(), number), Set.of());
    }

    static Form ofAtom(int atom) {
        return new Form(Map.of(Map.of(atom, 1), Rational.ONE), Set.of(atom));
    }

    Form plus(Form other) {
        Map<Map<Integer, Integer>, Rational> sum = new HashMap<>(summands);
        other.summands.forEach((product, factor) -> add(sum, product, factor));
        return new Form(sum, needs).needing(other.needs);
    }

    Form negated() {
        return times(of(Rational.ONE.negate()));
    }

    Form times(Form other) {
        Map<Map<Integer, Integer>, Rational> sum = new HashMap<>();
        summands.forEach((left, a) -> other.summands.forEach((right, b) -> add(sum, product(left, right), a.times(b))));
        return new Form(sum, needs).needing(other.needs);
    }

    /** Only for a form of one summand. */
    Form inverted() {
        Map.Entry<Map<Integer, Integer>, Rational> only =
                summands.entrySet().iterator().next();
        Map<Integer, Integer> inverse = new HashMap<>(only.getKey());
        inverse.replaceAll((atom, exponent) -> -exponent);
        return new Form(Map.of(inverse, Rational.ONE.dividedBy(only.getValue())), needs);
    }

    Form needing(Collection<Integer> more) {
        Set<Integer> all = new HashSet<>(needs);
        all.addAll(more);
        return new Form(summands, all);
    }

    /** Grows with the work of multiplying by it, and with its degree. */
    int size() {
        return summands.keySet().stream()
                .mapToInt(product ->
                        1 + product.values().stream().mapToInt(Math::abs).sum())
                .sum();
    }

    private static Map<Integer, Integer> product(Map<Integer, Integer> left, Map<Integer, Integer> right) {
        Map<Integer, Integer> product = new HashMap<>(left);
        right.forEach((atom, exponent) -> product.merge(atom, exponent, (a, b) -> a + b == 0 ? null : a + b));
        return product;
    }

    private static void add(Map<Map<Integer, Integer>, Rational> sum, Map<Integer, Integer> product, Rational factor) {
        Rational total = sum.getOrDefault(product, Rational.ZERO).plus(factor).reduced();
        if (total.signum() == 0) {
            sum.remove(product);
        } else {
            sum.put(product, total);
        }
    }
}
