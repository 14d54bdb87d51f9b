package gleitwerk.workspace;

import gleitwerk.file.AtomicFile;
import gleitwerk.file.Bundle;
import gleitwerk.file.InputFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Lays out a new workspace. */
public final class Scaffold {
    /** Where each starter file goes, and the resource that it comes from. */
    private static final Map<String, String> STARTERS = Map.of(
            "README.md",
            "README.md",
            ".gitignore",
            "gitignore",
            ".vscode/settings.json",
            "settings.json",
            ".github/workflows/tariffs.yml",
            "tariffs.yml");

    private static final List<String> TEMPLATES = List.of(
            "letterhead.html",
            "sheet.html",
            "changeover.html",
            "working.html",
            "readings.html",
            "document.css",
            "formula.css",
            "tables.css",
            "wording.de.properties",
            "wording.en.properties");

    private static final List<String> FOLDERS = List.of(Workspace.CONTRACTS, Workspace.INDICES, Workspace.RULES);

    private Scaffold() {}

    /** Writes the files that are not there yet, and never touches one that is. Gives the names of those that it kept. */
    public static List<String> create(Path root, boolean withSamples, boolean withTemplates) {
        Map<String, InputFile> files = new TreeMap<>(Bundle.list("schema"));
        STARTERS.forEach((name, resource) -> files.put(name, InputFile.resource("init/" + resource)));
        for (String folder : FOLDERS) {
            if (withSamples) {
                files.putAll(Bundle.list(folder));
                files.keySet().removeIf(Bundle::isBuiltIn);
            } else {
                // Git does not keep an empty folder.
                files.put(folder + "/.gitkeep", InputFile.of(folder, new byte[0]));
            }
        }

        if (withTemplates) {
            TEMPLATES.stream()
                    .map(name -> Workspace.TEMPLATES + "/" + name)
                    .forEach(name -> files.put(name, InputFile.resource(name)));
        }
        List<String> kept = new ArrayList<>();
        files.forEach((name, file) -> {
            if (Files.exists(root.resolve(name))) {
                kept.add(name);
            } else {
                AtomicFile.write(root.resolve(name), out -> out.write(file.bytes(InputFile.MAX_TEXT_BYTES)));
            }
        });
        return kept;
    }
}
