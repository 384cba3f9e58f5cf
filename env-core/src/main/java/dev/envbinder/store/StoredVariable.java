package dev.envbinder.store;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.source.ProcessSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A name that an environment can hold, with its text and origin. Not a record: it never prints. */
final class StoredVariable {
  final String name;

  /** Null for an inherited variable that cannot be decoded, and so can only be handed on. */
  final @Nullable String text;

  final Origin origin;

  private StoredVariable(String name, @Nullable String text, Origin origin) {
    this.name = name;
    this.text = text;
    this.origin = Objects.requireNonNull(origin, "origin");
  }

  static StoredVariable of(String name, String text, Origin origin) {
    if (name.isBlank()) {
      throw refusal("", "a variable's name cannot be blank", origin);
    }
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) == '=' || name.charAt(i) == 0) {
        // What follows is likely to be the value.
        throw refusal(name.substring(0, i), "a variable's name cannot hold '=' or NUL", origin);
      }
    }
    return new StoredVariable(name, Objects.requireNonNull(text, "value"), origin);
  }

  /** Reads all of a source but its blank names, or reports everything that is wrong with it. */
  static List<StoredVariable> readAll(Source source) {
    Source fixed = source.snapshot();
    List<StoredVariable> variables = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (String name : fixed.names()) {
      // Windows keeps each drive's directory under a name like "=C:", blank up to its sign.
      if (name.isBlank() || name.startsWith("=")) {
        continue;
      }
      try {
        String text = fixed.get(name);
        if (text != null) {
          variables.add(of(name, text, fixed.origin(name)));
        } else if (isGarbled(name)) {
          // The JDK lists an inherited name that it could not decode, but cannot look it up.
          variables.add(new StoredVariable(name, null, ProcessSource.ORIGIN));
        }
      } catch (EnvException e) {
        if (isGarbled(System.getenv(name)) && fixed.origin(name).equals(ProcessSource.ORIGIN)) {
          variables.add(new StoredVariable(name, null, ProcessSource.ORIGIN));
        } else {
          problems.addAll(e.problems());
        }
      }
    }
    if (!problems.isEmpty()) {
      throw new EnvException("Cannot read every variable", problems);
    }
    return variables;
  }

  /** Whether the JVM replaced bytes of this text as it read its environment. */
  private static boolean isGarbled(@Nullable String text) {
    return text != null && text.indexOf('\uFFFD') >= 0;
  }

  /** Returns the text, or fails as reading the inherited variable does. */
  @Nullable String read() {
    return text != null ? text : ProcessSource.INHERITED.get(name);
  }

  StoredVariable named(String spelling) {
    return new StoredVariable(spelling, text, origin);
  }

  private static EnvException refusal(String name, String message, Origin origin) {
    return new EnvException(Problem.of(Problem.Kind.INVALID, name, message).withOrigin(origin));
  }
}
