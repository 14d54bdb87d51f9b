package gleitwerk.web.contracts;

import gleitwerk.Gleitwerk;
import gleitwerk.audit.CheckReport;
import gleitwerk.audit.Standing;
import gleitwerk.billing.Biller;
import gleitwerk.billing.Unit;
import gleitwerk.contract.Clause;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Index;
import gleitwerk.contract.Value;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Tariff;
import gleitwerk.number.Amount;
import gleitwerk.number.Rounding;
import gleitwerk.period.Dates;
import gleitwerk.presentation.Figures;
import gleitwerk.presentation.IndexPanels;
import gleitwerk.presentation.Model;
import gleitwerk.presentation.Wording;
import gleitwerk.presentation.Workings;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.Query;
import gleitwerk.web.site.Addresses;
import gleitwerk.web.site.CheckLine;
import gleitwerk.web.site.LiveWorkspace;
import gleitwerk.web.site.PriceTile;
import gleitwerk.web.site.Problem;
import gleitwerk.web.site.Requests;
import io.javalin.http.Context;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One contract on one day, with whatever the user is trying out. */
public final class ContractPage {
    private final Context context;
    private final LiveWorkspace.Snapshot snapshot;
    private final Wording wording;
    private final String id;

    public ContractPage(Context context, LiveWorkspace.Snapshot snapshot, Wording wording) {
        this.context = context;
        this.snapshot = snapshot;
        this.wording = wording;
        this.id = Requests.contractId(context, snapshot.gleitwerk());
    }

    public Model model() {
        Model page = Model.of("id", id)
                .with("href", Addresses.contract(id))
                .with("pageTitle", id)
                .with("source", "");
        try {
            return page.withAll(loaded(snapshot.tariff(id))).with("loaded", true);
        } catch (Refusal refusal) {
            return page.with("loaded", false).with("faults", Problem.inFiles(refusal.diagnostics()));
        }
    }

    private Model loaded(Tariff tariff) {
        Standing standing = snapshot.standing(id);
        Contract contract = tariff.contract();
        LocalDate day = new Faults()
                .get(() -> Requests.day(context, "on"))
                .flatMap(asked -> asked)
                .orElse(
                        standing.prices() == null
                                ? Dates.later(snapshot.today(), contract.start())
                                : standing.prices().day());
        LocalDate horizon = Dates.later(Dates.later(day, snapshot.today()), contract.start())
                .plusYears(1);
        NavigableSet<LocalDate> days = tariff.daysOfChange(contract.start(), horizon);
        Optional<Calculation> plain = new Faults().get(() -> tariff.calculate(Query.on(day)));
        CheckReport report = snapshot.report(id);
        Model page = Model.of("pageTitle", contract.displayTitle())
                .with("source", contract.source())
                .with("on", day.toString())
                .with("earlier", Objects.toString(days.lower(day), ""))
                .with("later", Objects.toString(days.higher(day), ""))
                .with("trials", trials(contract.clauseOn(day), plain, day))
                .with("kWh", Requests.text(context, "kWh").orElse(""))
                .with("checks", CheckLine.of(standing.checks()))
                .with("hasChecks", !standing.checks().isEmpty())
                .with(
                        "warnings",
                        Problem.of(Stream.concat(report.faults().stream(), report.warnings().stream())
                                .toList()))
                .with("charts", new Charts(tariff, day, Dates.later(snapshot.today(), day), wording).models());
        try {
            return page.withAll(priced(
                            tariff,
                            Requests.query(context, Requests.day(context, "on").orElse(day))))
                    .with("priced", true);
        } catch (Refusal refusal) {
            return page.with("priced", false).with("faults", Problem.of(refusal.diagnostics()));
        }
    }

    private Model priced(Tariff tariff, Query query) {
        Calculation calculation = snapshot.gleitwerk().price(id, query);
        Figures figures = new Figures(wording, List.of(calculation));
        Workings workings = new Workings(calculation, wording, figures);
        String parameters = "?on=" + query.day() + "&lang=" + wording.language().code()
                + query.given().entrySet().stream()
                        .map(given -> "&set." + Addresses.encode(given.getKey()) + "="
                                + given.getValue().plain())
                        .collect(Collectors.joining());
        return Model.of("prices", PriceTile.of(calculation, wording))
                .with(
                        "vat",
                        Stream.concat(
                                        Stream.ofNullable(calculation.usualVat())
                                                .map(vat -> wording.say(
                                                        "grossWith",
                                                        wording.formats().percent(vat.percent()))),
                                        Workings.ownVat(calculation, wording))
                                .collect(Collectors.joining(". ")))
                .with("tried", query.given().keySet().stream().anyMatch(name -> !Contract.QUANTITIES.contains(name)))
                .with("doubts", Problem.of(calculation.warnings()))
                .with("formulas", workings.formulas())
                .with("legend", workings.legend())
                .with("indices", new IndexPanels(tariff.store().catalog(), wording, figures).of(calculation))
                .with("worksheet", Gleitwerk.explain(calculation))
                .with("api", "/api" + Addresses.contract(id))
                .with("parameters", parameters)
                .with(
                        "hasChangeover",
                        !new Faults()
                                .get(() -> tariff.indexChanges(query))
                                .orElse(List.of())
                                .isEmpty())
                .withAll(cost(tariff, query));
    }

    private Model cost(Tariff tariff, Query query) {
        Model none = Model.of("cost", false).with("costFaults", List.of());
        try {
            return Requests.text(context, "kWh")
                    .map(kWh -> new Biller().yearAtPricesOf(tariff, query, Query.quantity(kWh, "kWh")))
                    .map(bill -> none.with(
                            "cost",
                            Model.of(
                                            "lines",
                                            bill.lines().stream()
                                                    .map(line -> Model.of(
                                                                    "name",
                                                                    Workings.title(
                                                                            line.name(),
                                                                            line.price()
                                                                                    .label()))
                                                            .with(
                                                                    "amount",
                                                                    wording.formats()
                                                                            .number(line.amount()))))
                                    .with("currency", bill.currency().sign())
                                    .with("net", sum(bill.net()))
                                    .with("vat", sum(bill.vat()))
                                    .with("gross", sum(bill.gross()))
                                    .with(
                                            "mixed",
                                            bill.mixedPrice(bill.gross())
                                                    .map(price -> wording.say("mixedPrice", price, bill.mixedUnit()))
                                                    .orElse(""))))
                    .orElse(none);
        } catch (Refusal refusal) {
            return none.with("costFaults", Problem.of(refusal.diagnostics()));
        }
    }

    private String sum(BigDecimal amount) {
        return wording.formats().number(Amount.of(amount));
    }

    /** A field for each index and value, with the figure that applies as long as it stays empty. */
    private Stream<Model> trials(Clause clause, Optional<Calculation> plain, LocalDate day) {
        List<Model> fields = new ArrayList<>();
        for (Definition definition : clause.definitions()) {
            if (definition instanceof Index index) {
                fields.add(trial(
                        index.name(),
                        Workings.title(index.name(), index.label()),
                        plain.stream()
                                .flatMap(calculation -> calculation.indices().stream())
                                .filter(use -> use.index().name().equals(index.name()))
                                .map(use -> use.value().amount())
                                .findFirst()));
            } else if (definition instanceof Value value && !value.name().equals(Contract.CONSUMPTION)) {
                fields.add(trial(
                        value.name(),
                        value.name(),
                        Optional.ofNullable(value.amounts().floorEntry(day)).map(Map.Entry::getValue)));
            }
        }
        clause.prices().stream()
                .filter(price -> price.charging().billed())
                .flatMap(price -> Unit.quantityOf(price, clause).stream())
                .distinct()
                .filter(name ->
                        Contract.QUANTITIES.contains(name) && clause.find(name).isEmpty())
                .forEach(name -> fields.add(trial(
                        name, name.equals(Contract.CAPACITY) ? wording.say("capacity") : name, Optional.empty())));
        return fields.stream();
    }

    private Model trial(String name, String label, Optional<Amount> standard) {
        return Model.of("name", name)
                .with("label", label)
                .with("value", Requests.text(context, "set." + name).orElse(""))
                .with(
                        "standard",
                        standard.map(amount -> amount.isShownWhole()
                                        ? amount
                                        : Rounding.to(4).apply(amount.value()))
                                .map(wording.formats()::typed)
                                .orElse(""));
    }
}
