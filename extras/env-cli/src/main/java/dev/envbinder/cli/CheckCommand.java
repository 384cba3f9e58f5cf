package dev.envbinder.cli;

import dev.envbinder.Binder;
import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    description = "Binds a config without starting the application, and reports every problem.",
    footer = {
      "",
      "Example:",
      "  envbinder check -cp 'app.jar:lib/*' shop.Config -f prod.env --strict"
    })
final class CheckCommand implements Callable<Integer> {
  @Mixin final ConfigClass type = new ConfigClass();
  @Mixin final ConfigFiles files = new ConfigFiles();

  @Option(names = "--strict", description = "Fail on warnings and on unknown variables too.")
  boolean strict;

  @Option(names = "--json", description = "Write the result as one JSON document, also on failure.")
  boolean json;

  private final Terminal terminal;

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    List<Problem> warnings = new ArrayList<>();
    Binder<?> binder =
        (strict ? type.binder().strict() : type.binder())
            .onWarning(json ? warnings::add : warning -> terminal.warning(warning.toString()));
    if (!json) {
      bind(binder);
      terminal.success(type.name + " is valid");
      return Main.OK;
    }
    List<Problem> problems = List.of();
    try {
      bind(binder);
    } catch (EnvException e) {
      problems = e.problems();
    }
    terminal.out().print(JsonReport.of(problems, warnings));
    return problems.isEmpty() ? Main.OK : Main.BAD_CONFIG;
  }

  private void bind(Binder<?> binder) {
    files.read(inputs -> binder.from(inputs.layered()).bind());
  }
}
