package gleitwerk.web.rules;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Location;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import gleitwerk.rules.Outline;
import gleitwerk.rules.Passage;
import gleitwerk.web.site.Addresses;
import gleitwerk.web.site.Requests;
import gleitwerk.web.site.Visit;
import gleitwerk.workspace.RuleFiles;
import java.util.List;
import java.util.Optional;

/**
 * The page on which a rule, or a whole file, is edited.
 *
 * @param file absent for a new rule, whose file is chosen on the page
 * @param line on which the rule starts; absent for a whole file or a new rule
 * @param files to which a new rule can be added, as one would type them
 */
record RuleEditor(
        Text title,
        Text subtitle,
        String text,
        Optional<String> file,
        String version,
        Optional<Integer> line,
        List<String> files,
        String back) {
    static String addressOf(String file) {
        return "/rules/edit?file=" + Addresses.encode(file);
    }

    static String addressOf(Location rule) {
        return addressOf(rule.file()) + "&line=" + rule.line();
    }

    static String addressOfCopy(Location rule) {
        return "/rules/new?like=" + Addresses.encode(rule.toString());
    }

    /** A rule is shown in the page's language, and a whole file as it is. */
    static RuleEditor ofStored(Visit visit) {
        Shelf shelf = new Shelf(visit);
        String file = Requests.required(visit.context(), "file");
        RuleFiles.Stored stored = shelf.files().read(file).orElseThrow(Shelf::gone);
        Optional<Integer> line = RuleDraft.number(visit, "line");
        if (line.isEmpty()) {
            return new RuleEditor(
                    say("rulePages.editFile"),
                    Text.of(file),
                    stored.text(),
                    Optional.of(file),
                    stored.version(),
                    line,
                    List.of(),
                    "/rules");
        }
        Passage passage = shelf.passageAt(file, stored.text(), line.get());
        return new RuleEditor(
                say("rulePages.editRule"),
                say("rulePages.inFile", file),
                passage.shownIn(shelf.language()),
                Optional.of(file),
                stored.version(),
                line,
                List.of(),
                Addresses.rule(passage.rule().location()));
    }

    static RuleEditor ofNew(Visit visit) {
        Shelf shelf = new Shelf(visit);
        String text = visit.field("like")
                .map(place -> copyOf(place, shelf, visit.voice()))
                .orElseGet(() -> Outline.blank(visit.voice().say("rulePages.newRule"), shelf.language()));
        List<String> files = shelf.own().stream()
                .filter(name -> name.endsWith(RuleFiles.EXTENSION))
                .map(RuleDraft::shortName)
                .toList();
        return new RuleEditor(
                say("rulePages.newRule"), Text.NONE, text, Optional.empty(), "", Optional.empty(), files, "/rules");
    }

    private static String copyOf(String place, Shelf shelf, Voice voice) {
        Outline model = shelf.sources().stream()
                .filter(file -> place.startsWith(file.name()))
                .flatMap(file -> shelf.outlinesIn(file).stream())
                .filter(outline -> outline.rule().location().toString().equals(place))
                .findFirst()
                .orElseThrow(Shelf::gone);
        return model.forOneContract(
                voice.say("rulePages.adapted", model.rule().title()), shelf.phrasebook(), shelf.language());
    }
}
