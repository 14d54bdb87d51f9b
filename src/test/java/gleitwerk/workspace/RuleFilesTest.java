package gleitwerk.workspace;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gleitwerk.diagnostic.Refusal;
import gleitwerk.file.Bundle;
import gleitwerk.rules.ReviewedPrice;
import gleitwerk.rules.RuleBook;
import gleitwerk.rules.RuleCache;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RuleFilesTest {
    private static final String MARKER = "gleitwerk.test.marker";
    private static final String CODE = "System.setProperty(\"" + MARKER + "\", \"set\");";
    private static final String NAME = "rules/contracts/town.dslr";
    private static final String RULE = """
            Regel "Mai"
            wenn
                der Referenzzeitraum ist "mai"
            dann
                nimm den letzten Monat mit der Nummer 5
            Ende
            """;

    @TempDir
    Path root;

    private RuleFiles files;

    @BeforeEach
    void open() throws IOException {
        Files.createDirectories(root.resolve("rules/contracts"));
        files = new RuleFiles(workspace());
    }

    @AfterEach
    void nothingRan() {
        assertThat(System.clearProperty(MARKER)).isNull();
    }

    private Workspace workspace() {
        return new Workspace(root, RuleCache.ofUser());
    }

    private void assertRefused(String name, String text, String words) {
        assertThatThrownBy(() -> files.engineWith(name, text), text)
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(words);
        assertThatThrownBy(() -> files.save(name, text, ""), text)
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(words);
    }

    @Test
    void aPreviewWritesNothingAndASaveNeverOverwritesAnotherChange() throws IOException {
        files.engineWith(NAME, RULE);
        assertThat(files.read(NAME)).isEmpty();
        String version = files.save(NAME, RULE, "");
        assertThat(files.read(NAME)).contains(new RuleFiles.Stored(RULE, version));
        assertThatThrownBy(() -> files.save(NAME, RULE, "")).isInstanceOf(Conflict.class);
        Files.writeString(root.resolve(NAME), RULE + "// by a colleague\n");
        assertThatThrownBy(() -> files.save(NAME, RULE, version)).isInstanceOf(Conflict.class);
    }

    @Test
    void onlySentenceFilesInsideRulesAreWritten() throws IOException {
        Files.writeString(root.resolve("rules/own.drl"), "");
        List.of(
                        "rules/own.drl",
                        "rules/a.dsl",
                        "rules/a.csv",
                        "a.dslr",
                        "contracts/a.dslr",
                        "rules/../a.dslr",
                        "rules/.a.dslr",
                        "rules//a.dslr",
                        "rules/a\\b.dslr",
                        "rules/a.dslr/",
                        "rules/a.drl:b.dslr",
                        root + "/rules/a.dslr")
                .forEach(name -> assertRefused(name, RULE, "cannot be the name"));
        Files.createSymbolicLink(root.resolve("rules/linked"), Files.createDirectory(root.resolve("elsewhere")));
        assertRefused("rules/linked/a.dslr", RULE, "through a link");
    }

    @Test
    void aNewFileReplacesNoBuiltInOne() {
        List.of("rules/windows.dslr", "rules/Warnings.dslr", "rules/successors.dslr", "rules/successors.old.dslr")
                .forEach(name -> assertRefused(name, RULE, "would replace built-in rules"));
    }

    @Test
    void linesThatCouldCarryCodeAreRefused() {
        List.of(
                        "> " + CODE,
                        CODE,
                        "warn \"a\"); " + CODE + " decide.warn(\"b\"",
                        "warn \"a\\\"",
                        "warn \"a\\u0022); " + CODE.replace("\"", "\\u0022") + " //\"",
                        "warn \"a“); " + CODE.replace('"', '„') + " decide.warn(”b\"",
                        "warn \"a\r" + CODE + "\"",
                        "warn \"a\u0085b\"",
                        "/* */ " + CODE + " /* */",
                        "take the latest month number 5); " + CODE,
                        "take the latest month number Math.abs(5)",
                        "end rule x when then " + CODE)
                .forEach(line -> assertRefused(NAME, "rule \"a\"\nwhen\nthen\n" + line + "\nend\n", NAME + ":4"));
        List.of("dialect \"mvel\"", "salience (" + CODE + ")", "enabled (true)", "Priorität 1 " + CODE, "@a(b)")
                .forEach(line -> assertRefused(NAME, RULE.replace("wenn", line + "\nwenn"), NAME + ":2"));
        List.of(
                        "import java.io.File;",
                        "function void f() { " + CODE + " }",
                        "expander own.dsl",
                        "rule \"a\" extends \"b\"")
                .forEach(line -> assertRefused(NAME, line + "\n" + RULE, NAME + ":1"));
    }

    @Test
    void whatIsTypedIntoAGapANameOrACommentStaysText() {
        String call = CODE.replace('"', '\'');
        List<String> texts = List.of(
                "*/ " + call + " /*",
                "'); " + call + " ('",
                "${" + call + "} @{" + call + "} $1 $code",
                "{warning} {unit} } {",
                "a end rule b when then " + call + " end",
                "> " + call,
                "// " + call + " #",
                "x := y || true",
                "modify(decide) { a } insert(b); kcontext drools.halt()",
                "§ 24 ü € \uD83D\uDD25 %s \u001a");
        String text = texts.stream().map(typed -> """
                        // %1$s \\u000a %2$s \u2028 %2$s \u0085 %2$s
                        /* \\u002a/ %2$s */
                        rule "%1$s \\u0022 x"
                        when
                            a price is in "%1$s"
                            the price has no index with the role "%1$s"
                            the contract is "%1$s"
                        then
                            warn "%1$s"
                        end
                        """.formatted(typed, CODE)).collect(Collectors.joining());
        files.save(NAME, text, "");
        RuleBook book = workspace().rules();
        for (String typed : texts) {
            ReviewedPrice price = new ReviewedPrice("AP", typed, false, false, Set.of(), Map.of());
            assertThat(book.review(List.of(typed), price, LocalDate.of(2024, 1, 1)))
                    .extracting(RuleBook.Warning::text)
                    .containsExactly(typed);
        }
    }

    @Test
    void aWorkspacesOwnSentencesAreNotBuiltInEvenWithTheSameWords() throws IOException {
        Files.writeString(root.resolve("rules/a.dsl"), "[then]do {it}={it};\n");
        assertRefused(NAME, RULE.replace("nimm den letzten Monat mit der Nummer 5", "do nothing"), "unknown decision");
        files.check(NAME, RULE);
        Files.writeString(
                root.resolve("rules/vocabulary.dsl"), "[then]take the latest month number {month}=" + CODE + "\n");
        assertRefused(NAME, RULE, NAME + ":5: a .dsl file of the workspace gives this sentence code of its own");
    }

    @Test
    void aCopyOfTheVocabularyChangesNothing() throws IOException {
        String copy = Bundle.file("rules/vocabulary.dsl").orElseThrow().text().replaceAll("(?m)^ +\\[de].*\n", "");
        Files.writeString(root.resolve("rules/vocabulary.dsl"), copy);
        Bundle.list("rules").values().stream()
                .filter(file -> file.name().endsWith(".dslr"))
                .forEach(file -> files.check(NAME, file.text()));
        assertRefused(NAME, RULE.replace("5", "13"), "from 1 to 12");
    }

    @Test
    void aTextThatWouldBeReadBackAsAnotherIsRefused() throws IOException {
        // Without a mark, zeros in these places make a file UTF-16.
        assertRefused(NAME, "#\0\n\0" + RULE, "would not read the same");
        Files.writeString(root.resolve(NAME), "// Löhne\n" + RULE, Charset.forName("windows-1252"));
        // In that encoding, these are the bytes of a curly quote in UTF-8.
        assertRefused(NAME, RULE.replace("mai", "â€œ"), "would not read the same");
    }

    @Test
    void aFileKeepsItsEncodingAndCanBeMendedBesideABrokenOne() throws IOException {
        Files.writeString(root.resolve("rules/other.dslr"), "nonsense");
        Files.writeString(root.resolve(NAME), "\uFEFFUnsinn\r\n", UTF_16LE);
        files.save(NAME, RULE, files.read(NAME).orElseThrow().version());
        assertThat(Files.readString(root.resolve(NAME), UTF_16LE)).isEqualTo("\uFEFF" + RULE.replace("\n", "\r\n"));
    }
}
