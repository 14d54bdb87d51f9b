package gleitwerk.rules;

import static java.nio.charset.StandardCharsets.UTF_8;

import gleitwerk.diagnostic.Refusal;
import gleitwerk.file.AtomicFile;
import gleitwerk.file.Bundle;
import gleitwerk.file.Digests;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** Keeps compiled rules between runs. Whatever goes wrong here only costs the time to compile them again. */
public final class RuleCache {
    private static final String EXTENSION = ".rules";
    private static final int DIGEST_LENGTH = 64;
    private static final int KEPT = 200;

    private final Path folder;

    public RuleCache(Path folder) {
        this.folder = folder;
    }

    /** The cache holds code, so it lives where only the user writes, and never in a workspace. */
    public static RuleCache ofUser() {
        return new RuleCache(variable("GLEITWERK_CACHE")
                .orElseGet(() -> variable("XDG_CACHE_HOME")
                        .or(() -> variable("LOCALAPPDATA"))
                        .orElseGet(() -> variable("HOME")
                                .orElse(Path.of(System.getProperty("user.home")))
                                .resolve(".cache"))
                        .resolve("gleitwerk")));
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }

    CompiledRules get(List<RuleFile> files) {
        String content = files.stream()
                .map(RuleFile::drl)
                .collect(Collectors.joining("\0", Bundle.version() + Bundle.buildStamp(), ""));
        Path entry = folder.resolve(Digests.sha256(content.getBytes(UTF_8)) + EXTENSION);
        return read(entry).orElseGet(() -> {
            CompiledRules compiled = RuleCompiler.compile(files);
            write(entry, compiled);
            return compiled;
        });
    }

    private static Optional<CompiledRules> read(Path entry) {
        try (InputStream in = Files.newInputStream(entry)) {
            String digest = new String(in.readNBytes(DIGEST_LENGTH), UTF_8);
            byte[] bytes = in.readAllBytes();
            return digest.equals(Digests.sha256(bytes))
                    ? Optional.of(CompiledRules.fromBytes(bytes))
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private void write(Path entry, CompiledRules compiled) {
        try {
            byte[] bytes = compiled.toBytes();
            AtomicFile.write(entry, out -> {
                out.write(Digests.sha256(bytes).getBytes(UTF_8));
                out.write(bytes);
            });
            dropOldest();
        } catch (IOException | UncheckedIOException | Refusal e) {
            LoggerFactory.getLogger(RuleCache.class).debug("compiled rules were not cached", e);
        }
    }

    private void dropOldest() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            Map<Path, Long> written = files.filter(file -> file.toString().endsWith(EXTENSION))
                    .collect(
                            Collectors.toMap(file -> file, file -> file.toFile().lastModified()));
            for (Path old : written.keySet().stream()
                    .sorted(Comparator.<Path, Long>comparing(written::get).reversed())
                    .skip(KEPT)
                    .toList()) {
                Files.deleteIfExists(old);
            }
        }
    }
}
