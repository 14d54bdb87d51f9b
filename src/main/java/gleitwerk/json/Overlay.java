package gleitwerk.json;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Lays one object over another, member by member. Each value keeps its place in its own file.
 *
 * @param identity gives the same text for all spellings of a key
 * @param both joins a member below with the one above it, unless that is {@code null}, which removes it
 * @param strayNull is told of a {@code null} that has nothing to remove
 */
public record Overlay(UnaryOperator<String> identity, BinaryOperator<JsonValue> both, Consumer<JsonValue> strayNull) {

    /** The members below keep their order and spelling, and new ones follow. The result has the place of the object above. */
    public JsonValue lay(JsonValue below, JsonValue above) {
        List<JsonValue> open = new ArrayList<>(above.members());
        List<JsonValue> members = new ArrayList<>();
        for (JsonValue inherited : below.members()) {
            String key = identity.apply(inherited.key());
            Optional<JsonValue> own = open.stream()
                    .filter(member -> identity.apply(member.key()).equals(key))
                    .findFirst();
            own.ifPresent(open::remove);
            if (own.isEmpty()) {
                members.add(inherited);
            } else if (!own.get().isNull()) {
                members.add(both.apply(inherited, own.get()).under(inherited.key()));
            }
        }
        open.stream().filter(JsonValue::isNull).forEach(strayNull);
        open.stream().filter(member -> !member.isNull()).forEach(members::add);
        return above.holding(members);
    }
}
