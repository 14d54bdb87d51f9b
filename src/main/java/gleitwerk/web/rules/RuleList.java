package gleitwerk.web.rules;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.file.Folders;
import gleitwerk.file.InputFile;
import gleitwerk.message.Text;
import gleitwerk.rules.TableFile;
import gleitwerk.web.site.Problem;
import gleitwerk.web.site.Visit;
import gleitwerk.workspace.Workspace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The page of the rules. The files are shown even if they are broken, since that is when one wants to read them. */
record RuleList(
        String search,
        boolean broken,
        List<Fault> faults,
        List<Problem> passedOver,
        List<FileCard> own,
        List<FileCard> builtIn,
        boolean anyOwn,
        boolean anyBuiltIn) {
    /** Every contract has windows, so those lead the built-in rules. */
    private static final String WINDOWS = "rules/windows.dslr";

    /** {@code mend} is where the file can be edited, if it can. */
    record Fault(Problem problem, Optional<String> mend) {}

    /**
     * One file, with those of its rules that the search finds.
     *
     * @param kind why it cannot be edited here; empty if it can
     */
    record FileCard(
            String name,
            Text title,
            Text kind,
            Optional<String> edit,
            List<RuleRow> rules,
            int count,
            String text,
            boolean faulty) {}

    static RuleList of(Visit visit) {
        Shelf shelf = new Shelf(visit);
        String search = visit.field("q").orElse("");
        List<Diagnostic> faults = new ArrayList<>();
        List<Diagnostic> passedOver = new ArrayList<>();
        try {
            visit.snapshot().engine();
            passedOver.addAll(visit.snapshot().workspace().rules().passedOver());
        } catch (Refusal refusal) {
            faults.addAll(refusal.diagnostics());
        }
        RuleRow.Maker rows = new RuleRow.Maker(visit, faults.isEmpty());
        Map<Boolean, List<FileCard>> cards = shelf.sources().stream()
                .flatMap(file -> card(file, shelf, rows, search, faults).stream())
                .collect(Collectors.partitioningBy(card -> shelf.own().contains(card.name())));
        List<FileCard> own = cards.getOrDefault(true, List.of());
        List<FileCard> builtIn = cards.getOrDefault(false, List.of()).stream()
                .sorted(Comparator.comparing(card -> !card.name().equals(WINDOWS)))
                .toList();
        return new RuleList(
                search,
                !faults.isEmpty(),
                faults.stream().map(fault -> fault(fault, shelf)).toList(),
                Problem.inFiles(passedOver),
                own,
                builtIn,
                !own.isEmpty(),
                !builtIn.isEmpty());
    }

    private static Fault fault(Diagnostic fault, Shelf shelf) {
        return new Fault(
                Problem.inFiles(List.of(fault)).get(0),
                Optional.ofNullable(fault.location())
                        .map(Location::file)
                        .filter(file -> shelf.own().contains(file) && Shelf.hasSentences(file))
                        .map(RuleEditor::addressOf));
    }

    /** A file without rules is shown only if it is at fault, or is a workspace's vocabulary. */
    private static Optional<FileCard> card(
            InputFile file, Shelf shelf, RuleRow.Maker maker, String search, List<Diagnostic> faults) {
        String name = file.name();
        boolean isOwn = shelf.own().contains(name);
        boolean faulty = faults.stream()
                .anyMatch(fault -> fault.location() != null && (fault.location().file() + "/").startsWith(name + "/"));
        boolean editable = isOwn && Shelf.hasSentences(name) && (faulty || shelf.hasOnlyBuiltInSentences(file));
        Stream<RuleRow> all = Folders.hasExtension(name, ".drl")
                ? shelf.rulesIn(file).stream().map(rule -> maker.ofCode(rule, Shelf.textOf(file)))
                : shelf.outlinesIn(file).stream().map(outline -> maker.of(outline, editable));
        List<RuleRow> rules = all.filter(row -> row.matches(search)).toList();
        boolean shownAnyway = search.isEmpty() && (faulty || (isOwn && Folders.hasExtension(name, ".dsl")));
        if (rules.isEmpty() && !shownAnyway) {
            return Optional.empty();
        }
        return Optional.of(new FileCard(
                name,
                isOwn ? Text.of(name.substring(Workspace.RULES.length() + 1)) : titleOf(name),
                editable || !isOwn ? Text.NONE : kindOf(file),
                Optional.of(RuleEditor.addressOf(name)).filter(address -> editable),
                rules,
                rules.size(),
                Shelf.textOf(file).stripTrailing(),
                faulty));
    }

    private static Text kindOf(InputFile file) {
        if (Shelf.hasSentences(file.name())) {
            return say("rulePages.readOnly");
        }
        return TableFile.isOne(file) ? say("rulePages.table") : say("rulePages.code");
    }

    private static Text titleOf(String builtIn) {
        return switch (builtIn) {
            case WINDOWS -> say("rulePages.windows");
            case "rules/rebasing.dslr" -> say("rulePages.rebasing");
            case "rules/successors.csv" -> say("rulePages.successors");
            case "rules/warnings.dslr" -> say("rulePages.warnings");
            default -> Text.of(builtIn);
        };
    }
}
