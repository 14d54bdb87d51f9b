package gleitwerk.web.customers;

import static gleitwerk.message.Message.say;

import gleitwerk.batch.ListFile;
import gleitwerk.batch.ListPreview;
import gleitwerk.contract.Clause;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Index;
import gleitwerk.contract.Value;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.message.Text;
import gleitwerk.web.site.Problem;
import gleitwerk.web.site.Visit;
import gleitwerk.workspace.Workspace;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The page on which a list is dropped and an assignment is put together.
 *
 * @param upload where a dropped file goes
 * @param gone whether the address names a list that the server no longer has
 * @param further for a comparison of two chosen contracts
 * @param remembered what was chosen for the columns, while they cannot be shown
 * @param lacking what is still to be given before it can start
 */
record Setup(
        String upload,
        @Nullable Dropped list,
        boolean gone,
        List<TaskCard> tasks,
        List<Selection> contracts,
        List<Input> days,
        @Nullable Further further,
        @Nullable ListColumns columns,
        List<Input> remembered,
        Selection format,
        List<Problem> faults,
        Text lacking,
        Text action,
        boolean ready) {
    record Dropped(String id, String name, String removal) {}

    record TaskCard(String value, Text title, Text about, boolean checked) {}

    record Input(String name, Text label, String value) {}

    /** What is seldom needed. */
    record Further(List<Input> starts, List<Input> assumptions, List<Input> values, boolean unfolded) {}

    /** {@code titles} are those of all contracts, by id. */
    static Setup of(Visit visit, Assignment assignment, @Nullable ListFile list, Map<String, Text> titles) {
        Workspace workspace = visit.snapshot().workspace();
        List<Diagnostic> faults = new ArrayList<>();
        ListColumns columns = null;
        Further further = null;
        boolean clear = false;
        boolean awaitsContracts = assignment.compares() && !assignment.hasBothContracts();
        try {
            further = assignment.compares() && !awaitsContracts ? further(assignment, workspace) : null;
            if (list != null && !awaitsContracts) {
                ListPreview preview = assignment.preview(list, visit.snapshot(), visit.voice());
                columns = ListColumns.of(preview, assignment, workspace);
                faults.addAll(preview.faults());
                preview.columns().forEach(column -> faults.removeAll(column.faults()));
                assignment.uses().requireDistinct();
                clear = preview.faults().isEmpty();
            }
        } catch (Refusal refusal) {
            faults.addAll(refusal.diagnostics());
        }
        boolean ready = list == null ? further != null : clear;
        String id = assignment.field(Assignment.LIST);
        return new Setup(
                assignment.addressAt(Assignment.PAGE + "/list"),
                list == null
                        ? null
                        : new Dropped(id, list.name(), assignment.addressAt(Assignment.PAGE + "/list/remove")),
                list == null && !id.isEmpty(),
                tasks(assignment.task()),
                contracts(assignment, titles),
                days(assignment),
                further,
                columns,
                list != null && columns == null ? remembered(assignment) : List.of(),
                Selection.of(
                        assignment,
                        "format",
                        say("customers.format"),
                        say("customers.workbook"),
                        Map.of("csv", say("customers.csv"))),
                faults.stream()
                        .map(fault -> ListProblems.beforeARun(fault, list))
                        .toList(),
                ready ? Text.NONE : lacking(awaitsContracts, list != null || assignment.compares()),
                action(assignment.task(), list != null),
                ready);
    }

    private static List<Input> remembered(Assignment assignment) {
        return assignment.aboutTheList().stream()
                .map(name -> input(assignment, name, Text.NONE))
                .toList();
    }

    private static Text lacking(boolean contracts, boolean hasCustomers) {
        if (contracts) {
            return say("customers.chooseBoth");
        }
        return hasCustomers ? say("customers.settleFirst") : say("customers.dropFirst");
    }

    private static Text action(Assignment.Task task, boolean hasList) {
        return switch (task) {
            case PRICES -> say("customers.price");
            case BILLS -> say("customers.bill");
            case COMPARISON -> hasList ? say("customers.compare") : say("customers.compareCases");
        };
    }

    private static List<TaskCard> tasks(Assignment.Task task) {
        return List.of(
                new TaskCard(
                        "prices",
                        say("customers.prices"),
                        say("customers.aboutPrices"),
                        task == Assignment.Task.PRICES),
                new TaskCard(
                        "bills", say("customers.bills"), say("customers.aboutBills"), task == Assignment.Task.BILLS),
                new TaskCard(
                        "comparison",
                        say("customers.comparison"),
                        say("customers.aboutComparison"),
                        task == Assignment.Task.COMPARISON));
    }

    private static List<Selection> contracts(Assignment assignment, Map<String, Text> titles) {
        return assignment.compares()
                ? List.of(
                        Selection.of(
                                assignment,
                                Assignment.CONTRACT,
                                say("customers.oldContract"),
                                say("customers.choose"),
                                titles),
                        Selection.of(
                                assignment,
                                Assignment.PROPOSED,
                                say("customers.newContract"),
                                say("customers.choose"),
                                titles))
                : List.of(Selection.of(
                        assignment, Assignment.CONTRACT, say("customers.contract"), say("customers.byColumn"), titles));
    }

    private static List<Input> days(Assignment assignment) {
        return assignment.task() == Assignment.Task.PRICES
                ? List.of(new Input("on", say("customers.day"), assignment.on()))
                : List.of(
                        new Input("from", say("customers.firstDay"), assignment.from()),
                        new Input("to", say("customers.lastDay"), assignment.to()));
    }

    private static Further further(Assignment assignment, Workspace workspace) {
        Map<String, Input> assumptions = new TreeMap<>();
        Map<String, Input> values = new TreeMap<>();
        Stream<Clause> clauses =
                assignment.contracts(workspace).stream().flatMap(contract -> contract.clauses().values().stream());
        for (Definition named :
                clauses.flatMap(clause -> clause.definitions().stream()).toList()) {
            String name = named.name();
            if (named instanceof Index) {
                assumptions.put(name, input(assignment, Assignment.ASSUMPTION + name, Text.of(name)));
            } else if (named instanceof Value
                    && !List.of(Contract.CAPACITY, Contract.CONSUMPTION).contains(name)) {
                values.put(name, input(assignment, Assignment.SETTING + name, Text.of(name)));
            }
        }
        List<Input> starts = List.of(
                input(assignment, Assignment.SETTING + "old.start", say("customers.oldContract")),
                input(assignment, Assignment.SETTING + "new.start", say("customers.newContract")));
        boolean filled = Stream.of(starts, assumptions.values(), values.values())
                .flatMap(Collection::stream)
                .anyMatch(input -> !input.value.isEmpty());
        return new Further(starts, List.copyOf(assumptions.values()), List.copyOf(values.values()), filled);
    }

    private static Input input(Assignment assignment, String name, Text label) {
        return new Input(name, label, assignment.field(name));
    }
}
