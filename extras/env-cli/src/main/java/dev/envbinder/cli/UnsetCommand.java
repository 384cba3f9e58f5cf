package dev.envbinder.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "unset",
    description = "Removes variables from a .env file, and leaves the rest of it as it is.",
    footer = {"", "Example:", "  envbinder unset -f prod.env DEBUG OLD_PORT"})
final class UnsetCommand implements Callable<Integer> {
  @Mixin final EditedFile file = new EditedFile();

  @Parameters(
      paramLabel = "NAME",
      arity = "1..*",
      description = "A name that the file does not have is no error.")
  List<String> names = new ArrayList<>();

  @Override
  public Integer call() {
    for (int i = 0; i < names.size(); i++) {
      EditedFile.checkName(names.get(i), i, "a NAME");
    }
    if (!file.isAbsentDefault()) {
      file.edit(false, dotenv -> dotenv.without(names));
    }
    return Main.OK;
  }
}
