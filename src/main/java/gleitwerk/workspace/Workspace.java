package gleitwerk.workspace;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Ancestry;
import gleitwerk.contract.Contract;
import gleitwerk.contract.ContractReader;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.diagnostic.Suggestions;
import gleitwerk.engine.Engine;
import gleitwerk.engine.Tariff;
import gleitwerk.file.Bundle;
import gleitwerk.file.Folders;
import gleitwerk.file.InputFile;
import gleitwerk.memo.Lazy;
import gleitwerk.rules.RuleBook;
import gleitwerk.rules.RuleCache;
import gleitwerk.series.SeriesStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A workspace as it is when first read: each file is read once, when needed. It is safe for many threads. */
public final class Workspace {
    public static final String CONTRACTS = "contracts";
    public static final String INDICES = "indices";
    public static final String RULES = "rules";
    public static final String TEMPLATES = "templates";

    private final Path root;
    private final RuleCache cache;
    private final Lazy<Map<String, List<InputFile>>> contractsById;
    private final Lazy<SeriesStore> store;
    private final Lazy<RuleBook> rules;
    private final Lazy<Engine> engine;
    private final Map<String, Tariff> tariffs = new ConcurrentHashMap<>();

    public Workspace(Path root, RuleCache cache) {
        if (!Files.isDirectory(root)) {
            throw Refusal.of(say("workspace.notAFolder", root));
        }
        this.root = root.toAbsolutePath().normalize();
        this.cache = cache;
        this.contractsById = Lazy.of(() -> contractFiles().stream()
                .collect(Collectors.groupingBy(
                        file -> ContractReader.idOf(file.name()), LinkedHashMap::new, Collectors.toList())));
        this.store = Lazy.of(() -> SeriesStore.read(withBuiltIns(INDICES)));
        this.rules = Lazy.of(() -> compile(withBuiltIns(RULES)));
        this.engine = Lazy.of(this::assemble);
    }

    public Path root() {
        return root;
    }

    /** Keeps a command that would find nothing to do in the wrong folder from reporting success. */
    public void requireContractsFolder() {
        if (!Files.isDirectory(root.resolve(CONTRACTS))) {
            throw Refusal.of(say("workspace.noContractsFolder", root));
        }
    }

    public SeriesStore store() {
        return store.get();
    }

    public RuleBook rules() {
        return rules.get();
    }

    RuleBook compile(Collection<InputFile> ruleFiles) {
        return RuleBook.read(ruleFiles, cache).compiled();
    }

    public Engine engine() {
        return engine.get();
    }

    private Engine assemble() {
        Faults faults = new Faults();
        Optional<SeriesStore> series = faults.get(store);
        Optional<RuleBook> book = faults.get(rules);
        faults.refuseIfAny();
        return new Engine(series.orElseThrow(), book.orElseThrow());
    }

    /** The built-in files, then the workspace's own; one of the same name replaces the built-in one. */
    public Collection<InputFile> withBuiltIns(String folder) {
        return withBuiltIns(folder, Folders.list(root, folder));
    }

    static Collection<InputFile> withBuiltIns(String folder, Map<String, InputFile> own) {
        Map<String, InputFile> files = new LinkedHashMap<>(Bundle.list(folder));
        files.keySet().removeIf(name -> !Bundle.isBuiltIn(name));
        files.putAll(own);
        return files.values();
    }

    /** Those directly in {@code contracts/} come first. */
    public List<InputFile> contractFiles() {
        return Folders.list(root, CONTRACTS).values().stream()
                .filter(file -> Folders.hasExtension(file.name(), ".json"))
                .sorted(Comparator.comparing(
                        file -> file.name().substring(0, file.name().lastIndexOf('/'))))
                .toList();
    }

    public List<String> contractIds() {
        return List.copyOf(contractsById.get().keySet());
    }

    /** The file of the contract with that id. */
    public InputFile contractFile(String id) {
        List<InputFile> files = contractsById.get().getOrDefault(id, List.of());
        if (files.isEmpty()) {
            throw Diagnostic.of(say("workspace.unknownContract", Diagnostic.quote(id)))
                    .withHint(
                            contractIds().isEmpty()
                                    ? say("workspace.noContracts", root.resolve(CONTRACTS))
                                    : Suggestions.hint(id, contractIds()))
                    .refusal();
        }
        if (files.size() > 1) {
            throw Diagnostic.at(
                            Location.of(files.get(0).name()),
                            say(
                                    "workspace.sameId",
                                    Diagnostic.quote(id),
                                    files.get(1).name()))
                    .refusal();
        }
        return files.get(0);
    }

    /** The file that a user names by id or by path. A path counts from the current folder, else from the workspace. */
    public InputFile locate(String idOrPath) {
        if (!isPath(idOrPath)) {
            return contractFile(idOrPath);
        }
        Path file = Stream.of(
                        Path.of(idOrPath),
                        root.resolve(idOrPath),
                        root.resolve(CONTRACTS).resolve(idOrPath),
                        root.resolve(CONTRACTS).resolve(idOrPath + ".json"))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElse(Path.of(idOrPath))
                .toAbsolutePath()
                .normalize();
        return InputFile.of(
                file.startsWith(root) ? root.relativize(file).toString().replace('\\', '/') : idOrPath, file);
    }

    public static boolean isPath(String contract) {
        return Folders.hasExtension(contract, ".json") || contract.contains("/") || contract.contains("\\");
    }

    /** The contract in that file, with what it inherits from those of this workspace. */
    public Contract read(InputFile file) {
        return ContractReader.read(file, this::contractFile);
    }

    /** The contract with that id, as it would be if a draft of one that it is based on were saved. */
    public Contract readWith(InputFile draft, String id) {
        String edited = ContractReader.idOf(draft.name());
        return ContractReader.read(contractFile(id), parent -> parent.equals(edited) ? draft : contractFile(parent));
    }

    /** The ids of the contracts that are based on that one, directly or not, whether or not they load. */
    public List<String> variantsOf(String id) {
        Map<String, List<String>> byParent = contractIds().stream().collect(Collectors.groupingBy(this::parentOf));
        List<String> family = new ArrayList<>(List.of(id));
        for (int i = 0; i < family.size(); i++) {
            byParent.getOrDefault(family.get(i), List.of()).stream()
                    .filter(variant -> !variant.equals(id))
                    .forEach(family::add);
        }
        return List.copyOf(family.subList(1, family.size()));
    }

    private String parentOf(String id) {
        return new Faults().get(() -> Ancestry.parentOf(contractFile(id))).orElse("");
    }

    /** The contract, named by id or path, ready to price; refused with its faults and those of the series and rules. */
    public Tariff tariff(String idOrPath) {
        return tariffs.computeIfAbsent(idOrPath, key -> {
            Contract contract = read(locate(key));
            return engine().tariff(contract);
        });
    }
}
