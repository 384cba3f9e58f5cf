package dev.envbinder.internal.marshal;

import dev.envbinder.core.Secret;
import dev.envbinder.core.internal.text.Ordering;
import dev.envbinder.internal.model.SettingModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A setting, the value that a config has for it, and that value's text. */
record SettingEntry(SettingModel setting, Object value, String text) {
  String name() {
    return setting.name;
  }

  /** Whether the text converts to this value. */
  boolean isMeantBy(String other) {
    try {
      return hasValue(setting.converter.parse(other));
    } catch (RuntimeException meansNothing) {
      return false;
    }
  }

  /** Compares by text, but without order where this value has none of its own. */
  boolean hasValue(@Nullable Object other) {
    try {
      return other != null
          && (text.equals(setting.converter.format(other))
              || text.equals(setting.converter.format(orderedLike(value, other))));
    } catch (RuntimeException hasNoText) {
      return false;
    }
  }

  boolean isDefault() {
    return setting.defaultText != null && isMeantBy(setting.defaultText);
  }

  /** Whether its variable is enough to make the group around it exist. */
  boolean canAnchor() {
    boolean switchesOff = setting.index < 0 && value.equals(false);
    return !switchesOff && (!text.isEmpty() || setting.allowEmpty);
  }

  /** The copies go by identity, since hashing a URL looks up its host. */
  private static Object orderedLike(@Nullable Object model, Object other) {
    if (model instanceof Secret<?> secret && other instanceof Secret<?> hidden) {
      return Secret.of(orderedLike(secret.reveal(), hidden.reveal()));
    } else if (model instanceof Map<?, ?> map && other instanceof Map<?, ?> pairs) {
      Map<Object, Object> copy =
          Ordering.hasOwnOrder(map) ? new LinkedHashMap<>() : new IdentityHashMap<>();
      pairs.forEach((key, item) -> copy.put(key, orderedLike(map.get(key), item)));
      return copy;
    } else if (model instanceof Set<?> set
        && other instanceof Set<?> items
        && !Ordering.hasOwnOrder(set)) {
      Set<Object> copy = Collections.newSetFromMap(new IdentityHashMap<>());
      copy.addAll(items);
      return copy;
    } else if (model instanceof List<?> list && other instanceof List<?> items) {
      Iterator<?> models = list.iterator();
      List<Object> copy = new ArrayList<>();
      items.forEach(item -> copy.add(orderedLike(models.hasNext() ? models.next() : null, item)));
      return copy;
    }
    return other;
  }

  /** Shows no value. */
  @Override
  public String toString() {
    return name();
  }
}
