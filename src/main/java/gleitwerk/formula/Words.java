package gleitwerk.formula;

import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Location;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The names in a formula's text, found before any of them is declared.
 *
 * @param heading the name before the equals sign, if there is one
 */
public record Words(Optional<String> heading, List<String> names) {

    /** Text that cannot be read has none; parsing it says why. */
    public static Words of(String formula) {
        List<Token> tokens = formula.length() > Formula.MAX_LENGTH
                ? List.of()
                : new Faults()
                        .get(() -> Lexer.scan(new Span.Source("", formula, index -> Location.of(""))))
                        .orElse(List.of());
        boolean headed = tokens.size() > 1
                && tokens.get(0).kind() == Token.Kind.NAME
                && tokens.get(1).is(Operator.EQUAL);
        Set<String> names = new LinkedHashSet<>();
        for (int i = headed ? 2 : 0; i < tokens.size(); i++) {
            String word = tokens.get(i).text();
            boolean call =
                    i + 1 < tokens.size() && tokens.get(i + 1).kind() == Token.Kind.OPEN && Notation.isFunction(word);
            boolean times = word.equals("x") && i > 0 && tokens.get(i - 1).endsOperand();
            if (tokens.get(i).kind() == Token.Kind.NAME && !call && !times) {
                names.add(Names.plain(word));
            }
        }
        return new Words(
                headed ? Optional.of(Names.plain(tokens.get(0).text())) : Optional.empty(), List.copyOf(names));
    }
}
