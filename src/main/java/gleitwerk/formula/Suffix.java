package gleitwerk.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** What sheets put behind a name to say which of its values they mean. A single letter counts only in its case. */
enum Suffix {
    CURRENT("1|[tni]|(?i:neu|akt|aktuell|new)"),
    BASE("0|[oO°]|t_?0|(?i:basis|basiswert|base|bas|ref)"),
    /** Some sheets mean the base by these, and others the value before. */
    EARLIER("[tni]?-\\d{1,2}|(?i:alt|old|bisher|vorher|vorjahr|vj)");

    private static final int LONGEST = "basiswert".length();

    /** A word taken as a name and a suffix. */
    record Split(String stem, String written, Suffix suffix) {
        /** In the spelling that {@link Names} resolves. */
        String word() {
            return suffix == BASE ? stem + "0" : stem;
        }

        /** Whether the suffix counts periods, so that a "-1" after it may belong to it. */
        boolean counts() {
            return written.matches("[tni]");
        }
    }

    private final Pattern spellings;

    Suffix(String spellings) {
        this.spellings = Pattern.compile(spellings);
    }

    static Optional<Suffix> of(String written) {
        for (Suffix suffix : values()) {
            if (suffix.spellings.matcher(written).matches()) {
                return Optional.of(suffix);
            }
        }
        return Optional.empty();
    }

    /** Every way to take the word as a name and a suffix, the longest suffix first. */
    static List<Split> splits(String word) {
        String plain = Names.plain(word);
        List<Split> splits = new ArrayList<>();
        for (int cut = Math.max(1, plain.length() - LONGEST); cut < plain.length(); cut++) {
            String stem = plain.substring(0, "_ ".indexOf(plain.charAt(cut - 1)) < 0 ? cut : cut - 1);
            String written = plain.substring(cut);
            of(written).ifPresent(suffix -> splits.add(new Split(stem, written, suffix)));
        }
        return splits;
    }
}
