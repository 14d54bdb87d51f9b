package gleitwerk.cli;

import static gleitwerk.message.Message.say;

import gleitwerk.period.Dates;
import gleitwerk.web.Workbench;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command
final class ServeCommand extends Subcommand {
    @Option(names = "--port", paramLabel = "N", descriptionKey = "port")
    private int port = 8080;

    @Override
    public Integer call() throws InterruptedException {
        try (Workbench workbench = new Workbench(folder(), port, Dates::today)) {
            workbench.warmUp();
            printLine(say("cli.serving", folder().toAbsolutePath().normalize(), workbench.address()));
            new CountDownLatch(1).await();
        }
        return Main.DONE;
    }
}
