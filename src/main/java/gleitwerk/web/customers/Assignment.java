package gleitwerk.web.customers;

import static gleitwerk.message.Message.say;
import static java.nio.charset.StandardCharsets.UTF_8;

import gleitwerk.batch.BatchOptions;
import gleitwerk.batch.ListFile;
import gleitwerk.batch.ListPreview;
import gleitwerk.compare.CompareQuery;
import gleitwerk.contract.Contract;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.message.Voice;
import gleitwerk.number.DecimalSign;
import gleitwerk.period.Dates;
import gleitwerk.pricing.Assumptions;
import gleitwerk.table.DateCells;
import gleitwerk.web.site.Addresses;
import gleitwerk.web.site.LiveWorkspace;
import gleitwerk.web.site.Requests;
import gleitwerk.web.site.Visit;
import gleitwerk.workspace.Workspace;
import java.net.URLDecoder;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the user asks for. It is all in the page's address, which holds nothing of a list but its id and its headings.
 *
 * @param fields those of the form that are filled, as typed
 */
record Assignment(Map<String, String> fields, LocalDate today) {
    static final String PAGE = "/customers";
    static final String LIST = "list";
    static final String CONTRACT = "contract";
    static final String PROPOSED = "with";
    static final String SHEET = "sheet";
    static final String DECIMAL = "decimal";
    static final String DATES = "dates";
    static final String COLUMN = "column.";
    static final String SETTING = "set.";
    static final String ASSUMPTION = "assume.";

    enum Task {
        PRICES,
        BILLS,
        COMPARISON
    }

    static Assignment inAddress(Visit visit) {
        return of(visit.context().queryParamMap(), visit);
    }

    static Assignment inForm(Visit visit) {
        return of(visit.context().formParamMap(), visit);
    }

    private static Assignment of(Map<String, List<String>> sent, Visit visit) {
        Map<String, String> fields = new TreeMap<>();
        sent.forEach((name, values) ->
                values.stream().filter(value -> !value.isBlank()).forEach(value -> fields.put(name, value)));
        fields.keySet().removeAll(List.of("lang", "name"));
        for (String name : List.of(CONTRACT, PROPOSED)) {
            Optional.ofNullable(fields.get(name))
                    .ifPresent(id -> Requests.knownId(id, visit.snapshot().gleitwerk()));
        }
        return new Assignment(fields, visit.snapshot().today());
    }

    /** Empty if it is not filled. */
    String field(String name) {
        return fields.getOrDefault(name, "");
    }

    private Map<String, String> prefixed(String prefix) {
        Map<String, String> found = new TreeMap<>();
        fields.forEach((name, value) -> {
            if (name.startsWith(prefix)) {
                found.put(name.substring(prefix.length()), value);
            }
        });
        return found;
    }

    /** The filled fields that say how the list is read. */
    List<String> aboutTheList() {
        Set<String> conventions = Set.of(SHEET, DECIMAL, DATES);
        return fields.keySet().stream()
                .filter(name -> name.startsWith(COLUMN) || conventions.contains(name))
                .toList();
    }

    /** For another list, or with an empty id for none. What was said about the last one lapses. */
    Assignment forList(String id) {
        Map<String, String> others = new TreeMap<>(fields);
        others.keySet().removeAll(aboutTheList());
        others.put(LIST, id);
        return new Assignment(others, today);
    }

    String addressAt(String path) {
        return fields.entrySet().stream()
                .filter(field -> !field.getValue().isEmpty())
                .map(field -> Addresses.encode(field.getKey()) + "=" + Addresses.encode(field.getValue()))
                .collect(Collectors.joining("&", path + "?", ""));
    }

    Task task() {
        return choice("task", Task.class).orElse(Task.PRICES);
    }

    boolean compares() {
        return task() == Task.COMPARISON;
    }

    boolean wantsWorkbook() {
        return !field("format").equals("csv");
    }

    private <T extends Enum<T>> Optional<T> choice(String name, Class<T> kind) {
        return EnumSet.allOf(kind).stream()
                .filter(one -> one.name().equalsIgnoreCase(field(name)))
                .findFirst();
    }

    /** The day priced. */
    String on() {
        return fields.getOrDefault("on", today.toString());
    }

    String from() {
        return fields.getOrDefault("from", today.withDayOfYear(1).toString());
    }

    String to() {
        return fields.getOrDefault(
                "to", today.withDayOfYear(today.lengthOfYear()).toString());
    }

    ColumnUses uses() {
        Map<String, String> byHeading = new TreeMap<>();
        prefixed(COLUMN).forEach((encoded, use) -> byHeading.put(URLDecoder.decode(encoded, UTF_8), use));
        return new ColumnUses(byHeading, compares());
    }

    BatchOptions options(Voice voice) {
        boolean onADay = task() == Task.PRICES;
        return new BatchOptions(
                Dates.require(onADay ? on() : from(), null),
                onADay ? null : Dates.require(to(), null),
                choice(DECIMAL, DecimalSign.class).orElse(null),
                choice(DATES, DateCells.Order.class).orElse(null),
                uses().options(fields.get(CONTRACT), fields.get(SHEET)),
                voice);
    }

    boolean hasBothContracts() {
        return fields.containsKey(CONTRACT) && fields.containsKey(PROPOSED);
    }

    void requireBothContracts() {
        if (!hasBothContracts()) {
            throw Refusal.of(say("customers.chooseBoth"));
        }
    }

    CompareQuery query() {
        Assumptions assumptions = Assumptions.last();
        for (Map.Entry<String, String> how : prefixed(ASSUMPTION).entrySet()) {
            assumptions = assumptions.with(how.getKey(), how.getValue());
        }
        CompareQuery query = CompareQuery.over(Dates.require(from(), null), Dates.require(to(), null))
                .assuming(assumptions);
        for (Map.Entry<String, String> given : prefixed(SETTING).entrySet()) {
            query = query.set(given.getKey(), given.getValue());
        }
        for (String name : uses().carried()) {
            query = query.carrying(name);
        }
        return query;
    }

    /** Those that are chosen: none or one, and in a comparison up to two, the old one first. */
    List<Contract> contracts(Workspace workspace) {
        return (compares() ? Stream.of(CONTRACT, PROPOSED) : Stream.of(CONTRACT))
                .filter(fields::containsKey)
                .map(name -> workspace.read(workspace.contractFile(field(name))))
                .toList();
    }

    ListPreview preview(ListFile list, LiveWorkspace.Snapshot snapshot, Voice voice) {
        List<Contract> chosen = contracts(snapshot.workspace());
        return chosen.size() == 2
                ? ListPreview.comparing(chosen.get(0), chosen.get(1), list, options(voice))
                : ListPreview.of(snapshot.workspace(), list, options(voice));
    }
}
