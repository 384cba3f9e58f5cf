package dev.envbinder.cli;

import dev.envbinder.core.internal.io.SecretStorage;
import dev.envbinder.core.internal.lookup.Converted;
import dev.envbinder.core.internal.lookup.Credentials;
import dev.envbinder.core.internal.lookup.Secrecy;
import dev.envbinder.core.internal.text.Escapes;
import dev.envbinder.source.Sources;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "set",
    description = "Sets variables in a .env file, and leaves the rest of it as it is.",
    footer = {"", "Example:", "  envbinder set -f prod.env PORT=9090 'GREETING=Good day'"})
final class SetCommand implements Callable<Integer> {
  @Mixin final EditedFile file = new EditedFile();

  @Parameters(
      paramLabel = "NAME=VALUE",
      arity = "1..*",
      description = "A value is literal text, and is quoted in the file as needed.")
  List<String> assignments = new ArrayList<>();

  private final Terminal terminal;

  SetCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Map<String, String> values = new LinkedHashMap<>();
    for (int i = 0; i < assignments.size(); i++) {
      String assignment = assignments.get(i);
      int sign = assignment.indexOf('=');
      String name =
          EditedFile.checkName(assignment.substring(0, Math.max(sign, 0)), i, "NAME=VALUE");
      values.put(name, assignment.substring(sign + 1));
    }
    file.edit(true, dotenv -> dotenv.withAll(Sources.of(values)));
    if (values.entrySet().stream().anyMatch(e -> holdsSecret(e.getKey(), e.getValue()))
        && SecretStorage.isWorldReadable(file.path())) {
      terminal.warning(
          Escapes.oneLine(file.path() + " holds a secret, and everyone can read it; chmod 600 it"));
    }
    return Main.OK;
  }

  private static boolean holdsSecret(String name, String text) {
    return !text.isEmpty()
        && (Secrecy.isSecretByName(List.of(name), text, Converted.UNTYPED)
            || !Credentials.in(text).isEmpty());
  }
}
