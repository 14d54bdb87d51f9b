package gleitwerk.web.contracts;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Index;
import gleitwerk.diagnostic.Faults;
import gleitwerk.engine.Tariff;
import gleitwerk.message.Text;
import gleitwerk.period.Period;
import gleitwerk.presentation.Workings;
import gleitwerk.series.SeriesStore;
import gleitwerk.series.Window;
import gleitwerk.trace.Read;
import gleitwerk.web.series.ValueForm;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A wage or levy that holds until the next is stored. It is never missing, so the page has to say how old it is.
 *
 * @param old whether it has stood for more than a year on the day that it is read for
 */
record Stand(String index, String title, Text since, Text inShort, boolean old, ValueForm form) {
    /** Those that the prices of the day read. */
    static List<Stand> behind(Tariff tariff, LocalDate day) {
        Map<String, Stand> byIndex = new LinkedHashMap<>();
        tariff.tracer().readsBehind(day).stream()
                .sorted(Comparator.comparing(Read::adjustment).reversed())
                .flatMap(read -> of(read, tariff.store()).stream())
                .forEach(stand -> byIndex.putIfAbsent(stand.index, stand));
        return List.copyOf(byIndex.values());
    }

    private static Optional<Stand> of(Read read, SeriesStore store) {
        if (!(read.window() instanceof Window.InForce inForce)) {
            return Optional.empty();
        }
        Index index = read.index();
        return new Faults()
                .get(() -> read.mean(store).observations().get(0))
                .filter(value -> value.period().length() == Period.Length.DAY)
                .map(value -> new Stand(
                        index.name(),
                        Workings.title(index.name(), index.label()),
                        say("lacking.stands", value.amount(), value.period(), inForce.day()),
                        say(
                                "lacking.standsInShort",
                                index.label().isEmpty() ? index.name() : index.label(),
                                value.period()),
                        value.period().start().plusYears(1).isBefore(inForce.day()),
                        ValueForm.forNextStep(read)));
    }
}
