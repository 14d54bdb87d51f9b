package gleitwerk.rules;

import static java.nio.charset.StandardCharsets.UTF_8;

import gleitwerk.diagnostic.Faults;
import gleitwerk.file.Bundle;
import gleitwerk.file.Digests;
import gleitwerk.file.InputFile;
import gleitwerk.memo.Lazy;
import gleitwerk.memo.Memo;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Keeps compiled rules between runs. They are code, so they live in a {@link PrivateFolder}, and never in a workspace.
 * Whatever goes wrong here only costs the time to compile them again.
 */
public final class RuleCache {
    private static final String EXTENSION = ".rules";
    private static final int DIGEST_LENGTH = 64;
    private static final int KEPT = 200;
    private static final int BOOKS_KEPT = 16;

    private interface Place {
        PrivateFolder open() throws IOException;
    }

    private static final Lazy<RuleCache> OF_USER = Lazy.of(() -> of(System.getenv(), System.getProperty("user.home")));

    private final Place place;
    private final Memo<List<Object>, RuleBook> books = new Memo<>(BOOKS_KEPT);
    private final RecentRules recent = new RecentRules();

    public RuleCache(Path folder) {
        this(() -> PrivateFolder.within(folder));
    }

    private RuleCache(Place place) {
        this.place = place;
    }

    public static RuleCache ofUser() {
        return OF_USER.get();
    }

    static RuleCache of(Map<String, String> environment, String userHome) {
        String chosen = environment.getOrDefault("GLEITWERK_CACHE", "");
        if (!chosen.isBlank()) {
            return new RuleCache(Path.of(chosen));
        }
        Optional<Path> caches = absolute(environment.get("XDG_CACHE_HOME"))
                .or(() -> absolute(environment.get("LOCALAPPDATA")))
                .or(() -> absolute(environment.get("HOME"))
                        .or(() -> absolute(userHome))
                        .map(home -> home.resolve(".cache")));
        return new RuleCache(() -> PrivateFolder.own(caches.orElseThrow(() -> new IOException("the user has no home"))
                .resolve("gleitwerk")));
    }

    /** A relative path would lead into the current folder, which is mostly a workspace. */
    private static Optional<Path> absolute(@Nullable String path) {
        return Optional.ofNullable(path).map(Path::of).filter(Path::isAbsolute);
    }

    /** A workspace that is opened again with the same rule files gets the same book, with all that it has loaded and answered. */
    RuleBook book(Collection<InputFile> sources, Function<Collection<InputFile>, RuleBook> reading) {
        List<Object> content = new ArrayList<>();
        List<InputFile> copies = new ArrayList<>();
        for (InputFile source : sources) {
            byte[] bytes = new Faults()
                    .get(() -> source.bytes(InputFile.MAX_TEXT_BYTES))
                    .orElse(null);
            if (bytes == null) {
                return reading.apply(sources);
            }
            content.addAll(List.of(source.name(), ByteBuffer.wrap(bytes)));
            copies.add(InputFile.of(source.name(), bytes));
        }
        return books.get(content, () -> reading.apply(copies));
    }

    CompiledRules get(List<RuleFile> files) {
        CompiledRules compiled = readOrCompile(files);
        recent.keep(files, compiled);
        return compiled;
    }

    private CompiledRules readOrCompile(List<RuleFile> files) {
        String content = files.stream()
                .map(RuleFile::drl)
                .collect(Collectors.joining("\0", Bundle.version() + Bundle.buildStamp(), ""));
        String name = Digests.sha256(content.getBytes(UTF_8)) + EXTENSION;
        return read(name).orElseGet(() -> {
            CompiledRules compiled = recent.compile(files);
            write(name, compiled);
            return compiled;
        });
    }

    private Optional<CompiledRules> read(String name) {
        try (InputStream in = place.open().read(name)) {
            String digest = new String(in.readNBytes(DIGEST_LENGTH), UTF_8);
            byte[] bytes = in.readAllBytes();
            return digest.equals(digest(name, bytes)) ? Optional.of(CompiledRules.fromBytes(bytes)) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private void write(String name, CompiledRules compiled) {
        try {
            PrivateFolder folder = place.open();
            byte[] bytes = compiled.toBytes();
            ByteBuffer entry = ByteBuffer.allocate(DIGEST_LENGTH + bytes.length)
                    .put(digest(name, bytes).getBytes(UTF_8))
                    .put(bytes);
            folder.write(name, entry.array());
            dropOldest(folder.path());
        } catch (IOException | DirectoryIteratorException e) {
            LoggerFactory.getLogger(RuleCache.class).debug("compiled rules were not cached", e);
        }
    }

    /** It covers the name, so that an entry which was renamed does not pass for other rules. */
    private static String digest(String name, byte[] bytes) {
        return Digests.sha256((name + Digests.sha256(bytes)).getBytes(UTF_8));
    }

    /** The draft of a killed run ends like an entry, and goes the same way. */
    private static void dropOldest(Path folder) throws IOException {
        Map<Path, FileTime> written = new HashMap<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, "*" + EXTENSION)) {
            for (Path entry : entries) {
                written.put(entry, Files.getLastModifiedTime(entry));
            }
        }
        Comparator<Path> newestFirst = Comparator.comparing(written::get, Comparator.reverseOrder());
        for (Path old : written.keySet().stream().sorted(newestFirst).skip(KEPT).toList()) {
            Files.deleteIfExists(old);
        }
    }
}
