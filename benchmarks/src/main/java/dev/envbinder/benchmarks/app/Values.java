package dev.envbinder.benchmarks.app;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.StringJoiner;

/** Makes the contenders' results comparable, although their types differ. */
public final class Values {
  private Values() {}

  /** Lists a config's values by name. One that is no record must have those of {@link Settings}. */
  public static String of(Object config) {
    Class<?> shape = config.getClass().isRecord() ? config.getClass() : Settings.class;
    StringJoiner values = new StringJoiner("; ", "{", "}");
    for (RecordComponent setting : shape.getRecordComponents()) {
      values.add(setting.getName() + "=" + text(get(config, setting.getName())));
    }
    return values.toString();
  }

  private static String text(Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(Values::text).toList().toString();
    }
    // By name, since only EnvBinder's programs have the class.
    if (value.getClass().getName().equals("dev.envbinder.core.Secret")) {
      return text(get(value, "reveal"));
    }
    return value instanceof Record ? of(value) : value.toString();
  }

  private static Object get(Object owner, String accessor) {
    try {
      return owner.getClass().getMethod(accessor).invoke(owner);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot read " + accessor, e);
    }
  }
}
