package gleitwerk.series;

import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import gleitwerk.period.Dates;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;

/** The one trading day that stands for its month. */
public sealed interface TradingDay extends Text {
    /** The days among which it is looked for. */
    LocalDate earliestIn(YearMonth month);

    LocalDate latestIn(YearMonth month);

    /** Picks it from those days, which are in order of time and at least one. */
    <T> T among(List<T> days);

    /** The month's last. */
    record Last() implements TradingDay {
        @Override
        public LocalDate earliestIn(YearMonth month) {
            return month.atDay(1);
        }

        @Override
        public LocalDate latestIn(YearMonth month) {
            return month.atEndOfMonth();
        }

        @Override
        public <T> T among(List<T> days) {
            return days.get(days.size() - 1);
        }

        @Override
        public String in(Voice voice) {
            return voice.say("series.lastTradingDay");
        }
    }

    /** The first on or after a day of the month. */
    record FirstFrom(int day) implements TradingDay {
        @Override
        public LocalDate earliestIn(YearMonth month) {
            return month.atDay(day);
        }

        /** If February ends with a weekend, the first trading day from the 28th is in March. */
        @Override
        public LocalDate latestIn(YearMonth month) {
            LocalDate open = earliestIn(month);
            while (!Hole.isUsuallyTraded(open)) {
                open = open.plusDays(1);
            }
            return Dates.later(open, month.atEndOfMonth());
        }

        @Override
        public <T> T among(List<T> days) {
            return days.get(0);
        }

        @Override
        public String in(Voice voice) {
            return voice.say("series.firstTradingDay", day);
        }
    }
}
