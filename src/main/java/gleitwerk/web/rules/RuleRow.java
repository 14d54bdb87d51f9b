package gleitwerk.web.rules;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Contract;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import gleitwerk.rules.Outline;
import gleitwerk.rules.Rule;
import gleitwerk.web.site.Addresses;
import gleitwerk.web.site.Visit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One rule on the page of the rules.
 *
 * @param place its anchor
 * @param code in place of sentences, for a rule in plain DRL
 * @param remark in place of contracts
 * @param searched all that a search looks at, in small letters
 */
record RuleRow(
        String place,
        Text title,
        boolean enabled,
        List<Sentence> conditions,
        List<Sentence> decisions,
        String code,
        List<Link> contracts,
        Optional<More> more,
        Text remark,
        Optional<String> edit,
        Optional<String> adapt,
        String searched) {
    private static final int CONTRACTS_SHOWN = 3;
    private static final int CONTRACTS_FOLDED = 50;
    /** The group is a value to stress, which the long text of a warning is not. */
    private static final Pattern PIECE =
            Pattern.compile("(\"[^\"]{0,40}\"|\\d(?:[\\d.,/-]*\\d)?)|\"[^\"]*\"?|[^\"\\d]+");

    private static final Pattern END = Pattern.compile("(?m)(^|[\\s;])end[ \\t]*(//.*)?$");

    record Link(String href, String text) {}

    record More(Text summary, List<Link> contracts) {}

    record Piece(String text, boolean value) {}

    record Sentence(List<Piece> pieces) {
        static Sentence of(String line) {
            return new Sentence(PIECE.matcher(line)
                    .results()
                    .map(piece -> new Piece(piece.group(), piece.group(1) != null))
                    .toList());
        }
    }

    boolean matches(String search) {
        return Stream.of(search.toLowerCase(Locale.ROOT).split("\\s+")).allMatch(searched::contains);
    }

    /** Makes the rows of one page. */
    static final class Maker {
        private final Voice voice;
        private final boolean loaded;
        private final Map<Rule, List<String>> affected;
        private final Map<String, String> titles;

        /** Unless the rules have {@code loaded}, nothing is known about the contracts that they decide for. */
        Maker(Visit visit, boolean loaded) {
            this.voice = visit.voice();
            this.loaded = loaded;
            this.affected = loaded ? visit.snapshot().affected() : Map.of();
            this.titles =
                    visit.snapshot().contracts().stream().collect(Collectors.toMap(Contract::id, Contract::title));
        }

        RuleRow of(Outline outline, boolean editable) {
            return row(outline, "", editable);
        }

        RuleRow ofCode(Rule rule, String file) {
            String rest = file.lines().skip(rule.location().line() - 1L).collect(Collectors.joining("\n"));
            Matcher end = END.matcher(rest);
            return row(
                    new Outline(rule, true, List.of(), List.of()),
                    end.find() ? rest.substring(0, end.end()) : rest,
                    false);
        }

        private RuleRow row(Outline outline, String code, boolean editable) {
            Rule rule = outline.rule();
            List<String> ids = affected.getOrDefault(rule, List.of());
            List<Link> links = ids.stream().map(this::link).toList();
            int shown = links.size() > CONTRACTS_SHOWN + 1 ? CONTRACTS_SHOWN : links.size();
            List<Link> folded =
                    links.stream().skip(shown).limit(CONTRACTS_FOLDED).toList();
            List<Object> searched = List.of(
                    rule.title(),
                    rule.name(),
                    rule.location().file(),
                    outline.conditions(),
                    outline.decisions(),
                    code,
                    ids,
                    links.stream().map(Link::text).toList());
            return new RuleRow(
                    rule.location().toString(),
                    rule.title(),
                    outline.enabled(),
                    outline.conditions().stream().map(Sentence::of).toList(),
                    outline.decisions().stream().map(Sentence::of).toList(),
                    code,
                    links.subList(0, shown),
                    folded.isEmpty()
                            ? Optional.empty()
                            : Optional.of(new More(say("rulePages.moreContracts", links.size() - shown), folded)),
                    ids.isEmpty() && loaded && outline.enabled() ? remarkOn(rule) : Text.NONE,
                    Optional.of(RuleEditor.addressOf(rule.location())).filter(address -> editable),
                    Optional.of(RuleEditor.addressOfCopy(rule.location()))
                            .filter(address -> !editable && isGeneral(rule)),
                    voice.show(searched).toLowerCase(Locale.ROOT));
        }

        /** Whether a copy that names a contract would take its place there. */
        private static boolean isGeneral(Rule rule) {
            return !rule.sentences().isEmpty()
                    && !rule.onlyWarns()
                    && rule.arguments("contract").findAny().isEmpty();
        }

        private Link link(String id) {
            String title = titles.getOrDefault(id, "");
            return new Link(Addresses.contract(id), title.isEmpty() ? id : title);
        }

        private static Text remarkOn(Rule rule) {
            return rule.onlyWarns() ? say("rulePages.warns") : say("rulePages.idle");
        }
    }
}
