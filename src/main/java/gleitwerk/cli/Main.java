package gleitwerk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import gleitwerk.diagnostic.Refusal;
import gleitwerk.period.Dates;
import gleitwerk.table.DateCells;
import gleitwerk.workspace.Conflict;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import picocli.CommandLine;

/** Starts a command, and turns whatever goes wrong into a message and an exit code. */
public final class Main {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    private static final Map<String, Class<?>> COMMANDS = commands();

    private Main() {}

    private static Map<String, Class<?>> commands() {
        Map<String, Class<?>> commands = new LinkedHashMap<>();
        commands.put("price", PriceCommand.class);
        commands.put("explain", ExplainCommand.class);
        commands.put("history", HistoryCommand.class);
        commands.put("forecast", ForecastCommand.class);
        commands.put("settle", SettleCommand.class);
        commands.put("check", CheckCommand.class);
        commands.put("init", InitCommand.class);
        commands.put("import", ImportCommand.class);
        commands.put("series", SeriesCommand.class);
        commands.put("fetch", FetchCommand.class);
        commands.put("sheet", SheetCommand.class);
        commands.put("changeover", ChangeoverCommand.class);
        commands.put("diff", DiffCommand.class);
        commands.put("bill", BillCommand.class);
        commands.put("batch", BatchCommand.class);
        commands.put("compare", CompareCommand.class);
        commands.put("serve", ServeCommand.class);
        commands.put("completion", CompletionCommand.class);
        return commands;
    }

    public static void main(String[] args) {
        System.exit(run(args, System.getenv(), writer(FileDescriptor.out), writer(FileDescriptor.err)));
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)), true);
    }

    public static int run(String[] args, Map<String, String> environment, PrintWriter out, PrintWriter err) {

        // Picocli inspects each command by reflection, which would slow down every run for commands that it never uses.
        boolean named = args.length > 0 && COMMANDS.containsKey(args[args[0].equals("-C") && args.length > 2 ? 2 : 0]);
        CommandLine line =
                commandLine(environment, name -> !named || Arrays.asList(args).contains(name));
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(LocalDate.class, Main::date)
                .registerConverter(DateCells.Order.class, Main::order)
                .setParameterExceptionHandler((problem, given) -> usageFault(problem, err))
                .setExecutionExceptionHandler((problem, command, parsed) -> fault(problem, environment, err));
        try {
            return line.execute(args);
        } catch (OutOfMemoryError | StackOverflowError exhausted) {
            err.println("this input needs more memory than Java was given (" + exhausted + ")");
            return BAD_INPUT;
        } finally {
            out.flush();
            err.flush();
        }
    }

    static CommandLine commandLine(Map<String, String> environment, Predicate<String> wanted) {
        CommandLine line = new CommandLine(new Root(environment));
        COMMANDS.forEach((name, command) -> {
            if (wanted.test(name)) {
                line.addSubcommand(name, command);
            }
        });
        return line;
    }

    private static LocalDate date(String text) {
        try {
            return Dates.require(text, null);
        } catch (Refusal refusal) {
            throw new CommandLine.TypeConversionException(refusal.getMessage());
        }
    }

    private static DateCells.Order order(String text) {
        return DateCells.Order.named(text)
                .orElseThrow(() -> new CommandLine.TypeConversionException("expected day-first or month-first"));
    }

    private static int usageFault(CommandLine.ParameterException problem, PrintWriter err) {
        err.println(problem.getMessage());
        if (problem.getCommandLine().getParent() == null
                && !(problem instanceof CommandLine.UnmatchedArgumentException)) {
            problem.getCommandLine().usage(err);
            return BAD_INPUT;
        }
        CommandLine.UnmatchedArgumentException.printSuggestions(problem, err);
        err.println("See: " + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help");
        return BAD_INPUT;
    }

    private static int fault(Exception problem, Map<String, String> environment, PrintWriter err) {
        if (problem instanceof Refusal
                || problem instanceof Conflict
                || problem instanceof InvalidPathException
                || problem instanceof ArithmeticException) {
            err.println(problem.getMessage());
        } else if (environment.containsKey("GLEITWERK_DEBUG")) {
            problem.printStackTrace(err);
        } else {
            err.println(
                    "internal error: " + problem + "\nPlease report it, with the trace that GLEITWERK_DEBUG=1 prints.");
        }
        return BAD_INPUT;
    }
}
