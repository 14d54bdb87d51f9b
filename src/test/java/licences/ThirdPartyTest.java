package licences;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ThirdPartyTest {
    private static final Path STOCK = Path.of("src/release/licences");
    private static final String MIT = "Permission is hereby granted, free of\ncharge, to any person";

    @TempDir
    Path repository;

    @Test
    void filesOfTheSameNameAllSurviveAndEqualOnesArePrintedOnce() throws IOException {
        String text = text(
                jar("a", offering("MIT"), Map.of("META-INF/LICENSE", "(c) Jörg\n" + MIT, "META-INF/NOTICE", "Thanks")),
                jar("b", offering("MIT"), Map.of("META-INF/LICENSE", "(c) Berta\n" + MIT, "NOTICE.md", " Thanks\n")));

        assertThat(text)
                .contains("(c) Jörg", "(c) Berta", "org.example:a:1 (META-INF/NOTICE)\norg.example:b:1 (NOTICE.md)")
                .containsOnlyOnce("Thanks");
    }

    @Test
    void aWebJarGivesItsLicenceButNotItsScripts() throws IOException {
        Map<String, String> files = Map.of(
                "META-INF/resources/webjars/editor/1/LICENSE",
                MIT,
                "META-INF/resources/webjars/editor/1/mode-license.js",
                "function highlight()");

        assertThat(text(jar("editor", offering("MIT"), files)))
                .containsPattern("MIT +org.example:editor:1")
                .contains("Permission is hereby granted")
                .doesNotContain("highlight");
    }

    @Test
    void aLicenceIsInheritedFromTheParentPom() throws IOException {
        jar("parent", offering("The Apache Software License, Version 2.0"), Map.of());
        String parent =
                "<parent><groupId>org.example</groupId><artifactId>parent</artifactId><version>1</version></parent>";

        assertThat(text(jar("child", parent, Map.of())))
                .containsPattern("Apache-2.0 +org.example:child:1")
                .contains("Grant of Patent License");
    }

    @Test
    void ofSeveralLicencesTheMildestIsTaken() throws IOException {
        assertThat(text(jar("a", offering("GNU Lesser General Public License", "Apache-2.0"), Map.of())))
                .containsPattern("Apache-2.0 +org.example:a:1");
    }

    @Test
    void allLibrariesWithoutAKnownLicenceOrItsTextAreRefusedAtOnce() throws IOException {
        Path silent = jar("silent", "", Map.of());
        Path strict = jar("strict", offering("GPL-3.0"), Map.of("COPYING", "GNU GENERAL PUBLIC LICENSE"));
        Path pointer = jar("pointer", offering("MIT"), Map.of("LICENSE", "See the MIT licence on our site."));

        assertThatThrownBy(() -> text(silent, strict, pointer))
                .hasMessageContaining("org.example:silent:1 has no known licence: []")
                .hasMessageContaining("org.example:strict:1 has no known licence: [GPL-3.0]")
                .hasMessageContaining("org.example:pointer:1 comes without the text of its licence, MIT")
                .hasMessageContaining("org.example--pointer.txt");
    }

    @Test
    void aPomThatItsJarContradictsIsNotBelieved() throws IOException {
        Path editor = jar("editor", offering("Apache-2.0"), Map.of("webjars/editor/LICENSE", MIT));

        assertThatThrownBy(() -> text(editor))
                .hasMessageContaining("names Apache-2.0 in its pom, but holds the text of MIT");
    }

    @ParameterizedTest
    @ValueSource(strings = {"org.example--silent.txt", "org.example.txt"})
    void aSupplementGivesWhatTheLibraryLacks(String name) throws IOException {
        Path stock = repository.resolve("stock");
        Files.writeString(Files.createDirectories(stock.resolve("libraries")).resolve(name), "Licence: MIT\n" + MIT);

        Library library = Library.read(jar("silent", "", Map.of()), stock);

        assertThat(library.licence()).isEqualTo(Licence.MIT);
        assertThat(library.texts().values()).singleElement().asString().endsWith(MIT);
    }

    @ParameterizedTest
    @CsvSource({
        "0BSD, ZERO_BSD",
        "BSD 2-Clause, BSD",
        "The (New) BSD License, BSD",
        "Eclipse Public License - v 2.0, EPL",
        "BSD-4-Clause,",
        "Apache Software License 1.1,",
        "EPL 1.0,",
        "GNU Affero General Public License,",
        "Limited use,"
    })
    void licencesAreKnownByTheNamesInPoms(String name, Licence expected) {
        assertThat(Licence.among(List.of(name)).orElse(null)).isEqualTo(expected);
    }

    @Test
    void everyBundledSeriesIsCredited() throws IOException {
        assertThat(text())
                .containsPattern("EGIX-DE.csv\n +EUR/MWh. Source: Powernext")
                .contains("statutory/VAT-DE-HEAT.csv", "https://www.govdata.de/dl-de/by-2-0")
                .doesNotContain("No source is named");
    }

    private static String text(Path... jars) throws IOException {
        return ThirdParty.text(List.of(jars), STOCK, Path.of("indices"));
    }

    private static String offering(String... licences) {
        return Stream.of(licences)
                .map(name -> "<license><name>" + name + "</name></license>")
                .collect(Collectors.joining("", "<licenses>", "</licenses>"));
    }

    private Path jar(String artifact, String pom, Map<String, String> files) throws IOException {
        Path folder = Files.createDirectories(repository.resolve("org/example/" + artifact + "/1"));
        Files.writeString(
                folder.resolve(artifact + "-1.pom"), "<project><groupId>org.example</groupId>" + pom + "</project>");
        Path jar = folder.resolve(artifact + "-1.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(ISO_8859_1));
            }
        }
        return jar;
    }
}
