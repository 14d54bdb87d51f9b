package gleitwerk.web.site;

import gleitwerk.audit.CheckReport;
import gleitwerk.message.Text;
import java.util.List;
import java.util.stream.IntStream;

/** The outcome of a check, for {@code site/checks.html}. {@code position} is its place in the contract, from 0. */
public record CheckLine(Text name, boolean passed, int position, List<Problem> faults) {
    public static List<CheckLine> of(List<CheckReport.Result> results) {
        return IntStream.range(0, results.size())
                .mapToObj(i -> of(results.get(i), i))
                .toList();
    }

    private static CheckLine of(CheckReport.Result result, int position) {
        return new CheckLine(result.title(), result.passed(), position, Problem.of(result.failures()));
    }
}
