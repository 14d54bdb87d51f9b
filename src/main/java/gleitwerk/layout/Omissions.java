package gleitwerk.layout;

import gleitwerk.diagnostic.Diagnostic;
import java.util.List;
import java.util.function.Consumer;

/** Sums up what was left in a file, in one line for each kind. */
record Omissions(Book book, List<Taken> taken) {

    void tell(Consumer<String> notes, Consumer<Diagnostic> warn) {
        List<Contents> offering =
                book.sheets.stream().filter(sheet -> !sheet.offers.isEmpty()).toList();
        List<Contents> unused = offering.stream()
                .filter(sheet -> taken.stream().noneMatch(one -> one.pick().contents() == sheet))
                .toList();
        if (unused.size() == offering.size()) {
            notes.accept("Nothing was taken from " + book.name + ".");
        } else if (!unused.isEmpty()) {
            notes.accept("Nothing was taken from " + unused.get(0).sheet.name()
                    + (unused.size() > 1 ? " and " + (unused.size() - 1) + " more of its sheets." : "."));
        }
        List<Diagnostic> flaws =
                book.sheets.stream().flatMap(sheet -> sheet.flaws.stream()).toList();
        if (!flaws.isEmpty()) {
            notes.accept("Passed over, as it was not asked for: " + firstOf(flaws, "faults") + ".");
        }
        // Unlike a known series, these may hold more of what was asked for.
        if (!book.unread.isEmpty()) {
            warn.accept(Diagnostic.of("a sheet was not read: " + firstOf(book.unread, "sheets")));
        }
    }

    private static String firstOf(List<Diagnostic> faults, String noun) {
        Diagnostic first = faults.get(0);
        return first.location() + ": " + first.message()
                + (faults.size() > 1 ? " (and " + (faults.size() - 1) + " more " + noun + ")" : "");
    }
}
