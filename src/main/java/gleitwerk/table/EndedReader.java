package gleitwerk.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;

/**
 * A CSV text with one more row: a quoted no-break space. FastCSV lets a quote that is never closed take the rest of the file
 * into its cell. This row closes such a quote and goes on behind it, which FastCSV refuses; otherwise it is an empty row.
 */
final class EndedReader extends Reader {
    private final Reader text;
    private final Reader end = new StringReader("\n\"\u00a0\"");

    EndedReader(Reader text) {
        this.text = text;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int read = text.read(buffer, offset, length);
        return read >= 0 ? read : end.read(buffer, offset, length);
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
