package gleitwerk.cli;

import java.util.Map;
import picocli.CommandLine.Command;

@Command
final class CompletionCommand extends Subcommand {
    @Override
    public Integer call() {
        print(picocli.AutoComplete.bash("gleitwerk", Main.commandLine(new Root(Map.of(), voice()), name -> true)));
        return Main.DONE;
    }
}
