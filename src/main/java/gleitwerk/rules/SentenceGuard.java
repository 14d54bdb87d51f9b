package gleitwerk.rules;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Location;
import gleitwerk.file.Bundle;
import gleitwerk.file.InputFile;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Lets a rule file pass only if all its code is the program's own. It compiles nothing, so it is quick and runs nothing. */
public final class SentenceGuard {
    private static final String ANY_PACKAGE = "draft";
    private static final String WINDOW_CODE = "$code";

    private final Vocabulary builtIn = Vocabulary.builtIn();
    private final Vocabulary inForce;

    /** {@code sources} are the files among which the rule file will be read. */
    public SentenceGuard(Collection<InputFile> sources) {
        Faults faults = new Faults();
        this.inForce = Vocabulary.read(sources, faults);
        faults.refuseIfAny();
    }

    /** Whether a workspace's file of that name would take the place of one of the program's. */
    public static boolean replacesBuiltIn(String name) {
        String small = name.toLowerCase(Locale.ROOT);
        return small.startsWith(RuleFolder.ANY_SUCCESSORS)
                || (Bundle.isBuiltIn(small) && Bundle.file(small).isPresent());
    }

    /** The one way to write built-in sentences that Drools would refuse: N and G without the condition that gives them. */
    private static void requireWindowCodes(RuleFile file, Faults faults) {
        List<String> lines = file.drl().lines().toList();
        boolean given = false;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            boolean gives = line.contains(WINDOW_CODE + " :");
            if (line.contains(WINDOW_CODE) && gives == given) {
                faults.add(Diagnostic.at(Location.of(file.name(), i + 1), say("ruleFiles.windowCode")));
            }
            given = (given || gives) && !Part.DECISIONS.endsWith(line);
        }
    }

    /** Refuses the text with all its faults. */
    public void check(String name, String text) {
        Faults faults = new Faults();
        RuleFile expected = new SentenceReader(name, ANY_PACKAGE, builtIn, faults).read(text);
        if (expected.rules().size() > DecisionTable.MOST_ROWS) {
            faults.add(Diagnostic.at(Location.of(name), say("ruleFiles.tooMany", DecisionTable.MOST_ROWS)));
        }
        requireWindowCodes(expected, faults);
        faults.refuseIfAny();
        // A workspace's vocabulary comes first, and may give the same words other code.
        RuleFile actual = new SentenceReader(name, ANY_PACKAGE, inForce, faults).read(text);
        faults.refuseIfAny();
        List<String> expectedLines = expected.drl().lines().toList();
        List<String> actualLines = actual.drl().lines().toList();
        for (int i = 0; i < actualLines.size(); i++) {
            if (i >= expectedLines.size() || !expectedLines.get(i).equals(actualLines.get(i))) {
                faults.add(Diagnostic.at(Location.of(name, i + 1), say("ruleFiles.redefined")));
            }
        }
        faults.refuseIfAny();
    }
}
