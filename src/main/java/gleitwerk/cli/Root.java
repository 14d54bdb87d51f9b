package gleitwerk.cli;

import gleitwerk.file.Bundle;
import gleitwerk.message.Voice;
import gleitwerk.workspace.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The options that stand before a command. */
@Command(
        name = "gleitwerk",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Root.Version.class,
        sortOptions = false,
        usageHelpWidth = 100)
final class Root {
    @Option(names = "-C", paramLabel = "WORKSPACE", scope = CommandLine.ScopeType.INHERIT, descriptionKey = "workspace")
    private @Nullable Path folder;

    private final Map<String, String> environment;
    private final Voice voice;

    Root(Map<String, String> environment, Voice voice) {
        this.environment = environment;
        this.voice = voice;
    }

    Voice voice() {
        return voice;
    }

    Map<String, String> environment() {
        return environment;
    }

    /** The workspace that was named or that lies around the current folder. */
    Optional<Path> workspace() {
        Path here = Path.of("").toAbsolutePath();
        if (folder != null || Files.isDirectory(here.resolve(Workspace.INDICES))) {
            return Optional.of(folder != null ? folder : here);
        }
        return Stream.iterate(here, Objects::nonNull, Path::getParent)
                .filter(path -> Files.isDirectory(path.resolve(Workspace.CONTRACTS)))
                .findFirst();
    }

    /** Answers {@code --version}. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Gleitwerk " + Bundle.version()};
        }
    }
}
