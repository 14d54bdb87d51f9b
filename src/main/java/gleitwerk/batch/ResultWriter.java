package gleitwerk.batch;

import java.io.IOException;
import java.util.List;

/** Writes result rows, whose cells are texts and {@link Amount}s. */
interface ResultWriter {
    /** Rows on their way into the file. Each is filled by one worker, and then written in its turn. */
    interface Portion {
        void add(List<Object> row);

        void write() throws IOException;
    }

    Portion portion();

    void finish() throws IOException;
}
