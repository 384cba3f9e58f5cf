package dev.envbinder.benchmarks.app;

import java.lang.reflect.RecordComponent;
import java.util.StringJoiner;

/** Makes the contenders' results comparable, although their types differ. */
public final class Values {
  private Values() {}

  /** Lists what the config's accessors return, for each component of {@link Settings}. */
  public static String of(Object config) {
    StringJoiner values = new StringJoiner("; ");
    for (RecordComponent setting : Settings.class.getRecordComponents()) {
      try {
        Object value = config.getClass().getMethod(setting.getName()).invoke(config);
        values.add(setting.getName() + "=" + value);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("Cannot read " + setting, e);
      }
    }
    return values.toString();
  }
}
