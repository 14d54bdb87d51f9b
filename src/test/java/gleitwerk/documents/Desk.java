package gleitwerk.documents;

import gleitwerk.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A workspace with the samples, in which a test writes documents. */
record Desk(Sandbox sandbox) {
    static Desk in(Path folder) {
        return new Desk(new Sandbox(folder).withSamples());
    }

    Desk withReleasedTemplates() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/released/workspace/templates"))) {
            for (Path file : files.toList()) {
                sandbox.write("templates/" + file.getFileName(), Files.readAllBytes(file));
            }
        }
        return this;
    }

    Desk withLogo() throws IOException {
        sandbox.write("templates/logo.png", Files.readAllBytes(Path.of("docs/images/sheet.png")));
        return this;
    }

    Sandbox.Run run(String command, String file) {
        return sandbox.run(Stream.concat(Stream.of(command.split(" ")), Stream.of("--out", sandbox.path(file)))
                .toArray(String[]::new));
    }

    Path write(String command, String file) {
        run(command, file).succeeded();
        return sandbox.root().resolve(file);
    }

    Document page(String command) {
        write(command, "d.html");
        return Jsoup.parse(sandbox.read("d.html"));
    }

    /** Each with a bar between its cells. */
    static List<String> rows(Element page, String table) {
        return page.select(table + " tbody tr").stream()
                .map(row -> String.join(" | ", row.children().eachText()))
                .toList();
    }
}
