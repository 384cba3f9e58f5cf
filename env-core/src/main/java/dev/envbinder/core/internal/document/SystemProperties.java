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
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A live view of the system properties, under their own names and their flattened ones. */
public final class SystemProperties implements SteadySource {
  private static final Origin ORIGIN = Origin.of("system properties");

  /** The JVM's own are not flattened: {@code user.name} is not the application's USER_NAME. */
  private static final Pattern BUILT_IN =
      Pattern.compile(
          "(java|jdk|sun)\\..*|.*\\.(separator|encoding)|os\\.(arch|name|version)"
              + "|user\\.(name|home|dir|language|country|region|script|variant|timezone)");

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
        flattened.merge(KeySyntax.name(key, Dialect.LITERAL), entry, SystemProperties::agreed);
      }
    }
    flattened.forEach(entries::putIfAbsent);
    return new FixedValues(ORIGIN.place(), entries);
  }

  static boolean isBuiltIn(String key) {
    return BUILT_IN.matcher(key).matches();
  }

  private static Entry agreed(Entry one, Entry other) {
    return one.equals(other)
        ? one
        : new Entry("is what two different properties give; remove one", ORIGIN, Kind.INVALID);
  }

  @Override
  public String toString() {
    return ORIGIN.place();
  }
}
