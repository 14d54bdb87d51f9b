package gleitwerk.web.change;

import static java.nio.charset.StandardCharsets.UTF_8;

import gleitwerk.audit.CheckReport;
import gleitwerk.audit.CheckRunner;
import gleitwerk.compare.RebasingMethod;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Faults;
import gleitwerk.engine.Engine;
import gleitwerk.engine.Tariff;
import gleitwerk.file.InputFile;
import gleitwerk.json.JsonEdit;
import gleitwerk.json.JsonReader;
import gleitwerk.memo.Memo;
import gleitwerk.message.Language;
import gleitwerk.number.Amount;
import gleitwerk.rules.Rebasing;
import gleitwerk.web.site.LiveWorkspace;
import gleitwerk.workspace.ContractFiles;
import gleitwerk.workspace.RuleFiles;
import gleitwerk.workspace.Workspace;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The workspace as if an index change were saved. Compiling a rule takes seconds, so one is compiled, and each method is
 * put into the place of its decision.
 */
final class Rehearsal {
    private static final Memo<List<String>, Engine> ENGINES = new Memo<>(4);

    private final Workspace workspace;
    private final Move move;
    private final String file;
    private final Engine engine;

    Rehearsal(LiveWorkspace.Snapshot snapshot, Move move, Language language) {
        this.workspace = snapshot.workspace();
        this.move = move;
        this.file = move.fileIn(workspace);
        String rule = move.rule(new Move.Conversion(RebasingMethod.KEEP, new Rebasing.Keep()), language);
        this.engine = ENGINES.get(
                List.of(workspace.root().toString(), snapshot.state(), rule),
                () -> new RuleFiles(workspace).engineWith(file, rule));
    }

    /** The contract with that conversion, and with any prices to keep recorded as charged. */
    Tariff tariff(Move.Conversion conversion, Map<Price, Amount> kept) {
        ContractFiles.Stored stored =
                new ContractFiles(workspace).read(move.contract().id());
        return converted(
                workspace.read(
                        InputFile.of(stored.file(), recording(stored, kept).getBytes(UTF_8))),
                conversion);
    }

    private Tariff converted(Contract contract, Move.Conversion conversion) {
        return engine.tariff(contract)
                .withChanges(change -> change.rules().get(0).location().file().equals(file)
                        ? conversion.method().applyTo(change, conversion.rebasing())
                        : change);
    }

    /** The checks that pass today and would fail, those of the contract's variants too, since the rule holds for them. */
    List<CheckReport.Result> brokenChecks(Move.Conversion conversion, Map<Price, Amount> kept) {
        Stream<Tariff> variants = workspace.variantsOf(move.contract().id()).stream()
                .flatMap(id ->
                        new Faults().get(() -> converted(workspace.tariff(id).contract(), conversion)).stream());
        return Stream.concat(Stream.of(tariff(conversion, kept)), variants)
                .flatMap(changed -> changed.contract().checks().stream()
                        .filter(check -> CheckRunner.run(
                                        workspace.tariff(changed.contract().id()), check)
                                .passed())
                        .map(check -> CheckRunner.run(changed, check)))
                .filter(result -> !result.passed())
                .toList();
    }

    private String recording(ContractFiles.Stored stored, Map<Price, Amount> kept) {
        String text = stored.text();
        for (Map.Entry<Price, Amount> price : kept.entrySet()) {
            List<String> path = List.of(
                    "charged",
                    move.firstAdjustmentOf(price.getKey()).toString(),
                    price.getKey().name());
            text = new JsonEdit(JsonReader.read(stored.file(), text, new Faults()))
                    .set(path, price.getValue().plain());
        }
        return text;
    }

    String file() {
        return file;
    }

    /** The rule is tried first, so that a fault in it leaves the contract as it was. */
    void save(String rule, Map<Price, Amount> kept) {
        RuleFiles rules = new RuleFiles(workspace);
        rules.engineWith(file, rule);
        if (!kept.isEmpty()) {
            ContractFiles contracts = new ContractFiles(workspace);
            ContractFiles.Stored stored = contracts.read(move.contract().id());
            contracts.save(move.contract().id(), recording(stored, kept), stored.version());
        }
        rules.save(file, rule, "");
    }
}
