package gleitwerk.layout;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.message.Text;
import java.util.List;
import java.util.function.Consumer;

/** Sums up what was left in a file, in one line for each kind. */
record Omissions(Book book, List<Taken> taken) {

    void tell(Consumer<Text> notes, Consumer<Diagnostic> warn) {
        List<Contents> offering =
                book.sheets.stream().filter(sheet -> !sheet.offers.isEmpty()).toList();
        List<Contents> unused = offering.stream()
                .filter(sheet -> taken.stream().noneMatch(one -> one.pick().contents() == sheet))
                .toList();
        if (unused.size() == offering.size()) {
            notes.accept(say("layout.nothingTaken", book.name));
        } else if (!unused.isEmpty()) {
            String first = unused.get(0).sheet.name();
            notes.accept(
                    unused.size() > 1
                            ? say("layout.nothingTakenFromSheets", first, unused.size() - 1)
                            : say("layout.nothingTaken", first));
        }
        List<Diagnostic> flaws =
                book.sheets.stream().flatMap(sheet -> sheet.flaws.stream()).toList();
        if (!flaws.isEmpty()) {
            notes.accept(say("layout.passedOver", firstOf(flaws, say("layout.moreFaults", flaws.size() - 1))));
        }
        // Unlike a known series, these may hold more of what was asked for.
        if (!book.unread.isEmpty()) {
            warn.accept(Diagnostic.of(say(
                    "layout.sheetUnread", firstOf(book.unread, say("layout.moreSheets", book.unread.size() - 1)))));
        }
    }

    private static Text firstOf(List<Diagnostic> faults, Text others) {
        Diagnostic first = faults.get(0);
        return Text.sentences(
                first.location() == null ? "" : first.location() + ":",
                first.text(),
                faults.size() > 1 ? others : Text.NONE);
    }
}
