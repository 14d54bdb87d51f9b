package gleitwerk.cli;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Suggestions;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import gleitwerk.period.Dates;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says what is wrong with the arguments. Picocli has English sentences only, so others are made from what it found. */
record UsageFaults(Voice voice, PrintWriter err) implements CommandLine.IParameterExceptionHandler {
    private static final int MOST_SUGGESTIONS = 3;

    @Override
    public int handleParseException(ParameterException problem, String[] args) {
        CommandLine command = problem.getCommandLine();
        err.println(
                voice.isPlain() ? problem.getMessage() : describe(problem, args).in(voice));
        if (problem instanceof UnmatchedArgumentException unmatched) {
            suggest(unmatched);
        } else if (command.getParent() == null) {
            HelpText.addTo(command, voice);
            command.usage(err);
            return Main.BAD_INPUT;
        }
        err.println(voice.say("cli.seeHelp", command.getCommandSpec().qualifiedName()));
        return Main.BAD_INPUT;
    }

    private void suggest(UnmatchedArgumentException problem) {
        if (voice.isPlain()) {
            problem.printSuggestions(err);
        } else if (!problem.getSuggestions().isEmpty()) {
            err.println(Suggestions.didYouMean(problem.getSuggestions().stream()
                            .limit(MOST_SUGGESTIONS)
                            .toList())
                    .in(voice));
        }
    }

    private Text describe(ParameterException problem, String[] args) {
        if (problem instanceof UnmatchedArgumentException unmatched) {
            return unmatched(unmatched);
        }
        if (problem instanceof MissingParameterException missing) {
            return missing(missing.getMissing(), args);
        }
        if (problem instanceof OverwrittenOptionException twice) {
            return say("common.givenTwice", name(twice.getOverwritten()));
        }
        if (problem.getArgSpec() != null && problem.getValue() != null) {
            return badValue(problem.getArgSpec(), problem.getValue());
        }
        return problem.getCommandLine().getParent() == null ? say("cli.noCommand") : say("cli.badArguments");
    }

    private static Text unmatched(UnmatchedArgumentException problem) {
        List<String> words =
                problem.getUnmatched().stream().map(Diagnostic::quote).toList();
        if (words.isEmpty()) {
            return say("cli.badArguments");
        }
        if (problem.isUnknownOption()) {
            return say("cli.unknownOption", words.get(0));
        }
        return problem.getCommandLine().getParent() == null
                ? say("cli.unknownCommand", words.get(0))
                : say("cli.surplus", words);
    }

    private Text missing(List<ArgSpec> missing, String[] args) {
        List<String> names = missing.stream().map(this::name).toList();
        boolean onlyItsValue = missing.get(0).isOption() && Arrays.asList(args).contains(names.get(0));
        return onlyItsValue ? say("cli.noValue", names.get(0), label(missing.get(0))) : say("cli.missing", names);
    }

    private Text badValue(ArgSpec argument, String value) {
        Text fault = say("cli.badValue", name(argument), Diagnostic.quote(value));
        if (argument.type() == LocalDate.class) {
            Faults faults = new Faults();
            faults.attempt(() -> Dates.require(value, null));
            return Text.lines(fault, faults.refusal().diagnostics().get(0).hintText());
        }
        if (argument.type().isEnum()) {
            return Text.lines(
                    fault,
                    say("cli.choices", Text.any(List.of(argument.paramLabel().split("\\|", -1)))));
        }
        return argument.type() == int.class ? Text.lines(fault, say("cli.wholeNumber")) : fault;
    }

    private String name(ArgSpec argument) {
        return argument instanceof OptionSpec option ? option.longestName() : label(argument);
    }

    private String label(ArgSpec argument) {
        return HelpText.placeholders(argument.paramLabel(), voice);
    }
}
