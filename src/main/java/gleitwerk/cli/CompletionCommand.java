package gleitwerk.cli;

import java.util.Map;
import picocli.CommandLine.Command;

@Command(description = "Print tab completion for bash and zsh: source <(gleitwerk completion)")
final class CompletionCommand extends Subcommand {
    @Override
    public Integer call() {
        out().print(picocli.AutoComplete.bash("gleitwerk", Main.commandLine(Map.of(), name -> true)));
        return Main.DONE;
    }
}
