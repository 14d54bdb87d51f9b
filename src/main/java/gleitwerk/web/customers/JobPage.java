package gleitwerk.web.customers;

import static gleitwerk.message.Message.say;

import gleitwerk.batch.Batch;
import gleitwerk.compare.Comparison;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.message.Text;
import gleitwerk.period.Dates;
import gleitwerk.presentation.Formats;
import gleitwerk.web.site.Problem;
import gleitwerk.web.site.Visit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The page of a job: its progress, and then its result.
 *
 * @param change the form with the job's assignment
 * @param again where to post to do it anew; present, in place of any figure, once the workspace has changed
 */
record JobPage(
        Text title,
        Text subject,
        String upload,
        String change,
        @Nullable String again,
        @Nullable Progress progress,
        List<Problem> faults,
        List<Problem> warnings,
        @Nullable RunView run,
        @Nullable ImpactView impact,
        @Nullable ClausesView clauses) {
    /** {@code known} tells that the rows are counted. */
    record Progress(Text words, long done, long all, boolean known, String cancel) {}

    static JobPage of(Job job, Visit visit, Map<String, Text> titles) {
        Assignment assignment = job.assignment();
        boolean outdated = job.isOutdatedIn(visit.snapshot());
        Optional<Job.Result> result = outdated ? Optional.empty() : job.result();
        Optional<Comparison> comparison = result.map(Job.Result::comparison);
        Optional<Batch.Outcome> run = result.map(Job.Result::run);
        List<Diagnostic> warnings = comparison
                .map(Comparison::warnings)
                .or(() -> run.map(Batch.Outcome::warnings))
                .orElse(List.of());
        return new JobPage(
                title(assignment),
                subject(job, titles),
                assignment.addressAt(Assignment.PAGE + "/list"),
                assignment.addressAt(Assignment.PAGE),
                outdated ? job.address() + "/again" : null,
                outdated || result.isPresent() ? null : progress(job, visit.formats()),
                ListProblems.ofARun(result.map(Job.Result::faults).orElse(List.of()), job),
                ListProblems.ofARun(warnings, job),
                run.map(one -> RunView.of(one, job, visit)).orElse(null),
                comparison.map(one -> ImpactView.of(one, visit.formats())).orElse(null),
                comparison.map(one -> ClausesView.of(one, visit.wording())).orElse(null));
    }

    private static Text title(Assignment assignment) {
        return switch (assignment.task()) {
            case PRICES -> say("customers.pricesOn", day(assignment.on()));
            case BILLS -> say("customers.billsFor", day(assignment.from()), day(assignment.to()));
            case COMPARISON -> say("customers.comparisonFor", day(assignment.from()), day(assignment.to()));
        };
    }

    private static Text day(String typed) {
        return Dates.parse(typed).map(Text::of).orElse(Text.of(typed));
    }

    private static Text subject(Job job, Map<String, Text> titles) {
        Assignment assignment = job.assignment();
        Text first = titles.getOrDefault(assignment.field(Assignment.CONTRACT), Text.NONE);
        Text second = titles.getOrDefault(assignment.field(Assignment.PROPOSED), Text.NONE);
        return Text.join(
                " · ",
                List.of(
                        job.listName().map(Text::of).orElse(say("compare.standardCases")),
                        assignment.compares() ? say("customers.against", first, second) : first));
    }

    private static Progress progress(Job job, Formats formats) {
        long done = job.rowsDone();
        long all = job.rowsInAll();
        Text words = all == 0
                ? say("customers.progress", RunView.count(done, formats))
                : say("customers.progressOf", RunView.count(done, formats), RunView.count(all, formats));
        return new Progress(words, done, all, all > 0, job.address() + "/cancel");
    }
}
