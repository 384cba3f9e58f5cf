package dev.envbinder.core;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a value came from. It prints as {@code .env:3}, {@code environment} or {@code default}, and
 * two origins are equal if they name the same place. Immutable.
 */
public final class Origin {
  /** The origin of a value that the program supplied because no source did. */
  public static final Origin DEFAULT = of("default");

  private final String place;
  private final int line;
  private final Map<String, Origin> referred;
  private final boolean secret;

  private Origin(String place, int line, Map<String, Origin> referred, boolean secret) {
    this.secret = secret;
    this.place = place;
    this.line = line;
    this.referred = referred;
  }

  /** Returns an origin that is not a file, such as {@code vault}. The text must hold no secret. */
  public static Origin of(String place) {
    return new Origin(place, 0, Map.of(), false);
  }

  /** Returns the origin of a line of a file, counted from 1. */
  public static Origin ofLine(String file, int line) {
    if (line < 1) {
      throw new IllegalArgumentException("Lines are counted from 1");
    }
    return new Origin(file, line, Map.of(), false);
  }

  /** Returns this place, for a value that was built from the given variables. */
  public Origin withReferences(Map<String, Origin> variables) {
    boolean fromSecret = secret;
    // The JDK has archived the classes that iterate over entries, but not those for values.
    for (Map.Entry<String, Origin> variable : variables.entrySet()) {
      fromSecret |= variable.getValue().secret;
    }
    return new Origin(place, line, new LinkedHashMap<>(variables), fromSecret);
  }

  /**
   * Returns this place as one that holds secrets, as a secret manager does. Its values, and those
   * that are built from them, are masked in all output.
   */
  public Origin asSecret() {
    return new Origin(place, line, referred, true);
  }

  /** Returns whether the value comes from, or was built from, a place that holds secrets. */
  public boolean isSecret() {
    return secret;
  }

  /** Returns the file's name, or the name of a source that is not a file. */
  public String place() {
    return place;
  }

  /** Returns the line, counted from 1, or 0 if the value is not from a file. */
  public int line() {
    return line;
  }

  /** Returns the variables that the value itself referred to, each with its origin. */
  public Map<String, Origin> directReferences() {
    return Collections.unmodifiableMap(referred);
  }

  /** Returns the names that the value referred to, directly or through one another. */
  public Set<String> references() {
    Set<String> names = new LinkedHashSet<>();
    Set<Origin> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Origin> pending = new ArrayDeque<>();
    for (Origin next = this; next != null; next = pending.poll()) {
      if (seen.add(next)) {
        names.addAll(next.referred.keySet());
        pending.addAll(next.referred.values());
      }
    }
    return Collections.unmodifiableSet(names);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Origin origin && line == origin.line && place.equals(origin.place);
  }

  @Override
  public int hashCode() {
    return 31 * place.hashCode() + line;
  }

  @Override
  public String toString() {
    return line == 0 ? place : place + ":" + line;
  }
}
