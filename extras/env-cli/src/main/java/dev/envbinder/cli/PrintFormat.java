package dev.envbinder.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.text.Escapes;
import dev.envbinder.dotenv.DotenvFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Spells variables for other programs. A masked one is never written as if it had a value. */
enum PrintFormat {
  ENV,
  JSON,
  SHELL;

  private static final Pattern SHELL_NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

  /**
   * Shells take what is assigned to these, even in quotes, as arithmetic, which can run commands.
   */
  private static final Pattern ARITHMETIC_NAME =
      Pattern.compile("S?RANDOM|OPTIND|HISTCMD|MAILCHECK|SECONDS|LINENO|BASHPID");

  /**
   * Returns the whole output.
   *
   * @param masked what to show in place of the secret values
   * @throws EnvException with each variable that the format cannot hold
   */
  String write(Source values, Map<String, String> masked) {
    List<String> entries = new ArrayList<>();
    // Comments go last, where they cannot swallow the rest if a shell joins the lines.
    StringBuilder comments = new StringBuilder();
    List<Problem> problems = new ArrayList<>();
    for (Map.Entry<String, String> variable : values.toMap().entrySet()) {
      String name = variable.getKey();
      try {
        String entry = entry(name, variable.getValue());
        if (!masked.containsKey(name)) {
          entries.add(entry);
        } else if (this == JSON) {
          entries.add("  " + Escapes.json(name) + ": null");
        } else {
          comments.append("# ").append(name).append('=').append(masked.get(name)).append('\n');
        }
      } catch (EnvException e) {
        e.problems().forEach(problem -> problems.add(problem.withOrigin(values.origin(name))));
      }
    }
    if (!problems.isEmpty()) {
      throw new EnvException("Cannot print every variable", problems);
    }
    if (this == JSON) {
      return entries.isEmpty() ? "{}\n" : "{\n" + String.join(",\n", entries) + "\n}\n";
    }
    return String.join("", entries) + comments;
  }

  private String entry(String name, String value) {
    return switch (this) {
      case ENV -> DotenvFile.empty().with(name, value).text();
      case JSON -> "  " + Escapes.json(name) + ": " + Escapes.json(value);
      case SHELL -> export(name, value);
    };
  }

  private static String export(String name, String value) {
    if (!SHELL_NAME.matcher(name).matches()) {
      throw refusal(name, "is not a name that a shell can have. Rename it, or use envbinder run");
    }
    if (ARITHMETIC_NAME.matcher(name).matches() && !value.matches("[0-9]+")) {
      throw refusal(name, "is a name whose value a shell would evaluate. Rename it");
    }
    if (value.indexOf(0) >= 0 || !UTF_8.newEncoder().canEncode(value)) {
      throw refusal(name, "holds NUL or half of a surrogate pair, which a shell cannot");
    }
    return "export " + name + "='" + value.replace("'", "'\\''") + "'\n";
  }

  private static EnvException refusal(String name, String message) {
    return new EnvException(Problem.of(Problem.Kind.INVALID, name, message));
  }
}
