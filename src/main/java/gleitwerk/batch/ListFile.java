package gleitwerk.batch;

import gleitwerk.memo.Lazy;
import gleitwerk.table.Book;
import gleitwerk.table.Sheets;
import java.nio.file.Path;

/** The file of a customer list. It is opened once, since that checks the whole of a workbook. */
public final class ListFile {
    private final String name;
    private final Path path;
    private final Lazy<Book> book;

    /** {@code name} is what messages call it. */
    public ListFile(String name, Path path) {
        this.name = name;
        this.path = path;
        this.book = Lazy.of(() -> Sheets.book(name, path));
    }

    public static ListFile of(Path path) {
        return new ListFile(path.toString(), path);
    }

    public String name() {
        return name;
    }

    Path path() {
        return path;
    }

    Book book() {
        return book.get();
    }
}
