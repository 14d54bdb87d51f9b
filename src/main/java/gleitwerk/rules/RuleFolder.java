package gleitwerk.rules;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.file.Bundle;
import gleitwerk.file.Folders;
import gleitwerk.file.InputFile;
import gleitwerk.message.Text;
import gleitwerk.table.Sheet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads the files in {@code rules/}, each by its kind. */
final class RuleFolder {
    static final String SUCCESSORS = "rules/successors.csv";
    static final String ANY_SUCCESSORS = "rules/successors.";
    private static final String PACKAGE = "workspace.file";
    private static final String OPT_IN = " when Question(rebasing != \"\") ";

    private final Vocabulary vocabulary;
    private final Faults faults;
    private final List<RuleFile> files = new ArrayList<>();
    private final List<Diagnostic> passedOver = new ArrayList<>();
    private final List<Diagnostic> damaged = new ArrayList<>();

    RuleFolder(Collection<InputFile> sources, Vocabulary vocabulary, Faults faults) {
        this.vocabulary = vocabulary;
        this.faults = faults;
        Optional<InputFile> successors = Bundle.file(SUCCESSORS);
        sources.stream()
                .filter(file -> !(file.name().equals(SUCCESSORS) && isSame(file, successors)))
                .forEach(file -> faults.attempt(() -> read(file)));
        // A workspace's own successors replace the built-in ones in any form; a mere list of that name does not.
        if (sources.stream().anyMatch(file -> file.name().equals(SUCCESSORS))
                && files.stream().noneMatch(RuleFolder::holdsSuccessors)) {
            successors.ifPresent(this::read);
        }
    }

    private static boolean isSame(InputFile file, Optional<InputFile> builtIn) {
        return new Faults().get(file::text).equals(builtIn.map(InputFile::text));
    }

    private static boolean holdsSuccessors(RuleFile file) {
        return file.name().startsWith(ANY_SUCCESSORS) && !file.isPlainDrl();
    }

    List<RuleFile> files() {
        return files;
    }

    /** That of the table of successors, if each of its rows asks for a contract with a rebasing. */
    List<String> optInPackages() {
        return IntStream.range(0, files.size())
                .filter(i -> files.get(i).name().equals(SUCCESSORS) && isOptIn(files.get(i)))
                .mapToObj(i -> PACKAGE + i)
                .toList();
    }

    private static boolean isOptIn(RuleFile table) {
        return table.drl().lines().filter(row -> row.contains(OPT_IN)).count()
                == table.rules().size();
    }

    List<Diagnostic> passedOver() {
        return passedOver;
    }

    List<Diagnostic> damaged() {
        return damaged;
    }

    private void read(InputFile file) {
        if (Folders.hasExtension(file.name(), ".dslr")) {
            files.add(new SentenceReader(file.name(), nextPackage(), vocabulary, faults).read(file.text()));
        } else if (Folders.hasExtension(file.name(), ".drl")) {
            files.add(RuleFile.ofDrl(file.name(), file.text(), nextPackage(), faults));
        } else if (TableFile.isOne(file)) {
            readTables(file);
        }
    }

    /** Any table may be kept among the rules, so one that shows no sentences stops nothing, even if it cannot be read. */
    private void readTables(InputFile file) {
        int before = files.size();
        Text unreadable = null;
        try {
            TableFile.forEachSheet(file, this::readSheet);
        } catch (Refusal refusal) {
            unreadable = refusal.diagnostics().get(0).text();
        }
        if (files.size() == before && !Folders.hasExtension(file.name(), ".txt")) {
            Text reason = Objects.requireNonNullElse(unreadable, say("decisionTable.noHeadings"));
            Diagnostic warning = Diagnostic.at(Location.of(file.name()), say("decisionTable.passedOver", reason))
                    .as(Doubt.UNREAD_TABLE);
            passedOver.add(warning);
            if (unreadable != null) {
                damaged.add(warning);
            }
        }
    }

    private void readSheet(Sheet sheet) {
        DecisionTable.headingsIn(sheet, vocabulary)
                .ifPresent(headings -> faults.attempt(() ->
                        files.add(new DecisionTable(sheet, headings, vocabulary).translate(nextPackage(), faults))));
    }

    private String nextPackage() {
        return PACKAGE + files.size();
    }
}
