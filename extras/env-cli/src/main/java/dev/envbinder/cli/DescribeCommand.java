package dev.envbinder.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.envbinder.Binder;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.internal.io.FileFaults;
import dev.envbinder.core.internal.io.FileText;
import dev.envbinder.core.internal.text.Escapes;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "describe",
    description = "Writes a config's variables as a .env.example, a table or a JSON Schema.",
    footer = {
      "",
      "Examples:",
      "  envbinder describe -cp app.jar shop.Config --format env > .env.example",
      "  envbinder describe -cp app.jar shop.Config --format env --check .env.example"
    })
final class DescribeCommand implements Callable<Integer> {
  enum Description {
    ENV,
    MARKDOWN,
    JSON_SCHEMA;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  @Mixin final ConfigClass type = new ConfigClass();

  @Option(
      names = "--format",
      paramLabel = "env|markdown|json-schema",
      description = "What to write. Default: env.")
  Description format = Description.ENV;

  @Option(
      names = "--check",
      paramLabel = "FILE",
      description = "Write nothing, but fail if the file differs from the description.")
  @Nullable Path checked;

  private final Terminal terminal;

  DescribeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Binder<?> binder = type.binder();
    String description =
        switch (format) {
          case ENV -> binder.example();
          case MARKDOWN -> binder.markdown();
          case JSON_SCHEMA -> binder.jsonSchema();
        };
    if (checked == null) {
      terminal.out().print(description);
    } else {
      compare(description, checked);
      terminal.success(Escapes.oneLine(checked + " is up to date"));
    }
    return Main.OK;
  }

  /** Never quotes the file, in which someone may have filled in a secret. */
  private void compare(String description, Path path) {
    FileText file = FileText.read(path, UTF_8);
    String[] expected = description.lines().toArray(String[]::new);
    String[] actual = file.text().substring(file.start()).lines().toArray(String[]::new);
    int line = Arrays.mismatch(expected, actual);
    if (line >= 0) {
      String wanted = line < expected.length ? Escapes.json(expected[line]) : "the end of the file";
      throw FileFaults.of(
          Problem.Kind.INVALID,
          Origin.ofLine(path.toString(), line + 1),
          "has drifted from %s: expected %s. Write it again with describe --format %s"
              .formatted(type.name, wanted, format));
    }
  }
}
