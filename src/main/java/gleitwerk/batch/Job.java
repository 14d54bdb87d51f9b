package gleitwerk.batch;

import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.number.Currency;
import gleitwerk.table.Row;
import java.util.List;
import java.util.stream.Stream;

/** What a run makes of the rows of its lists. */
interface Job {
    /** The work on one sheet. It is safe for many threads. */
    interface Rows {
        /** The row's results, each a list of texts and {@link Amount}s. A refusal rejects the row. */
        List<List<Object>> resultsOf(Row row);
    }

    /** Of the results, without the columns that the user keeps. */
    List<Text> headings();

    Rows on(CustomerList list);

    /** For the user, once all rows are done. */
    List<Text> notes();

    static List<Object> withCurrency(List<Object> result, Currency currency) {
        return Stream.concat(result.stream(), Stream.of(currency.name())).toList();
    }
}
