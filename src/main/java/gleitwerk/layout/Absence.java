package gleitwerk.layout;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.diagnostic.Suggestions;
import gleitwerk.message.Text;
import gleitwerk.series.Catalog;
import java.util.List;
import java.util.stream.Stream;

/** Says that the files lack what was asked for, what they hold instead, and where to get it. */
record Absence(List<Book> books, Catalog catalog) {

    Refusal of(List<String> texts) {
        return withUnreadSheets(texts.stream().map(this::notFound));
    }

    Refusal ofAnyPick(List<String> inUse) {
        Text advice = inUse.isEmpty() ? Text.NONE : Text.lines(say("layout.noneInUse", inUse), downloadAdvice(inUse));
        return withUnreadSheets(
                Stream.of(Diagnostic.of(listings()).withHint(Text.lines(say("layout.pickOne"), advice))));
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
        List<String> files = books.stream().map(book -> book.name).toList();
        return Diagnostic.of(say("layout.noSuchSeries", Diagnostic.quote(text), files))
                .withHint(Text.lines(
                        near.isEmpty() ? Text.NONE : Suggestions.didYouMean(near),
                        catalog.entry(text).table().isEmpty() ? listings() : downloadAdvice(List.of(text))));
    }

    private Text listings() {
        return Text.join("\n", books.stream().map(book -> book.listing().all()).toList());
    }

    private Text downloadAdvice(List<String> codes) {
        List<Text> lines = codes.stream()
                .filter(code -> !catalog.entry(code).table().isEmpty())
                .map(catalog::howToGet)
                .distinct()
                .toList();
        return lines.isEmpty() ? Text.NONE : Text.lines(say("layout.defaultDownload"), Text.join("\n", lines));
    }
}
