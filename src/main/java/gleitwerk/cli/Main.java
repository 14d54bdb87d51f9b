package gleitwerk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import gleitwerk.period.Dates;
import gleitwerk.table.DateCells;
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
import java.util.stream.Stream;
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

        Invocation invocation = Invocation.of(args);
        Root root = new Root(environment, invocation.voice(environment));
        try {
            invocation.requireKnownLanguage(environment);
            // Picocli inspects each command by reflection, so a run registers only the one that it names.
            boolean named = COMMANDS.containsKey(invocation.command());
            return commandLine(root, name -> !named || Arrays.asList(args).contains(name))
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .registerConverter(LocalDate.class, Main::date)
                    .registerConverter(DateCells.Order.class, Main::order)
                    .setExecutionStrategy(parsed -> execute(parsed, root.voice()))
                    .setParameterExceptionHandler(new UsageFaults(root.voice(), err))
                    .setExecutionExceptionHandler((problem, command, parsed) -> fault(problem, root, err))
                    .execute(args);
        } catch (Refusal refusal) {
            return fault(refusal, root, err);
        } catch (OutOfMemoryError | StackOverflowError exhausted) {
            err.println(root.voice().say("cli.outOfMemory", exhausted));
            return BAD_INPUT;
        } finally {
            out.flush();
            err.flush();
        }
    }

    static CommandLine commandLine(Root root, Predicate<String> wanted) {
        CommandLine line = new CommandLine(root);
        COMMANDS.forEach((name, command) -> {
            if (wanted.test(name)) {
                line.addSubcommand(name, command);
            }
        });
        Stream.concat(Stream.of(line), line.getSubcommands().values().stream())
                .filter(command -> !Invocation.DOCUMENT_COMMANDS.contains(command.getCommandName()))
                .forEach(command -> command.getCommandSpec().addOption(Invocation.option()));
        return line;
    }

    private static int execute(CommandLine.ParseResult parsed, Voice voice) {
        if (parsed.asCommandLineList().stream().anyMatch(CommandLine::isUsageHelpRequested)) {
            HelpText.addTo(parsed.commandSpec().commandLine(), voice);
        }
        return new CommandLine.RunLast().execute(parsed);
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

    private static int fault(Exception problem, Root root, PrintWriter err) {
        Voice voice = root.voice();
        if (problem instanceof Text text) {
            err.println(text.in(voice));
        } else if (problem instanceof InvalidPathException path) {
            err.println(
                    voice.isPlain() ? path.getMessage() : voice.say("cli.badPath", Diagnostic.quote(path.getInput())));
        } else if (problem instanceof ArithmeticException) {
            err.println(voice.isPlain() ? problem.getMessage() : voice.say("cli.outOfRange"));
        } else if (root.environment().containsKey("GLEITWERK_DEBUG")) {
            problem.printStackTrace(err);
        } else {
            err.println(voice.say("cli.internalError", problem));
        }
        return BAD_INPUT;
    }
}
