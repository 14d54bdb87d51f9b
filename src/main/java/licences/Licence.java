package licences;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The licences under which a library may be bundled. Where it offers several, the first one here is taken. */
enum Licence {
    APACHE("Apache-2.0", "Apache.*\\b2(\\.0)?\\b.*", "Grant of Copyright License"),
    MIT("MIT", "MIT( Licen[cs]e)?", "Permission is hereby granted, free of charge"),
    ZERO_BSD("0BSD", "0BSD|(Zero-Clause BSD|BSD Zero Clause)( License)?", "and/or distribute this software for any"),
    ISC("ISC", "ISC( Licen[cs]e)?", "distribute this software for any purpose"),
    BSD("BSD", "(\\(?New\\)? )?BSD([- ][23][- ]Clause)?( Licen[cs]e)?", "Redistributions in binary form must"),
    BITSTREAM_VERA("Bitstream-Vera", "Bitstream Vera", "Bitstream Vera Fonts Copyright"),
    EPL("EPL-2.0", "(EPL|Eclipse Public License)[- v.]*2\\.0", "UNDER THE TERMS OF THIS ECLIPSE PUBLIC LICENSE"),
    LGPL("LGPL", "(LGPL|GNU Lesser General Public License).*", "This version of the GNU Lesser|to share and change it");

    private final String label;
    private final Pattern names;
    private final Pattern passage;

    /**
     * @param names what poms call the licence
     * @param passage words of its text that a mere pointer to it lacks
     */
    Licence(String label, String names, String passage) {
        this.label = label;
        this.names = Pattern.compile("(The )?(" + names + ")", Pattern.CASE_INSENSITIVE);
        this.passage = Pattern.compile(passage.replace(" ", "\\s+"));
    }

    static Optional<Licence> among(List<String> offered) {
        return Stream.of(values())
                .filter(licence -> offered.stream().anyMatch(licence.names.asMatchPredicate()))
                .findFirst();
    }

    static List<Licence> spelledOutIn(Collection<String> texts) {
        return Stream.of(values())
                .filter(licence -> texts.stream().anyMatch(licence.passage.asPredicate()))
                .toList();
    }

    String label() {
        return label;
    }
}
