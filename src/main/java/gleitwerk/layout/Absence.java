package gleitwerk.layout;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.diagnostic.Suggestions;
import gleitwerk.series.Catalog;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says that the files lack what was asked for, what they hold instead, and where to get it. */
record Absence(List<Book> books, Catalog catalog) {

    Refusal of(List<String> texts) {
        return withUnreadSheets(texts.stream().map(this::notFound));
    }

    Refusal ofAnyPick(List<String> inUse) {
        String advice = inUse.isEmpty()
                ? ""
                : "\nThe workspace uses none of them; it uses " + String.join(", ", inUse) + ".\n"
                        + downloadAdvice(inUse);
        String hint = "Nothing was imported. Put a code or a line after --series, and add --as CODE if it has no code.";
        return withUnreadSheets(Stream.of(Diagnostic.of(listings()).withHint((hint + advice).strip())));
    }

    /** The series may be in one of them. */
    private Refusal withUnreadSheets(Stream<Diagnostic> faults) {
        return new Refusal(Stream.concat(faults, books.stream().flatMap(book -> book.unread.stream()))
                .toList());
    }

    private Diagnostic notFound(String text) {
        List<String> near = Suggestions.nearest(
                text,
                books.stream()
                        .flatMap(book -> book.entries().stream().map(Entry::offer))
                        .flatMap(offer -> Stream.concat(offer.codes().stream(), offer.labels().stream()))
                        .distinct()
                        .toList());
        String files = books.stream().map(book -> book.name).collect(Collectors.joining(", "));
        return Diagnostic.of("no index series " + Diagnostic.quote(text) + " in " + files)
                .withHint((near.isEmpty() ? "" : Suggestions.didYouMean(near) + "\n")
                        + (catalog.entry(text).table().isEmpty() ? listings() : downloadAdvice(List.of(text))));
    }

    private String listings() {
        return books.stream().map(book -> book.listing().all()).collect(Collectors.joining("\n"));
    }

    private String downloadAdvice(List<String> codes) {
        List<String> lines = codes.stream()
                .filter(code -> !catalog.entry(code).table().isEmpty())
                .map(code -> catalog.howToGet(code).toString())
                .distinct()
                .toList();
        return lines.isEmpty() ? "" : "A default download holds only the 2-digit codes.\n" + String.join("\n", lines);
    }
}
