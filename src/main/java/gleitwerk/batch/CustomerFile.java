package gleitwerk.batch;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Suggestions;
import gleitwerk.table.Book;
import gleitwerk.table.Row;
import gleitwerk.table.Sheet;
import gleitwerk.table.Sheets;
import java.nio.file.Path;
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
    private static final int MAX_TITLE_ROWS = 50;

    static CustomerFile open(Path file, ContractNames names, BatchOptions options) {
        Book book =
                chosenPart(Sheets.book(file.toString(), file), options.list().sheet());
        HeadingReader reader = new HeadingReader(names, options);
        List<CustomerList> lists = new ArrayList<>();
        List<Diagnostic> warnings = new ArrayList<>();
        for (Sheet sheet : book.sheets()) {
            List<Row> top = sheet.firstRows(MAX_TITLE_ROWS);
            Optional<Row> header = header(top, reader, options);
            if (header.isPresent()) {
                lists.add(new CustomerList(sheet, reader.read(header.get()), options));
                if (options.list().contract() != null
                        && !names.areCompared()
                        && reader.namesIn(header.get()).contains(ListWords.CONTRACT)) {
                    warnings.add(Diagnostic.at(
                            header.get().location(),
                            "the list has a column for the contract, but --contract gives all rows "
                                    + options.list().contract()));
                }
            } else if (!top.isEmpty()) {
                warnings.add(notRead(sheet.name(), "it has no header row with " + required(options)));
            }
        }
        book.unread().forEach(name -> warnings.add(notRead(name, "it is hidden, or is no CSV file in a zip")));
        if (lists.isEmpty()) {
            throw Diagnostic.at(Location.of(file.toString(), 1), "no header row with " + required(options))
                    .withHint(wayToAHeader(book, reader))
                    .refusal();
        }
        Stream.concat(options.list().columns().values().stream(), options.list().kept().stream())
                .filter(typed -> !typed.isEmpty())
                .forEach(typed -> requireColumn(typed, lists));
        return new CustomerFile(lists, warnings);
    }

    private static Book chosenPart(Book book, @Nullable String title) {
        if (title == null) {
            return book;
        }
        List<Sheet> chosen = book.sheets().stream()
                .filter(sheet -> sheet.name().endsWith("/" + title))
                .toList();
        if (chosen.isEmpty()) {
            List<String> names = book.sheets().stream().map(Sheet::name).toList();
            throw Diagnostic.of("there is no sheet " + Diagnostic.quote(title) + " to choose")
                    .withHint(
                            names.size() > 1
                                    ? "The sheets are " + String.join(", ", names) + "."
                                    : "Only one is visible, so leave out --sheet.")
                    .refusal();
        }
        return new Book(chosen, List.of());
    }

    /** Where the customer alone is required, a title such as "Kunde: alle" has it too, but fewer other names. */
    private static Optional<Row> header(List<Row> top, HeadingReader reader, BatchOptions options) {
        Stream<Row> withCustomer =
                top.stream().filter(row -> reader.namesIn(row).contains(ListWords.CUSTOMER));
        return options.list().contract() == null
                ? withCustomer
                        .filter(row -> reader.namesIn(row).contains(ListWords.CONTRACT))
                        .findFirst()
                : withCustomer.min(
                        Comparator.comparingInt(row -> -reader.namesIn(row).size()));
    }

    private static String required(BatchOptions options) {
        return options.list().contract() == null ? "the columns customer and contract" : "the column customer";
    }

    private static Diagnostic notRead(String sheet, String cause) {
        return Diagnostic.at(Location.of(sheet), "this sheet was not read: " + cause);
    }

    private static String wayToAHeader(Book book, HeadingReader reader) {
        List<Row> top = book.sheets().stream()
                .flatMap(sheet -> sheet.firstRows(MAX_TITLE_ROWS).stream())
                .toList();
        String misspelt = top.stream()
                .flatMap(row -> row.filled().stream())
                .filter(cell -> ListWords.usual(Heading.of(cell)).isEmpty())
                .flatMap(cell -> Suggestions.nearest(cell, List.of(ListWords.CUSTOMER, ListWords.CONTRACT)).stream()
                        .map(name -> "Did you mean \"" + name + "\" for " + Diagnostic.quote(cell) + "? "))
                .findFirst()
                .orElse("");
        return misspelt
                + (top.stream().anyMatch(row -> reader.namesIn(row).contains(ListWords.CUSTOMER))
                        ? "Name the column with --column contract=HEADING, or give all rows one with --contract ID."
                        : "Name the column with --column customer=HEADING.");
    }

    private static void requireColumn(String typed, List<CustomerList> lists) {
        List<String> headings = lists.stream()
                .flatMap(list -> list.columns.headings().filled().stream())
                .distinct()
                .toList();
        if (headings.stream().noneMatch(heading -> Heading.of(heading).isCalled(typed))) {
            throw Diagnostic.at(
                            lists.get(0).columns.headings().location(), "there is no column " + Diagnostic.quote(typed))
                    .withHint(Suggestions.hint(typed, headings))
                    .refusal();
        }
    }
}
