package gleitwerk.web.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import gleitwerk.Gleitwerk;
import gleitwerk.audit.CheckReport;
import gleitwerk.audit.Standing;
import gleitwerk.contract.Contract;
import gleitwerk.diagnostic.Faults;
import gleitwerk.engine.Engine;
import gleitwerk.engine.Tariff;
import gleitwerk.file.Bundle;
import gleitwerk.file.Digests;
import gleitwerk.file.Folders;
import gleitwerk.memo.Lazy;
import gleitwerk.memo.Memo;
import gleitwerk.rules.Rule;
import gleitwerk.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The workspace as it is now. Each request looks at the files, so no answer ever comes from an earlier state of them. */
public final class LiveWorkspace {

    /** The workspace in one state of its files, with what has been worked out from that state. */
    public static final class Snapshot {
        private final Gleitwerk gleitwerk;
        private final String state;
        private final LocalDate today;
        private final Memo<String, Standing> standings = new Memo<>(5000);
        private final Memo<String, CheckReport> reports = new Memo<>(5000);
        private final Lazy<Map<Rule, List<String>>> affected = Lazy.of(this::findAffected);
        private final Lazy<List<Contract>> contracts = Lazy.of(this::readContracts);
        private final Memo<Boolean, Engine> engine = new Memo<>(1);

        private Snapshot(Gleitwerk gleitwerk, String state, LocalDate today) {
            this.gleitwerk = gleitwerk;
            this.state = state;
            this.today = today;
        }

        public Gleitwerk gleitwerk() {
            return gleitwerk;
        }

        public Workspace workspace() {
            return gleitwerk.workspace();
        }

        /** Changes whenever a file does. */
        public String state() {
            return state;
        }

        public LocalDate today() {
            return today;
        }

        /** Remembers a refusal too, since compiling a broken rule file again takes seconds. */
        public Engine engine() {
            return engine.get(true, workspace()::engine);
        }

        public Tariff tariff(String id) {
            engine();
            return workspace().tariff(id);
        }

        public Standing standing(String id) {
            return standings.get(id, () -> Standing.of(tariff(id), today));
        }

        public CheckReport report(String id) {
            return reports.get(id, () -> gleitwerk.check(id));
        }

        /** Those that load. It takes neither series nor rules. */
        public List<Contract> contracts() {
            return contracts.get();
        }

        private List<Contract> readContracts() {
            return gleitwerk.contracts().stream()
                    .flatMap(id ->
                            new Faults().get(() -> workspace().read(workspace().contractFile(id))).stream())
                    .toList();
        }

        /** For each rule, the contracts for which it decides something, up to a year from today. */
        public Map<Rule, List<String>> affected() {
            return affected.get();
        }

        private Map<Rule, List<String>> findAffected() {
            Map<Rule, List<String>> ids = new HashMap<>();
            for (String id : gleitwerk.contracts()) {
                new Faults()
                        .get(() -> tariff(id))
                        .ifPresent(tariff -> tariff.tracer().readsUpTo(today.plusYears(1)).stream()
                                .flatMap(read -> Stream.ofNullable(read.plan()))
                                .flatMap(plan -> plan.rules().stream())
                                .distinct()
                                .forEach(rule -> ids.computeIfAbsent(rule, key -> new ArrayList<>())
                                        .add(id)));
            }
            return ids;
        }
    }

    private final Path root;
    private final Supplier<LocalDate> today;
    private Snapshot snapshot;

    public LiveWorkspace(Path root, Supplier<LocalDate> today) {
        this.root = root.toAbsolutePath();
        this.today = today;
        this.snapshot = new Snapshot(Gleitwerk.open(root), "", today.get());
    }

    public synchronized Snapshot now() {
        LocalDate day = today.get();
        String state = Digests.sha256((day + describeFiles()).getBytes(UTF_8));
        if (!state.equals(snapshot.state)) {
            snapshot = new Snapshot(Gleitwerk.open(root), state, day);
        }
        return snapshot;
    }

    private String describeFiles() {
        StringBuilder description = new StringBuilder();
        for (Path top : Stream.concat(Stream.of(root), Bundle.checkout().stream())
                .distinct()
                .toList()) {
            for (String folder : List.of(Workspace.CONTRACTS, Workspace.INDICES, Workspace.RULES)) {
                Folders.list(top, folder)
                        .keySet()
                        .forEach(name -> description.append(name).append(describe(top.resolve(name))));
            }
        }
        return description.toString();
    }

    private static String describe(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.size() + " " + attributes.lastModifiedTime() + " " + attributes.fileKey();
        } catch (IOException e) {
            return "gone";
        }
    }
}
