package gleitwerk.web.series;

import static gleitwerk.message.Message.say;
import static java.nio.charset.StandardCharsets.UTF_8;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.file.Scratch;
import gleitwerk.importing.ImportReport;
import gleitwerk.importing.Importer;
import gleitwerk.layout.Finder;
import gleitwerk.layout.ImportOptions;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.number.DecimalSign;
import gleitwerk.number.Rational;
import gleitwerk.period.Dates;
import gleitwerk.period.Period;
import gleitwerk.period.PeriodText;
import gleitwerk.series.SeriesId;
import gleitwerk.series.SeriesStore;
import gleitwerk.web.site.TypedNumber;
import gleitwerk.web.site.Visit;
import java.io.ByteArrayInputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What was typed into a {@link ValueForm}. It is stored as a file would be, so that the same history and guards apply. */
record TypedValues(SeriesId series, List<Typed> values) {
    /** A figure that is further than this share from the one before it is asked about. */
    private static final Rational FAR = Rational.of(1, 4);

    /** {@code needed} is the day on which the adjustment that asked wants it to hold. */
    record Typed(Period period, Amount amount, LocalDate published, Optional<LocalDate> needed) {}

    static TypedValues of(Visit visit) {
        Faults faults = new Faults();
        List<Typed> values = IntStream.range(0, visit.fields("value").size())
                .boxed()
                .filter(slot -> field(visit, "value", slot).isPresent())
                .flatMap(slot -> faults.get(() -> read(visit, slot)).stream())
                .sorted(Comparator.comparing(Typed::period))
                .toList();
        faults.refuseIfAny();
        if (values.isEmpty()) {
            throw Refusal.of(say("typedValues.nothing"));
        }
        SeriesId series = SeriesRoutes.seriesOf(visit);
        // The importer would leave such a value out, and store the rest.
        if (series.baseYear() != null
                && values.stream().anyMatch(typed -> typed.amount.value().signum() <= 0)) {
            throw Refusal.of(say("typedValues.notPositive"));
        }
        return new TypedValues(series, values);
    }

    private static Typed read(Visit visit, int slot) {
        String period = field(visit, "period", slot).orElseThrow(() -> Refusal.of(say("typedValues.noPeriod")));
        // A value dated after the calculation would not count for the adjustment that asks for it.
        LocalDate today = visit.snapshot().today();
        LocalDate known = day(visit, "calculated", slot).filter(today::isAfter).orElse(today);
        return new Typed(
                Period.parse(period)
                        .or(() -> PeriodText.parse(period))
                        .orElseThrow(() -> Refusal.of(say("typedValues.notAPeriod", Diagnostic.quote(period)))),
                new TypedNumber(visit.voice().language())
                        .require(field(visit, "value", slot).orElseThrow()),
                day(visit, "published", 0).orElse(known),
                day(visit, "needed", slot));
    }

    private static Optional<String> field(Visit visit, String name, int slot) {
        return visit.fields(name).stream()
                .skip(slot)
                .findFirst()
                .map(String::strip)
                .filter(text -> !text.isEmpty());
    }

    private static Optional<LocalDate> day(Visit visit, String name, int slot) {
        return field(visit, name, slot).map(text -> Dates.require(text, null));
    }

    /** What the user has to confirm before anything is stored. */
    List<Text> questions(SeriesStore store) {
        NavigableMap<Period, Amount> known = new TreeMap<>();
        store.find(series)
                .ifPresent(stored -> stored.latest().forEach(value -> known.put(value.period(), value.amount())));
        List<Text> questions = new ArrayList<>();
        for (Typed typed : values) {
            Optional.ofNullable(known.floorEntry(typed.period))
                    .or(() -> Optional.ofNullable(known.firstEntry()))
                    .filter(near -> isFar(typed.amount.value(), near.getValue().value()))
                    .ifPresent(near -> questions.add(
                            say("typedValues.far", typed.amount, typed.period, near.getValue(), near.getKey())));
            if (!known.isEmpty()
                    && known.keySet().stream().noneMatch(period -> period.length() == typed.period.length())) {
                questions.add(say("typedValues.otherLength", typed.period, known.lastKey()));
            }
            typed.needed
                    .filter(typed.period.start()::isAfter)
                    .ifPresent(day -> questions.add(say("typedValues.tooLate", typed.period, day)));
            known.put(typed.period, typed.amount);
        }
        return questions;
    }

    private static boolean isFar(Rational value, Rational near) {
        return value.minus(near).abs().compareTo(near.abs().times(FAR)) > 0;
    }

    /** Each value as it was understood. */
    List<Text> readBack() {
        return values.stream()
                .<Text>map(typed -> typed.period.length() == Period.Length.DAY
                        ? say("typedValues.fromDay", typed.amount, typed.period, typed.published)
                        : say("typedValues.forPeriod", typed.amount, typed.period, typed.published))
                .toList();
    }

    ImportReport store(Visit visit, boolean dryRun, boolean correct) {
        ImportOptions options =
                new ImportOptions(List.of(), true, null, null, null, DecimalSign.POINT, null, null, dryRun);
        try (Scratch scratch = new Scratch()) {
            Finder.Download file = new Finder.Download(
                    visit.voice().say("typedValues.title"),
                    scratch.hold(new ByteArrayInputStream(asSeriesFile().getBytes(UTF_8))));
            return new Importer(
                            visit.snapshot().workspace(),
                            options,
                            visit.snapshot().today())
                    .run(List.of(file), correct);
        }
    }

    private String asSeriesFile() {
        String id = '"' + series.code().replace("\"", "\"\"") + "\";" + Objects.toString(series.baseYear(), "");
        String product = series.delivery() == null ? "" : ";" + series.delivery();
        return "series;base;period;value;status;published" + (product.isEmpty() ? "" : ";delivery") + "\n"
                + values.stream()
                        .map(typed -> id + ";" + typed.period + ";" + typed.amount.plain() + ";;" + typed.published
                                + product + "\n")
                        .collect(Collectors.joining());
    }
}
