package dev.envbinder.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.internal.source.ProcessSource;
import dev.envbinder.core.internal.text.NativeCharset;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Hands variables to child processes, exactly or not at all. */
final class ChildProcesses {
  private ChildProcesses() {}

  /**
   * A builder holds the inherited variables as bytes, but turns whatever is put into it and does
   * not fit the locale into question marks. So garbled ones stay put, and misfits are refused.
   */
  static void setEnvironment(ProcessBuilder builder, Collection<StoredVariable> variables) {
    // Copies, because the JDK's own maps cannot look up a garbled name.
    Map<String, String> inherited = new HashMap<>(System.getenv());
    Map<String, String> held = new HashMap<>(builder.environment());
    CharsetEncoder encoder = charset().newEncoder();
    Set<String> kept = new HashSet<>();
    Map<String, String> added = new HashMap<>();
    List<Problem> problems = new ArrayList<>();
    for (StoredVariable variable : variables) {
      String name = variable.name;
      String text = variable.text;
      String original = inherited.get(name);
      if (original != null && original.equals(held.get(name)) && isUnchanged(variable, original)) {
        kept.add(name);
      } else if (text == null) {
        problems.add(problem(variable, "is not valid text, and the builder has lost its bytes"));
      } else if (text.indexOf(0) >= 0) {
        problems.add(problem(variable, "holds NUL, which no process can be given"));
      } else if (!UTF_8.newEncoder().canEncode(name + "=" + text)) {
        problems.add(problem(variable, "holds half of a surrogate pair, which is not text"));
      } else if (!encoder.canEncode(name + "=" + text)) {
        problems.add(
            problem(
                variable,
                "holds text that " + encoder.charset() + " lacks; start Java with LC_ALL=C.UTF-8"));
      } else {
        added.put(name, text);
      }
    }
    if (!problems.isEmpty()) {
      throw new EnvException("Cannot pass the environment to a process", problems);
    }
    builder.environment().keySet().retainAll(kept);
    builder.environment().putAll(added);
  }

  /** Nobody could read or fill a pipe while this waits, so the child gets this JVM's streams. */
  static int run(ProcessBuilder builder) throws IOException, InterruptedException {
    Process child =
        builder
            .redirectInput(unpiped(builder.redirectInput()))
            .redirectOutput(unpiped(builder.redirectOutput()))
            .redirectError(unpiped(builder.redirectError()))
            .start();
    try {
      return child.waitFor();
    } finally {
      child.destroy();
    }
  }

  /** Returns the charset in which this JVM encodes a child's environment. */
  static Charset charset() {
    if (Table.WINDOWS) {
      return UTF_8; // Really UTF-16, which holds the same text.
    }
    return NativeCharset.get();
  }

  private static boolean isUnchanged(StoredVariable variable, String original) {
    return variable.text == null
        || variable.text.equals(original)
        || variable.text.equals(recovered(variable.name));
  }

  private static @Nullable String recovered(String name) {
    try {
      return ProcessSource.INHERITED.get(name);
    } catch (EnvException undecodable) {
      return null;
    }
  }

  private static Redirect unpiped(Redirect redirect) {
    return redirect.equals(Redirect.PIPE) ? Redirect.INHERIT : redirect;
  }

  private static Problem problem(StoredVariable variable, String message) {
    return Problem.of(Problem.Kind.INVALID, variable.name, message).withOrigin(variable.origin);
  }
}
