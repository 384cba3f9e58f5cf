package dev.envbinder.core.internal.dotenv;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.io.FileText;
import dev.envbinder.core.internal.source.AbsentFile;
import dev.envbinder.core.internal.source.Outline;
import dev.envbinder.core.internal.source.ProcessSource;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The variables of one {@code .env} file, in its place in a stack. Thread-safe. */
public final class FileLayer implements Source, Outline {
  private static final int MOST_COPIED = 200_000;

  final Resolver resolver;
  final int index;
  final Definitions file;

  private volatile @Nullable Set<String> constantNames;

  FileLayer(Resolver resolver, int index) {
    this.resolver = resolver;
    this.index = index;
    this.file = resolver.file(index);
  }

  /** Returns the file as a source whose references see its earlier lines and then the process. */
  public static Source read(FileText file) {
    return Resolver.resolve(Parser.parse(file), ProcessSource.CURRENT);
  }

  /** Like {@link #read}, but empty if there is no file with the name. */
  public static Source readIfPresent(String name) {
    File file = new File(name);
    boolean present = file.exists() && !file.isDirectory();
    return present ? read(FileText.read(file, StandardCharsets.UTF_8)) : new AbsentFile(name);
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
    Set<String> names = constantNames;
    if (names != null) {
      return names;
    }
    if (isUsual()) {
      Set<String> copy = new LinkedHashSet<>(file.count + file.count / 3 + 1);
      for (int i = 0; i < file.count; i++) {
        copy.add(file.name(i));
      }
      names = Collections.unmodifiableSet(copy);
    } else {
      names = ListedNames.of(this);
    }
    constantNames = file.hasConditionals ? null : names;
    return names;
  }

  /** Whether JDK collections will do, which load no class of ours. */
  private boolean isUsual() {
    return file.count <= MOST_COPIED && !file.hasConditionals;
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
  public List<String> restOf(String name) {
    int definition = file.last(name);
    return definition < 0 ? List.of() : WrappedValues.restOf(file, definition);
  }

  @Override
  public Source snapshot() {
    return resolver.snapshotOf(index, this);
  }

  /** Builds no origins, which would double the time and the memory. */
  @Override
  public Map<String, String> toMap() {
    Source fixed = snapshot();
    if (fixed != this) {
      return fixed.toMap();
    }
    if (!isUsual()) {
      return ListedValues.of(this);
    }
    Map<String, String> values = new LinkedHashMap<>(file.count + file.count / 3 + 1);
    try {
      for (int i = 0; i < file.count; i++) {
        if (file.previous(i) < 0) {
          String name = file.name(i);
          values.put(
              name, Objects.requireNonNull(text(file.hasDuplicates ? file.last(name) : i, name)));
        }
      }
    } catch (RuntimeException firstFault) {
      // This meets it again, and reports the other faulty values too.
      return ListedValues.of(this);
    }
    return Collections.unmodifiableMap(values);
  }

  @Override
  public String toString() {
    return file.file.place();
  }
}
