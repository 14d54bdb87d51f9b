package gleitwerk.web;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.documents.Model;
import gleitwerk.documents.Wording;
import gleitwerk.file.Bundle;
import gleitwerk.file.Folders;
import gleitwerk.rules.Rule;
import gleitwerk.series.Catalog;
import gleitwerk.series.Coverage;
import gleitwerk.series.SeriesStore;
import gleitwerk.workspace.Workspace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** The pages that show what contracts draw on: the stored series, and the rules. */
final class Library {
    private Library() {}

    static Model series(LiveWorkspace.Snapshot snapshot, Wording wording) {
        SeriesStore store = snapshot.workspace().store();
        return Model.of("pageTitle", wording.say("menu_indices"))
                .with(
                        "series",
                        store.all().stream()
                                .flatMap(series -> Coverage.of(series).stream())
                                .map(coverage -> {
                                    Catalog.Entry entry = store.catalog()
                                            .entry(coverage.series().code());
                                    return Model.of("code", coverage.series().code())
                                            .with(
                                                    "base",
                                                    Objects.toString(
                                                            coverage.series().baseYear(), "–"))
                                            .with("label", entry.label())
                                            .with("source", entry.source())
                                            .with(
                                                    "span",
                                                    wording.periods(
                                                            coverage.first().period(),
                                                            coverage.last().period()))
                                            .with("count", coverage.count())
                                            .with(
                                                    "latest",
                                                    wording.language()
                                                            .number(coverage.last()
                                                                    .amount()))
                                            .with("provisional", coverage.provisional())
                                            .with("gaps", String.join(", ", coverage.gaps()));
                                }));
    }

    /** The files are shown even if they are broken, since that is when one wants to read them. */
    static Model rules(LiveWorkspace.Snapshot snapshot) {
        List<Rule> rules = new ArrayList<>();
        List<Diagnostic> faults = new ArrayList<>();
        try {
            snapshot.engine();
            rules.addAll(snapshot.workspace().rules().rules());
        } catch (Refusal refusal) {
            faults.addAll(refusal.diagnostics());
        }
        Set<String> own =
                Folders.list(snapshot.workspace().root(), Workspace.RULES).keySet();
        return Model.of("faults", Views.faults(faults))
                .with("broken", !faults.isEmpty())
                .with(
                        "files",
                        snapshot.workspace().withBuiltIns(Workspace.RULES).stream()
                                .filter(file -> file.name().matches("(?i).*\\.(dslr?|drl)"))
                                .sorted(Comparator.comparing(
                                        file -> Bundle.isBuiltIn(file.name()) && !own.contains(file.name())))
                                .map(file -> {
                                    List<String> lines = new Faults()
                                            .get(file::text)
                                            .orElse("")
                                            .lines()
                                            .toList();
                                    List<Model> inFile = rules.stream()
                                            .filter(rule ->
                                                    rule.location().file().equals(file.name()))
                                            .map(rule -> rule(rule, lines, snapshot))
                                            .toList();
                                    return Model.of("name", file.name())
                                            .with("builtIn", !own.contains(file.name()))
                                            .with("rules", inFile)
                                            .with("text", String.join("\n", lines))
                                            .with(
                                                    "faulty",
                                                    faults.stream()
                                                            .anyMatch(fault -> fault.location() != null
                                                                    && fault.location()
                                                                            .file()
                                                                            .equals(file.name())));
                                }));
    }

    private static Model rule(Rule rule, List<String> lines, LiveWorkspace.Snapshot snapshot) {
        List<String> contracts = snapshot.affected().getOrDefault(rule, List.of());
        String text = lines.stream()
                .skip(rule.location().line())
                .takeWhile(line -> !line.strip().equals("end") && !line.strip().startsWith("rule "))
                .collect(Collectors.joining("\n"));
        return Model.of("title", rule.name())
                .with("line", rule.location().line())
                .with("body", text)
                .with("warns", rule.onlyWarns())
                .with("idle", contracts.isEmpty() && !rule.onlyWarns())
                .with(
                        "contracts",
                        contracts.stream().map(id -> Model.of("id", id).with("href", Views.link(id))));
    }
}
