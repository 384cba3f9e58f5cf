package dev.envbinder.cli;

import dev.envbinder.core.internal.text.Escapes;
import dev.envbinder.source.Sources;
import dev.envbinder.store.Environment;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description = "Runs a command with the files' variables in its environment.",
    showEndOfOptionsDelimiterInUsageHelp = true,
    footer = {
      "",
      "The exit status is the command's: 127 if it is missing, 126 if it cannot run.",
      "",
      "Example:",
      "  envbinder run -f .env -f .env.local -- ./migrate --dry-run"
    })
final class RunCommand implements Callable<Integer> {
  private static final int CANNOT_RUN = 126;
  private static final int NOT_FOUND = 127;

  @Mixin final ConfigFiles files = new ConfigFiles();

  @Option(names = "--override", description = "Let the files win over the process environment.")
  boolean override;

  @Parameters(
      paramLabel = "COMMAND",
      arity = "1..*",
      description = "The program and its arguments. No shell reads them.")
  List<String> command = new ArrayList<>();

  private final Terminal terminal;

  RunCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InterruptedException {
    Arguments.checkPassable(command);
    ProcessBuilder builder = files.read(this::withEnvironment).inheritIO();
    String program = command.get(0);
    Programs programs = new Programs(Programs.WINDOWS);
    String ownPath = programs.searchPath(System.getenv()).orElse("");
    String childPath = programs.searchPath(builder.environment()).orElse(ownPath);
    List<File> candidates = programs.find(program, childPath);
    if (!childPath.equals(ownPath)) {
      // Java would search the PATH that it was started with.
      Optional<File> executable = candidates.stream().filter(Programs::isExecutable).findFirst();
      if (executable.isPresent()) {
        builder.command().set(0, executable.get().getPath());
      } else if (!Programs.WINDOWS) {
        // Windows looks in directories of its own as well.
        return cannotStart(program, candidates);
      }
    }
    Signals signals = Signals.intercept();
    try {
      Process child = builder.start();
      Optional<Watchdog> watchdog = Watchdog.over(child);
      signals.passTo(child);
      int status = child.waitFor();
      watchdog.ifPresent(Watchdog::dismiss);
      return status;
    } catch (IOException e) {
      return cannotStart(program, candidates);
    }
  }

  private ProcessBuilder withEnvironment(Inputs inputs) {
    Environment environment = Environment.of(Sources.process());
    environment.setAll(inputs.resolve(inputs.layered(override)));
    return environment.applyTo(new ProcessBuilder(new ArrayList<>(command)));
  }

  private int cannotStart(String program, List<File> candidates) {
    // Someone who expects a shell may have put NAME=secret first, or quoted the whole command.
    String shown = Escapes.oneLine(program.replaceFirst("(?s)([=\\s]).*", "$1..."));
    if (candidates.isEmpty()) {
      terminal.error(shown + ": command not found");
      return NOT_FOUND;
    }
    terminal.error(shown + ": cannot be run. Check its permissions and its #! line");
    return CANNOT_RUN;
  }
}
