package gleitwerk.pricing;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Check;
import gleitwerk.contract.Contract;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.number.Amount;
import gleitwerk.number.DecimalSign;
import gleitwerk.period.Dates;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What to price: a day, and anything that differs from the contract. Immutable; each method gives a new query. */
public final class Query {
    private final LocalDate day;
    private final @Nullable LocalDate calculationDate;
    private final @Nullable LocalDate supplyStart;
    private final Map<String, Amount> given;
    private final @Nullable LocalDate undone;

    private Query(
            LocalDate day,
            @Nullable LocalDate calculationDate,
            @Nullable LocalDate supplyStart,
            Map<String, Amount> given,
            @Nullable LocalDate undone) {
        this.undone = undone;
        Stream.of(day, calculationDate, supplyStart)
                .filter(date -> date != null && !Dates.isYear(date.getYear()))
                .findAny()
                .ifPresent(date -> Dates.require(date.toString(), null));
        this.day = day;
        this.calculationDate = calculationDate;
        this.supplyStart = supplyStart;
        this.given = given;
    }

    public static Query on(LocalDate day) {
        return new Query(day, null, null, Map.of(), null);
    }

    /** What a check asks. */
    public static Query of(Check check) {
        return new Query(check.on(), check.asOf(), check.start(), check.given(), null);
    }

    /** Works out the adjustment in force as it would have been on that day: with the rules and values of then. */
    public Query asOf(LocalDate date) {
        return new Query(day, date, supplyStart, given, undone);
    }

    /** The same without an as-of date. */
    public Query onUsualDates() {
        return new Query(day, null, supplyStart, given, undone);
    }

    /** For a customer whose supply began on another day than the contract's {@code start}. */
    public Query startingOn(LocalDate start) {
        return new Query(day, calculationDate, start, given, undone);
    }

    /** Overrides a value, an index reading or a base, such as {@code kW}, {@code G} or {@code AP0}. */
    public Query set(String name, BigDecimal value) {
        if (value.precision() > DecimalSign.MAX_DIGITS || Math.abs((long) value.scale()) > DecimalSign.MAX_DIGITS) {
            throw Refusal.of(say("engine.tooManyDigits", name, DecimalSign.MAX_DIGITS));
        }
        return setAll(Map.of(name, Amount.of(value)));
    }

    /** The same for text as a user types it, such as {@code "40,95"}; the name {@code start} takes a date. */
    public Query set(String name, String value) {
        if (name.equals("start")) {
            return startingOn(Dates.require(value, null));
        }
        if (name.equals(Contract.CAPACITY) || name.equals("kWh")) {
            return set(name, quantity(value, name));
        }
        return setAll(Map.of(
                name,
                DecimalSign.parseTyped(value)
                        .orElseThrow(() -> Refusal.of(say("engine.notANumber", Diagnostic.quote(value), name)))));
    }

    /** Reads typed kW or kWh. 27.000 is refused: of a price it means 27, but of a quantity people mean both 27 and 27000. */
    public static BigDecimal quantity(String text, String unit) {
        List<BigDecimal> readings = Arrays.stream(DecimalSign.values())
                .flatMap(sign -> sign.parse(text.strip()).stream())
                .map(Amount::toDecimal)
                .distinct()
                .toList();
        if (readings.isEmpty()) {
            throw Refusal.of(say("engine.notAQuantity", Diagnostic.quote(text), unit));
        }
        if (readings.size() > 1) {
            throw Refusal.of(
                    say("engine.ambiguousQuantity", Diagnostic.quote(text), unit, readings.get(0), readings.get(1)));
        }
        return readings.get(0);
    }

    public Query setAll(Map<String, Amount> overrides) {
        Map<String, Amount> all = new LinkedHashMap<>(given);
        all.putAll(overrides);
        return new Query(day, calculationDate, supplyStart, Collections.unmodifiableMap(all), undone);
    }

    /** The same overrides on another day. */
    public Query movedTo(LocalDate other) {
        return new Query(other, calculationDate, supplyStart, given, undone);
    }

    /** As if that adjustment brought no change of series. */
    public Query beforeIndexChanges(LocalDate adjustment) {
        return new Query(day, calculationDate, supplyStart, given, adjustment);
    }

    public Optional<LocalDate> undoneAdjustment() {
        return Optional.ofNullable(undone);
    }

    public LocalDate day() {
        return day;
    }

    public Optional<LocalDate> calculationDate() {
        return Optional.ofNullable(calculationDate);
    }

    public Optional<LocalDate> supplyStart() {
        return Optional.ofNullable(supplyStart);
    }

    public Map<String, Amount> given() {
        return given;
    }
}
