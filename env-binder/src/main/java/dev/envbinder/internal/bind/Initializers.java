package dev.envbinder.internal.bind;

import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.Unwrap;
import dev.envbinder.spi.Mapping;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the fields that have initializers, which a processor cannot see, by making an instance. */
public final class Initializers {
  private final Map<Mapping<Object>, @Nullable Object[]> blanks = new HashMap<>();

  /** Whether the member holds something other than null, zero or false before it is bound. */
  public boolean has(SettingModel setting) {
    @Nullable Object[] blank = blanks.computeIfAbsent(setting.owner, Initializers::blank);
    Object value =
        setting.index < 0 || setting.index >= blank.length
            ? null
            : Unwrap.optional(blank[setting.index]);
    return !(value == null
        || value.equals(false)
        || value.equals('\0')
        || (value instanceof Number number && number.doubleValue() == 0));
  }

  private static @Nullable Object[] blank(Mapping<Object> mapping) {
    try {
      Object blank = mapping.createBlank();
      return blank == null ? new Object[0] : mapping.extract(blank);
    } catch (Exception unknowable) {
      return new Object[0];
    }
  }
}
