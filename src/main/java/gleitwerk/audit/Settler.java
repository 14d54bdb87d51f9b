package gleitwerk.audit;

import static gleitwerk.message.Message.say;
import static java.nio.charset.StandardCharsets.UTF_8;

import gleitwerk.contract.Check;
import gleitwerk.contract.ContractReader;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.PriceRecord;
import gleitwerk.engine.SettledCheck;
import gleitwerk.engine.Tariff;
import gleitwerk.facts.Facts;
import gleitwerk.facts.SettledFacts;
import gleitwerk.file.InputFile;
import gleitwerk.json.JsonEdit;
import gleitwerk.json.JsonReader;
import gleitwerk.message.Text;
import gleitwerk.number.Rational;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.IndexUse;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Query;
import gleitwerk.report.FigureText;
import gleitwerk.workspace.ContractFiles;
import gleitwerk.workspace.EditedFile;
import gleitwerk.workspace.Workspace;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the prices of a day into their contracts as checks, so that nothing can move them unnoticed. */
public final class Settler {
    private static final String CHECKS = "checks";

    /** {@code text} is the whole file as it will be. */
    private record Draft(String id, ContractFiles.Stored stored, String text, Calculation calculation) {
        boolean changes() {
            return !text.equals(stored.text());
        }
    }

    private final Workspace workspace;
    private final ContractFiles files;
    private final Query query;
    private final Set<Settlement.Consent> consents;

    public Settler(Workspace workspace, Query query, Set<Settlement.Consent> consents) {
        this.workspace = workspace;
        this.files = new ContractFiles(workspace);
        this.query = query;
        this.consents = consents;
    }

    /** Contracts are named by id or path. If one cannot be settled, none is. */
    public List<Settlement> settle(List<String> contracts) {
        Faults faults = new Faults();
        List<Draft> drafts = contracts.stream()
                .flatMap(contract -> faults.get(() -> idOf(contract)).stream())
                .distinct()
                .flatMap(id -> faults.get(() -> draft(id)).stream())
                .toList();
        faults.refuseIfAny();
        drafts.stream()
                .filter(Draft::changes)
                .forEach(draft -> files.save(draft.id, draft.text, draft.stored.version()));
        return drafts.stream()
                .map(draft -> new Settlement(draft.calculation, draft.changes()))
                .toList();
    }

    private String idOf(String contract) {
        String file = workspace.locate(contract).name();
        String id = ContractReader.idOf(file);
        if (!workspace.contractIds().contains(id)
                || !workspace.contractFile(id).name().equals(file)) {
            throw Diagnostic.at(Location.of(file), say("settled.outsideWorkspace"))
                    .refusal();
        }
        return id;
    }

    private Draft draft(String id) {
        ContractFiles.Stored stored = files.read(id);
        Tariff tariff = load(stored.file(), stored.text());
        Calculation calculation = calculate(tariff);
        List<Check> checks = tariff.contract().checks();
        OptionalInt earlier = IntStream.range(0, checks.size())
                .filter(i -> settlesTheSame(tariff, checks.get(i)))
                .findFirst();
        if (earlier.isPresent() && stillHolds(tariff, checks.get(earlier.getAsInt()))) {
            return new Draft(id, stored, stored.text(), calculation);
        }
        requireFirm(calculation);
        new EditedFile(workspace.root(), stored.file()).requireNoLink();
        String check = SettledJson.of(query, expected(tariff, calculation), facts(tariff));
        JsonEdit edit = new JsonEdit(JsonReader.read(stored.file(), stored.text(), new Faults()));
        String text = earlier.isPresent()
                ? edit.set(List.of(CHECKS, Integer.toString(earlier.getAsInt())), check)
                : edit.append(List.of(CHECKS), check);
        return new Draft(id, stored, text, calculate(load(stored.file(), text)));
    }

    private Tariff load(String file, String text) {
        return workspace.engine().tariff(workspace.read(InputFile.of(file, text.getBytes(UTF_8))));
    }

    private Calculation calculate(Tariff tariff) {
        try {
            return tariff.calculate(query);
        } catch (Refusal refusal) {
            if (refusal.diagnostics().stream().allMatch(fault -> fault.gap() == null)) {
                throw refusal;
            }
            Diagnostic why =
                    Diagnostic.at(Location.of(tariff.contract().file()), say("settled.stillAForecast", query.day()));
            throw new Refusal(Stream.concat(refusal.diagnostics().stream(), Stream.of(why))
                    .toList());
        }
    }

    private boolean settlesTheSame(Tariff tariff, Check check) {
        return check.on().equals(query.day()) && isForTheSameCustomer(tariff, check);
    }

    private boolean isForTheSameCustomer(Tariff tariff, Check check) {
        Map<String, Rational> asked = new HashMap<>();
        query.given()
                .forEach((name, amount) -> asked.put(tariff.contract().requireKey(name, query.day()), amount.value()));
        Map<String, Rational> given = new HashMap<>();
        check.given().forEach((name, amount) -> given.put(name, amount.value()));
        return check.settled() != null
                && Objects.equals(check.start(), query.supplyStart().orElse(null))
                && given.equals(asked);
    }

    /** If it does not, that is refused unless the user wants it replaced.  */
    private boolean stillHolds(Tariff tariff, Check check) {
        List<Diagnostic> moves = new ArrayList<>(CheckRunner.run(tariff, check).failures());
        if (moves.isEmpty()) {
            // The check has its own as-of date, so it can pass although the prices asked for are others.
            moves.addAll(CheckRunner.asFailures(new SettledCheck(check, tariff, query).moves(), check));
        }
        if (!moves.isEmpty() && !consents.contains(Settlement.Consent.REPLACE)) {
            moves.add(Diagnostic.at(check.location(), say("settled.differNow", query.day())));
            throw new Refusal(moves);
        }
        return moves.isEmpty();
    }

    private void requireFirm(Calculation calculation) {
        if (calculation.isProvisional() && !consents.contains(Settlement.Consent.PROVISIONAL)) {
            List<Text> values =
                    FigureText.provisionalValues(calculation.byTier().prices());
            throw Diagnostic.at(
                            Location.of(calculation.contract().file()), say("settled.provisional", query.day(), values))
                    .refusal();
        }
    }

    private Map<String, String> expected(Tariff tariff, Calculation calculation) {
        Map<String, String> expected = new LinkedHashMap<>();
        for (PriceInForce price : calculation.byTier().prices()) {
            expected.put(price.name(), price.step().amount().plain());
            price.grossIfTaxed().ifPresent(gross -> expected.put(price.name() + ".gross", gross.plain()));
        }
        for (IndexUse use : calculation.indices()) {
            String name = use.index().name();
            use.reading()
                    .flatMap(read -> new Faults().get(() -> CheckRunner.figure(tariff, query, name)))
                    .ifPresent(figure -> expected.put(name, figure.amount().plain()));
        }
        return expected;
    }

    private SettledFacts facts(Tariff tariff) {
        Set<LocalDate> settled = tariff.contract().checks().stream()
                .filter(check -> isForTheSameCustomer(tariff, check) && check.asOf() == null)
                .map(Check::on)
                .collect(Collectors.toSet());
        PriceRecord record = new PriceRecord(tariff, query);
        Facts prices = record.binding();
        return new SettledFacts(
                prices,
                record.inputs(price -> settled.contains(price.on())).only(key -> !prices.has(key)),
                SettledFacts.FORM);
    }
}
