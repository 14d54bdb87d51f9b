package licences;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import gleitwerk.diagnostic.Refusal;
import gleitwerk.message.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * A bundled jar, and what must be handed on with it.
 *
 * @param texts its licences and notices, by the names of their files
 */
record Library(String name, Licence licence, Map<String, String> texts) {
    private static final Pattern LEGAL_FILE =
            Pattern.compile("(?i)(.*[-_./])?(licen[cs]e|notice|copying|copyright)s?([-_./].*)?|about\\.html");
    private static final Pattern CODE = Pattern.compile(".*\\.(class|java|[cm]?js|ts|css|map|json|svg|png)");
    private static final String CORRECTION = "Licence: ";

    /**
     * @param stock the texts for jars that lack one. {@code standard} has the licences that read the same for all, and
     *     {@code libraries} those that name an author, for one artifact or a whole group.
     */
    static Library read(Path jar, Path stock) throws IOException {
        Pom pom = new Pom(requireNonNull(jar.getParent()));
        String name = String.join(":", pom.group(), pom.artifact(), pom.version());
        Path own = stock.resolve("libraries/" + pom.group() + "--" + pom.artifact() + ".txt");
        Optional<String> supplement = firstOf(own, own.resolveSibling(pom.group() + ".txt"));
        Optional<String> correction = supplement.flatMap(Library::correctionIn);
        String wayOut = "start " + own + " with \"" + CORRECTION + "NAME\".";

        List<String> offered = correction.map(List::of).orElseGet(pom::licences);
        Licence licence = Licence.among(offered)
                .orElseThrow(() -> stop(name + " has no known licence: " + offered
                        + ". If it may be bundled, add the licence to Licence.java, or " + wayOut));

        Map<String, String> texts = legalFilesIn(jar);
        List<Licence> found = Licence.spelledOutIn(texts.values());
        // The pom of a web jar may name the licence of the packaging, and not that of the script inside.
        if (correction.isEmpty() && !found.isEmpty() && !found.contains(licence)) {
            throw stop(name + " names " + licence.label() + " in its pom, but holds the text of "
                    + found.get(0).label() + ". See which one applies, and " + wayOut);
        }
        supplement.ifPresent(text -> texts.put("added by Gleitwerk", text));
        if (!Licence.spelledOutIn(texts.values()).contains(licence)) {
            String standard = firstOf(stock.resolve("standard/" + licence.label() + ".txt"))
                    .orElseThrow(() -> stop(name + " comes without the text of its licence, " + licence.label()
                            + ". Copy it from the library's source, with the copyright line, to " + own + "."));
            texts.put("standard text", standard);
        }
        return new Library(name, licence, texts);
    }

    /** A supplement's first line can overrule a pom that is silent, or that does not fit the part which is bundled. */
    private static Optional<String> correctionIn(String supplement) {
        return supplement
                .lines()
                .findFirst()
                .filter(line -> line.startsWith(CORRECTION))
                .map(line -> line.substring(CORRECTION.length()).strip());
    }

    private static Optional<String> firstOf(Path... files) throws IOException {
        Optional<Path> found = Stream.of(files).filter(Files::exists).findFirst();
        return found.isPresent() ? Optional.of(Files.readString(found.orElseThrow())) : Optional.empty();
    }

    private static Map<String, String> legalFilesIn(Path jar) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!entry.isDirectory() && isLegal(entry.getName())) {
                    texts.put(entry.getName(), decode(zip.getInputStream(entry).readAllBytes()));
                }
            }
        }
        return texts;
    }

    private static boolean isLegal(String name) {
        return !CODE.matcher(name).matches() && LEGAL_FILE.matcher(name).matches();
    }

    /** Older files have their authors' names in Latin-1. */
    static String decode(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        return text.contains("\uFFFD") ? new String(bytes, ISO_8859_1) : text;
    }

    /** Only a developer reads this, so it is not in the catalog. */
    private static Refusal stop(String reason) {
        return Refusal.of(Text.of(reason));
    }
}
