package gleitwerk.rules;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.file.InputFile;
import gleitwerk.memo.Lazy;
import gleitwerk.memo.Memo;
import gleitwerk.message.Text;
import gleitwerk.period.Dates;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kie.api.KieBase;
import org.kie.api.event.rule.BeforeMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.Match;

/** A workspace's rules, ready to fire. It is safe for many threads. */
public final class RuleBook {
    static final int MAX_FIRINGS = 1000;

    /** What a rule has to say about a price or index. */
    public record Warning(String text, Rule rule) {
        private static final Pattern DAY = Pattern.compile("\\d{4}-\\d\\d-\\d\\d|\\d\\d\\.\\d\\d\\.\\d{4}");

        /** The text for a reader. */
        public Text words() {
            return ShippedWords.warning(text);
        }

        /** For a warning about a retired base, the day that its text names. No rule has that day anywhere else. */
        public Optional<LocalDate> retiredOn() {
            Matcher day = DAY.matcher(text);
            return rule.warningName().equals("retired-base") && day.find()
                    ? Dates.parse(day.group())
                    : Optional.empty();
        }
    }

    private final Map<String, Rule> rules = new LinkedHashMap<>();
    private final List<RuleFile> files;
    private final List<Diagnostic> passedOver;
    private final List<Diagnostic> damaged;
    private final Lazy<CompiledRules> compiled;
    private final Lazy<KieBase> all;

    /** Loading a rule takes time, and most runs have no use for the successors. */
    private final Lazy<KieBase> withoutSuccessors;

    private final Lazy<Distinctions> distinctions;
    private final Memo<List<Object>, Decisions> answers = new Memo<>(20_000);

    private RuleBook(RuleFolder folder, RuleCache cache, Faults faults) {
        this.files = List.copyOf(folder.files());
        this.passedOver = List.copyOf(folder.passedOver());
        this.damaged = List.copyOf(folder.damaged());
        this.distinctions = Lazy.of(() -> new Distinctions(files));
        this.compiled = Lazy.of(() -> cache.get(files));
        List<String> optIn = List.copyOf(folder.optInPackages());
        this.all = Lazy.of(() -> compiled.get().load());
        this.withoutSuccessors = optIn.isEmpty()
                ? all
                : Lazy.of(() -> compiled.get().without(optIn).load());
        files.forEach(file -> file.rules().forEach((key, rule) -> {
            Rule first = rules.putIfAbsent(key, rule);
            if (first != null) {
                faults.add(Diagnostic.at(rule.location(), say("planning.samePackage", first)));
            }
        }));
    }

    /** Reads the vocabulary, rule files and decision tables among the files, refusing them with all their faults. */
    public static RuleBook read(Collection<InputFile> sources, RuleCache cache) {
        return cache.book(sources, files -> readAnew(files, cache));
    }

    private static RuleBook readAnew(Collection<InputFile> sources, RuleCache cache) {
        Faults faults = new Faults();
        Vocabulary vocabulary = Vocabulary.read(sources, faults);
        faults.refuseIfAny();
        RuleBook book = new RuleBook(new RuleFolder(sources, vocabulary, faults), cache, faults);
        faults.refuseIfAny();
        return book;
    }

    /** Those rules that can be read, for showing files whether or not they have faults. */
    public static List<Rule> rulesIn(Collection<InputFile> sources) {
        Faults ignored = new Faults();
        return new RuleFolder(sources, Vocabulary.read(sources, ignored), ignored)
                .files().stream()
                        .flatMap(file -> file.rules().values().stream())
                        .toList();
    }

    /** Compiles the rules now rather than at the first question, refusing any that Drools rejects. */
    public RuleBook compiled() {
        compiled.get();
        return this;
    }

    public Collection<Rule> rules() {
        return Collections.unmodifiableCollection(rules.values());
    }

    /** Whether both have the same rules, in the same places. */
    public boolean isSameAs(RuleBook other) {
        return files.equals(other.files);
    }

    /** A warning for each table among the rules that is not read as a decision table. */
    public List<Diagnostic> passedOver() {
        return passedOver;
    }

    /** Those of them that cannot be read at all. They may hold rules, so they cast doubt on every price. */
    public List<Diagnostic> damaged() {
        return damaged;
    }

    /** What any sentence puts in the gaps of that name. */
    public List<String> arguments(String gap) {
        return rules.values().stream()
                .flatMap(rule -> rule.arguments(gap))
                .distinct()
                .toList();
    }

    /** Whether any rule, in sentences or DRL, has that text in quotes. */
    boolean quotes(String text) {
        return distinctions.get().isQuoted(text);
    }

    /** Whether no rule names a date after the first day and up to the last, or could look closer than by month. */
    public boolean treatsAlike(LocalDate first, LocalDate last) {
        return distinctions.get().areAlike(first, last);
    }

    /** The first of the day's month if no rule can tell the two apart, else the day itself. */
    public LocalDate typicalOf(LocalDate day) {
        LocalDate first = day.withDayOfMonth(1);
        return first.equals(day) || treatsAlike(first, day) ? first : day;
    }

    /** Those among a contract and its ancestors that a rule could single out. */
    public List<String> essenceOf(List<String> lineage) {
        return distinctions.get().essence(lineage);
    }

    /** The warnings for a {@link ReviewedPrice} or {@link ReviewedIndex}. */
    public List<Warning> review(List<String> lineage, Object fact, LocalDate day) {
        return answers
                .get(
                        List.of(distinctions.get().essence(lineage), fact),
                        () -> fire(lineage, fact, new Decisions("", day)))
                .warnings
                .stream()
                .sorted(Comparator.comparing(
                                (Warning warning) -> warning.rule.location().file())
                        .thenComparing(warning -> warning.rule.location().line()))
                .toList();
    }

    Decisions ask(List<String> lineage, Question question) {
        return answers.get(
                distinctions.get().essence(lineage, question),
                () -> fire(lineage, question, new Decisions(question.series(), question.adjustment())));
    }

    private Decisions fire(List<String> lineage, Object fact, Decisions decisions) {
        if (rules.isEmpty()) {
            return decisions;
        }
        boolean optsIn =
                fact instanceof Question question && !question.rebasing().isEmpty();
        KieSession session = (optsIn ? all : withoutSuccessors).get().newKieSession();
        try {
            session.setGlobal("decide", decisions);
            session.addEventListener(new DefaultAgendaEventListener() {
                @Override
                public void beforeMatchFired(BeforeMatchFiredEvent event) {
                    Match match = event.getMatch();
                    Rule rule = ruleOf(match);
                    decisions.enter(rule, rankOf(rule, match, lineage));
                }
            });
            lineage.forEach(id -> session.insert(new TheContract(id)));
            session.insert(fact);
            if (session.fireAllRules(MAX_FIRINGS) >= MAX_FIRINGS) {
                throw Refusal.of(say("planning.endless", MAX_FIRINGS));
            }
            return decisions;
        } catch (RuntimeException e) {
            throw failure(decisions, e);
        } finally {
            session.dispose();
        }
    }

    /**
     * A rule that names a variant beats one that names its parent, and both beat the general ones. The table of successors
     * yields to all, so that a row added to it never conflicts with a rule that a workspace already has.
     */
    private static int rankOf(Rule rule, Match match, List<String> lineage) {
        int general = rule.location().file().equals(RuleFolder.SUCCESSORS) ? -1 : 0;
        return match.getObjects().stream()
                .mapToInt(fact ->
                        fact instanceof TheContract named ? lineage.size() - lineage.indexOf(named.id()) : general)
                .max()
                .orElse(general);
    }

    private Rule ruleOf(Match match) {
        String name = match.getRule().getName();
        Rule rule = rules.get(match.getRule().getPackageName() + "." + name);
        return rule != null ? rule : new Rule(name, Location.of("rules"), List.of());
    }

    private static Refusal failure(Decisions decisions, Throwable thrown) {
        Throwable cause = thrown;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        Text reason = Text.of(cause);
        if (decisions.fired.isEmpty()) {
            return Diagnostic.at(
                            Location.of("rules"),
                            say("planning.conditionFails", String.valueOf(thrown.getMessage()), reason))
                    .refusal();
        }
        Rule rule = decisions.firing();
        return Diagnostic.at(rule.location(), say("planning.fails", rule.quoted(), reason))
                .refusal();
    }
}
