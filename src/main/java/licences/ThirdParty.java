package licences;

import static java.util.stream.Collectors.joining;

import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.file.AtomicFile;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes THIRD-PARTY.txt: the libraries on the class path with their licences and notices, and the index data's sources. */
public final class ThirdParty {
    private static final int WIDTH = 100;

    private ThirdParty() {}

    /** Takes the folder with the stock of texts, the folder of series, and the file to write. */
    public static void main(String[] args) throws IOException {
        List<Path> jars = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(Files::isRegularFile)
                .toList();
        try {
            AtomicFile.write(Path.of(args[2]), text(jars, Path.of(args[0]), Path.of(args[1])));
        } catch (Refusal refusal) {
            System.err.println(refusal.getMessage());
            System.exit(1);
        }
    }

    static String text(List<Path> jars, Path stock, Path series) throws IOException {
        Faults faults = new Faults();
        List<Library> libraries = new ArrayList<>();
        jars.forEach(jar -> faults.get(() -> read(jar, stock)).ifPresent(libraries::add));
        faults.refuseIfAny();
        libraries.sort(Comparator.comparing(Library::name));
        return Files.readString(stock.resolve("preface.txt"))
                + section("Libraries", list(libraries))
                + section("Index data, in gleitwerk/bundle/indices", credits(series))
                + section("Licences and notices, each below the libraries that it belongs to", texts(libraries));
    }

    private static Library read(Path jar, Path stock) {
        try {
            return Library.read(jar, stock);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String section(String title, String body) {
        return "\n\n" + title + "\n" + "=".repeat(WIDTH) + "\n\n" + body.strip() + "\n";
    }

    private static String list(List<Library> libraries) {
        return libraries.stream()
                .map(library -> "%-15s %s".formatted(library.licence().label(), library.name()))
                .collect(joining("\n"));
    }

    private static String credits(Path folder) throws IOException {
        Shared credits = new Shared();
        try (Stream<Path> files = Files.walk(folder)) {
            List<Path> series = files.filter(file -> file.toString().endsWith(".csv"))
                    .sorted()
                    .toList();
            for (Path file : series) {
                credits.add(folder.relativize(file).toString().replace(File.separatorChar, '/'), sourceOf(file));
            }
        }
        return credits.print("");
    }

    /** That is the opening comment. A lack of it stops no build, since a checkout is also its user's workspace. */
    private static String sourceOf(Path series) throws IOException {
        String comment = Library.decode(Files.readAllBytes(series))
                .lines()
                .takeWhile(line -> line.startsWith("#"))
                .map(line -> line.substring(1).strip())
                .collect(joining("\n"));
        return comment.isBlank() ? "No source is named." : comment;
    }

    private static String texts(List<Library> libraries) {
        Shared texts = new Shared();
        for (Library library : libraries) {
            library.texts().forEach((file, text) -> texts.add(library.name() + " (" + file + ")", text));
        }
        return texts.print("-".repeat(WIDTH) + "\n");
    }

    /** Texts with their owners. One that several have, apart from its layout, is printed once. */
    private static final class Shared {
        private record Entry(String text, List<String> owners) {}

        private final Map<String, Entry> byWords = new LinkedHashMap<>();

        void add(String owner, String text) {
            byWords.computeIfAbsent(text.strip().replaceAll("\\s+", " "), words -> new Entry(text, new ArrayList<>()))
                    .owners()
                    .add(owner);
        }

        String print(String rule) {
            return byWords.values().stream()
                    .map(entry -> rule + String.join("\n", entry.owners()) + "\n" + rule
                            + entry.text().indent(4))
                    .collect(joining("\n"));
        }
    }
}
