package dev.envbinder.convert;

import java.net.URL;
import java.util.AbstractSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * URLs told apart by their text: a hash set would look hosts up, and merge those of one address.
 */
final class UrlSet extends AbstractSet<Object> {
  private final Map<String, Object> byText = new LinkedHashMap<>();

  private UrlSet() {}

  static Set<Object> of(List<Object> urls) {
    UrlSet set = new UrlSet();
    for (Object url : urls) {
      set.byText.putIfAbsent(url.toString(), url);
    }
    return Collections.unmodifiableSet(set);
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
  public int size() {
    return byText.size();
  }
}
