package gleitwerk.web.change;

import static gleitwerk.message.Message.say;

import gleitwerk.compare.RebasingMethod;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.number.Amount;
import gleitwerk.period.Dates;
import gleitwerk.period.Months;
import gleitwerk.rules.Rebasing;
import gleitwerk.series.SeriesId;
import gleitwerk.web.site.TypedNumber;
import gleitwerk.web.site.Visit;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads what the user has chosen and typed. Whatever is still open has its likely value. */
record ChangeForm(Visit visit, Departure departure, LocalDate asked) {
    /** The choice of a series that is neither stored nor known as the successor. */
    static final String OTHER = "other";

    /** A code ends up between quotes in a rule. */
    private static final Pattern CODE = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N} ._/()+-]{0,79}");

    static ChangeForm of(Visit visit) {
        LocalDate today = visit.snapshot().today();
        LocalDate day = visit.field("on").map(text -> Dates.require(text, null)).orElse(today);
        return new ChangeForm(
                visit,
                Departure.of(
                        visit.snapshot().tariff(visit.contractId()),
                        visit.field("index").orElse(""),
                        day,
                        today),
                day);
    }

    /** A series as the value of a choice. */
    static String keyOf(SeriesId series) {
        return Objects.toString(series.baseYear(), "") + ":" + series.code();
    }

    /** Empty as long as nothing is chosen. */
    String choice() {
        return visit.field("to")
                .or(() -> departure.successor().map(ChangeForm::keyOf))
                .orElse("");
    }

    LocalDate adjustment() {
        return visit.field("from")
                .flatMap(Dates::parse)
                .filter(departure.adjustments()::contains)
                .orElseGet(() -> departure.likelyAdjustment(visit.snapshot().today()));
    }

    /** Nothing until a series is named. */
    Optional<Move> move() {
        String[] chosen = choice().equals(OTHER) ? new String[] {typed("base"), typed("code")} : choice().split(":", 2);
        if (chosen.length < 2 || chosen[1].isEmpty()) {
            return Optional.empty();
        }
        if (!CODE.matcher(chosen[1]).matches()) {
            throw Refusal.of(say("change.notACode", Diagnostic.quote(chosen[1])));
        }
        SeriesId to = departure
                .tariff()
                .store()
                .complete(new SeriesId(chosen[1], chosen[0].isEmpty() ? null : year(chosen[0])), null);
        if (to.equals(departure.series())) {
            throw Refusal.of(say("change.sameSeries"));
        }
        return Optional.of(new Move(departure, to, adjustment()));
    }

    Optional<RebasingMethod> method(Move move) {
        List<RebasingMethod> open = move.methods();
        return open.stream()
                .filter(method -> open.size() == 1 || method.key().equals(typed("method")))
                .findFirst();
    }

    Move.Conversion conversion(Move move, RebasingMethod method) {
        return move.by(method, () -> link(move));
    }

    private Rebasing link(Move move) {
        if (!typed("factor").isEmpty()) {
            if (!typed("year").isEmpty()) {
                throw Refusal.of(say("change.yearOrFactor"));
            }
            return new Rebasing.Factor(positive(typed("factor")));
        }
        Integer year = typed("year").isEmpty() ? move.to().baseYear() : Integer.valueOf(year(typed("year")));
        if (year == null) {
            throw Refusal.of(say("change.yearOrFactor"));
        }
        return new Rebasing.Link(Months.ofYear(year));
    }

    /** The prices that were typed in for a price-neutral change to keep. */
    Map<Price, Amount> kept(Move move, RebasingMethod method) {
        if (method != RebasingMethod.NEUTRAL) {
            return Map.of();
        }
        Map<Price, Amount> kept = new LinkedHashMap<>();
        move.prices()
                .forEach(price -> visit.field(keepField(price)).ifPresent(text -> kept.put(price, positive(text))));
        return kept;
    }

    static String keepField(Price price) {
        return "keep." + price.name();
    }

    String typed(String field) {
        return visit.field(field).orElse("");
    }

    private static int year(String text) {
        if (!text.matches("\\d{4}") || !Dates.isYear(Integer.parseInt(text))) {
            throw Refusal.of(say("change.notAYear", Diagnostic.quote(text)));
        }
        return Integer.parseInt(text);
    }

    private Amount positive(String text) {
        Amount number = new TypedNumber(visit.voice().language()).require(text);
        if (number.value().signum() <= 0) {
            throw Refusal.of(say("change.notPositive", number));
        }
        return number;
    }
}
