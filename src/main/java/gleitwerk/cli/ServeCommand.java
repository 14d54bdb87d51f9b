package gleitwerk.cli;

import gleitwerk.period.Dates;
import gleitwerk.web.Workbench;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Open the workbench on this machine, until Ctrl+C.")
final class ServeCommand extends Subcommand {
    @Option(names = "--port", paramLabel = "N", description = "Default: 8080; 0 picks a free one.")
    private int port = 8080;

    @Override
    public Integer call() throws InterruptedException {
        try (Workbench workbench = new Workbench(folder(), port, Dates::today)) {
            workbench.warmUp();
            out().println("The workbench for " + folder().toAbsolutePath().normalize() + " is at "
                    + workbench.address());
            new CountDownLatch(1).await();
        }
        return Main.DONE;
    }
}
