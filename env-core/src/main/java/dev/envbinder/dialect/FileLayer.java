package dev.envbinder.dialect;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Source;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The variables of one {@code .env} file, in its place in a stack. Thread-safe. */
final class FileLayer implements Source {
  final Resolver resolver;
  final int index;
  final Definitions file;

  private volatile @Nullable Set<String> constantNames;

  FileLayer(Resolver resolver, int index) {
    this.resolver = resolver;
    this.index = index;
    this.file = resolver.file(index);
  }

  @Override
  public @Nullable String get(String name) {
    int definition = file.last(name);
    return definition < 0 ? null : text(definition, name);
  }

  private @Nullable String text(int definition, String name) {
    if (file.literal[definition]) {
      return file.literalValue(definition);
    }
    Resolver current = resolver.current();
    Value value = current.settled(index, definition, name);
    if (value.fault != null) {
      throw ValueFaults.refusal(name, current.origin(value), value.fault);
    }
    return value.text;
  }

  @Override
  public Set<String> names() {
    Set<String> known = constantNames;
    if (known != null) {
      return known;
    }
    Set<String> names = new LinkedHashSet<>(file.count + file.count / 3 + 1);
    Resolver current = null;
    for (int i = 0; i < file.count; i++) {
      String name = file.name(i);
      if (file.isConditional(i)) {
        current = current == null ? resolver.current() : current;
        if (!current.settled(index, i, name).isSet()) {
          continue;
        }
      }
      names.add(name);
    }
    known = Collections.unmodifiableSet(names);
    constantNames = current == null ? known : null;
    return known;
  }

  @Override
  public Origin origin(String name) {
    int definition = file.last(name);
    if (definition < 0) {
      return Origin.of(file.file.place());
    }
    if (file.literal[definition]) {
      return file.origin(definition);
    }
    try {
      Resolver current = resolver.current();
      return current.origin(current.settled(index, definition, name));
    } catch (RuntimeException reportedByGet) {
      return file.origin(definition);
    }
  }

  @Override
  public Source snapshot() {
    Resolver fixed = resolver.snapshot();
    return fixed == resolver ? this : fixed.layer(index);
  }

  /** Builds no origins, which would double the time and the memory. */
  @Override
  public Map<String, String> toMap() {
    Source fixed = snapshot();
    if (fixed != this) {
      return fixed.toMap();
    }
    Map<String, String> values = new LinkedHashMap<>(Math.min(2 * file.count, 1 << 16));
    try {
      for (int i = 0; i < file.count; i++) {
        if (file.previous(i) < 0) {
          String name = file.name(i);
          String text = text(file.hasDuplicates ? file.last(name) : i, name);
          if (text != null) {
            values.put(name, text);
          }
        }
      }
    } catch (RuntimeException firstFault) {
      // The default meets it again, and reports every faulty value.
      return Source.super.toMap();
    }
    return Collections.unmodifiableMap(values);
  }

  @Override
  public String toString() {
    return file.file.place();
  }
}
