package gleitwerk.rules;

import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.Collectors;

/** The rules that this process has compiled last, so that an edit compiles only its own file. It is safe for many threads. */
final class RecentRules {
    private static final int KEPT = 8;

    private record Entry(Set<String> drl, CompiledRules compiled) {}

    private final Deque<Entry> newestFirst = new ConcurrentLinkedDeque<>();

    void keep(List<RuleFile> files, CompiledRules compiled) {
        if (standAlone(files)) {
            newestFirst.addFirst(new Entry(files.stream().map(RuleFile::drl).collect(Collectors.toSet()), compiled));
        }
        if (newestFirst.size() > KEPT) {
            newestFirst.pollLast();
        }
    }

    CompiledRules compile(List<RuleFile> files) {
        if (!standAlone(files)) {
            return RuleCompiler.compile(files);
        }
        List<CompiledRules> parts = new ArrayList<>();
        List<RuleFile> changed = new ArrayList<>();
        files.forEach(file -> partFor(file).ifPresentOrElse(parts::add, () -> changed.add(file)));
        if (!changed.isEmpty()) {
            parts.add(RuleCompiler.compile(changed));
        }
        return CompiledRules.joined(parts);
    }

    private Optional<CompiledRules> partFor(RuleFile file) {
        return newestFirst.stream()
                .filter(known -> known.drl.contains(file.drl()))
                .findFirst()
                .map(known -> known.compiled.only(file.packageName()));
    }

    /** Each file of sentences has a package of its own, and uses no other. */
    private static boolean standAlone(List<RuleFile> files) {
        return files.stream().noneMatch(RuleFile::isPlainDrl);
    }
}
