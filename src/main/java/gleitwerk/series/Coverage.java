package gleitwerk.series;

import static gleitwerk.message.Message.say;

import gleitwerk.message.Text;
import gleitwerk.period.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What is stored of a series in periods of one length.
 *
 * @param gaps such as {@code 2019-03} or {@code 2019-03 to 2019-06}
 */
public record Coverage(
        SeriesId series, Observation first, Observation last, int count, boolean provisional, List<Text> gaps) {

    public static List<Coverage> of(Series series) {
        return series.latest().stream()
                .collect(Collectors.groupingBy(value -> value.period().length(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(values -> new Coverage(
                        series.id(),
                        values.get(0),
                        values.get(values.size() - 1),
                        values.size(),
                        values.stream().anyMatch(value -> value.status().isProvisional()),
                        gaps(values)))
                .toList();
    }

    private static List<Text> gaps(List<Observation> values) {
        boolean days = values.get(0).period().length() == Period.Length.DAY;
        List<Period> periods = values.stream()
                .map(value -> days
                        ? Period.containing(Period.Length.MONTH, value.period().start())
                        : value.period())
                .distinct()
                .toList();
        // With one day in each month at most, the days are the steps of a wage or levy, which has no gaps.
        if (days && periods.size() == values.size()) {
            return List.of();
        }
        List<Text> gaps = new ArrayList<>();
        for (int i = 1; i < periods.size(); i++) {
            Period first = periods.get(i - 1).next();
            Period last =
                    Period.containing(first.length(), periods.get(i).start().minusDays(1));
            if (!first.equals(periods.get(i))) {
                gaps.add(first.equals(last) ? first : say("common.span", first, last));
            }
        }
        return gaps;
    }
}
