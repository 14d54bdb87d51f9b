package gleitwerk.file;

import static java.util.Objects.requireNonNull;

import gleitwerk.diagnostic.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Lists a workspace's files. */
public final class Folders {
    private Folders() {}

    /** The files below {@code root/folder} by their names relative to the root, without hidden and lock files. */
    public static SortedMap<String, InputFile> list(Path root, String folder) {
        SortedMap<String, InputFile> files = new TreeMap<>();
        if (!Files.isDirectory(root.resolve(folder))) {
            return files;
        }
        try (Stream<Path> paths = Files.walk(root.resolve(folder), FileVisitOption.FOLLOW_LINKS)) {
            paths.filter(Files::isRegularFile).forEach(path -> {
                String name = root.relativize(path)
                        .toString()
                        .replace(path.getFileSystem().getSeparator(), "/");
                if (!name.contains("/.") && !name.contains("/~$")) {
                    files.put(name, InputFile.of(name, path));
                }
            });
        } catch (IOException e) {
            throw Refusal.of(folder, Refusal.Access.LIST, e);
        } catch (UncheckedIOException e) {
            throw Refusal.of(folder, Refusal.Access.LIST, requireNonNull(e.getCause()));
        }
        return files;
    }

    public static boolean hasExtension(String name, String extension) {
        return name.toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
