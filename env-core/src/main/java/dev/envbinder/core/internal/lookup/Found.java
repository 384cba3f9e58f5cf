package dev.envbinder.core.internal.lookup;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.source.Outline;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A variable as one layer has it: its text, or the faults that stand in its place. Immutable. */
public final class Found {
  /** The name that was sought. */
  public final String name;

  /** Empty if there are faults. */
  public final String text;

  public final Origin origin;
  public final List<Problem> faults;

  /** Null for a default, and for other text that no layer holds. */
  public final @Nullable Source layer;

  public Found(
      String name, String text, Origin origin, List<Problem> faults, @Nullable Source layer) {
    this.name = name;
    this.text = text;
    this.origin = origin;
    this.faults = faults;
    this.layer = layer;
  }

  public static Found of(String name, String text, Origin origin) {
    return new Found(name, text, origin, List.of(), null);
  }

  /** Returns this variable with a fault in the place of its text. */
  public Found faulty(Problem.Kind kind, String message) {
    return new Found(name, "", origin, List.of(problem(kind, message)), layer);
  }

  public Problem problem(Problem.Kind kind, String message) {
    return Problem.of(kind, spelling(), message).withOrigin(origin);
  }

  /** Returns the outline of its layer, or null if there is none. */
  public @Nullable Outline outline() {
    return layer == null ? null : Outline.of(layer);
  }

  /** Returns the name as its layer spells it. */
  public String spelling() {
    Outline outline = outline();
    return outline == null ? name : outline.spellingOf(name);
  }

  /** Returns the words on the next lines that look like the rest of the text. */
  public List<String> rest() {
    Outline outline = outline();
    return outline == null ? List.of() : outline.restOf(name);
  }

  /** Whether {@link PlatformDamage} is worth asking, which most binds then need not load. */
  public boolean mayBeDamaged(Object value) {
    return text.startsWith("\"")
        || text.startsWith("'")
        || text.endsWith("\n")
        || text.endsWith("\r")
        || text.contains("$(")
        || (!(value instanceof String) && text.contains("_") && text.contains("://"))
        || !rest().isEmpty();
  }
}
