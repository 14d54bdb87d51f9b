package gleitwerk.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import gleitwerk.json.JsonOutput;
import gleitwerk.period.Period;
import gleitwerk.series.Catalog;
import gleitwerk.series.Observation;
import gleitwerk.series.Series;
import gleitwerk.series.Status;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What is stored of each series, for a terminal and as JSON. */
public final class SeriesText {
    private SeriesText() {}

    /** One line for each series and length of period, with its gaps. */
    public static String coverage(Collection<Series> all, Catalog catalog) {
        Columns table = new Columns("llllrll").add("series", "base", "from", "to", "values", "", "gaps");
        for (Series series : all) {
            series.latest().stream()
                    .collect(Collectors.groupingBy(value -> value.period().length(), TreeMap::new, Collectors.toList()))
                    .values()
                    .forEach(values -> table.add(
                            series.id().code(),
                            Objects.toString(series.id().baseYear(), ""),
                            values.get(0).period().toString(),
                            values.get(values.size() - 1).period().toString(),
                            Integer.toString(values.size()),
                            values.stream().anyMatch(value -> value.status().isProvisional()) ? "some provisional" : "",
                            gaps(values)));
        }
        return table
                + (all.size() > 0
                                && all.stream()
                                                .map(series -> series.id().code())
                                                .distinct()
                                                .count()
                                        == 1
                        ? versions(all, catalog)
                        : "");
    }

    private static String gaps(List<Observation> values) {
        boolean days = values.get(0).period().length() == Period.Length.DAY;
        List<Period> periods = values.stream()
                .map(value -> days
                        ? Period.containing(Period.Length.MONTH, value.period().start())
                        : value.period())
                .distinct()
                .toList();
        // With one day in each month at most, the days are the steps of a wage or levy, which has no gaps.
        if (days && periods.size() == values.size()) {
            return "";
        }
        List<String> gaps = new ArrayList<>();
        for (int i = 1; i < periods.size(); i++) {
            Period first = periods.get(i - 1).next();
            Period last =
                    Period.containing(first.length(), periods.get(i).start().minusDays(1));
            if (!first.equals(periods.get(i))) {
                gaps.add(first.equals(last) ? first.toString() : first + " to " + last);
            }
        }
        return String.join(", ", gaps);
    }

    private static String versions(Collection<Series> all, Catalog catalog) {
        Columns table = new Columns("llrlll").add("base", "period", "value", "status", "published", "file");
        for (Series series : all) {
            series.latest()
                    .forEach(latest -> series.versions(latest.period())
                            .forEach(value -> table.add(
                                    Objects.toString(series.id().baseYear(), ""),
                                    value.period().toString(),
                                    value.amount().toString(),
                                    value.status() == Status.UNSTATED
                                            ? ""
                                            : value.status().word(),
                                    Objects.toString(value.published(), ""),
                                    value.location().toString())));
        }
        Catalog.Entry entry = catalog.entry(all.iterator().next().id().code());
        return Stream.of(entry.label(), entry.source())
                        .filter(text -> !text.isEmpty())
                        .map(text -> "\n" + Columns.printable(text))
                        .collect(Collectors.joining())
                + "\n" + table;
    }

    public static ArrayNode json(Collection<Series> all) {
        return JsonOutput.list(all.stream()
                .flatMap(series -> series.latest().stream())
                .map(value -> JsonOutput.object()
                        .put("series", value.series().code())
                        .put("base", value.series().baseYear())
                        .put("period", value.period().toString())
                        .put("value", value.amount().plain())
                        .put("status", value.status().flag())));
    }
}
