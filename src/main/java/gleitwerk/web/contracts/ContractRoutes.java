package gleitwerk.web.contracts;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Faults;
import gleitwerk.engine.Tariff;
import gleitwerk.message.Text;
import gleitwerk.web.site.Addresses;
import gleitwerk.web.site.Answer;
import gleitwerk.web.site.Problem;
import gleitwerk.web.site.Section;
import gleitwerk.web.site.Site;
import gleitwerk.web.site.Visit;
import java.util.List;
import java.util.Optional;

/** The addresses of the overview and of each contract. */
public final class ContractRoutes {
    /** For a contract that does not load. */
    private record Broken(String id, String href, List<Problem> faults) {}

    private ContractRoutes() {}

    public static void addTo(Site site) {
        Agenda agenda = new Agenda();
        site.get(
                "/",
                Section.CONTRACTS,
                visit -> new Answer.Page("contracts/overview.html", say("site.contracts"), Overview.of(visit, agenda)));
        site.get("/contracts/{id}", Section.CONTRACTS, ContractRoutes::contract);
        site.get("/contracts/{id}/forecast", Section.CONTRACTS, visit -> {
            ForecastPage page = ForecastPage.of(visit, visit.snapshot().tariff(visit.contractId()));
            return new Answer.Page("contracts/forecast.html", say("forecastPage.title", page.title()), page);
        });
        site.post("/contracts/{id}/settle", Section.CONTRACTS, visit -> new Answer.Redirect(Settling.settle(visit)));
    }

    private static Answer contract(Visit visit) {
        String id = visit.contractId();
        Faults faults = new Faults();
        Optional<Tariff> tariff = faults.get(() -> visit.snapshot().tariff(id));
        if (tariff.isEmpty()) {
            Broken page = new Broken(
                    id, Addresses.contract(id), Problem.inFiles(faults.refusal().diagnostics()));
            return new Answer.Page("contracts/broken.html", Text.of(id), page);
        }
        ContractPage page = ContractPage.of(visit, tariff.get());
        return new Answer.Page("contracts/contract.html", Text.of(page.title()), page);
    }
}
