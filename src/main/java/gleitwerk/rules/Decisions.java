package gleitwerk.rules;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.number.Amount;
import gleitwerk.number.DecimalSign;
import gleitwerk.period.Delivery;
import gleitwerk.period.MonthlyShares;
import gleitwerk.period.Months;
import gleitwerk.series.SeriesId;
import gleitwerk.series.TradingDay;
import gleitwerk.series.Window;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a rule can decide. Rules know it as {@code decide}; each call only proposes, and the {@link Planner} picks. */
public final class Decisions {
    private static final int MAX_MONTHS = 1200;

    /**
     * A window that fits every adjustment day of one month.
     *
     * @param months absent for the value in force, {@code monthsBefore} the adjustment
     */
    record Timing(@Nullable Months months, int monthsBefore) {
        Window at(LocalDate adjustment) {
            return months != null
                    ? Window.Average.of(months)
                    : new Window.InForce(adjustment.minusMonths(monthsBefore));
        }
    }

    /** Twelve fixed weights, or else the series that gives them. */
    record Weights(List<Amount> fixed, @Nullable SeriesId series) {}

    final List<Proposal<Timing>> windows = new ArrayList<>();
    final List<Proposal<Weights>> weights = new ArrayList<>();
    final List<Proposal<Delivery>> products = new ArrayList<>();
    final List<Proposal<TradingDay>> days = new ArrayList<>();
    final List<Proposal<SeriesId>> substitutions = new ArrayList<>();
    final List<Proposal<Rebasing>> rebasings = new ArrayList<>();
    final List<Proposal<Boolean>> neutrality = new ArrayList<>();
    final List<RuleBook.Warning> warnings = new ArrayList<>();
    final Set<Rule> fired = new LinkedHashSet<>();

    private final String series;
    private final LocalDate adjustment;
    private @Nullable Rule firing;
    private int rank;

    Decisions(String series, LocalDate adjustment) {
        this.series = series;
        this.adjustment = adjustment;
    }

    void enter(Rule rule, int rankOfRule) {
        firing = rule;
        rank = rankOfRule;
        fired.add(rule);
    }

    Rule firing() {
        return requireNonNull(firing);
    }

    /** The gap lies between the window's last month and the month of the adjustment. */
    public void average(int months, int gap) {
        if (months < 1 || months > MAX_MONTHS || Math.abs(gap) > MAX_MONTHS) {
            throw Refusal.of(say("planning.badWindow", MAX_MONTHS, months, gap));
        }
        YearMonth last = YearMonth.from(adjustment).minusMonths(gap + 1L);
        propose(windows, new Timing(new Months(last.minusMonths(months - 1L), last), 0));
    }

    public void averageYear(int yearsBefore) {
        average(12, adjustment.getMonthValue() - 1 + (yearsBefore - 1) * 12);
    }

    public void averageQuarter(int quartersBefore) {
        average(3, (adjustment.getMonthValue() - 1) % 3 + (quartersBefore - 1) * 3);
    }

    public void averageMonths(int first, int last, int yearsBefore) {
        if (last < first) {
            throw Diagnostic.at(firing().location(), say("planning.acrossNewYear", first, last))
                    .refusal();
        }
        Year year = Year.from(adjustment).minusYears(yearsBefore);
        propose(windows, new Timing(new Months(year.atMonth(first), year.atMonth(last)), 0));
    }

    /** The latest such month of the year that is over by the adjustment. */
    public void takeLast(int month) {
        average(1, Math.floorMod(adjustment.getMonthValue() - 1 - month, 12));
    }

    public void takeInForce(int monthsBefore) {
        propose(windows, new Timing(null, monthsBefore));
    }

    /** Twelve numbers or fractions, January to December, separated by semicolons. */
    public void weight(String monthly) {
        propose(weights, new Weights(MonthlyShares.parse(List.of(monthly.split(";", -1)), null), null));
    }

    public void weightBy(String code) {
        propose(weights, new Weights(List.of(), new SeriesId(code, null)));
    }

    /** The month, quarter, season or year that comes so many after the one in which the adjustment lies. */
    public void takeProduct(String length, int ahead) {
        propose(
                products,
                Delivery.Length.valueOf(length.toUpperCase(Locale.ROOT)).after(adjustment, ahead));
    }

    public void takeLastTradingDay() {
        propose(days, new TradingDay.Last());
    }

    public void takeFirstTradingDayFrom(int day) {
        propose(days, new TradingDay.FirstFrom(day));
    }

    public void use(String code) {
        propose(substitutions, new SeriesId(code, null));
    }

    public void use(String code, int baseYear) {
        propose(substitutions, new SeriesId(code, baseYear));
    }

    public void useBase(int baseYear) {
        use(series, baseYear);
    }

    public void restate() {
        propose(rebasings, new Rebasing.Restate());
    }

    public void linkAt(String period) {
        propose(rebasings, new Rebasing.Link(Months.require(period, null)));
    }

    public void linkAtNewBase() {
        propose(rebasings, new Rebasing.LinkAtNewBase());
    }

    public void linkBy(String factor) {
        propose(rebasings, new Rebasing.Factor(positive(factor)));
    }

    public void setBase(String value) {
        propose(rebasings, new Rebasing.SetTo(positive(value)));
    }

    public void keepBase() {
        propose(rebasings, new Rebasing.Keep());
    }

    /** Counts only while {@code check} reviews a price or index. */
    public void warn(String text) {
        warnings.add(new RuleBook.Warning(text, firing()));
    }

    public void keepPrice() {
        propose(neutrality, true);
    }

    static Amount positive(String text) {
        return DecimalSign.parseTyped(text)
                .filter(amount -> amount.value().signum() > 0)
                .orElseThrow(() -> Refusal.of(say("sentences.notPositive", Diagnostic.quote(text))));
    }

    private <T> void propose(List<Proposal<T>> proposals, T decision) {
        proposals.add(new Proposal<>(decision, firing(), rank));
    }
}
