package gleitwerk.web.contracts;

import static gleitwerk.message.Message.say;

import gleitwerk.message.Text;
import gleitwerk.web.site.Answer;
import gleitwerk.web.site.Section;
import gleitwerk.web.site.Site;

/** The addresses of the overview and of each contract. */
public final class ContractRoutes {
    private ContractRoutes() {}

    public static void addTo(Site site) {
        site.get(
                "/",
                Section.CONTRACTS,
                visit -> new Answer.Page(
                        "contracts/overview.html",
                        say("site.contracts"),
                        new Overview(visit.snapshot(), visit.wording()).model(visit.context())));
        site.get(
                "/contracts/{id}",
                Section.CONTRACTS,
                visit -> new Answer.Page(
                        "contracts/contract.html",
                        Text.of(visit.contractId()),
                        new ContractPage(visit.context(), visit.snapshot(), visit.wording()).model()));
    }
}
