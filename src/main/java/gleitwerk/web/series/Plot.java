package gleitwerk.web.series;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gleitwerk.json.JsonOutput;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import gleitwerk.number.Amount;
import gleitwerk.period.Period;
import gleitwerk.presentation.Wording;
import gleitwerk.pricing.IndexChange;
import gleitwerk.series.Observation;
import gleitwerk.series.Series;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects the data of a chart. The browser only draws it: every label comes from the exact figure. */
public final class Plot {
    /** {@code data} is JSON for {@code charts.js}; {@code summary} says it in words. */
    public record Chart(String title, String remark, String data, Text summary) {}

    private final Wording wording;
    private final ObjectNode data = JsonOutput.object();
    private final ArrayNode lines = data.putArray("lines");
    private final ArrayNode changes = data.putArray("changes");
    private final List<Text> summaries = new ArrayList<>();

    /** A point of a line; one without a figure is a gap. */
    public record Point(LocalDate at, @Nullable Amount figure, Text when) {}

    public Plot(Wording wording) {
        Voice voice = new Voice(wording.language(), Voice.Place.WORKBENCH);
        this.wording = wording;
        data.put("changeLabel", voice.say("seriesPage.change")).put("dayLabel", voice.say("seriesPage.day"));
    }

    /** Each value stands in the middle of its period. A year is left out where finer values cover its start. */
    public Plot add(Series series, boolean steps, LocalDate from) {
        Map<LocalDate, Period> finest = new TreeMap<>();
        series.periods(from, LocalDate.MAX).forEach(period -> finest.put(period.start(), period));
        List<Point> points = finest.values().stream()
                .map(period -> new Point(
                        period.start().plusDays(ChronoUnit.DAYS.between(period.start(), period.end()) / 2),
                        series.at(period, LocalDate.MAX)
                                .map(Observation::amount)
                                .orElse(null),
                        period))
                .toList();
        return add(wording.series(series.id()), points, steps, true);
    }

    /** A price, which holds from one point to the next. */
    public Plot addSteps(String label, List<Point> points) {
        return add(label, points, true, false);
    }

    private Plot add(String label, List<Point> points, boolean steps, boolean dots) {
        List<Point> known =
                points.stream().filter(point -> point.figure != null).toList();
        if (known.isEmpty()) {
            return this;
        }
        ArrayNode drawn = lines.addObject()
                .put("label", label)
                .put("steps", steps)
                .put("dots", dots)
                .putArray("points");
        points.forEach(point -> write(point, drawn.addArray()));
        Point first = known.get(0);
        Point last = known.get(known.size() - 1);
        summaries.add(say(
                "seriesPage.course",
                label,
                requireNonNull(first.figure),
                first.when,
                requireNonNull(last.figure),
                last.when));
        return this;
    }

    private void write(Point point, ArrayNode into) {
        into.add(point.at.toString());
        if (point.figure == null) {
            into.addNull();
        } else {
            into.add(point.figure.plain())
                    .add(wording.formats().number(point.figure))
                    .add(point.when.in(new Voice(wording.language(), Voice.Place.WORKBENCH)));
        }
    }

    public void shade(LocalDate from, LocalDate to) {
        data.putArray("window").add(from.toString()).add(to.toString());
    }

    public void markChanges(Stream<IndexChange> marked) {
        marked.map(change -> change.adjustment().toString()).distinct().forEach(changes::add);
    }

    /** Nothing if there is no figure to draw. */
    public Optional<Chart> chart(String title, String remark) {
        return lines.isEmpty()
                ? Optional.empty()
                : Optional.of(new Chart(title, remark, data.toString(), Text.join(" ", summaries)));
    }
}
