package gleitwerk.web.customers;

import static gleitwerk.message.Message.say;

import gleitwerk.batch.Batch;
import gleitwerk.batch.RejectCause;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.presentation.Formats;
import gleitwerk.web.site.Problem;
import gleitwerk.web.site.Visit;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a run over a list has given.
 *
 * @param unsorted says how many rejected rows have yet other causes than those shown
 */
record RunView(
        Text summary,
        @Nullable Text rejected,
        @Nullable Link results,
        String rejects,
        List<Cell> headings,
        List<Line> firstRows,
        List<CauseGroup> causes,
        @Nullable Text unsorted,
        List<String> notes) {
    record Link(String href, Text text) {}

    record Cell(Object content, boolean figure) {}

    record Line(List<Cell> cells) {}

    record CauseGroup(
            Text rows, List<Rejected> examples, @Nullable Text others, List<String> hints) {}

    record Rejected(Text row, String customer, List<Text> messages) {}

    static RunView of(Batch.Outcome run, Job job, Visit visit) {
        Formats formats = visit.formats();
        List<List<Object>> results = run.firstRows().subList(1, run.firstRows().size());
        List<Object> headings = run.firstRows().get(0);
        long unsorted = run.rejected()
                - run.causes().stream().mapToLong(RejectCause::rows).sum();
        return new RunView(
                say("customers.done", count(run.done(), formats)),
                run.rejected() == 0 ? null : say("customers.rejected", count(run.rejected(), formats)),
                run.done() == 0
                        ? null
                        : new Link(
                                job.address() + "/results",
                                download(job.assignment().task())),
                job.address() + "/rejects",
                IntStream.range(0, results.isEmpty() ? 0 : headings.size())
                        .mapToObj(i -> new Cell(headings.get(i), results.get(0).get(i) instanceof Amount))
                        .toList(),
                results.stream().map(RunView::line).toList(),
                run.causes().stream().map(cause -> group(cause, job, visit)).toList(),
                unsorted == 0 ? null : say("customers.otherCauses", count(unsorted, formats)),
                spoken(run.remarks().stream(), visit));
    }

    static String count(long rows, Formats formats) {
        return formats.number(Amount.of(BigDecimal.valueOf(rows)));
    }

    private static List<String> spoken(Stream<Text> texts, Visit visit) {
        return texts.map(visit.voice()::show)
                .filter(words -> !words.isEmpty())
                .distinct()
                .toList();
    }

    private static Text download(Assignment.Task task) {
        return task == Assignment.Task.PRICES ? say("customers.downloadPrices") : say("customers.downloadBills");
    }

    private static Line line(List<Object> result) {
        return new Line(result.stream()
                .map(cell -> new Cell(cell, cell instanceof Amount))
                .toList());
    }

    private static CauseGroup group(RejectCause cause, Job job, Visit visit) {
        long others = cause.rows() - cause.examples().size();
        return new CauseGroup(
                say("customers.rows", count(cause.rows(), visit.formats())),
                cause.examples().stream().map(example -> rejected(example, job)).toList(),
                others == 0 ? null : say("customers.moreRows", count(others, visit.formats())),
                spoken(
                        cause.examples().stream()
                                .flatMap(example -> example.faults().stream())
                                .map(Diagnostic::hintText),
                        visit));
    }

    private static Rejected rejected(RejectCause.Example example, Job job) {
        Location place = example.place();
        String sheet = place.file().substring(job.listName().orElse("").length());
        return new Rejected(
                sheet.isEmpty()
                        ? say("customers.row", place.line())
                        : say("site.inLine", sheet.substring(1), place.line()),
                example.customer(),
                Problem.of(example.faults()).stream().map(Problem::message).toList());
    }
}
