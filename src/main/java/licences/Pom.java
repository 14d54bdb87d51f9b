package licences;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;

/** A pom in Maven's local repository, which keeps it in {@code GROUP/ARTIFACT/VERSION} beside its jar. */
final class Pom {
    private final Path folder;
    private final Document xml;

    Pom(Path folder) {
        this.folder = folder;
        Path file = folder.resolve(artifact() + "-" + version() + ".pom");
        try {
            xml = Jsoup.parse(file, null, "", Parser.xmlParser());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String group() {
        return text("groupId").or(() -> text("parent > groupId")).orElseThrow();
    }

    String artifact() {
        return String.valueOf(requireNonNull(folder.getParent()).getFileName());
    }

    String version() {
        return String.valueOf(folder.getFileName());
    }

    /** The names of the licences that it offers, or else that its nearest ancestor does. */
    List<String> licences() {
        List<String> own = texts("licenses > license > name");
        return own.isEmpty() ? parent().map(Pom::licences).orElse(own) : own;
    }

    private Optional<Pom> parent() {
        return text("parent > groupId")
                .map(group -> new Pom(repository()
                        .resolve(group.replace('.', '/'))
                        .resolve(text("parent > artifactId").orElseThrow())
                        .resolve(text("parent > version").orElseThrow())));
    }

    private Path repository() {
        int depth = Path.of(group().replace('.', '/'), artifact(), version()).getNameCount();
        return folder.resolve("../".repeat(depth)).normalize();
    }

    private Optional<String> text(String path) {
        return texts(path).stream().findFirst();
    }

    private List<String> texts(String path) {
        return xml.select("project > " + path).eachText();
    }
}
