package gleitwerk.batch;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Suggestions;
import gleitwerk.message.Text;
import gleitwerk.table.Book;
import gleitwerk.table.CsvSheet;
import gleitwerk.table.Row;
import gleitwerk.table.Sheet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The customer lists in one file: one for each sheet that has a header row.
 *
 * @param warnings about the sheets and contracts in it that are not read
 */
record CustomerFile(List<CustomerList> lists, List<Diagnostic> warnings) {
    static final int MAX_TITLE_ROWS = 50;

    static CustomerFile open(ListFile file, ContractNames names, BatchOptions options) {
        Book book = chosenPart(file.book(), options.list().sheet());
        HeadingReader reader = new HeadingReader(names, options);
        List<CustomerList> lists = new ArrayList<>();
        List<Diagnostic> warnings = new ArrayList<>();
        for (Sheet found : book.sheets()) {
            Sheet sheet = found instanceof CsvSheet text ? text.allowingOpenQuote() : found;
            List<Row> top = sheet.firstRows(MAX_TITLE_ROWS);
            Optional<Row> header = header(top, reader, options);
            if (header.isPresent()) {
                lists.add(new CustomerList(sheet, reader.read(header.get()), options));
                if (options.list().contract() != null
                        && !names.areCompared()
                        && reader.namesWantedIn(header.get()).contains(ListWords.CONTRACT)) {
                    warnings.add(Diagnostic.at(
                            header.get().location(),
                            say("batch.contractColumnUnused", options.list().contract())));
                }
            } else if (!top.isEmpty()) {
                warnings.add(
                        Diagnostic.at(Location.of(sheet.name()), say("batch.sheetWithoutHeader", required(options))));
            }
        }
        book.unread().forEach(name -> warnings.add(Diagnostic.at(Location.of(name), say("batch.sheetHidden"))));
        if (lists.isEmpty()) {
            throw Diagnostic.at(Location.of(file.name(), 1), say("batch.noHeader", required(options)))
                    .withHint(wayToAHeader(book, reader))
                    .refusal();
        }
        Stream.concat(options.list().columns().values().stream(), options.list().kept().stream())
                .filter(typed -> !typed.isEmpty())
                .forEach(typed -> requireColumn(typed, lists));
        return new CustomerFile(lists, warnings);
    }

    static Book chosenPart(Book book, @Nullable String title) {
        if (title == null) {
            return book;
        }
        List<Sheet> chosen = book.sheets().stream()
                .filter(sheet -> sheet.name().endsWith("/" + title))
                .toList();
        if (chosen.isEmpty()) {
            List<String> names = book.sheets().stream().map(Sheet::name).toList();
            throw Diagnostic.of(say("batch.noSuchSheet", Diagnostic.quote(title)))
                    .withHint(names.size() > 1 ? say("batch.sheetsAre", names) : say("batch.onlyOneSheet"))
                    .refusal();
        }
        return new Book(chosen, List.of());
    }

    /** Where the customer alone is required, a title such as "Kunde: alle" has it too, but fewer other names. */
    static Optional<Row> header(List<Row> top, HeadingReader reader, BatchOptions options) {
        Stream<Row> withCustomer =
                top.stream().filter(row -> reader.namesIn(row).contains(ListWords.CUSTOMER));
        return options.list().contract() == null
                ? withCustomer
                        .filter(row -> reader.namesIn(row).contains(ListWords.CONTRACT))
                        .findFirst()
                : withCustomer.min(
                        Comparator.comparingInt(row -> -reader.namesIn(row).size()));
    }

    private static Text required(BatchOptions options) {
        return options.list().contract() == null ? say("batch.customerAndContract") : say("batch.customerAlone");
    }

    private static Text wayToAHeader(Book book, HeadingReader reader) {
        List<Row> top = book.sheets().stream()
                .flatMap(sheet -> sheet.firstRows(MAX_TITLE_ROWS).stream())
                .toList();
        Text misspelt = top.stream()
                .flatMap(row -> row.filled().stream())
                .filter(cell -> ListWords.usual(Heading.of(cell)).isEmpty())
                .flatMap(cell -> Suggestions.nearest(cell, List.of(ListWords.CUSTOMER, ListWords.CONTRACT)).stream()
                        .<Text>map(name -> say("batch.misspeltHeading", name, Diagnostic.quote(cell))))
                .findFirst()
                .orElse(Text.NONE);
        boolean hasCustomer = top.stream().anyMatch(row -> reader.namesIn(row).contains(ListWords.CUSTOMER));
        return Text.sentences(misspelt, hasCustomer ? say("batch.nameContract") : say("batch.nameCustomer"));
    }

    private static void requireColumn(String typed, List<CustomerList> lists) {
        List<String> headings = lists.stream()
                .flatMap(list -> list.columns.headings().filled().stream())
                .distinct()
                .toList();
        if (headings.stream().noneMatch(heading -> Heading.of(heading).isCalled(typed))) {
            throw Diagnostic.at(
                            lists.get(0).columns.headings().location(),
                            say("batch.noSuchColumn", Diagnostic.quote(typed)))
                    .withHint(Suggestions.hint(typed, headings))
                    .refusal();
        }
    }
}
