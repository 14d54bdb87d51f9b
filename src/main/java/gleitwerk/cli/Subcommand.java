package gleitwerk.cli;

import static gleitwerk.message.Message.say;

import gleitwerk.Gleitwerk;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.documents.Documents;
import gleitwerk.file.AtomicFile;
import gleitwerk.file.Bundle;
import gleitwerk.message.Voice;
import gleitwerk.workspace.Workspace;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine;

/** What every command has: the workspace, a place for results, and one for messages. */
abstract class Subcommand implements Callable<Integer> {
    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec;

    Root root() {
        return (Root) spec.root().userObject();
    }

    Path folder() {
        return root().workspace().orElse(Path.of(""));
    }

    Gleitwerk open() {
        return open(folder());
    }

    /** Outside any workspace, the launcher finds a contract's id among the samples of its own checkout. */
    Gleitwerk openFor(String contract) {
        Optional<Path> checkout =
                Bundle.checkout().filter(path -> root().workspace().isEmpty() && !Workspace.isPath(contract));
        checkout.ifPresent(path -> tell(say("cli.usingCheckout", path)));
        return open(checkout.orElseGet(this::folder));
    }

    static Gleitwerk open(Path folder) {
        Gleitwerk gleitwerk = Gleitwerk.open(folder);
        // Starting Drools takes the longest, so it runs beside the rest. A fault shows when the rules are asked for.
        Thread warmUp = new Thread(() -> new Faults().attempt(gleitwerk.workspace()::rules));
        warmUp.setUncaughtExceptionHandler((thread, problem) -> {});
        warmUp.setDaemon(true);
        warmUp.start();
        return gleitwerk;
    }

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    PrintWriter err() {
        return spec.commandLine().getErr();
    }

    Voice voice() {
        return root().voice();
    }

    /** A result that ends its own lines: a Text, or a String that is the same in every language. */
    void print(Object result) {
        out().print(voice().show(result));
    }

    void printLine(Object result) {
        out().println(voice().show(result));
    }

    /** A line on standard error. */
    void tell(Object message) {
        err().println(voice().show(message));
    }

    void warn(List<Diagnostic> warnings) {
        out().flush();
        Diagnostic.onePerKindAndPlace(warnings).forEach(warning -> tell(warning.asWarning(voice())));
    }

    void save(Path target, Documents.Document document) {
        AtomicFile.write(target, out -> out.write(document.content()));
        warn(document.warnings());
        tell(say("cli.wrote", target));
    }
}
