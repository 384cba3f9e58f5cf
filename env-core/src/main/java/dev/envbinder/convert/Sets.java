package dev.envbinder.convert;

import java.net.URL;
import java.util.AbstractSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** Builds the sets that converters return. */
final class Sets {
  private Sets() {}

  static Set<Object> inOrder(List<Object> values) {
    Map<String, Object> urls = new LinkedHashMap<>();
    for (Object value : values) {
      if (!(value instanceof URL)) {
        return Collections.unmodifiableSet(new LinkedHashSet<>(values));
      }
      urls.putIfAbsent(value.toString(), value);
    }
    return Collections.unmodifiableSet(new UrlSet(urls));
  }

  /** Tells URLs apart by text: a hash set would look hosts up, and merge those of one address. */
  private static final class UrlSet extends AbstractSet<Object> {
    private final Map<String, Object> byText;

    UrlSet(Map<String, Object> byText) {
      this.byText = byText;
    }

    @Override
    public boolean contains(@Nullable Object other) {
      return other instanceof URL && byText.containsKey(other.toString());
    }

    @Override
    public Iterator<Object> iterator() {
      return byText.values().iterator();
    }

    @Override
    public Spliterator<Object> spliterator() {
      return byText.values().spliterator();
    }

    @Override
    public int size() {
      return byText.size();
    }
  }
}
