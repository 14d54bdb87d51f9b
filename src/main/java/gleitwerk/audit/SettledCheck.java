package gleitwerk.audit;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Check;
import gleitwerk.contract.Tier;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.message.Text;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.PriceInForce;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds today's calculation against a settled one, and names the inputs that have moved. */
record SettledCheck(Check check, Check.Settled settled, Calculation now) {
    private static final int MOST_CAUSES = 10;

    /** Each price as a customer pays it: a charged price, a unit or a tier's limit can move it while the clause's stays. */
    static Map<String, String> paid(Calculation calculation) {
        Map<String, String> paid = new LinkedHashMap<>();
        for (PriceInForce price : calculation.byTier().prices()) {
            Tier tier = price.definition().tier();
            String limit = tier == null || tier.upTo() == null
                    ? ""
                    : " up to " + tier.upTo().plain() + " " + tier.by();
            paid.put(price.name(), price.billed().plain() + " " + price.unit() + limit);
        }
        return paid;
    }

    /** {@code reported} are the names whose expectation has failed already. */
    List<Diagnostic> paidOtherwise(Set<String> reported) {
        Map<String, String> paid = paid(now);
        return keysOf(settled.paid(), paid)
                .filter(name ->
                        !reported.contains(name) && !alike(settled.paid().get(name), paid.get(name)))
                .map(name -> Diagnostic.at(
                        check.location(),
                        say(
                                "settled.paidOtherwise",
                                name,
                                SettledWords.paid(paid.get(name)),
                                SettledWords.paid(settled.paid().get(name)))))
                .toList();
    }

    List<Diagnostic> causes() {
        Map<String, Map<String, SettledInputs.Fact>> inputs = SettledInputs.of(
                now,
                price -> settled.inputs()
                        .getOrDefault(SettledInputs.subjectOf(price), Map.of())
                        .containsKey(SettledInputs.EARLIER_PRICE));
        List<Diagnostic> causes = keysOf(settled.inputs(), inputs)
                .flatMap(subject -> moved(subject, settled.inputs().get(subject), inputs.get(subject)))
                .toList();
        if (causes.size() <= MOST_CAUSES) {
            return causes;
        }
        return Stream.concat(
                        causes.stream().limit(MOST_CAUSES),
                        Stream.of(Diagnostic.of(say("settled.moreInputs", causes.size() - MOST_CAUSES))))
                .toList();
    }

    private Stream<Diagnostic> moved(
            String subject, @Nullable Map<String, String> then, @Nullable Map<String, SettledInputs.Fact> today) {
        if (then == null || today == null) {
            Text input = SettledWords.subject(subject);
            return Stream.of(
                    cause(null, then == null ? say("settled.newInput", input) : say("settled.formerInput", input)));
        }
        Predicate<String> differs = key ->
                !alike(then.get(key), today.containsKey(key) ? today.get(key).text() : null);
        // Another series or window brings other values, which says nothing more.
        List<String> source = Stream.of(SettledInputs.SERIES, SettledInputs.WINDOW)
                .filter(differs)
                .toList();
        return (source.isEmpty() ? keysOf(then, today).filter(differs) : source.stream()).map(key -> {
            SettledInputs.Fact fact = today.get(key);
            return cause(
                    fact == null ? null : fact.location(),
                    SettledWords.moved(subject, key, fact == null ? null : fact.text(), then.get(key)));
        });
    }

    private Diagnostic cause(@Nullable Location location, Text what) {
        return Diagnostic.at(
                location != null ? location : Location.of(now.contract().file()), say("settled.moved", what));
    }

    private static Stream<String> keysOf(Map<String, ?> one, Map<String, ?> other) {
        return Stream.concat(one.keySet().stream(), other.keySet().stream()).distinct();
    }

    /** Zeros at the end of a number's decimals make no difference. */
    private static boolean alike(@Nullable String one, @Nullable String other) {
        return (one == null || other == null)
                ? Objects.equals(one, other)
                : withoutZeros(one).equals(withoutZeros(other));
    }

    private static String withoutZeros(String text) {
        return text.replaceAll("(\\.\\d*?)0+(?!\\d)", "$1").replaceAll("(?<=\\d)\\.(?!\\d)", "");
    }
}
