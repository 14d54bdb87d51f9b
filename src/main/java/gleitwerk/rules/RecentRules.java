package gleitwerk.rules;

import gleitwerk.memo.Memo;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Supplier;
import org.kie.api.KieBase;

/**
 * The rules that this process has used last. A workspace that is opened again needs no loading, and after an edit only the
 * changed file is compiled. It is safe for many threads.
 */
final class RecentRules {
    private static final int KEPT = 8;

    /** Rules that are compiled, and loaded as far as they have been asked for. */
    static final class Entry {
        private final List<RuleFile> files;
        private final CompiledRules compiled;
        private final Memo<List<String>, KieBase> loaded = Memo.unbounded();

        private Entry(List<RuleFile> files, CompiledRules compiled) {
            this.files = files;
            this.compiled = compiled;
        }

        KieBase without(List<String> packages) {
            return loaded.get(packages, () -> compiled.without(packages).load());
        }
    }

    private final Deque<Entry> newestFirst = new ConcurrentLinkedDeque<>();

    Entry get(List<RuleFile> files, Supplier<CompiledRules> otherwise) {
        Entry entry = newestFirst.stream()
                .filter(known -> codeOf(known.files).equals(codeOf(files)))
                .findFirst()
                .orElseGet(() -> new Entry(files, otherwise.get()));
        newestFirst.remove(entry);
        newestFirst.addFirst(entry);
        if (newestFirst.size() > KEPT) {
            newestFirst.pollLast();
        }
        return entry;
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
                .filter(known -> standAlone(known.files) && codeOf(known.files).contains(file.drl()))
                .findFirst()
                .map(known -> known.compiled.only(file.packageName()));
    }

    /** Each file of sentences has a package of its own, and uses no other. */
    private static boolean standAlone(List<RuleFile> files) {
        return files.stream().noneMatch(RuleFile::isPlainDrl);
    }

    private static List<String> codeOf(List<RuleFile> files) {
        return files.stream().map(RuleFile::drl).toList();
    }
}
