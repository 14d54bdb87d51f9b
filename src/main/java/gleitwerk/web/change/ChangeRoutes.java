package gleitwerk.web.change;

import gleitwerk.web.site.Addresses;
import gleitwerk.web.site.Answer;
import gleitwerk.web.site.Section;
import gleitwerk.web.site.Site;
import gleitwerk.web.site.Visit;

/** The addresses of an index change. */
public final class ChangeRoutes {
    private static final String FORM = "/contracts/{id}/change";

    private ChangeRoutes() {}

    public static void addTo(Site site) {
        site.get(FORM, Section.CONTRACTS, ChangeRoutes::page);
        site.post(FORM, Section.CONTRACTS, visit -> visit.field("save").isPresent() ? save(visit) : page(visit));
        site.get("/contracts/{id}/changed", Section.CONTRACTS, visit -> {
            SavedPage page = SavedPage.of(visit);
            return new Answer.Page("change/saved.html", page.title(), page);
        });
    }

    private static Answer page(Visit visit) {
        ChangePage page = ChangePage.of(ChangeForm.of(visit));
        return new Answer.Page("change/change.html", page.title(), page);
    }

    /** Only the rule that the user has read is saved; if the form has moved on since, they get to read the new one. */
    private static Answer save(Visit visit) {
        ChangeForm form = ChangeForm.of(visit);
        ChangePage.Decision decision = ChangePage.of(form).decision();
        if (decision == null
                || !decision.rule()
                        .lines()
                        .toList()
                        .equals(form.typed("read").lines().toList())) {
            return page(visit);
        }
        Move move = form.move().orElseThrow();
        new Rehearsal(visit.snapshot(), move, visit.voice().language())
                .save(decision.rule(), form.kept(move, form.method(move).orElseThrow()));
        return new Answer.Redirect(Addresses.contract(visit.contractId()) + "/changed?on=" + move.adjustment());
    }
}
