package dev.envbinder.store;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Source;
import dev.envbinder.core.Store;
import dev.envbinder.core.internal.source.Layers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A stack of stores, like a shell's local variables over its exported ones. Reads see every store,
 * and the highest that has a name wins; child processes get only the exported stores.
 *
 * <p>A new overlay exports nothing, not even the process's variables. Until {@link #exporting}
 * names a store, {@link #applyTo} gives a child an empty environment, with no {@code PATH}.
 *
 * <pre>{@code
 * Store exported = Environment.of(Sources.process());
 * Overlay shell = Overlay.of(new Environment(), exported).exporting(exported);
 * shell.set("ATTEMPT", "1");      // stays here
 * shell.export("MODE", "batch");  // reaches children
 * }</pre>
 *
 * <p>An overlay among the stores acts as its own stores would in its place. One of those is
 * exported only if both overlays say so.
 *
 * <p>The stack is immutable, so an overlay is thread-safe if its stores are. A method that visits
 * several stores is not atomic.
 */
public final class Overlay implements Store {
  private final List<Store> stores;
  private final BitSet exported;

  // The same two, with nested overlays replaced by their stores.
  private final List<Store> leaves = new ArrayList<>();
  private final List<Store> exportedLeaves = new ArrayList<>();

  private Overlay(List<Store> stores, BitSet exported) {
    this.stores = stores;
    this.exported = exported;
    for (int i = 0; i < stores.size(); i++) {
      Store store = stores.get(i);
      leaves.addAll(store instanceof Overlay nested ? nested.leaves : List.of(store));
      if (exported.get(i)) {
        exportedLeaves.addAll(
            store instanceof Overlay nested ? nested.exportedLeaves : List.of(store));
      }
    }
  }

  /** Stacks stores, highest first. None is exported yet. */
  public static Overlay of(Store top, Store... below) {
    List<Store> stores = new ArrayList<>(List.of(below));
    stores.add(0, top);
    return new Overlay(List.copyOf(stores), new BitSet());
  }

  /**
   * Returns an overlay of the same stores, in which the given ones are exported too.
   *
   * @throws IllegalArgumentException if one is not among this overlay's own
   */
  public Overlay exporting(Store... layers) {
    BitSet more = (BitSet) exported.clone();
    for (Store layer : layers) {
      int index = indexOf(layer, stores);
      if (index < 0) {
        throw new IllegalArgumentException("Only a layer of this overlay can be exported");
      }
      more.set(index);
    }
    return new Overlay(stores, more);
  }

  /** Returns the number of stores; a nested overlay counts as one. */
  public int depth() {
    return stores.size();
  }

  /** Returns a store by its index, from 0 for the top to below {@link #depth}. */
  public Store layer(int index) {
    return stores.get(index);
  }

  /** Returns whether the {@link #layer} at the index is exported. */
  public boolean isExported(int index) {
    return exported.get(Objects.checkIndex(index, depth()));
  }

  /**
   * Sets a variable in the highest exported store, and in each store above it that has the name, so
   * that readers and children agree.
   *
   * @throws EnvException if no store is exported, and then nothing has changed
   */
  public void export(String name, String value) {
    StoredVariable.of(name, value, Environment.PROGRAM);
    if (exportedLeaves.isEmpty()) {
      String message = "cannot be exported, since no layer is; mark one with exporting(layer)";
      throw new EnvException(Problem.of(Problem.Kind.UNWRITABLE, name, message));
    }
    Store target = exportedLeaves.get(0);
    target.set(name, value);
    for (Store above : leaves.subList(0, indexOf(target, leaves))) {
      if (has(above, name)) {
        above.set(name, value);
      }
    }
  }

  /** Returns a copy of what children get: the exported stores alone, the highest winning. */
  public Environment exported() {
    return Environment.of(new Layers(exportedLeaves));
  }

  /** Like {@link Environment#applyTo}, with the {@link #exported} variables. */
  public ProcessBuilder applyTo(ProcessBuilder builder) {
    return exported().applyTo(builder);
  }

  @Override
  public @Nullable String get(String name) {
    return new Layers(leaves).get(name);
  }

  @Override
  public Set<String> names() {
    return new Layers(leaves).names();
  }

  @Override
  public Origin origin(String name) {
    return holder(name).origin(name);
  }

  @Override
  public List<Source> layers() {
    return new Layers(leaves).layers();
  }

  @Override
  public Source snapshot() {
    return new Layers(leaves).snapshot();
  }

  /** Sets a variable in the highest store that has it, or else in the top one. */
  @Override
  public void set(String name, String value) {
    holder(name).set(name, value);
  }

  @Override
  public void set(String name, String value, Origin origin) {
    holder(name).set(name, value, origin);
  }

  /** Puts each variable where {@link #set} would, with one batch for each store. */
  @Override
  public void setAll(Source source) {
    Environment loaded = Environment.of(source);
    List<Source> fixed = leaves.stream().map(Store::snapshot).toList();
    for (int i = 0; i < leaves.size(); i++) {
      int index = i;
      Environment batch = loaded.filter(name -> Math.max(0, highestWith(name, fixed)) == index);
      if (!batch.names().isEmpty()) {
        leaves.get(i).setAll(batch);
      }
    }
  }

  @Override
  public void setAllIfAbsent(Source source) {
    List<Source> fixed = snapshot().layers();
    leaves.get(0).setAllIfAbsent(Environment.of(source).filter(n -> highestWith(n, fixed) < 0));
  }

  /** Removes a variable from every store. */
  @Override
  public boolean remove(String name) {
    boolean removed = false;
    for (Store store : leaves) {
      removed |= store.remove(name);
    }
    return removed;
  }

  @Override
  public boolean removeIf(Predicate<? super String> nameMatches) {
    boolean removed = false;
    for (Store store : leaves) {
      removed |= store.removeIf(nameMatches);
    }
    return removed;
  }

  /** Clears every store. */
  @Override
  public void clear() {
    leaves.forEach(Store::clear);
  }

  /** Returns the depth and the indexes of the exported stores. */
  @Override
  public String toString() {
    return "Overlay of depth " + depth() + ", exporting " + exported;
  }

  private Store holder(String name) {
    return leaves.get(Math.max(0, highestWith(name, leaves)));
  }

  private static int highestWith(String name, List<? extends Source> sources) {
    for (int i = 0; i < sources.size(); i++) {
      if (has(sources.get(i), name)) {
        return i;
      }
    }
    return -1;
  }

  private static boolean has(Source source, String name) {
    try {
      return source.get(name) != null;
    } catch (EnvException e) {
      if (source.names().contains(name)) {
        return true; // A faulty value is there, and can be replaced.
      }
      throw e;
    }
  }

  /** By identity: a user's stores may be equal while they hold the same. */
  private static int indexOf(Store store, List<Store> stores) {
    for (int i = 0; i < stores.size(); i++) {
      if (stores.get(i) == store) {
        return i;
      }
    }
    return -1;
  }
}
