package dev.envbinder.cli;

import dev.envbinder.Binder;
import dev.envbinder.core.EnvException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "explain",
    description =
        "Shows each setting's value, its origin and what it shadows, with secrets masked.",
    footer = {
      "",
      "Example:",
      "  envbinder explain -cp app.jar shop.Config -f base.yaml -f /run/secrets"
    })
final class ExplainCommand implements Callable<Integer> {
  @Mixin final ConfigClass type = new ConfigClass();
  @Mixin final ConfigFiles files = new ConfigFiles();

  private final Terminal terminal;

  ExplainCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Binder<?> binder = type.binder().onWarning(alreadyInTheExplanation -> {});
    return files.read(inputs -> explain(binder.from(inputs.layered())));
  }

  /** An explanation is only text, so a bind tells whether it ends in a report of problems. */
  private int explain(Binder<?> binder) {
    String explanation = binder.explain();
    try {
      binder.bind();
    } catch (EnvException e) {
      terminal.table(explanation.replace(e.getMessage() + "\n", ""));
      throw e;
    }
    terminal.table(explanation);
    return Main.OK;
  }
}
