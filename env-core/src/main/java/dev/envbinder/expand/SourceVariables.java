package dev.envbinder.expand;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Source;
import dev.envbinder.core.Store;
import dev.envbinder.core.internal.expansion.Variables;
import dev.envbinder.core.internal.source.ProcessSource;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one expansion sees: its own assignments over the source. */
final class SourceVariables implements Variables {
  private final Source source;
  private final Map<String, String> assigned = new LinkedHashMap<>();
  private final Map<String, Optional<String>> read = new LinkedHashMap<>();
  private final Set<String> referred = new HashSet<>();
  private @Nullable Map<String, String> homes;

  SourceVariables(Source source) {
    this.source = source;
  }

  @Override
  public @Nullable String get(String name, boolean nameable) {
    String value = assigned.get(name);
    if (value == null) {
      value = read.computeIfAbsent(name, key -> Optional.ofNullable(source.get(key))).orElse(null);
    }
    if (value != null) {
      referred.add(name);
    }
    return value;
  }

  @Override
  public Set<String> names(String prefix) {
    Set<String> names = new HashSet<>(source.names());
    names.addAll(assigned.keySet());
    return names;
  }

  @Override
  public void assign(String name, String value) {
    assigned.put(name, value);
  }

  /** Writes the assignments to a store, marked with what they may hold so that it stays masked. */
  void commit() {
    if (!assigned.isEmpty() && source instanceof Store store) {
      Map<String, Origin> references = new HashMap<>();
      referred.forEach(name -> references.put(name, source.origin(name)));
      Origin origin = Origin.of("expansion").withReferences(references);
      assigned.forEach((name, value) -> store.set(name, value, origin));
    }
  }

  /** Returns the directory for what follows a tilde, or null if there is none. */
  @Nullable String directory(String prefix) {
    return switch (prefix) {
      case "" -> getOr("HOME", ProcessSource.accountHome());
      case "+" -> getOr("PWD", System.getProperty("user.dir"));
      case "-" -> get("OLDPWD", true);
      default -> homes().get(prefix);
    };
  }

  /** Asks no shell, as {@code ProcessEnvironment} does: text must never start a process. */
  private Map<String, String> homes() {
    if (homes == null) {
      homes = new HashMap<>();
      for (String account : accounts().split("\n", -1)) {
        String[] fields = account.split(":", -1);
        if (fields.length > 5) {
          homes.putIfAbsent(fields[0], fields[5]);
        }
      }
      String own = ProcessSource.accountHome();
      if (own != null) {
        homes.putIfAbsent(System.getProperty("user.name"), own);
      }
    }
    return homes;
  }

  private static String accounts() {
    try {
      return new String(Files.readAllBytes(Path.of("/etc/passwd")), StandardCharsets.UTF_8);
    } catch (IOException e) {
      return "";
    }
  }

  private @Nullable String getOr(String name, @Nullable String ofJvm) {
    String value = get(name, true);
    return value == null ? ofJvm : value;
  }
}
