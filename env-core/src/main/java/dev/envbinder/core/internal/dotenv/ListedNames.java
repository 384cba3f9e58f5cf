package dev.envbinder.core.internal.dotenv;

import java.util.AbstractSet;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Names of a file, at two bits each: the largest has more than fit a small heap as strings. */
final class ListedNames extends AbstractSet<String> {
  private final Definitions file;

  /** For each name, the definition that gives it its place, and the one that it is found by. */
  private final BitSet firsts = new BitSet();

  private final BitSet lasts = new BitSet();
  private int size;

  private ListedNames(Definitions file) {
    this.file = file;
  }

  /** Returns the names that are set: a {@code ${NAME:=word}} counts only if it gives a value. */
  static Set<String> of(FileLayer layer) {
    Definitions file = layer.file;
    Resolver current = layer.resolver.current();
    return of(
        file, i -> !file.isConditional(i) || current.settled(layer.index, i, file.name(i)).isSet());
  }

  /** Returns the names of the definitions that pass the test, in order. */
  static Set<String> of(Definitions file, IntPredicate included) {
    ListedNames names = new ListedNames(file);
    for (int i = 0; i < file.count; i++) {
      int last = file.hasDuplicates ? file.last(file.name(i)) : i;
      if (!names.lasts.get(last) && included.test(i)) {
        names.firsts.set(i);
        names.lasts.set(last);
        names.size++;
      }
    }
    return Collections.unmodifiableSet(names);
  }

  @Override
  public boolean contains(@Nullable Object other) {
    int last = other instanceof String name ? file.last(name) : -1;
    return last >= 0 && lasts.get(last);
  }

  @Override
  public Iterator<String> iterator() {
    return firsts.stream().mapToObj(file::name).iterator();
  }

  @Override
  public int size() {
    return size;
  }
}
