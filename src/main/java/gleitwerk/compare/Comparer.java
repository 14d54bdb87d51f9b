package gleitwerk.compare;

import static gleitwerk.message.Message.say;

import gleitwerk.batch.Batch;
import gleitwerk.batch.BatchOptions;
import gleitwerk.batch.ListOptions;
import gleitwerk.batch.Pair;
import gleitwerk.billing.Standards;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Price;
import gleitwerk.contract.Unit;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Outlook;
import gleitwerk.engine.Tariff;
import gleitwerk.message.Text;
import gleitwerk.number.Currency;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.PricePair;
import gleitwerk.pricing.PricePeriod;
import gleitwerk.pricing.Query;
import gleitwerk.series.Footing;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes one comparison, by the one calculation: the series are read as in a forecast, and a list is billed as in a batch. */
public final class Comparer {
    private final CompareQuery query;
    private final Outlook outlook;
    private final Pair pair;
    private final PriceCourse old;
    private final PriceCourse proposed;
    private final Currency currency;
    private final Tally tally = new Tally();
    private final List<Diagnostic> warnings = new ArrayList<>();

    /** What would stop every customer's bill is refused here, before a list is read. */
    public Comparer(Tariff oldTariff, Tariff proposedTariff, CompareQuery query, LocalDate today) {
        Query first =
                query.asOf == null ? Query.on(query.from) : Query.on(query.from).asOf(query.asOf);
        this.query = query;
        this.currency = commonCurrency(oldTariff.contract(), proposedTariff.contract(), query);
        this.outlook = Outlook.of(List.of(oldTariff, proposedTariff), query.assumptions, first, today);
        Pair sides = new Pairing(query, warnings).of(oldTariff, proposedTariff, outlook);
        List<PriceCourse> courses = sides.onBoth(
                () -> PriceCourse.of(sides.old(), query.to), () -> PriceCourse.of(sides.proposed(), query.to));
        this.pair = sides;
        this.old = courses.get(0);
        this.proposed = courses.get(1);
    }

    private static Currency commonCurrency(Contract old, Contract proposed, CompareQuery query) {
        Set<Currency> first = currencies(old, query);
        Set<Currency> second = currencies(proposed, query);
        if (first.size() > 1 || !first.equals(second)) {
            throw Refusal.of(say("compare.currencies", old.id(), Text.all(first), proposed.id(), Text.all(second)));
        }
        return first.iterator().next();
    }

    /** A price that no bill charges, such as a bare factor, counts only if there is no other. */
    private static Set<Currency> currencies(Contract contract, CompareQuery query) {
        List<Price> prices = contract.daysOfChange(query.from, query.to).stream()
                .flatMap(day -> contract.clauseOn(day).prices().stream())
                .toList();
        List<Price> billed = prices.stream()
                .filter(price ->
                        price.charging().billed() && Unit.parse(price.unit()).isPresent())
                .toList();
        return (billed.isEmpty() ? prices : billed)
                .stream().map(price -> Currency.of(price.unit())).collect(Collectors.toCollection(TreeSet::new));
    }

    public Comparison forStandardCases() {
        List<Comparison.StandardCase> cases = new StandardCases(pair, query.from, query.to, warnings).billed();
        cases.forEach(standard -> tally.add(standard.bills()));
        return comparison(cases, null, Standards.cases().size() - cases.size());
    }

    /** {@code progress} gets the number of rows done so far, on the caller's thread. */
    public Comparison forList(Customers customers, LongConsumer progress) {
        ListOptions list = customers.options().forContract(pair.old().contract().id());
        BatchOptions options = new BatchOptions(
                query.from, query.to, customers.decimal(), customers.dateOrder(), list, customers.voice());
        Batch.Outcome outcome =
                Batch.compare(pair, currency, customers.list(), customers.out(), options, tally::add, progress);
        warnings.addAll(outcome.warnings());
        return comparison(List.of(), outcome, outcome.rejected());
    }

    private Comparison comparison(List<Comparison.StandardCase> cases, Batch.@Nullable Outcome list, long rejected) {
        Impact impact = tally.impact();
        List<PriceInForce> prices =
                Stream.concat(old.prices(), proposed.prices()).toList();
        prices.forEach(price -> warnings.addAll(price.warnings()));
        warnings.addAll(
                pair.old().contract().unaccepted(pair.proposed().contract().unaccepted(outlook.warnings())));
        List<Comparison.Assumed> assumed = AssumedValues.behind(
                Stream.concat(old.assumedReadings(), proposed.assumedReadings()).toList(), outlook);
        warnings.addAll(AssumedValues.uneven(assumed));
        return new Comparison(
                query.from,
                query.to,
                currency,
                side(old),
                side(proposed),
                stretches(),
                impact,
                cases,
                list,
                rejected,
                assumed,
                prices.stream().map(PriceInForce::footing).reduce(impact.footing(), Footing::and),
                Diagnostic.onePerKindAndPlace(warnings.stream().distinct().toList()));
    }

    private static Comparison.Side side(PriceCourse course) {
        return new Comparison.Side(course.side().contract().id(), course.side().start(), course.weights());
    }

    private List<Comparison.Stretch> stretches() {
        NavigableSet<LocalDate> ends = Stream.concat(old.periods().stream(), proposed.periods().stream())
                .map(PricePeriod::to)
                .collect(Collectors.toCollection(TreeSet::new));
        return ends.stream()
                .map(end -> new Comparison.Stretch(
                        Optional.ofNullable(ends.lower(end))
                                .map(eve -> eve.plusDays(1))
                                .orElse(query.from),
                        end,
                        PricePair.of(old.on(end), proposed.on(end))))
                .toList();
    }
}
