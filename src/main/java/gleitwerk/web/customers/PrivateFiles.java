package gleitwerk.web.customers;

import gleitwerk.batch.ListFile;
import gleitwerk.batch.ResultFiles;
import gleitwerk.file.Scratch;
import gleitwerk.web.site.Requests;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** Temporary files for customer data, which only their owner can read. They go on closing, and when the program ends. */
public final class PrivateFiles implements AutoCloseable {
    private final Scratch scratch = new Scratch();

    /** The list in a request's body. The parameter {@code name} is only for messages. */
    public ListFile receive(Context context) throws IOException {
        String name = Requests.text(context, "name").orElse("upload").replaceAll("[\\p{Cc}/\\\\]", " ");
        return new ListFile(name, hold(Requests.body(context, Requests.MAX_UPLOAD)));
    }

    public ResultFiles forResults(boolean asWorkbook) {
        return new ResultFiles.Held(
                hold(InputStream.nullInputStream()), hold(InputStream.nullInputStream()), asWorkbook);
    }

    public static String typeOf(boolean isWorkbook) {
        return isWorkbook
                ? "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
                : "text/csv;charset=utf-8";
    }

    private Path hold(InputStream content) {
        Path file = scratch.hold(content);
        // Ctrl+C ends the server without closing it.
        file.toFile().deleteOnExit();
        return file;
    }

    @Override
    public void close() {
        scratch.close();
    }
}
