package gleitwerk.diff;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Price;
import gleitwerk.contract.Value;
import gleitwerk.engine.Tariff;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.pricing.PriceInForce;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.Stream;

/** The prices that one side records as really charged, as grounds. */
final class ChargedGrounds {
    private final Tariff tariff;
    private final NavigableMap<LocalDate, Map<String, Amount>> records;

    ChargedGrounds(Tariff tariff) {
        this.tariff = tariff;
        this.records = tariff.contract().charged();
    }

    boolean existFor(Price price) {
        return records.values().stream().anyMatch(record -> record.containsKey(price.name()));
    }

    /** The last record since the adjustment, unless it only repeats the price that the adjustment gives. */
    Ground on(LocalDate day, Inputs inputs, boolean neutralChange) {
        Price price = inputs.price();
        Text key = say("grounds.charged", price.name());
        LocalDate adjustment = price.schedule().lastBy(day, price.since().isAfter(day) ? day : price.since());
        for (LocalDate from : records.subMap(adjustment, true, day, true).descendingKeySet()) {
            Amount amount = records.getOrDefault(from, Map.of()).get(price.name());
            if (amount != null && (neutralChange || from.isAfter(adjustment) || !isClausePrice(amount, price, from))) {
                boolean ended = periodEnds(inputs, from, day);
                return Ground.stated(
                        key, List.of(amount.value(), ended), ended ? say("grounds.ended", amount) : amount, day);
            }
        }
        return Ground.stated(key, null, day);
    }

    private boolean isClausePrice(Amount amount, Price price, LocalDate day) {
        PriceInForce found =
                Outcome.ofPrice(tariff, price.name(), Witness.ofContract(day)).price();
        return found != null && found.step().amount().value().equals(amount.value());
    }

    /** An amendment or a dated value ends the price period, and so the record, even if it repeats a figure. */
    private static boolean periodEnds(Inputs inputs, LocalDate after, LocalDate last) {
        return inputs.clause().behind(inputs.price()).stream()
                .flatMap(used -> Stream.concat(
                        Stream.of(used.since()),
                        used instanceof Value value ? value.amounts().keySet().stream() : Stream.empty()))
                .anyMatch(day -> day.isAfter(after) && !day.isAfter(last));
    }
}
