package gleitwerk.cli;

import gleitwerk.workspace.Scaffold;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Make a new workspace. Files that are already there are kept.")
final class InitCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "DIR", description = "The folder to make.")
    private Path directory;

    @Option(names = "--samples", description = "Copy the sample contracts with their rules and series.")
    private boolean samples;

    @Option(names = "--templates", description = "Copy the documents' templates and wording, to be edited.")
    private boolean templates;

    @Override
    public Integer call() {
        Scaffold.create(directory, samples, templates).forEach(name -> err().println("Kept the existing " + name));
        out().println("Made the workspace " + directory
                + (samples
                        ? ". In it, try: gleitwerk price niesky --on 2020-01-01"
                        : ". Put a contract into its contracts/."));
        return Main.DONE;
    }
}
