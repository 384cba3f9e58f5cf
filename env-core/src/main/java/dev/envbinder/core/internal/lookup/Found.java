package dev.envbinder.core.internal.lookup;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The variable that supplies a setting: its text, or the faults that stand in its place. */
public final class Found {
  /** Receives every read while a recording is open. Kept here to cost no class while none is. */
  public static volatile @Nullable Consumer<Read> recorder;

  public final String name;

  /** Empty if there are faults. */
  public final String text;

  public final Origin origin;
  public final List<Problem> faults;

  public Found(String name, String text, Origin origin, List<Problem> faults) {
    this.name = name;
    this.text = text;
    this.origin = origin;
    this.faults = faults;
  }

  /** Tries every name in one layer before the next. Returns null if none supplies a value. */
  public static @Nullable Found in(
      List<Source> layers, List<String> names, boolean allowEmpty, Collection<Problem> warnings) {
    for (int i = 0; i < layers.size(); i++) {
      Source layer = layers.get(i);
      for (int j = 0; j < names.size(); j++) {
        String name = names.get(j);
        String text;
        try {
          text = layer.get(name);
        } catch (RuntimeException e) {
          return new Found(name, "", layer.origin(name), Diagnosis.faultsOf(e));
        }
        if (text == null || (text.isEmpty() && !allowEmpty)) {
          continue;
        }
        Found found = new Found(name, text, layer.origin(name), List.of());
        if (!name.endsWith("_PORT")
            || text.indexOf(':') < 0
            || !PlatformDamage.isServiceLink(found, layer, warnings)) {
          return found;
        }
      }
    }
    return null;
  }

  /** Adds a warning if the text converted to a value that is probably not what was meant. */
  public void inspect(Object value, Collection<Problem> warnings) {
    boolean quoted = !text.isEmpty() && (text.charAt(0) == '"' || text.charAt(0) == '\'');
    if (quoted || (!(value instanceof String) && text.indexOf('_') >= 0 && text.contains("://"))) {
      PlatformDamage.inspect(this, value, warnings);
    }
  }
}
