package gleitwerk.batch;

import gleitwerk.number.Amount;
import gleitwerk.table.Row;
import java.util.List;

/** What a run makes of the rows of its lists. */
interface Job {
    /** The work on one sheet. It is safe for many threads. */
    interface Rows {
        /** The row's results, each a list of texts and {@link Amount}s. A refusal rejects the row. */
        List<List<Object>> resultsOf(Row row);
    }

    /** Of the results, without the columns that the user keeps. */
    List<String> headings();

    Rows on(CustomerList list);

    /** For the user, once all rows are done. */
    List<String> notes();
}
