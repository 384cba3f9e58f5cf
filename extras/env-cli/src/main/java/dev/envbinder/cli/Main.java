package dev.envbinder.cli;

import dev.envbinder.core.EnvException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** Parses the command line, runs one command, and turns any failure into a message and a status. */
@Command(
    name = "envbinder",
    description = "Checks, explains, documents and edits a service's configuration.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Exit status: 0 on success, 1 for a bad config, 2 for bad usage.",
      "",
      "Example:",
      "  envbinder check -cp app.jar shop.Config -f prod.env"
    })
public final class Main {
  static final int OK = 0;
  static final int BAD_CONFIG = 1;
  static final int BAD_USAGE = 2;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private final Terminal terminal;

  Main(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Runs the command, and exits with its status. */
  public static void main(String[] args) {
    Terminal terminal = new Terminal();
    // What a config class prints must not end up in the output that a script reads.
    System.setOut(System.err);
    int status = new Main(terminal).run(args);
    System.exit(terminal.flush() ? status : Math.max(status, BAD_CONFIG));
  }

  private int run(String[] args) {
    try {
      return execute(commandLine(), Arguments.recover(args));
    } catch (EnvException e) {
      terminal.error(e.getMessage());
      return BAD_CONFIG;
    } catch (ParameterException e) {
      return refuse(args, UsageErrors.describe(e));
    } catch (UsageException e) {
      return refuse(args, e.getMessage());
    } catch (LinkageError e) {
      return refuse(args, ConfigClass.describe(e));
    } catch (Exception | Error e) {
      // The message is left out, since it may quote a value.
      String place = Stream.of(e.getStackTrace()).findFirst().map(at -> " at " + at).orElse("");
      fail(args, "error", "Failed with " + e.getClass().getName() + place);
      return BAD_CONFIG;
    }
  }

  private int execute(CommandLine root, String[] args) throws Exception {
    CommandLine.ParseResult parsed = root.parseArgs(args);
    if (CommandLine.printHelpIfRequested(parsed)) {
      return OK;
    }
    if (!parsed.hasSubcommand()) {
      throw new UsageException(root.getUsageMessage(Ansi.OFF).stripTrailing());
    }
    return (Integer) ((Callable<?>) parsed.subcommand().commandSpec().userObject()).call();
  }

  CommandLine commandLine() {
    CommandLine root =
        new CommandLine(this)
            .addSubcommand(new CheckCommand(terminal))
            .addSubcommand(new ExplainCommand(terminal))
            .addSubcommand(new DescribeCommand(terminal))
            .addSubcommand(new PrintCommand(terminal))
            .addSubcommand(new SetCommand(terminal))
            .addSubcommand(new UnsetCommand())
            .addSubcommand(new CommandLine(new RunCommand(terminal)).setStopAtPositional(true))
            .registerConverter(Path.class, Arguments::path)
            .setExpandAtFiles(false)
            .setTrimQuotes(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setOut(terminal.out())
            .setColorScheme(CommandLine.Help.defaultColorScheme(terminal.outColours()));
    root.getCommandSpec()
        .version("envbinder " + Main.class.getPackage().getImplementationVersion());
    root.getSubcommands().values().stream()
        .map(command -> command.getCommandSpec().usageMessage())
        .forEach(usage -> usage.sortOptions(false).sortSynopsis(false));
    return root;
  }

  private int refuse(String[] args, String message) {
    fail(args, "usage", message);
    return BAD_USAGE;
  }

  /** Looks at the bare arguments, because they may be what could not be parsed. */
  private void fail(String[] args, String kind, String message) {
    terminal.error(message);
    if (args.length > 0 && args[0].equals("check") && List.of(args).contains("--json")) {
      terminal.out().print(JsonReport.ofFailure(kind, message));
    }
  }
}
