package dev.envbinder.core.internal.document;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem.Kind;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.source.FixedValues;
import dev.envbinder.core.internal.source.FixedValues.Entry;
import dev.envbinder.core.internal.source.SteadySource;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A live view of the system properties, under their own names and their flattened ones. */
public final class SystemProperties implements SteadySource {
  private static final Origin ORIGIN = Origin.of("system properties");

  /** The JVM's own are not flattened: {@code user.name} is not the application's USER_NAME. */
  private static final Set<String> BUILT_IN =
      Set.of(
          "file.encoding",
          "file.separator",
          "line.separator",
          "native.encoding",
          "os.arch",
          "os.name",
          "os.version",
          "path.separator",
          "stderr.encoding",
          "stdin.encoding",
          "stdout.encoding",
          "user.country",
          "user.dir",
          "user.home",
          "user.language",
          "user.name",
          "user.region",
          "user.script",
          "user.timezone",
          "user.variant");

  private record Taken(Properties properties, Source snapshot) {}

  private volatile @Nullable Taken last;

  @Override
  public @Nullable String get(String name) {
    String exact = name.isEmpty() ? null : System.getProperty(name);
    return exact == null ? snapshot().get(name) : exact;
  }

  @Override
  public Set<String> names() {
    return snapshot().names();
  }

  @Override
  public Origin origin(String name) {
    return ORIGIN;
  }

  @Override
  public Source snapshot() {
    Taken taken = last;
    Properties present = System.getProperties();
    if (taken == null || !taken.properties().equals(present)) {
      Properties copy = (Properties) present.clone();
      taken = new Taken(copy, read(copy));
      last = taken;
    }
    return taken.snapshot();
  }

  private static Source read(Properties properties) {
    Map<String, Entry> entries = new TreeMap<>();
    Map<String, Entry> flattened = new HashMap<>();
    for (String key : properties.stringPropertyNames()) {
      Entry entry = new Entry(properties.getProperty(key, ""), ORIGIN, null);
      entries.put(key, entry);
      if (!isBuiltIn(key)) {
        String name = KeySyntax.name(key, Dialect.LITERAL);
        Entry other = flattened.get(name);
        flattened.put(name, other == null ? entry : agreed(entry, other));
      }
    }
    for (Map.Entry<String, Entry> flat : flattened.entrySet()) {
      entries.putIfAbsent(flat.getKey(), flat.getValue());
    }
    return new FixedValues(ORIGIN.place(), entries);
  }

  static boolean isBuiltIn(String key) {
    return key.startsWith("java.")
        || key.startsWith("jdk.")
        || key.startsWith("sun.")
        || BUILT_IN.contains(key);
  }

  private static Entry agreed(Entry one, Entry other) {
    return other.fault() == null && one.text().equals(other.text())
        ? one
        : new Entry("is what two different properties give; remove one", ORIGIN, Kind.INVALID);
  }

  @Override
  public String toString() {
    return ORIGIN.place();
  }
}
