package gleitwerk.web.contracts;

import gleitwerk.audit.Standing;
import gleitwerk.contract.Contract;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.period.Period;
import gleitwerk.presentation.Model;
import gleitwerk.presentation.Wording;
import gleitwerk.pricing.Calculation;
import gleitwerk.web.site.Addresses;
import gleitwerk.web.site.LiveWorkspace;
import gleitwerk.web.site.PriceTile;
import gleitwerk.web.site.Problem;
import gleitwerk.web.site.Requests;
import io.javalin.http.Context;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** The first page: each contract with its prices, next adjustment, missing values and checks. */
public final class Overview {
    public static final int PAGE_SIZE = 50;

    private final LiveWorkspace.Snapshot snapshot;
    private final Wording wording;

    public Overview(LiveWorkspace.Snapshot snapshot, Wording wording) {
        this.snapshot = snapshot;
        this.wording = wording;
    }

    public Model model(Context context) {
        snapshot.engine();
        String search = Requests.text(context, "q").orElse("");
        List<String> ids = snapshot.gleitwerk().contracts().stream()
                .filter(id -> search.isEmpty() || matches(id, search))
                .toList();
        int page = Requests.text(context, "page")
                .filter(text -> text.matches("\\d{1,6}"))
                .map(Integer::parseInt)
                .orElse(0);
        IntFunction<String> link = number -> "/?q=" + Addresses.encode(search) + "&page=" + number;
        return Model.of("pageTitle", wording.say("menu_contracts"))
                .with("search", search)
                .with("none", snapshot.gleitwerk().contracts().isEmpty())
                .with("noMatch", ids.isEmpty() && !search.isEmpty())
                .with("folder", snapshot.workspace().root().toString())
                .with(
                        "contracts",
                        ids.stream()
                                .skip((long) page * PAGE_SIZE)
                                .limit(PAGE_SIZE)
                                .map(this::row))
                .with("earlierPage", page > 0 ? link.apply(page - 1) : "")
                .with("laterPage", (page + 1L) * PAGE_SIZE < ids.size() ? link.apply(page + 1) : "");
    }

    private boolean matches(String id, String search) {
        String title =
                new Faults().get(() -> snapshot.tariff(id).contract().title()).orElse("");
        return (id + " " + title).toLowerCase(Locale.ROOT).contains(search.toLowerCase(Locale.ROOT));
    }

    private Model row(String id) {
        Model row = Model.of("id", id).with("href", Addresses.contract(id));
        try {
            Standing standing = snapshot.standing(id);
            Calculation prices = standing.prices();
            long failed = standing.failedChecks();
            return row.with("title", snapshot.tariff(id).contract().displayTitle())
                    .with("loaded", true)
                    .with("prices", prices == null ? List.of() : PriceTile.of(prices, wording))
                    .with(
                            "asOf",
                            prices == null
                                    ? wording.say("noPriceYet")
                                    : wording.say(standing.current() ? "since" : "lastComputable", prices.validFrom()))
                    .with("stale", !standing.current())
                    .with("next", next(standing, snapshot.tariff(id).contract()))
                    .with("adjustsAgain", standing.nextAdjustment() != null)
                    .with(
                            "missingCount",
                            standing.missing().isEmpty()
                                    ? ""
                                    : wording.say(
                                            standing.missing().size() == 1 ? "missingOne" : "missingMany",
                                            standing.missing().size()))
                    .with(
                            "missing",
                            standing.missing().entrySet().stream()
                                    .map(gap -> Model.of("series", wording.series(gap.getKey()))
                                            .with("periods", periods(gap.getValue()))))
                    .with("checkTone", failed > 0 ? "bad" : standing.checks().isEmpty() ? "warn" : "good")
                    .with(
                            "checkText",
                            standing.checks().isEmpty()
                                    ? wording.say("noChecks")
                                    : wording.say(
                                            failed > 0 ? "checksFailed" : "checksPassed",
                                            failed > 0
                                                    ? failed
                                                    : standing.checks().size(),
                                            standing.checks().size()));
        } catch (Refusal refusal) {
            return row.with("title", id)
                    .with("loaded", false)
                    .with("faults", Problem.inFiles(refusal.diagnostics().subList(0, 1)));
        }
    }

    private String next(Standing standing, Contract contract) {
        LocalDate next = standing.nextAdjustment();
        return next != null
                ? wording.formats().date(next)
                : wording.say("ended", Objects.requireNonNull(contract.end()));
    }

    /** Periods that follow each other are shown as one span. */
    private String periods(List<String> missing) {
        List<List<Period>> runs = new ArrayList<>();
        for (Period period :
                missing.stream().flatMap(text -> Period.parse(text).stream()).toList()) {
            List<Period> last = runs.isEmpty() ? List.of() : runs.get(runs.size() - 1);
            if (last.isEmpty() || !last.get(last.size() - 1).next().equals(period)) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(period);
        }
        return runs.stream()
                .map(run -> wording.periods(run.get(0), run.get(run.size() - 1)))
                .collect(Collectors.joining(", "));
    }
}
