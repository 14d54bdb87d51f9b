package gleitwerk.web.customers;

import static gleitwerk.message.Message.say;

import gleitwerk.batch.ListFile;
import gleitwerk.diagnostic.Faults;
import gleitwerk.file.InputFile;
import gleitwerk.json.JsonOutput;
import gleitwerk.memo.Memo;
import gleitwerk.message.Text;
import gleitwerk.web.site.Answer;
import gleitwerk.web.site.Section;
import gleitwerk.web.site.Site;
import gleitwerk.web.site.Visit;
import gleitwerk.workspace.Workspace;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** The addresses of customer lists and of the jobs on them. */
public final class CustomerRoutes {
    private static final String JOB = Assignment.PAGE + "/runs/{run}";

    private final Custody custody;
    private final Runnable afterPortion;
    private final Memo<String, Map<String, Text>> titlesByState = new Memo<>(1);

    private CustomerRoutes(Custody custody, Runnable afterPortion) {
        this.custody = custody;
        this.afterPortion = afterPortion;
    }

    /** A job calls {@code afterPortion} on its own thread whenever it has done a portion of rows. */
    public static void addTo(Site site, Custody custody, Runnable afterPortion) {
        CustomerRoutes routes = new CustomerRoutes(custody, afterPortion);
        site.get(Assignment.PAGE, Section.CUSTOMERS, routes::setup);
        site.post(Assignment.PAGE + "/list", Section.CUSTOMERS, routes::receive);
        site.post(Assignment.PAGE + "/list/remove", Section.CUSTOMERS, routes::remove);
        site.post(Assignment.PAGE + "/runs", Section.CUSTOMERS, visit -> routes.start(Assignment.inForm(visit), visit));
        site.get(JOB, Section.CUSTOMERS, routes::show);
        site.post(
                JOB + "/again",
                Section.CUSTOMERS,
                visit -> routes.withJob(visit, job -> routes.start(job.assignment(), visit)));
        site.post(JOB + "/cancel", Section.CUSTOMERS, visit -> routes.withJob(visit, routes::cancel));
        site.get(
                JOB + "/results",
                Section.CUSTOMERS,
                visit -> routes.withJob(visit, job -> download(job, visit, false)));
        site.get(
                JOB + "/rejects", Section.CUSTOMERS, visit -> routes.withJob(visit, job -> download(job, visit, true)));
    }

    private Answer setup(Visit visit) {
        visit.snapshot().engine();
        Assignment assignment = Assignment.inAddress(visit);
        ListFile list = custody.list(assignment.field(Assignment.LIST)).orElse(null);
        return new Answer.Page(
                "customers/setup.html", say("site.customers"), Setup.of(visit, assignment, list, titles(visit)));
    }

    private Answer receive(Visit visit) throws IOException {
        Assignment assignment = Assignment.inAddress(visit);
        PrivateFiles files = new PrivateFiles();
        try {
            String id = custody.keep(files.receive(visit.context()), files);
            return new Answer.Data(
                    JsonOutput.object().put("address", assignment.forList(id).addressAt(Assignment.PAGE)));
        } catch (IOException | RuntimeException e) {
            files.close();
            throw e;
        }
    }

    private Answer remove(Visit visit) {
        Assignment assignment = Assignment.inAddress(visit);
        custody.removeList(assignment.field(Assignment.LIST));
        return new Answer.Redirect(assignment.forList("").addressAt(Assignment.PAGE));
    }

    /** A list that is gone must not turn a comparison into that of the standard cases. */
    private Answer start(Assignment assignment, Visit visit) {
        String id = assignment.field(Assignment.LIST);
        ListFile list = custody.list(id).orElse(null);
        if (list == null && !(id.isEmpty() && assignment.compares())) {
            return new Answer.Redirect(assignment.addressAt(Assignment.PAGE));
        }
        Job job = Job.start(assignment, list, visit, afterPortion);
        custody.keep(job);
        return new Answer.Redirect(job.address());
    }

    private Answer show(Visit visit) {
        return withJob(visit, job -> {
            JobPage page = JobPage.of(job, visit, titles(visit));
            return new Answer.Page("customers/job.html", page.title(), page);
        });
    }

    private Answer cancel(Job job) {
        custody.cancel(job.id());
        return new Answer.Redirect(job.assignment().addressAt(Assignment.PAGE));
    }

    /** For a job that is gone, the first page says so. */
    private Answer withJob(Visit visit, Function<Job, Answer> answer) {
        return custody.job(visit.context().pathParam("run"))
                .map(answer)
                .orElse(new Answer.Redirect(Assignment.PAGE + "?" + Assignment.LIST + "=gone"));
    }

    /** Only a whole result from the files as they are now is handed out. The job's page explains anything else. */
    private static Answer download(Job job, Visit visit, boolean rejects) {
        if (job.isOutdatedIn(visit.snapshot())
                || job.result().map(Job.Result::run).isEmpty()) {
            return new Answer.Redirect(job.address());
        }
        boolean isWorkbook = !rejects && job.out().isWorkbook();
        String stem = job.listName().orElse("").replaceFirst("\\.[^.]*$", "");
        Text name = rejects
                ? say("customers.rejectsFile", stem)
                : resultsFile(job.assignment().task(), stem);
        return new Answer.Download(
                PrivateFiles.typeOf(isWorkbook),
                InputFile.of(
                        name.in(visit.voice()) + (isWorkbook ? ".xlsx" : ".csv"),
                        rejects ? job.out().rejects() : job.out().results()));
    }

    private static Text resultsFile(Assignment.Task task, String stem) {
        return switch (task) {
            case PRICES -> say("customers.pricesFile", stem);
            case BILLS -> say("customers.billsFile", stem);
            case COMPARISON -> say("customers.comparisonFile", stem);
        };
    }

    private Map<String, Text> titles(Visit visit) {
        return titlesByState.get(
                visit.snapshot().state(), () -> titles(visit.snapshot().workspace()));
    }

    /** By id. Contracts that share a title show their ids too. */
    private static Map<String, Text> titles(Workspace workspace) {
        Map<String, List<String>> byTitle = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (String id : workspace.contractIds()) {
            String title = new Faults()
                    .get(() -> workspace.read(workspace.contractFile(id)).displayTitle())
                    .orElse(id);
            byTitle.computeIfAbsent(title, key -> new ArrayList<>()).add(id);
        }
        Map<String, Text> titles = new LinkedHashMap<>();
        byTitle.forEach((title, ids) ->
                ids.forEach(id -> titles.put(id, Text.of(ids.size() == 1 ? title : title + " (" + id + ")"))));
        return titles;
    }
}
