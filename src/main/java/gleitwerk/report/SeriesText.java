package gleitwerk.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gleitwerk.json.JsonOutput;
import gleitwerk.message.Voice;
import gleitwerk.period.Delivery;
import gleitwerk.series.Catalog;
import gleitwerk.series.Coverage;
import gleitwerk.series.Observation;
import gleitwerk.series.Series;
import gleitwerk.series.SeriesId;
import gleitwerk.series.Status;
import java.util.Collection;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What is stored of each series, for a terminal and as JSON. */
public final class SeriesText {
    private SeriesText() {}

    /** One line for each series and length of period, with its gaps. */
    public static String coverage(Collection<Series> all, Catalog catalog) {
        Columns table = new Columns("llllrll").add("series", "base", "from", "to", "values", "", "gaps");
        all.stream()
                .flatMap(series -> Coverage.of(series).stream())
                .forEach(stored -> table.add(
                        stored.series().code() + product(stored.series()),
                        Objects.toString(stored.series().baseYear(), ""),
                        stored.first().period().toString(),
                        stored.last().period().toString(),
                        Integer.toString(stored.count()),
                        stored.provisional() ? "some provisional" : "",
                        Voice.PLAIN.show(stored.gaps())));
        return table
                + (all.stream().map(series -> series.id().code()).distinct().count() == 1
                        ? versions(all, catalog)
                        : "");
    }

    private static String versions(Collection<Series> all, Catalog catalog) {
        boolean products = all.stream().anyMatch(series -> series.id().delivery() != null);
        Columns table = new Columns("llrlll")
                .add(products ? "delivery" : "base", "period", "value", "status", "published", "file");
        for (Series series : all) {
            series.latest()
                    .forEach(latest -> series.versions(latest.period())
                            .forEach(value -> table.add(
                                    (Objects.toString(series.id().baseYear(), "") + product(series.id())).strip(),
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

    private static String product(SeriesId id) {
        return id.delivery() == null ? "" : " " + id.delivery();
    }

    public static ArrayNode json(Collection<Series> all) {
        return JsonOutput.list(
                all.stream().flatMap(series -> series.latest().stream()).map(SeriesText::json));
    }

    private static ObjectNode json(Observation value) {
        ObjectNode json = JsonOutput.object()
                .put("series", value.series().code())
                .put("base", value.series().baseYear())
                .put("period", value.period().toString())
                .put("value", value.amount().plain())
                .put("status", value.status().flag());
        Delivery delivery = value.series().delivery();
        return delivery == null ? json : json.put("delivery", delivery.toString());
    }
}
