package gleitwerk.cli;

import static gleitwerk.message.Message.say;

import gleitwerk.workspace.Scaffold;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command
final class InitCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "DIR", descriptionKey = "directory")
    private Path directory;

    @Option(names = "--samples", descriptionKey = "samples")
    private boolean samples;

    @Option(names = "--templates", descriptionKey = "templates")
    private boolean templates;

    @Override
    public Integer call() {
        Scaffold.create(directory, samples, templates).forEach(name -> tell(say("cli.kept", name)));
        printLine(samples ? say("cli.madeWithSamples", directory) : say("cli.made", directory));
        return Main.DONE;
    }
}
