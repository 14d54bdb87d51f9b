package gleitwerk.web.rules;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.file.Folders;
import gleitwerk.file.InputFile;
import gleitwerk.presentation.Model;
import gleitwerk.rules.Rule;
import gleitwerk.rules.TableFile;
import gleitwerk.web.site.Addresses;
import gleitwerk.web.site.LiveWorkspace;
import gleitwerk.web.site.Problem;
import gleitwerk.workspace.Workspace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The page of the rules. */
final class RuleList {
    private RuleList() {}

    /** The files are shown even if they are broken, since that is when one wants to read them. */
    static Model rules(LiveWorkspace.Snapshot snapshot) {
        List<Rule> rules = new ArrayList<>();
        List<Diagnostic> faults = new ArrayList<>();
        List<Diagnostic> passedOver = new ArrayList<>();
        try {
            snapshot.engine();
            rules.addAll(snapshot.workspace().rules().rules());
            passedOver.addAll(snapshot.workspace().rules().passedOver());
        } catch (Refusal refusal) {
            faults.addAll(refusal.diagnostics());
        }
        Set<String> own =
                Folders.list(snapshot.workspace().root(), Workspace.RULES).keySet();
        List<Model> files = snapshot.workspace().withBuiltIns(Workspace.RULES).stream()
                .sorted(Comparator.comparing(file -> !own.contains(file.name())))
                .flatMap(file -> file(file, rules, faults, snapshot).stream()
                        .map(model -> model.with("builtIn", !own.contains(file.name()))))
                .toList();
        return Model.of("faults", Problem.inFiles(faults))
                .with("broken", !faults.isEmpty())
                .with("passedOver", Problem.inFiles(passedOver))
                .with("files", files);
    }

    /** A table is shown only if it gives rules or faults. */
    private static Optional<Model> file(
            InputFile file, List<Rule> rules, List<Diagnostic> faults, LiveWorkspace.Snapshot snapshot) {
        List<Rule> inFile =
                rules.stream().filter(rule -> isIn(rule.location(), file)).toList();
        boolean faulty = faults.stream().anyMatch(fault -> isIn(fault.location(), file));
        boolean isTable = TableFile.isOne(file);
        if (isTable ? inFile.isEmpty() && !faulty : !file.name().matches("(?i).*\\.(dslr?|drl)")) {
            return Optional.empty();
        }
        String text = new Faults()
                .get(() -> isTable ? TableFile.text(file) : file.text())
                .orElse("");
        return Optional.of(Model.of("name", file.name())
                .with(
                        "rules",
                        inFile.stream()
                                .map(rule -> rule(rule, isTable ? sentencesOf(rule) : linesOf(rule, text), snapshot)))
                .with("text", text.stripTrailing())
                .with("faulty", faulty));
    }

    /** A workbook with several sheets is cited as FILE/SHEET. */
    private static boolean isIn(@Nullable Location location, InputFile file) {
        return location != null && (location.file() + "/").startsWith(file.name() + "/");
    }

    private static String sentencesOf(Rule rule) {
        return rule.sentences().stream().map(Rule.Sentence::text).collect(Collectors.joining("\n"));
    }

    private static String linesOf(Rule rule, String text) {
        return text.lines()
                .skip(rule.location().line())
                .takeWhile(line -> !line.strip().matches("(?i)ende?|(rule|regel) .*"))
                .collect(Collectors.joining("\n"));
    }

    private static Model rule(Rule rule, String body, LiveWorkspace.Snapshot snapshot) {
        List<String> contracts = snapshot.affected().getOrDefault(rule, List.of());
        return Model.of("title", rule.name())
                .with("place", rule.location().toString())
                .with("body", body)
                .with("warns", rule.onlyWarns())
                .with("idle", contracts.isEmpty() && !rule.onlyWarns())
                .with(
                        "contracts",
                        contracts.stream().map(id -> Model.of("id", id).with("href", Addresses.contract(id))));
    }
}
