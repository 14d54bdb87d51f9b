package gleitwerk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.file.Bundle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class LicencesIT {
    private static final String RELEASE = "gleitwerk-" + Bundle.version();
    private static final String JAR = "target/gleitwerk.jar";

    private final String thirdParty;

    LicencesIT() throws IOException {
        thirdParty = read(JAR, "META-INF/THIRD-PARTY.txt");
    }

    @Test
    void everyLibraryThatLeftItsPomInTheJarIsListed() throws IOException {
        List<String> bundled = names(JAR).stream()
                .filter(name -> name.matches("META-INF/maven/.*/pom.xml") && !name.contains("/gleitwerk/"))
                .map(name -> name.split("/"))
                .map(parts -> parts[2] + ":" + parts[3] + ":")
                .toList();

        assertThat(bundled).hasSizeGreaterThan(50);
        assertThat(thirdParty).contains(bundled).doesNotContain("org.junit");
    }

    @Test
    void theTextsCoverLibrariesFontsScriptsAndData() {
        assertThat(thirdParty)
                .contains(
                        "Grant of Patent License",
                        "GNU LESSER GENERAL PUBLIC LICENSE",
                        "Eclipse Public License - v 2.0",
                        "Apache PDFBox",
                        "Apache POI",
                        "Bitstream Vera Fonts Copyright",
                        "Leon Sorokin",
                        "Datenlizenz Deutschland");
    }

    @Test
    void theZipHasTheSameFile() throws IOException {
        assertThat(read("target/" + RELEASE + ".zip", RELEASE + "/THIRD-PARTY.txt"))
                .isEqualTo(thirdParty);
    }

    @Test
    void noLibrarysLicencePassesForGleitwerksOwn() throws IOException {
        assertThat(names(JAR)).noneMatch(name -> name.matches("(META-INF/)?(LICENSE|NOTICE)[^/]*|licences/.*"));
    }

    @Test
    void theManualNamesEachLibraryUnderTheLgpl() throws IOException {
        List<String> artifacts = thirdParty
                .lines()
                .filter(line -> line.startsWith("LGPL "))
                .map(line -> line.split(":", -1)[1])
                .toList();

        assertThat(artifacts).isNotEmpty();
        assertThat(Files.readString(Path.of("docs/install.md"))).contains(artifacts);
    }

    private static List<String> names(String archive) throws IOException {
        try (ZipFile zip = new ZipFile(archive)) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }

    private static String read(String archive, String name) throws IOException {
        try (ZipFile zip = new ZipFile(archive)) {
            return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), UTF_8);
        }
    }
}
