package gleitwerk.formula;

import gleitwerk.message.Text;
import java.text.Normalizer;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The names that a formula may use. */
public interface Names {
    /** Up to eight words with a space or hyphen between them. */
    Pattern NAME = Pattern.compile(
            Lexer.WORD + "(?:[-\\p{Zs}" + Lexer.DASHES + "](?=[\\p{L}\\d])" + Lexer.IN_WORD + "+){0,7}");

    /** What a name is declared as, as far as reading a formula depends on it. */
    enum Kind {
        INDEX,
        PRICE,
        OTHER,
        /** A base value, a name of the calendar, or no name at all. */
        UNDECLARED
    }

    /** The declared name that a word stands for, if any. */
    Optional<String> resolve(String word);

    Kind kindOf(String name);

    /** The declared names and base values. */
    Set<String> offered();

    /** What to tell a user who wrote a word that stands for nothing. */
    @Nullable
    Text hintFor(String word);

    /** Makes {@code AP₀}, {@code AP_0} and {@code AP0} one word, and all hyphens one hyphen. */
    static String plain(String word) {
        String plain = Lexer.withPlainDashes(Normalizer.normalize(word, Normalizer.Form.NFKC));
        return plain.indexOf('_') < 0 ? plain : plain.replaceAll("_(?=\\d+$)", "");
    }

    /** Whether a formula would read the text as one name, once it is declared. */
    static boolean isName(String text) {
        return NAME.matcher(text).matches();
    }
}
