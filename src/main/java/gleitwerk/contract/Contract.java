package gleitwerk.contract;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.diagnostic.Location;
import gleitwerk.number.Amount;
import gleitwerk.number.Currency;
import gleitwerk.period.Dates;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A heat-supply contract's price terms.
 *
 * @param id the file's name without {@code .json}
 * @param lineage its id, and then those of the contracts that it is based on, the nearest first
 * @param calculatedAfter how long after an adjustment its price is worked out
 * @param rebasing the name of the method by which it follows index changes; empty if it has not opted in
 * @param start the first day of supply, unless a customer has their own
 * @param end the last day of supply, if there is one
 * @param clauses by the day from which each holds; the first is from the start
 * @param charged the prices really charged, by the day from which they were
 * @param accepted the reason for each warning that is not to be shown, by its name
 */
public record Contract(
        String id,
        List<String> lineage,
        String file,
        String title,
        String source,
        Vat vat,
        java.time.Period calculatedAfter,
        String rebasing,
        Billing billing,
        LocalDate start,
        @Nullable LocalDate end,
        NavigableMap<LocalDate, Clause> clauses,
        NavigableMap<LocalDate, Map<String, Amount>> charged,
        Map<String, String> accepted,
        List<Check> checks) {

    public static final String CAPACITY = "kW";

    /** A contract that has this value gets the consumption of a whole year in it from a bill. */
    public static final String CONSUMPTION = "kWh";

    public static final String AREA = "m2";
    public static final String VOLUME = "m3";

    /** The values that prices per kW, m² and m³ are billed by. They can be given for any contract, declared or not. */
    public static final List<String> QUANTITIES = List.of(CAPACITY, AREA, VOLUME);

    /**
     * Where the VAT rate comes from.
     *
     * @param series of percentages; unused if there is a fixed rate
     * @param fixedRate as a fraction, such as 0.19
     */
    public record Vat(String series, @Nullable Amount fixedRate, Location location) {
        /** The default stands on no line of a file. */
        boolean isStated() {
            return location.line() > 0;
        }
    }

    /**
     * What holds for a bill as a whole.
     *
     * @param seasonalShares January to December; empty if the usual ones apply
     * @param vatAtPeriodEnd whether the rate of the period's last day applies to all of it
     */
    public record Billing(List<Amount> seasonalShares, boolean vatAtPeriodEnd) {}

    /** The clause in force on a day; the first one for a customer whose supply began before the contract's own start. */
    public Clause clauseOn(LocalDate day) {
        return requireNonNull(clauses.floorEntry(Dates.later(day, start()))).getValue();
    }

    /** The day from which a definition holds for a customer whose supply began on {@code supplyStart}. */
    public LocalDate since(Definition definition, LocalDate supplyStart) {
        return definition.since().equals(start()) ? supplyStart : Dates.later(definition.since(), supplyStart);
    }

    /** The first day, and each later one up to the last on which the contract lets a price change. */
    public NavigableSet<LocalDate> daysOfChange(LocalDate first, LocalDate last) {
        NavigableSet<LocalDate> days = new TreeSet<>(List.of(first));
        days.addAll(clauses.tailMap(start(), false).keySet());
        days.addAll(charged.keySet());
        Optional.ofNullable(end).ifPresent(day -> days.add(day.plusDays(1)));
        clauses.forEach((from, clause) -> {
            LocalDate next = clauses.higherKey(from);
            LocalDate until = next == null || next.isAfter(last) ? last : next;
            LocalDate after = from.equals(start()) ? first : Dates.later(from, first);
            for (Definition definition : clause.definitions()) {
                if (definition instanceof Price price) {
                    days.addAll(price.schedule().between(after, until));
                    days.addAll(price.charging().turnsOfSeason(after, until));
                } else if (definition instanceof Value value) {
                    days.addAll(value.amounts().keySet());
                }
            }
        });
        return days.subSet(first, true, last, true);
    }

    public Vat vatOf(Price price) {
        return price.vat() != null ? price.vat() : vat;
    }

    /** A doubt if a price that is not in euros is taxed at the German rate for want of any other. */
    public Optional<Diagnostic> unstatedVat(Price price) {
        return Currency.of(price.unit()) == Currency.EUR || vatOf(price).isStated()
                ? Optional.empty()
                : Optional.of(Diagnostic.at(price.location(), say("contract.vatNotStated", price.name()))
                        .as(Doubt.VAT_NOT_STATED));
    }

    /** The contract's, and that of each price. */
    public Stream<Vat> vatSources() {
        return Stream.concat(
                Stream.of(vat),
                clauses.values().stream()
                        .flatMap(clause -> clause.prices().stream())
                        .map(this::vatOf));
    }

    /** The codes of all series that a price takes its VAT from. */
    public Set<String> vatSeries() {
        return vatSources()
                .filter(source -> source.fixedRate() == null)
                .map(Vat::series)
                .collect(Collectors.toSet());
    }

    public boolean hasEndedBy(LocalDate day) {
        return end != null && day.isAfter(end);
    }

    /** The day, or the last of supply if that is earlier. */
    public LocalDate withinSupply(LocalDate day) {
        return end != null && day.isAfter(end) ? end : day;
    }

    public void requireNotEnded(LocalDate day) {
        if (hasEndedBy(day)) {
            throw Diagnostic.at(Location.of(file), say("contract.ended", day, requireNonNull(end)))
                    .refusal();
        }
    }

    /** The warnings that the contract has not accepted. */
    public List<Diagnostic> unaccepted(List<Diagnostic> warnings) {
        return accepted.isEmpty() || warnings.isEmpty()
                ? warnings
                : warnings.stream()
                        .filter(warning -> !accepted.containsKey(warning.name()))
                        .toList();
    }

    public String displayTitle() {
        return title.isEmpty() ? id : title;
    }

    /** What an override names, in the clause of that day or else in another; refused if it names nothing. */
    public String requireKey(String written, LocalDate day) {
        ClauseNames names = clauseOn(day).names();
        return names.resolveKey(written)
                .or(() -> clauses.values().stream()
                        .flatMap(clause -> clause.names().resolveKey(written).stream())
                        .findFirst())
                .or(() -> Optional.of(written).filter(QUANTITIES::contains))
                .orElseThrow(() -> Diagnostic.at(
                                Location.of(file), say("contract.unknownOverride", Diagnostic.quote(written)))
                        .withHint(names.hintFor(written))
                        .refusal());
    }
}
