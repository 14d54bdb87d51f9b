package gleitwerk.file;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarFile;

/** The workspace that ships inside the program, and the program's version. */
public final class Bundle {
    /** The launcher sets this to the checkout, so that an edited or deleted rule counts without a rebuild. */
    private static final String CHECKOUT_PROPERTY = "gleitwerk.checkout";

    private static final String PREFIX = "gleitwerk/bundle/";
    private static final String BUILD_FILE = "build.properties";
    private static final Properties BUILD = readBuild();

    private Bundle() {}

    public static String version() {
        return BUILD.getProperty("version");
    }

    /** Tells apart two builds of one version. */
    public static String buildStamp() {
        return BUILD.getProperty("stamp");
    }

    /** Whether every workspace sees that bundled file; the others are samples. */
    public static boolean isBuiltIn(String name) {
        return (name.startsWith("rules/") && !name.startsWith("rules/contracts/"))
                || name.startsWith("indices/statutory/")
                || name.equals("indices/base2015.catalog.json")
                || name.equals("indices/destatis.catalog.json");
    }

    public static Optional<Path> checkout() {
        return Optional.ofNullable(System.getProperty(CHECKOUT_PROPERTY)).map(Path::of);
    }

    /** One bundled file, without the cost of listing the program. */
    public static Optional<InputFile> file(String name) {
        if (checkout().isPresent()) {
            return checkout()
                    .map(root -> root.resolve(name))
                    .filter(Files::isRegularFile)
                    .map(path -> InputFile.of(name, path));
        }
        return Optional.ofNullable(Bundle.class.getResource("/" + PREFIX + name))
                .map(found ->
                        new InputFile(name, InputFile.resource("bundle/" + name).opener()));
    }

    public static SortedMap<String, InputFile> list(String folder) {
        if (checkout().isPresent()) {
            return Folders.list(checkout().orElseThrow(), folder);
        }
        URL marker = requireNonNull(Bundle.class.getResource("/gleitwerk/" + BUILD_FILE));
        try {
            return marker.openConnection() instanceof JarURLConnection jar
                    ? listInJar(jar.getJarFile(), folder)
                    : Folders.list(Path.of(marker.toURI()).resolveSibling("bundle"), folder);
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("cannot list the program's own files at " + marker, e);
        }
    }

    private static SortedMap<String, InputFile> listInJar(JarFile jar, String folder) {
        String wanted = PREFIX + folder + "/";
        SortedMap<String, InputFile> files = new TreeMap<>();
        jar.stream()
                .filter(entry -> entry.getName().startsWith(wanted) && !entry.isDirectory())
                .forEach(entry -> {
                    String name = entry.getName().substring(PREFIX.length());
                    files.put(
                            name,
                            new InputFile(
                                    name, InputFile.resource("bundle/" + name).opener()));
                });
        return files;
    }

    private static Properties readBuild() {
        Properties build = new Properties();
        try (InputStream in = InputFile.resource(BUILD_FILE).opener().open()) {
            build.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return build;
    }
}
