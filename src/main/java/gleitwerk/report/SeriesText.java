package gleitwerk.report;

import static gleitwerk.message.Message.say;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gleitwerk.json.JsonOutput;
import gleitwerk.message.Text;
import gleitwerk.period.Delivery;
import gleitwerk.series.Catalog;
import gleitwerk.series.Coverage;
import gleitwerk.series.Observation;
import gleitwerk.series.Series;
import gleitwerk.series.SeriesId;
import gleitwerk.series.Status;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What is stored of each series, for a terminal and as JSON. */
public final class SeriesText {
    private SeriesText() {}

    /** One line for each series and length of period, with its gaps. */
    public static Text coverage(Collection<Series> all, Catalog catalog) {
        Columns table = new Columns("llllrll")
                .add(
                        say("priceText.series"),
                        say("priceText.base"),
                        say("priceText.from"),
                        say("priceText.to"),
                        say("priceText.values"),
                        "",
                        say("priceText.gaps"));
        all.stream()
                .flatMap(series -> Coverage.of(series).stream())
                .forEach(stored -> table.add(
                        Text.sentences(stored.series().code(), product(stored.series())),
                        FigureText.ifAny(stored.series().baseYear()),
                        stored.first().period(),
                        stored.last().period(),
                        stored.count(),
                        stored.provisional() ? say("priceText.someProvisional") : "",
                        stored.gaps()));
        boolean oneCode =
                all.stream().map(series -> series.id().code()).distinct().count() == 1;
        return oneCode ? Text.join("", List.of(table, versions(all, catalog))) : table;
    }

    private static Text versions(Collection<Series> all, Catalog catalog) {
        boolean products = all.stream().anyMatch(series -> series.id().delivery() != null);
        Columns table = new Columns("llrlll")
                .add(
                        products ? say("priceText.delivery") : say("priceText.base"),
                        say("priceText.period"),
                        say("priceText.value"),
                        say("priceText.status"),
                        say("priceText.published"),
                        say("priceText.file"));
        for (Series series : all) {
            series.latest()
                    .forEach(latest -> series.versions(latest.period())
                            .forEach(value -> table.add(
                                    Text.sentences(FigureText.ifAny(series.id().baseYear()), product(series.id())),
                                    value.period(),
                                    value.amount(),
                                    value.status() == Status.UNSTATED
                                            ? ""
                                            : value.status().wording(),
                                    FigureText.ifAny(value.published()),
                                    value.location())));
        }
        Catalog.Entry entry = catalog.entry(all.iterator().next().id().code());
        return voice -> Stream.of(entry.label(), entry.source())
                        .map(voice::show)
                        .filter(text -> !text.isEmpty())
                        .map(text -> "\n" + Columns.printable(text))
                        .collect(Collectors.joining())
                + "\n" + table.in(voice);
    }

    private static Text product(SeriesId id) {
        return id.delivery() == null ? Text.NONE : FigureText.product(id.delivery());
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
