package dev.envbinder.cli;

import dev.envbinder.core.internal.text.Spelling;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words the parser's errors anew, since its own messages quote arguments, which may be secrets. */
final class UsageErrors {
  private static final Pattern OPTION_NAME = Pattern.compile("--[a-z][a-z-]{0,19}|-[a-zA-Z]");

  private UsageErrors() {}

  static String describe(ParameterException error) {
    String command = error.getCommandLine().getCommandSpec().qualifiedName();
    return cause(error) + "\nSee '" + command + " --help'.";
  }

  private static String cause(ParameterException error) {
    if (error instanceof UnmatchedArgumentException unmatched) {
      return unmatched(unmatched);
    }
    if (error instanceof MissingParameterException missing) {
      return "Missing "
          + missing.getMissing().stream()
              .map(UsageErrors::label)
              .collect(Collectors.joining(" and "));
    }
    if (error instanceof OverwrittenOptionException repeated) {
      return label(repeated.getOverwritten()) + " can be given only once";
    }
    ArgSpec argument = error.getArgSpec();
    if (argument == null) {
      return "The arguments cannot be read";
    }
    if (error.getCause() instanceof UsageException reason) {
      return label(argument) + ": " + reason.getMessage();
    }
    return "Invalid value; the form is " + label(argument);
  }

  private static String unmatched(UnmatchedArgumentException error) {
    CommandSpec command = error.getCommandLine().getCommandSpec();
    String typed = error.getUnmatched().get(0).split("=", 2)[0];
    if (error.isUnknownOption()) {
      String shown = OPTION_NAME.matcher(typed).matches() ? " " + typed : "";
      return "Unknown option" + shown + suggestion(typed, command.optionsMap().keySet());
    }
    return command.subcommands().isEmpty()
        ? "Too many arguments. Give each file its own -f, and quote a * in a class path"
        : "Unknown command" + suggestion(typed, command.subcommands().keySet());
  }

  private static String suggestion(String typed, Set<String> known) {
    return known.stream()
        .filter(name -> Spelling.isNear(name, typed))
        .findFirst()
        .map(name -> ". Did you mean " + name + "?")
        .orElse("");
  }

  private static String label(ArgSpec argument) {
    if (argument instanceof OptionSpec option) {
      return option.names()[0] + (option.arity().max() == 0 ? "" : " " + option.paramLabel());
    }
    return argument.paramLabel();
  }
}
