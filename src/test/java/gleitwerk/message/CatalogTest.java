package gleitwerk.message;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the catalog against itself, and against each call in the source and each label in the workbench's templates. */
class CatalogTest {
    private static final Path RESOURCES = Path.of("src/main/resources/gleitwerk");
    private static final Pattern LABEL = Pattern.compile("\\{\\{say\\.(\\w+\\.\\w+)}}");
    private static final Pattern TERMINAL = Pattern.compile("(?<![\\w-])(--[a-z]+|-C )|gleitwerk [a-z]");

    /** Each as {@code area.name.en}. */
    private static final Map<String, String> ENTRIES = new TreeMap<>();

    /** For each key, the numbers of arguments that it is used with. */
    private static final Map<String, Set<Integer>> USES = new TreeMap<>();

    private static final List<String> KEYS_NOT_WRITTEN_OUT = new ArrayList<>();

    @BeforeAll
    static void read() throws IOException {
        for (Path file : files(RESOURCES.resolve("messages"), ".properties")) {
            String area = file.getFileName().toString().replace(".properties", ".");
            new Properties() {
                @Override
                public synchronized Object put(Object key, Object text) {
                    assertThat(ENTRIES.put(area + key, (String) text))
                            .as("a second " + area + key)
                            .isNull();
                    return null;
                }
            }.load(new StringReader(Files.readString(file)));
        }
        for (Path template : files(RESOURCES.resolve("web"), ".html")) {
            LABEL.matcher(Files.readString(template)).results().forEach(label -> use(label.group(1), 0));
        }
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager manager = compiler.getStandardFileManager(null, null, UTF_8)) {
            var sources = manager.getJavaFileObjectsFromPaths(files(Path.of("src/main/java"), ".java"));
            ((JavacTask) compiler.getTask(null, manager, null, null, null, sources))
                    .parse()
                    .forEach(CatalogTest::findCalls);
        }
    }

    private static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }

    private static void use(String key, int arguments) {
        USES.computeIfAbsent(key, any -> new TreeSet<>()).add(arguments);
    }

    private static void findCalls(CompilationUnitTree source) {
        new TreeScanner<Void, Void>() {
            @Override
            public Void visitMethodInvocation(MethodInvocationTree call, Void none) {
                String method = call.getMethodSelect().toString();
                List<? extends ExpressionTree> arguments = call.getArguments();
                if (!arguments.isEmpty()
                        && arguments.get(0) instanceof LiteralTree key
                        && method.matches("(.*\\.)?say")
                        && key.toString().contains(".")) {
                    use(key.getValue().toString(), arguments.size() - 1);
                } else if (method.matches("say|(.*[vV]oice(\\(\\))?|Message)\\.say")
                        && !source.getSourceFile().getName().matches(".*\\b(Voice|Wording)\\.java")) {
                    KEYS_NOT_WRITTEN_OUT.add(source.getSourceFile().getName() + ": " + call);
                }
                return super.visitMethodInvocation(call, none);
            }
        }.scan(source, null);
    }

    private static Set<Integer> gaps(String entry) {
        return Message.GAP
                .matcher(ENTRIES.getOrDefault(entry, ""))
                .results()
                .map(gap -> Integer.valueOf(gap.group(1)))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    @Test
    void bothLanguagesHaveEveryEntryWithTheSameGaps() {
        assertThat(ENTRIES).allSatisfy((entry, text) -> {
            assertThat(entry).matches("\\w+\\.\\w+(\\.hint)?(\\.workbench)?\\.(de|en)");
            String other = entry.substring(0, entry.length() - 2) + (entry.endsWith("de") ? "en" : "de");
            assertThat(ENTRIES.containsKey(other)).as(other).isTrue();
            assertThat(gaps(other)).as(other).isEqualTo(gaps(entry));
        });
    }

    @Test
    void everyCallFindsItsEntryAndFillsExactlyItsGaps() {
        assertThat(KEYS_NOT_WRITTEN_OUT).isEmpty();
        assertThat(USES.entrySet().stream().filter(use -> !fits(use.getKey(), use.getValue())))
                .isEmpty();
    }

    private static boolean fits(String key, Set<Integer> counts) {
        Set<Integer> gaps = new TreeSet<>();
        Stream.of("", ".hint", ".workbench", ".hint.workbench").forEach(part -> gaps.addAll(gaps(key + part + ".en")));
        return ENTRIES.containsKey(key + ".en")
                && counts.equals(Set.of(gaps.size()))
                && gaps.stream().allMatch(gap -> gap < gaps.size());
    }

    @Test
    void everyEntryIsUsed() {
        assertThat(ENTRIES.keySet().stream()
                        .map(entry -> entry.replaceFirst("^(\\w+\\.\\w+).*", "$1"))
                        .distinct()
                        .filter(key -> !USES.containsKey(key) && !key.startsWith("help.")))
                .isEmpty();
    }

    /** The areas {@code cli}, {@code help} and {@code fetch} are read on the command line alone. */
    @Test
    void nothingInTheWorkbenchSendsItsReaderToATerminal() {
        assertThat(ENTRIES.keySet().stream()
                        .filter(entry -> !entry.matches("(cli|help|fetch)\\..*"))
                        .filter(entry -> !ENTRIES.containsKey(entry.replaceFirst("\\.(de|en)$", ".workbench.$1")))
                        .filter(entry -> TERMINAL.matcher(ENTRIES.get(entry)).find()))
                .isEmpty();
    }
}
