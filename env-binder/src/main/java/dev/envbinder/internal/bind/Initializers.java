package dev.envbinder.internal.bind;

import dev.envbinder.internal.model.Contents;
import dev.envbinder.internal.model.SettingModel;
import dev.envbinder.internal.model.TypeModel;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the fields that have initializers, which a processor cannot see, by making an instance. */
public final class Initializers {
  private final Map<TypeModel, @Nullable Object[]> blanks = new HashMap<>();

  /** Whether the member holds something other than null, zero or false before it is bound. */
  public boolean has(SettingModel variable) {
    int index = variable.owner.members.indexOf(variable);
    Object value =
        index < 0
            ? null
            : Contents.of(blanks.computeIfAbsent(variable.owner, Initializers::blank)[index]);
    return !(value == null
        || value.equals(false)
        || value.equals('\0')
        || (value instanceof Number number && number.doubleValue() == 0));
  }

  private static @Nullable Object[] blank(TypeModel shape) {
    try {
      Object blank = shape.mapping.createBlank();
      return blank == null ? new Object[shape.members.size()] : shape.mapping.extract(blank);
    } catch (Exception unknowable) {
      return new Object[shape.members.size()];
    }
  }
}
