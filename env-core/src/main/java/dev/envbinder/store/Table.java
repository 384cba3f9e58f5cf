package dev.envbinder.store;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Source;
import java.io.File;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Variables in insertion order. Its owner stops changing it once it has been handed out. */
final class Table implements Source {
  static final boolean WINDOWS = File.separatorChar == '\\';

  private final boolean ignoresCase;
  private final Origin place;
  private final Map<String, StoredVariable> byKey = new LinkedHashMap<>();

  // Layered sources ask for the names once for each origin.
  private volatile @Nullable Set<String> names;

  Table(Collection<StoredVariable> variables, boolean ignoresCase, Origin place) {
    this.ignoresCase = ignoresCase;
    this.place = place;
    putAll(variables);
  }

  /** Returns a table of the same kind with other content. */
  Table holding(Collection<StoredVariable> variables) {
    return new Table(variables, ignoresCase, place);
  }

  Collection<StoredVariable> variables() {
    return byKey.values();
  }

  @Nullable StoredVariable find(String name) {
    return byKey.get(key(name));
  }

  /** A name keeps the position and the spelling that it had first. */
  void putAll(Collection<StoredVariable> variables) {
    for (StoredVariable variable : variables) {
      StoredVariable old = find(variable.name);
      byKey.put(key(variable.name), old == null ? variable : variable.named(old.name));
    }
  }

  boolean removeAll(Collection<String> names) {
    boolean removed = false;
    for (String name : names) {
      removed |= byKey.remove(key(name)) != null;
    }
    return removed;
  }

  /** Folds character by character, as Windows does, so that a sharp s stays apart from SS. */
  String key(String name) {
    if (!ignoresCase) {
      return name;
    }
    char[] folded = name.toCharArray();
    for (int i = 0; i < folded.length; i++) {
      folded[i] = Character.toUpperCase(folded[i]);
    }
    return new String(folded);
  }

  @Override
  public @Nullable String get(String name) {
    StoredVariable variable = find(name);
    return variable == null ? null : variable.read();
  }

  @Override
  public Set<String> names() {
    Set<String> known = names;
    if (known == null) {
      Set<String> spellings = new LinkedHashSet<>();
      for (StoredVariable variable : variables()) {
        spellings.add(variable.name);
      }
      known = Collections.unmodifiableSet(spellings);
      names = known;
    }
    return known;
  }

  @Override
  public Origin origin(String name) {
    StoredVariable variable = find(name);
    return variable == null ? place : variable.origin;
  }

  @Override
  public String toString() {
    return byKey.size() + (byKey.size() == 1 ? " variable" : " variables");
  }
}
