package gleitwerk.rules;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Contract;
import gleitwerk.contract.Index;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.diagnostic.Suggestions;
import gleitwerk.message.Text;
import gleitwerk.period.Delivery;
import gleitwerk.series.SeriesId;
import gleitwerk.series.SeriesStore;
import gleitwerk.series.TradingDay;
import gleitwerk.series.Window;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts the questions for one index and adjustment to the rules, and demands exactly one answer to each. */
public final class Planner {
    private static final int MAX_CHANGES = 50;

    private final RuleBook book;
    private final SeriesStore store;
    private final Contract contract;
    private final Index index;
    private final LocalDate adjustment;
    private final Set<Rule> fired;

    private final List<Proposal<Decisions.Timing>> windows = new ArrayList<>();
    private final List<Proposal<Decisions.Weights>> weights = new ArrayList<>();
    private final List<Proposal<Delivery>> products = new ArrayList<>();
    private final List<Proposal<TradingDay>> days = new ArrayList<>();
    private final List<Change> changes = new ArrayList<>();

    /** Every rule that fires is added to {@code fired}. */
    public Planner(
            RuleBook book, SeriesStore store, Contract contract, Index index, LocalDate adjustment, Set<Rule> fired) {
        this.book = book;
        this.store = store;
        this.contract = contract;
        this.index = index;
        this.adjustment = adjustment;
        this.fired = fired;
    }

    public Plan plan(LocalDate calculation) {
        requireKnownRebasing();
        SeriesId origin = store.complete(index.series(), index.location());
        Question question = new Question(
                        index.name(), "", 0, index.window(), contract.rebasing(), adjustment, calculation)
                .about(origin);
        for (Optional<SeriesId> next = ask(question); next.isPresent(); next = ask(question)) {
            question = question.about(next.get());
        }
        Proposal<Decisions.Timing> window =
                Proposal.winner(windows, () -> subject(say("planning.window"))).orElseThrow(this::noWindow);
        List<Rule> rules = new ArrayList<>(List.of(window.rule()));
        Window refined = refined(window.decision().at(adjustment), rules);
        Optional<Proposal<Delivery>> product = Proposal.winner(products, () -> subject(say("planning.product")));
        product.ifPresent(proposal -> rules.add(proposal.rule()));
        return new Plan(
                refined,
                rules.stream().distinct().toList(),
                origin,
                List.copyOf(changes),
                product.map(Proposal::decision).orElse(null));
    }

    /** The window with its weights and trading day. The rules that decide them are added to {@code rules}. */
    private Window refined(Window window, List<Rule> rules) {
        Optional<Proposal<Decisions.Weights>> weighting =
                Proposal.winner(weights, () -> subject(say("planning.weights")));
        Optional<Proposal<TradingDay>> day = Proposal.winner(days, () -> subject(say("planning.tradingDay")));
        if (!(window instanceof Window.Average average)) {
            if (day.isPresent()) {
                throw Diagnostic.at(
                                day.get().rule().location(),
                                say(
                                        "planning.dayWithoutMonths",
                                        day.get().rule().quoted(),
                                        day.get().decision(),
                                        index.name(),
                                        contract.id(),
                                        adjustment))
                        .refusal();
            }
            return window;
        }
        weighting.ifPresent(proposal -> rules.add(proposal.rule()));
        day.ifPresent(proposal -> rules.add(proposal.rule()));
        return new Window.Average(
                average.months(),
                weighting.map(proposal -> proposal.decision().fixed()).orElse(List.of()),
                weighting.flatMap(this::weightSeries).orElse(null),
                day.map(Proposal::decision).orElse(null));
    }

    private Optional<SeriesId> weightSeries(Proposal<Decisions.Weights> weighting) {
        return Optional.ofNullable(weighting.decision().series())
                .map(id -> store.complete(id, weighting.rule().location()));
    }

    /** Asks about one series of the chain, and gives its successor if it has one. */
    private Optional<SeriesId> ask(Question question) {
        Decisions decisions = book.ask(contract.lineage(), question);
        fired.addAll(decisions.fired);
        windows.addAll(decisions.windows);
        weights.addAll(decisions.weights);
        products.addAll(decisions.products);
        days.addAll(decisions.days);
        SeriesId from = question.seriesId();
        // A rule whose conditions also fit the series that it leads to has had its say.
        List<Proposal<SeriesId>> open = decisions.substitutions.stream()
                .filter(proposal ->
                        !isSpent(proposal.rule()) && !target(proposal).equals(from))
                .toList();
        Proposal<SeriesId> substitution =
                Proposal.winner(open, () -> subject(say("planning.series"))).orElse(null);
        if (substitution == null) {
            newBaseValueOnly(decisions, from);
            return Optional.empty();
        }
        requireNoLoop(substitution);
        Set<Rule> overruled = decisions.substitutions.stream()
                .map(Proposal::rule)
                .filter(rule -> !rule.equals(substitution.rule()))
                .collect(Collectors.toSet());
        changes.add(
                change(decisions, from, target(substitution), substitution.rule(), rule -> !overruled.contains(rule)));
        return Optional.of(target(substitution));
    }

    /** A base value can be set or scaled on a series that stays. The rules behind an opt-in speak only of new series. */
    private void newBaseValueOnly(Decisions decisions, SeriesId series) {
        decisions.rebasings.stream()
                // A factor that comes with a move to this very series has nothing left to convert.
                .filter(proposal -> proposal.decision() instanceof Rebasing.SetTo
                        || decisions.substitutions.stream()
                                .noneMatch(other -> other.rule().equals(proposal.rule())))
                .filter(proposal -> (proposal.decision() instanceof Rebasing.SetTo
                                || proposal.decision() instanceof Rebasing.Factor)
                        && !isSpent(proposal.rule()))
                .filter(proposal -> proposal.specific() || contract.rebasing().isEmpty())
                .findFirst()
                .ifPresent(first -> changes.add(change(decisions, series, series, null, rule -> !isSpent(rule))));
    }

    private Change change(
            Decisions decisions, SeriesId from, SeriesId to, @Nullable Rule substitution, Predicate<Rule> counts) {
        Optional<Proposal<Rebasing>> rebasing = Proposal.winner(
                decisions.rebasings.stream()
                        .filter(proposal -> counts.test(proposal.rule()))
                        .toList(),
                () -> subject(say("planning.baseValue")));
        int rank = rebasing.map(Proposal::rank).orElse(0);
        Optional<Proposal<Boolean>> neutral = Proposal.winner(
                decisions.neutrality.stream()
                        .filter(proposal -> counts.test(proposal.rule()) && proposal.rank() >= rank)
                        .toList(),
                () -> subject(say("planning.neutrality")));
        if (substitution != null && rebasing.isEmpty() && neutral.isEmpty() && index.hasBase()) {
            throw Diagnostic.at(
                            substitution.location(),
                            say("planning.baseUndecided", substitution.quoted(), index.name(), contract.id(), from, to))
                    .refusal();
        }
        List<Rule> rules = Stream.of(
                        Optional.ofNullable(substitution), rebasing.map(Proposal::rule), neutral.map(Proposal::rule))
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        return new Change(
                from,
                to,
                rebasing.map(Proposal::decision)
                        .orElse(neutral.isPresent() ? new Rebasing.Keep() : new Rebasing.None()),
                neutral.isPresent(),
                rules);
    }

    private boolean isSpent(Rule rule) {
        return changes.stream().anyMatch(change -> change.rules().contains(rule));
    }

    private SeriesId target(Proposal<SeriesId> substitution) {
        return store.complete(substitution.decision(), substitution.rule().location());
    }

    private void requireNoLoop(Proposal<SeriesId> next) {
        if (changes.size() < MAX_CHANGES
                && changes.stream().noneMatch(change -> change.from().equals(target(next)))) {
            return;
        }
        List<Text> steps = new ArrayList<>();
        changes.forEach(change -> steps.add(
                say("planning.step", change.from(), change.to(), change.rules().get(0))));
        steps.add(say("planning.stepBack", target(next), next.rule()));
        throw Diagnostic.at(
                        next.rule().location(),
                        say("planning.loop", index.name(), contract.id(), Proposal.listed(steps)))
                .refusal();
    }

    private void requireKnownRebasing() {
        if (!contract.rebasing().isEmpty() && !book.quotes(contract.rebasing())) {
            throw Diagnostic.at(
                            Location.of(contract.file()),
                            say("planning.noRebasing", Diagnostic.quote(contract.rebasing())))
                    .withHint(Suggestions.hint(contract.rebasing(), book.arguments("rebasing")))
                    .refusal();
        }
    }

    private Refusal noWindow() {
        List<String> known = book.arguments("window");
        List<String> near = Suggestions.nearest(index.window(), known);
        Diagnostic fault = Diagnostic.at(
                index.location(), say("planning.noWindow", Diagnostic.quote(index.window()), index.name(), adjustment));
        return (near.isEmpty() || near.contains(index.window()) ? fault : fault.withHint(Suggestions.didYouMean(near)))
                .refusal();
    }

    private Text subject(Text what) {
        return say("planning.subject", what, index.name(), contract.id(), adjustment);
    }
}
