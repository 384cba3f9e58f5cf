package dev.envbinder.cli;

import dev.envbinder.core.Source;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.lookup.Secrecy;
import dev.envbinder.core.internal.text.Escapes;
import dev.envbinder.core.internal.text.Masking;
import dev.envbinder.store.Environment;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "print",
    description = "Prints the resolved value of each variable that the files set.",
    footer = {
      "",
      "Examples:",
      "  envbinder print -f .env -f .env.local --format json",
      "  eval \"$(envbinder print --format shell --reveal)\""
    })
final class PrintCommand implements Callable<Integer> {
  @Mixin final ConfigFiles files = new ConfigFiles();

  @Option(names = "--format", paramLabel = "env|json|shell", description = "Default: env.")
  PrintFormat format = PrintFormat.ENV;

  @Option(
      names = "--reveal",
      description = "Print secrets too. Otherwise each is a masked comment, or null in JSON.")
  boolean reveal;

  private final Terminal terminal;

  PrintCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    return files.read(this::print);
  }

  private int print(Inputs inputs) {
    Source layered = inputs.layered();
    Environment values = inputs.resolve(layered);
    Map<String, String> masked = Map.of();
    if (!reveal) {
      Secrecy secrecy = new Secrecy(layered.layers());
      if (values.removeIf(secrecy::isFragment)) {
        terminal.warning("left out a line that looks like the rest of the secret above it");
      }
      masked = masksOf(values, secrecy);
    }
    terminal.out().print(format.write(values, masked));
    if (!masked.isEmpty()) {
      String names = Escapes.oneLine(String.join(", ", masked.keySet()));
      terminal.warning("masked " + names + "; --reveal prints them");
    }
    return Main.OK;
  }

  /** Returns, for each value that cannot be shown whole, the line of text that can. */
  private static Map<String, String> masksOf(Source values, Secrecy secrecy) {
    Map<String, String> masks = new LinkedHashMap<>();
    values
        .toMap()
        .forEach(
            (name, text) -> {
              boolean secret = secrecy.isSecret(Found.of(name, text, values.origin(name)));
              if (!text.isEmpty() && (secret || Masking.hasHiddenPart(text))) {
                masks.put(name, Masking.show(text, secret));
              }
            });
    return masks;
  }
}
