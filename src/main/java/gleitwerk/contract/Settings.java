package gleitwerk.contract;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.formula.Formula;
import gleitwerk.formula.Names;
import gleitwerk.formula.Remarks;
import gleitwerk.formula.Span;
import gleitwerk.json.Fields;
import gleitwerk.json.JsonValue;
import gleitwerk.number.Amount;
import gleitwerk.number.DecimalSign;
import gleitwerk.number.Rational;
import gleitwerk.number.Rounding;
import gleitwerk.period.Dates;
import java.time.Month;
import java.time.MonthDay;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the small values that appear in several places of a contract. */
final class Settings {
    private static final Pattern MONTH_DAY = Pattern.compile("(\\d\\d)-(\\d\\d)");
    private static final Pattern DAY_MONTH = Pattern.compile("(\\d{1,2})\\.(\\d{1,2})\\.");
    private static final Pattern DELAY = Pattern.compile("P(?=.)(\\d{1,2}Y)?(\\d{1,3}M)?(\\d{1,3}W)?(\\d{1,4}D)?");
    private static final int COMMON_YEAR = 2019;

    private Settings() {}

    static Rounding rounding(JsonValue json) {
        if (!json.isObject()) {
            return Rounding.to(json.asWhole(0, Rounding.MAX_DIGITS));
        }
        Faults faults = new Faults();
        Fields fields = new Fields(json, FormWords.of(json.key()), ContractKeys.ROUNDING, faults);
        Optional<Integer> digits = fields.required("digits", value -> value.asWhole(0, Rounding.MAX_DIGITS));
        Optional<Rounding.Mode> mode =
                fields.optional("mode", value -> value.asChoice(List.of(Rounding.Mode.values()), Rounding.Mode::key));
        faults.refuseIfAny();
        return new Rounding(digits.orElseThrow(), mode.orElse(Rounding.Mode.HALF_UP));
    }

    static Schedule schedule(JsonValue json) {
        Set<MonthDay> days = new TreeSet<>();
        for (JsonValue day : json.elements()) {
            if (!days.add(monthDay(day))) {
                throw day.fault(say("contract.dayTwice")).refusal();
            }
        }
        if (days.isEmpty()) {
            throw json.mustBe(say("contract.someDays"));
        }
        return new Schedule(List.copyOf(days));
    }

    private static MonthDay monthDay(JsonValue json) {
        Matcher iso = MONTH_DAY.matcher(json.text());
        Matcher german = DAY_MONTH.matcher(json.text());
        String date =
                iso.matches() ? COMMON_YEAR + "-" + json.text() : german.matches() ? json.text() + COMMON_YEAR : "";
        return MonthDay.from(Dates.parse(date).orElseThrow(() -> json.mustBe(say("contract.yearlyDays"))));
    }

    static Set<Month> months(JsonValue json) {
        Set<Month> months = EnumSet.noneOf(Month.class);
        for (JsonValue month : json.elements()) {
            if (!months.add(Month.of(month.asWhole(1, Month.values().length)))) {
                throw month.fault(say("contract.monthTwice")).refusal();
            }
        }
        if (months.isEmpty()) {
            throw json.mustBe(say("contract.someMonths"));
        }
        return Collections.unmodifiableSet(months);
    }

    static java.time.Period delay(JsonValue json) {
        if (!DELAY.matcher(json.asText()).matches()) {
            throw json.mustBe(say("contract.aDelay"));
        }
        return java.time.Period.parse(json.asText());
    }

    static Contract.Vat vat(JsonValue json) {
        Amount rate = DecimalSign.parseTyped(json.asTextOrNumber()).orElse(null);
        if (rate != null && (rate.value().signum() < 0 || rate.value().compareTo(Rational.ONE) >= 0)) {
            throw json.mustBe(say("contract.aVatRate"));
        }
        return new Contract.Vat(rate == null ? json.asText() : "", rate, json.location());
    }

    static Charging.ProRata proRata(JsonValue json) {
        return json.asChoice(List.of(Charging.ProRata.values()), Charging.ProRata::key);
    }

    static Formula formula(JsonValue json, String owner, Names names, Remarks remarks) {
        json.asTextOrNumber();
        return Formula.parse(new Span.Source(owner, json.text(), json::locateInText), names, remarks);
    }

    static Amount amount(JsonValue json, boolean quantity, Remarks remarks) {
        remarks.number(json.text(), json::fault, quantity);
        return json.asAmount();
    }

    static String name(JsonValue json, String written, Optional<String> resolved, Names names) {
        return resolved.orElseThrow(() -> json.keyFault(say("formula.unknownName", Diagnostic.quote(written)))
                .withHint(names.hintFor(written))
                .refusal());
    }
}
