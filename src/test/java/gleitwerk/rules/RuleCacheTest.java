package gleitwerk.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class RuleCacheTest {
    private static final byte[] CODE = {1, 2, 3};

    @TempDir
    Path home;

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "target/relative-cache", "./target/relative-cache"})
    void aCacheHomeThatIsNotAbsoluteIsIgnored(String value) throws IOException {
        fill(RuleCache.of(Map.of("XDG_CACHE_HOME", value, "LOCALAPPDATA", value, "HOME", value), home.toString()));

        assertThat(mode(home.resolve(".cache"))).isEqualTo("rwx------");
        assertThat(mode(home.resolve(".cache/gleitwerk"))).isEqualTo("rwx------");
        assertThat(mode(onlyFileIn(home.resolve(".cache/gleitwerk")))).isEqualTo("rw-------");
        assertThat(Path.of("target/relative-cache")).doesNotExist();
    }

    @Test
    void aUserWithoutAHomeHasNoCache() {
        fill(RuleCache.of(Map.of(), "target/no-home"));

        assertThat(Path.of("target/no-home")).doesNotExist();
    }

    @Test
    void itsOwnFolderIsClosedButNotTheOneAboveIt() throws IOException {
        Path caches = folder("caches", "rwxrwxrwx");
        Path own = folder("caches/gleitwerk", "rwxrwxrwx");

        fill(RuleCache.of(Map.of("XDG_CACHE_HOME", caches.toString()), home.toString()));

        assertThat(onlyFileIn(own)).isRegularFile();
        assertThat(mode(own)).isEqualTo("rwx------");
        assertThat(mode(caches)).isEqualTo("rwxrwxrwx");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rwxrwxr-x", "rwxr-xrwx"})
    void aChosenFolderThatOthersCanWriteToGetsAPrivateOneInside(String wide) throws IOException {
        Path shared = folder("shared", wide);

        fill(RuleCache.of(Map.of("GLEITWERK_CACHE", shared.toString()), home.toString()));

        assertThat(mode(shared)).isEqualTo(wide);
        assertThat(mode(onlyFileIn(shared))).isEqualTo("rwx------");
        assertThat(mode(onlyFileIn(onlyFileIn(shared)))).isEqualTo("rw-------");
    }

    @Test
    void aFolderBehindALinkKeepsItsMode() throws IOException {
        Path elsewhere = folder("elsewhere", "rwxr-xr-x");

        PrivateFolder.own(Files.createSymbolicLink(home.resolve("gleitwerk"), elsewhere))
                .write("entry", CODE);

        assertThat(mode(elsewhere)).isEqualTo("rwxr-xr-x");
        assertThat(mode(elsewhere.resolve("entry"))).isEqualTo("rw-------");
    }

    @Test
    void aLinkInPlaceOfThePrivateFolderIsNotFollowed() throws IOException {
        Path shared = folder("shared", "rwxrwxrwx");
        Path inner = PrivateFolder.within(shared).path();
        Files.delete(inner);
        Files.createSymbolicLink(inner, folder("elsewhere", "rwxr-xr-x"));

        assertThatThrownBy(() -> PrivateFolder.within(shared)).hasMessageContaining("others can write");
        assertThat(mode(home.resolve("elsewhere"))).isEqualTo("rwxr-xr-x");
    }

    @Test
    void aFileThatOthersCouldHaveWrittenIsNotRead() throws IOException {
        PrivateFolder cache = PrivateFolder.own(home);
        cache.write("entry", CODE);
        Files.createSymbolicLink(home.resolve("link"), home.resolve("entry"));
        try (InputStream in = cache.read("entry")) {
            assertThat(in).hasBinaryContent(CODE);
        }
        assertThatThrownBy(() -> cache.read("link")).hasMessageContaining("others can write");

        Files.setPosixFilePermissions(home.resolve("entry"), PosixFilePermissions.fromString("rw-rw-r--"));
        assertThatThrownBy(() -> cache.read("entry")).hasMessageContaining("others can write");
    }

    @Test
    void whatBelongsToSomeoneElseIsNeitherReadNorChanged() throws IOException {
        assumeTrue(Files.getAttribute(home, "unix:uid").equals(0), "only root can give files away");
        PrivateFolder cache = PrivateFolder.own(home);
        cache.write("entry", CODE);
        Path foreign = folder("foreign", "rwxr-xr-x");
        Files.setAttribute(home.resolve("entry"), "unix:uid", 4711);
        Files.setAttribute(foreign, "unix:uid", 4711);

        assertThatThrownBy(() -> cache.read("entry")).hasMessageContaining("others can write");
        assertThatThrownBy(() -> PrivateFolder.own(foreign)).hasMessageContaining("others can write");
        assertThat(PrivateFolder.within(foreign).path()).hasParent(foreign);
        assertThat(mode(foreign)).isEqualTo("rwxr-xr-x");
    }

    @Test
    void aFileSystemWithoutModesIsUsedAsItIs() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(home.resolve("disk.zip"), Map.of("create", true))) {
            Path folder = zip.getPath("/cache");
            fill(new RuleCache(folder));

            Path entry = onlyFileIn(folder);
            try (InputStream in =
                    PrivateFolder.within(folder).read(entry.getFileName().toString())) {
                assertThat(in.readAllBytes()).isNotEmpty().isEqualTo(Files.readAllBytes(entry));
            }
        }
    }

    private static void fill(RuleCache cache) {
        cache.get(List.of());
    }

    private Path folder(String name, String mode) throws IOException {
        return Files.setPosixFilePermissions(
                Files.createDirectory(home.resolve(name)), PosixFilePermissions.fromString(mode));
    }

    private static String mode(Path path) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
    }

    private static Path onlyFileIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> found = files.toList();
            assertThat(found).hasSize(1);
            return found.get(0);
        }
    }
}
