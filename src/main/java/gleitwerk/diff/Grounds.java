package gleitwerk.diff;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Calculated;
import gleitwerk.contract.Clause;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.contract.Value;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diff.Difference.Kind;
import gleitwerk.diff.Ground.Line;
import gleitwerk.engine.Tariff;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.period.Dates;
import gleitwerk.pricing.VatRate;
import gleitwerk.report.FigureText;
import gleitwerk.trace.Forms;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lists what the prices of one side rest on. Beside the customer's start and own figures, a price is a function of these
 * and nothing else, so whatever the engine comes to read must be added here.
 */
final class Grounds {
    private final Tariff tariff;
    private final Contract contract;
    private final Forms forms;
    private final ChargedGrounds charges;
    private final Map<List<Object>, Inputs> inputsOfPrices = new HashMap<>();

    Grounds(Tariff tariff, Forms forms) {
        this.tariff = tariff;
        this.contract = tariff.contract();
        this.forms = forms;
        this.charges = new ChargedGrounds(tariff);
    }

    /** What a day gives a price, be it for that day or for later ones. */
    List<Ground> ofPrice(String name, LocalDate day) {
        Optional<Price> found = price(contract.clauseOn(day), name).filter(price -> !contract.hasEndedBy(day));
        List<Ground> grounds = new ArrayList<>();
        grounds.add(Ground.stated(
                Text.of(name),
                found.isPresent(),
                found.map(price -> say("grounds.aPrice")).orElse(null),
                day));
        grounds.add(Ground.stated(say("grounds.end"), contract.hasEndedBy(day), contract.end(), day));
        found.ifPresent(price -> {
            grounds.addAll(presentation(price, day));
            grounds.addAll(behind(price, this::inputs, day, true));
        });
        return grounds;
    }

    /** The part of {@link #ofPrice} that can differ from one day to the next while the contract stays as it is. */
    List<Ground> readFor(String name, LocalDate day) {
        return price(contract.clauseOn(day), name)
                .map(price -> behind(price, this::inputs, day, false))
                .orElse(List.of());
    }

    /**
     * The grounds of some of a price's inputs. An amendment that leaves the price in place makes it look back on the day
     * with the new definitions, so the clauses of the following year count too.
     */
    List<Ground> behind(Price price, BiFunction<Price, Clause, Inputs> part, LocalDate day, boolean withStated) {
        List<Ground> grounds = under(part.apply(price, contract.clauseOn(day)), day, withStated);
        contract.clauses()
                .subMap(
                        Dates.later(day, contract.start()),
                        false,
                        Dates.later(day.plusYears(1), contract.start()),
                        true)
                .forEach((from, clause) -> {
                    if (price.equals(clause.find(price.name()).orElse(null))) {
                        under(part.apply(price, clause), day, withStated)
                                .forEach(ground -> grounds.add(ground.seenFrom(from)));
                    }
                });
        return grounds;
    }

    private List<Ground> under(Inputs own, LocalDate day, boolean withStated) {
        List<Inputs> all = withNamedPrices(own);
        List<Ground> grounds = new ArrayList<>();
        boolean remembered = false;
        for (Inputs inputs : all) {
            ReadingGrounds readings = new ReadingGrounds(tariff, inputs, day);
            grounds.addAll(readings.grounds());
            if (withStated) {
                grounds.addAll(stated(inputs, day));
            }
            if (withStated && inputs.ofWholePrice()) {
                grounds.add(base(
                        inputs.price().name(),
                        say("grounds.basePrice", inputs.price().name()),
                        inputs.price().base(),
                        day));
                grounds.add(charges.on(day, inputs, readings.bringNeutralChange()));
            }
            remembered |= inputs.chained() || readings.bringNeutralChange();
        }
        LocalDate memory = !remembered ? day : all.size() > 1 ? LocalDate.MAX : lastDayOf(own.price());
        grounds.replaceAll(ground -> held(ground.lasting(memory), all));
        return grounds;
    }

    private Inputs inputs(Price price, Clause clause) {
        return inputsOfPrices.computeIfAbsent(List.of(price.name(), clause), key -> Inputs.of(price, clause));
    }

    private List<Inputs> withNamedPrices(Inputs own) {
        List<Inputs> all = new ArrayList<>(List.of(own));
        Set<String> seen =
                new HashSet<>(own.ofWholePrice() ? List.of(own.price().name()) : List.of());
        for (int i = 0; i < all.size(); i++) {
            for (Price named : all.get(i).only(Price.class)) {
                if (seen.add(named.name())) {
                    all.add(inputs(named, own.clause()));
                }
            }
        }
        return all;
    }

    /** A price with adjustment days of its own keeps the prices that it names until the next of them. */
    private static Ground held(Ground ground, List<Inputs> all) {
        Ground held = ground;
        for (Inputs inputs : all) {
            if (inputs.holdsPrices() && held.until().isBefore(LocalDate.MAX)) {
                held = held.lasting(
                        inputs.price().schedule().firstAfter(held.until()).minusDays(1));
            }
        }
        return held;
    }

    /** After it, an amendment has the price start afresh. */
    private LocalDate lastDayOf(Price price) {
        return contract.clauses().tailMap(price.since(), false).entrySet().stream()
                .filter(later ->
                        !price.equals(later.getValue().find(price.name()).orElse(null)))
                .map(later -> later.getKey().minusDays(1))
                .findFirst()
                .orElse(LocalDate.MAX);
    }

    private List<Ground> presentation(Price price, LocalDate day) {
        Text gross = price.grossFromUnrounded()
                ? Text.join(", ", List.of(price.grossRounding(), say("grounds.fromUnrounded")))
                : price.grossRounding();
        Optional<Amount> vat =
                new Faults().get(() -> tariff.requireVat(price, day)).map(VatRate::percent);
        Contract.Vat source = contract.vatOf(price);
        Amount fixed = source.fixedRate();
        Supplier<List<Line>> vatLines = () -> List.of(
                Line.stated(say("grounds.vatSetting"), fixed != null ? fixed : source.series()),
                new Line(
                        Kind.INDEX,
                        say("grounds.vatRate"),
                        vat.map(FigureText::percent).orElse(Line.NONE)));
        return List.of(
                Ground.stated(say("grounds.unit", price.name()), price.unit(), FigureText.unit(price.unit()), day),
                Ground.stated(say("grounds.gross", price.name()), gross, gross, day),
                Ground.stated(say("grounds.vat", price.name()), vat.map(Amount::value), vatLines, day));
    }

    private List<Ground> stated(Inputs inputs, LocalDate day) {
        Price price = inputs.price();
        Clause clause = inputs.clause();
        String name = price.name();
        List<Ground> grounds = new ArrayList<>();
        for (Calculated formula : inputs.formulas()) {
            grounds.add(Ground.stated(
                    say("grounds.formula", formula.name()),
                    forms.of(formula, clause),
                    () -> Spelling.of(formula, clause),
                    day));
        }
        for (Value value : inputs.only(Value.class)) {
            // Looking back from an amendment, a value is what it was then.
            Value then = contract.clauseOn(day).find(value.name()).orElse(null) instanceof Value was ? was : value;
            Map.Entry<LocalDate, Amount> entry = then.amounts().floorEntry(day);
            grounds.add(Ground.stated(Text.of(value.name()), entry == null ? null : entry.getValue(), day));
        }
        boolean timed = inputs.followTheCalendar() || (inputs.ofWholePrice() && charges.existFor(price));
        if (timed) {
            Text days = Settings.days(price.schedule());
            Text adjusts = inputs.holdsPrices() ? say("grounds.itsOwn", days) : days;
            grounds.add(Ground.stated(
                    say("grounds.adjusts", name), List.of(price.schedule(), inputs.holdsPrices()), adjusts, day));
        }
        // An amendment that states the price anew also ends a customer's own base price.
        if (timed || clause.hasBase(price)) {
            grounds.add(Ground.stated(say("grounds.start", name), price.since(), price.since(), day));
        }
        for (Index index : inputs.only(Index.class)) {
            Text opening = inputs.readsAtStart(index) ? say("grounds.indexed") : say("grounds.atBase");
            grounds.add(Ground.stated(say("grounds.firstPeriod", name, index.name()), opening, opening, day));
            grounds.add(base(index.name(), say("grounds.baseValue", index.name()), index.base(), day));
            grounds.add(Ground.stated(
                    say("grounds.round", index.name()), Optional.ofNullable(index.rounding()), index.rounding(), day));
            // A customer's own base value belongs to the series of their start, however long ago that was.
            grounds.add(Ground.stated(say("grounds.series", index.name()), index.series(), index.series(), day)
                    .lasting(inputs.usesBase(index) ? LocalDate.MAX : day));
        }
        return grounds;
    }

    /** A formula names it alike whether its owner is a price or an index, so both have one key. */
    private static Ground base(String owner, Text subject, @Nullable Amount amount, LocalDate day) {
        Ground stated = Ground.stated(subject, amount, day);
        return new Ground(List.of("base", owner), stated.meaning(), stated.lines(), day, day, null);
    }

    private static Optional<Price> price(Clause clause, String name) {
        return clause.find(name).filter(Price.class::isInstance).map(Price.class::cast);
    }
}
