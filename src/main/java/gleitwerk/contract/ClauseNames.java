package gleitwerk.contract;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Suggestions;
import gleitwerk.formula.Expr;
import gleitwerk.formula.Names;
import gleitwerk.message.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names of one clause, with the conventions that {@code X0} is the base of {@code X} and {@code X1} is {@code X}. */
public final class ClauseNames implements Names {

    private final Map<String, String> bySpelling = new LinkedHashMap<>();
    private final Map<String, Kind> kinds;
    private final Collection<String> withBase;
    private final Set<String> offered = new LinkedHashSet<>();

    ClauseNames(Map<String, Kind> kinds, Collection<String> withBase) {
        this.kinds = kinds;
        this.withBase = withBase;
        Set<String> declared = kinds.keySet();
        declared.forEach(name -> bySpelling.put(Names.plain(name), name));
        withBase.forEach(name -> bySpelling.putIfAbsent(Names.plain(name) + "0", baseName(name)));
        offered.addAll(bySpelling.values());
        declared.forEach(name -> bySpelling.putIfAbsent(Names.plain(name) + "1", name));
        Arrays.stream(CalendarName.values()).forEach(name -> bySpelling.putIfAbsent(name.word(), name.word()));
    }

    /** A tier cannot be typed in a formula, but overrides, charged prices and checks can name it. */
    ClauseNames withTiers(List<Price> prices) {
        Map<String, Kind> all = new LinkedHashMap<>(kinds);
        List<String> based = new ArrayList<>(withBase);
        prices.stream().filter(price -> price.tier() != null).forEach(tier -> {
            all.put(tier.name(), Kind.PRICE);
            based.add(tier.name());
        });
        return new ClauseNames(all, based);
    }

    public static String baseName(String name) {
        return name + "0";
    }

    @Override
    public Optional<String> resolve(String word) {
        return Optional.ofNullable(bySpelling.get(Names.plain(word)));
    }

    /** Resolves what an override or expectation names: a name, or {@code prev} of one. */
    public Optional<String> resolveKey(String key) {
        return Expr.Reference.nameInPrevious(key)
                .map(name -> resolve(name.strip()).map(Expr.Reference::previousKey))
                .orElseGet(() -> resolve(key));
    }

    @Override
    public Kind kindOf(String name) {
        return kinds.getOrDefault(name, Kind.UNDECLARED);
    }

    @Override
    public Set<String> offered() {
        return Collections.unmodifiableSet(offered);
    }

    @Override
    public @Nullable Text hintFor(String word) {
        String plain = Names.plain(word);
        if (plain.endsWith("0") && kinds.containsKey(plain.substring(0, plain.length() - 1))) {
            return say("contract.noBase", plain.substring(0, plain.length() - 1), plain);
        }
        return Suggestions.hint(plain, offered);
    }
}
