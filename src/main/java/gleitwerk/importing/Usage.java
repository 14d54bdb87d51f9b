package gleitwerk.importing;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Contract;
import gleitwerk.contract.Index;
import gleitwerk.diagnostic.Faults;
import gleitwerk.engine.Tariff;
import gleitwerk.file.Folders;
import gleitwerk.memo.Lazy;
import gleitwerk.message.Text;
import gleitwerk.rules.Change;
import gleitwerk.rules.Plan;
import gleitwerk.series.SeriesId;
import gleitwerk.workspace.Workspace;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Which series a workspace's contracts and rules use, and where. Files that do not load are passed over. */
public final class Usage {
    private final Workspace workspace;
    private final Lazy<List<Contract>> contracts;
    private final Lazy<List<Tariff>> tariffs;
    private final Lazy<Set<SeriesId>> series = Lazy.of(this::findSeries);
    private final LocalDate today;

    public Usage(Workspace workspace, LocalDate today, Consumer<Text> notes) {
        this.workspace = workspace;
        this.today = today;
        this.contracts = Lazy.of(() -> workspace.contractFiles().stream()
                .flatMap(file -> loaded(() -> workspace.read(file), file.name(), notes))
                .toList());
        this.tariffs = Lazy.of(() -> contracts.get().isEmpty()
                ? List.of()
                : loaded(workspace::engine, "rules/", notes)
                        .flatMap(engine -> contracts.get().stream().map(engine::tariff))
                        .toList());
    }

    private static <T> Stream<T> loaded(Supplier<T> loading, String name, Consumer<Text> notes) {
        Optional<T> result = new Faults().get(loading);
        if (result.isEmpty()) {
            notes.accept(say("importing.leftOut", name));
        }
        return result.stream();
    }

    /** Those that contracts name, that the rules lead them to, and that the workspace's own rules name. */
    public Set<SeriesId> series() {
        return series.get();
    }

    private Set<SeriesId> findSeries() {
        Set<SeriesId> used = new TreeSet<>();
        contracts.get().forEach(contract -> indices(contract).forEach(index -> used.add(index.series())));
        tariffs.get()
                .forEach(tariff -> indices(tariff.contract())
                        .forEach(index -> new Faults()
                                .attempt(() -> used.addAll(seriesOf(tariff.plan(index, today.plusYears(1)))))));
        Set<String> own = Folders.list(workspace.root(), Workspace.RULES).keySet();
        if (!own.isEmpty()) {
            new Faults()
                    .attempt(() -> workspace.rules().rules().stream()
                            .filter(rule -> rule.isIn(own))
                            .flatMap(rule -> rule.arguments("series"))
                            .filter(code ->
                                    used.stream().noneMatch(id -> id.code().equals(code)))
                            .toList()
                            .forEach(code -> used.add(new SeriesId(code, null))));
        }
        return used;
    }

    private static List<SeriesId> seriesOf(Plan plan) {
        List<SeriesId> series =
                new ArrayList<>(plan.changes().stream().map(Change::to).toList());
        plan.window().weightSeries().ifPresent(series::add);
        if (plan.product() != null) {
            series.add(plan.seriesRead());
        }
        return series;
    }

    private static Stream<Index> indices(Contract contract) {
        return contract.clauses().values().stream().flatMap(clause -> clause.indices().stream());
    }

    /** The first year for which an adjustment lacks a value of the code. */
    public Map<String, Integer> firstMissingYears() {
        Map<String, Integer> years = new HashMap<>();
        tariffs.get()
                .forEach(tariff -> tariff.tracer()
                        .readsUpTo(today.plusYears(1))
                        .forEach(read -> read.missing(workspace.store())
                                .forEach(period -> years.merge(
                                        read.series().code(), Integer.valueOf(period.substring(0, 4)), Math::min))));
        return years;
    }

    List<Tariff> tariffs() {
        return tariffs.get();
    }

    LocalDate today() {
        return today;
    }
}
