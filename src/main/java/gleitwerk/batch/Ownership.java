package gleitwerk.batch;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Contract;
import gleitwerk.contract.Price;
import gleitwerk.contract.Unit;
import gleitwerk.contract.Value;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.formula.Expr;
import gleitwerk.message.Message;
import gleitwerk.message.Text;
import gleitwerk.number.Units;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides under which of two contracts a customer's own figure holds, be it from a column or from {@code --set}. A fact
 * about the customer holds under both. A base, reading or price belongs to the old clause, unless the new one repeats it.
 */
public final class Ownership {
    private static final String WORD = "(?<side>old|alt|new|neu)";
    private static final List<Pattern> WITH_SIDE = List.of(
            Pattern.compile("(?i)" + WORD + "[.:_ ]+(?<name>.+)"),
            Pattern.compile("(?i)(?<name>.+?)[._ (]+" + WORD + "\\)?"));

    /** A name with a word that confines it to one contract, as in {@code new.AP0} or {@code AP0 alt}. */
    public record Confined(String name, boolean toOld) {
        public static Optional<Confined> of(String written) {
            return WITH_SIDE.stream()
                    .map(form -> form.matcher(written))
                    .filter(Matcher::matches)
                    .findFirst()
                    .map(parts -> new Confined(
                            parts.group("name"), parts.group("side").matches("(?i)old|alt")));
        }
    }

    /** What a figure overrides in each contract, or empty; and a warning if that may come as a surprise. */
    public record Claim(
            String old, String proposed, @Nullable Diagnostic doubt) {}

    private final Contract old;
    private final Contract proposed;
    private final RepeatedNames repeated;
    private final Set<String> carried = new HashSet<>();

    /** {@code carried} are the names whose figures hold under the new contract too, by the user's word. */
    public Ownership(RepeatedNames repeated, Collection<String> carried) {
        this.old = repeated.old().contract();
        this.proposed = repeated.proposed().contract();
        this.repeated = repeated;
        for (String name : carried) {
            if (!isGeneral(name)
                    || keyIn(old, name).isEmpty()
                    || keyIn(proposed, name).isEmpty()) {
                throw Refusal.of(say("batch.cannotCarry", Diagnostic.quote(name)));
            }
            requireOneUnit(name);
            this.carried.add(keyIn(old, name));
        }
    }

    /** Own prices are never converted, so 9 ct would become 9 euros. */
    private void requireOneUnit(String name) {
        List<String> units =
                Stream.concat(unitsOf(old, name), unitsOf(proposed, name)).toList();
        if (units.stream().map(Units::plain).distinct().count() > 1) {
            List<Message> each = units.stream()
                    .distinct()
                    .map(unit -> say("batch.inUnit", unit))
                    .toList();
            throw Refusal.of(say("batch.carriedUnits", name, Text.all(each)));
        }
    }

    private static Stream<String> unitsOf(Contract contract, String name) {
        String key = keyIn(contract, name);
        return contract.clauses().values().stream()
                .flatMap(clause -> clause.baseOwner(key).or(() -> clause.find(key)).stream())
                .flatMap(named -> named instanceof Price price ? Stream.of(price.unit()) : Stream.empty());
    }

    private static String keyIn(Contract contract, String name) {
        return ContractNames.override(contract, name);
    }

    private boolean isGeneral(String written) {
        return !(keyIn(old, written) + keyIn(proposed, written)).isEmpty();
    }

    /** For names that are given together. One that is confined to a contract takes the place of the plain one there. */
    public Map<String, Claim> claims(Collection<String> names) {
        Map<String, Claim> claims = new LinkedHashMap<>();
        names.stream().filter(name -> !isGeneral(name)).forEach(name -> claims.put(name, confined(name)));
        List<Claim> confined = List.copyOf(claims.values());
        names.stream().filter(this::isGeneral).forEach(name -> claims.put(name, general(name, confined)));
        return claims;
    }

    private Claim confined(String written) {
        Confined confined = Confined.of(written).orElse(new Confined(written, true));
        Contract contract = confined.toOld ? old : proposed;
        String key = keyIn(contract, confined.name);
        if (key.isEmpty()) {
            String name = Diagnostic.quote(confined.name);
            throw Diagnostic.of(
                            confined.name.equals(written)
                                    ? say("batch.neitherHasName", name)
                                    : say("batch.hasNoName", contract.id(), name))
                    .withHint(contract.clauseOn(contract.start()).names().hintFor(confined.name))
                    .refusal();
        }
        return confined.toOld ? new Claim(key, "", null) : new Claim("", key, null);
    }

    private Claim general(String name, List<Claim> confined) {
        String first = unlessAmong(keyIn(old, name), confined.stream().map(Claim::old));
        String second = unlessAmong(keyIn(proposed, name), confined.stream().map(Claim::proposed));
        if (first.isEmpty() || second.isEmpty() || carried.contains(first) || repeated.areTheSame(first, second)) {
            return new Claim(first, second, null);
        }
        if (isAboutTheCustomer(old, first) && isAboutTheCustomer(proposed, second)) {
            return new Claim(first, second, isQuantity(first) ? null : statedOtherwise(first));
        }
        return new Claim(first, "", lapsed(first));
    }

    private static String unlessAmong(String key, Stream<String> taken) {
        return taken.anyMatch(key::equals) ? "" : key;
    }

    /** A value such as P0 is a base by its name, even if no price is called P. */
    private static boolean isAboutTheCustomer(Contract contract, String key) {
        return !key.endsWith("0")
                && Expr.Reference.nameInPrevious(key).isEmpty()
                && contract.clauses().values().stream()
                        .flatMap(clause -> clause.find(key).stream())
                        .allMatch(Value.class::isInstance);
    }

    private boolean isQuantity(String key) {
        return Contract.QUANTITIES.contains(key)
                || old.clauses().values().stream()
                        .anyMatch(clause -> clause.prices().stream()
                                .anyMatch(
                                        price -> Unit.quantityOf(price, clause).equals(Optional.of(key))));
    }

    private Diagnostic lapsed(String key) {
        return Diagnostic.of(say("batch.lapsed", key, old.id(), proposed.id()));
    }

    private static Diagnostic statedOtherwise(String key) {
        return Diagnostic.of(say("batch.statedOtherwise", key));
    }
}
