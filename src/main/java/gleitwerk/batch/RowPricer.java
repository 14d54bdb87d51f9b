package gleitwerk.batch;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.number.Amount;
import gleitwerk.number.DecimalSign;
import gleitwerk.table.Row;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns one row of a customer list into its rows of results, whatever the job. It is safe for many threads. */
record RowPricer(CustomerList list, Job.Rows job) {
    /** Each result is a list of texts and {@link Amount}s. */
    List<List<Object>> price(Row row) {
        list.requireComplete(row);
        List<List<Object>> results = job.resultsOf(row);
        if (list.isCalledTotal(row)) {
            list.warnings.add(
                    row,
                    "total",
                    () -> Diagnostic.at(
                            row.location(), say("batch.looksLikeTotal", Diagnostic.quote(list.customerOf(row)))));
        }
        return list.columns.kept().isEmpty() ? results : withKeptCells(results, row);
    }

    private List<List<Object>> withKeptCells(List<List<Object>> results, Row row) {
        List<Object> kept =
                list.columns.kept().stream().map(column -> copied(row, column)).toList();
        return results.stream()
                .map(result -> Stream.concat(result.stream(), kept.stream()).toList())
                .toList();
    }

    /** A workbook's number stays one, unless it would lose its leading zeros. */
    static Object copied(Row row, int column) {
        String text = row.cell(column);
        Optional<Amount> number =
                column >= 0 && row.numeric().get(column) ? DecimalSign.POINT.parse(text) : Optional.empty();
        return number.isPresent() && number.get().plain().equals(text) ? number.get() : text;
    }
}
