package gleitwerk.web.change;

import static gleitwerk.message.Message.say;

import gleitwerk.message.Text;
import gleitwerk.series.SeriesId;
import gleitwerk.web.site.Visit;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The first step: from which series to which, and from when.
 *
 * @param wanted the code that an import should tick, though no contract reads it yet
 */
record SeriesChoice(
        String old,
        @Nullable Text retired,
        List<Option> series,
        boolean other,
        String code,
        String base,
        String wanted,
        List<Option> adjustments) {
    record Option(String value, Text text, boolean selected) {}

    static SeriesChoice of(ChangeForm form) {
        Departure departure = form.departure();
        Text retired = departure
                .succession()
                .map(end -> end.successor().isPresent()
                        ? say("change.retired", end.day())
                        : say("change.retiredWithoutSuccessor", end.day()))
                .orElse(null);
        return new SeriesChoice(
                nameOf(departure.series(), form.visit()),
                retired,
                series(form),
                form.choice().equals(ChangeForm.OTHER),
                form.typed("code"),
                form.typed("base"),
                form.choice().substring(form.choice().indexOf(':') + 1),
                departure.adjustments().stream()
                        .map(day -> new Option(day.toString(), Text.of(day), day.equals(form.adjustment())))
                        .toList());
    }

    private static List<Option> series(ChangeForm form) {
        Departure departure = form.departure();
        Visit visit = form.visit();
        BiFunction<String, Text, Option> option = (value, text) -> new Option(value, text, value.equals(form.choice()));
        List<Option> options = new ArrayList<>();
        options.add(departure
                .successor()
                .map(next -> option.apply(
                        ChangeForm.keyOf(next),
                        say("change.successor", visit.wording().series(next))))
                .orElse(option.apply("", say("change.choose"))));
        departure.tariff().store().all().stream()
                .map(series -> series.id().forDelivery(null))
                .distinct()
                .filter(id ->
                        !id.equals(departure.series()) && !departure.successor().equals(Optional.of(id)))
                .sorted(Comparator.comparing(id -> nameOf(id, visit), Collator.getInstance(Locale.GERMANY)))
                .forEach(id -> options.add(option.apply(ChangeForm.keyOf(id), Text.of(nameOf(id, visit)))));
        options.add(option.apply(ChangeForm.OTHER, say("change.otherSeries")));
        return options;
    }

    static String nameOf(SeriesId series, Visit visit) {
        String label = visit.snapshot()
                .workspace()
                .store()
                .catalog()
                .entry(series.code())
                .label();
        return (label.isEmpty() ? "" : label + ", ") + visit.wording().series(series);
    }
}
