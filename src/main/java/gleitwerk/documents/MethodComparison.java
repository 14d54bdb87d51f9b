package gleitwerk.documents;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Tariff;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import gleitwerk.number.Amount;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.IndexChange;
import gleitwerk.pricing.Query;
import gleitwerk.report.Columns;
import gleitwerk.rules.Change;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What restating, linking and a price-neutral change would each make of an index change, from then on. */
public final class MethodComparison {
    private static final int YEARS_SHOWN = 5;

    /** One price at one adjustment, by each method in turn; one that lacks data has no figure. */
    record Line(LocalDate day, Price price, List<Optional<Amount>> figures) {}

    private final Map<ChangeMethod, Tariff> variants = new EnumMap<>(ChangeMethod.class);
    private final List<Line> lines = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final Map<ChangeMethod, Refusal> obstacles = new LinkedHashMap<>();

    public MethodComparison(Tariff tariff, Query query) {
        List<IndexChange> changes = IndexChanges.require(tariff, query);
        List<Change> steps =
                changes.stream().flatMap(change -> change.changes().stream()).toList();
        for (ChangeMethod method : ChangeMethod.values()) {
            variants.put(
                    method, tariff.withChanges(change -> steps.contains(change) ? method.applyTo(change) : change));
        }
        Set<String> done = new HashSet<>();
        for (IndexChange change : changes) {
            if (done.add(change.price().name())) {
                follow(change.price(), change.adjustment(), tariff, query);
            }
        }
    }

    private void follow(Price price, LocalDate changed, Tariff tariff, Query query) {
        for (LocalDate day : price.schedule().between(changed.minusDays(1), changed.plusYears(YEARS_SHOWN))) {
            boolean first = day.equals(changed);
            Query asked = first ? query.movedTo(day) : tariff.forOtherDay(query, day);
            List<Optional<Amount>> figures = variants.keySet().stream()
                    .map(method -> figure(method, asked, price, first))
                    .toList();
            if (first || figures.stream().anyMatch(Optional::isPresent)) {
                lines.add(new Line(day, price, figures));
            }
        }
    }

    private Optional<Amount> figure(ChangeMethod method, Query query, Price price, boolean first) {
        try {
            Calculation calculation = requireNonNull(variants.get(method)).calculate(query, price.name());
            warnings.addAll(calculation.warnings());
            return calculation.find(price.name()).map(found -> found.step().amount());
        } catch (Refusal refusal) {
            if (first) {
                obstacles.putIfAbsent(method, refusal);
            }
            return Optional.empty();
        }
    }

    List<Line> lines() {
        return lines;
    }

    /** For each method, the first thing that stopped it. */
    Map<ChangeMethod, Refusal> obstacles() {
        return obstacles;
    }

    public List<Diagnostic> warnings() {
        return List.copyOf(warnings);
    }

    /** For a terminal. */
    public Text text() {
        Text table = this::table;
        List<Object> parts = new ArrayList<>(List.of(table));
        obstacles.forEach((method, refusal) -> parts.addAll(
                List.of(method.title(), ": ", refusal.diagnostics().get(0).text(), "\n")));
        return Text.join("", parts);
    }

    private String table(Voice voice) {
        List<Object> headings = new ArrayList<>(List.of(say("documents.from"), say("documents.price")));
        variants.keySet().forEach(method -> headings.add(method.title()));
        Columns table = new Columns("llrrrl").add(cells(headings, voice));
        for (Line line : lines) {
            List<Object> row = new ArrayList<>(List.of(line.day, line.price.name()));
            line.figures.forEach(figure -> row.add(figure.map(voice::show).orElse("-")));
            row.add(line.price.unit());
            table.add(cells(row, voice));
        }
        return voice.show(table);
    }

    private static String[] cells(List<Object> row, Voice voice) {
        return row.stream().map(voice::show).toArray(String[]::new);
    }
}
