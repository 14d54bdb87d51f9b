package gleitwerk.formula;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The names that a formula may use. */
public interface Names {
    /** The declared name that a word stands for, if any. */
    Optional<String> resolve(String word);

    /** What to tell a user who wrote a word that stands for nothing. */
    @Nullable
    String hintFor(String word);

    /** Makes {@code AP₀}, {@code AP_0} and {@code AP0} one word. */
    static String plain(String word) {
        String digits = java.text.Normalizer.normalize(word, java.text.Normalizer.Form.NFKC);
        return digits.indexOf('_') < 0 ? digits : digits.replaceAll("_(?=\\d+$)", "");
    }

    /** Whether a formula would read the text as one name. */
    static boolean isName(String text) {
        return Lexer.WORD.matcher(text).matches();
    }
}
