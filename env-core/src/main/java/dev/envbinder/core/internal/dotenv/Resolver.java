package dev.envbinder.core.internal.dotenv;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Source;
import dev.envbinder.core.internal.expansion.Budget;
import dev.envbinder.core.internal.io.Limits;
import dev.envbinder.core.internal.lookup.Found;
import dev.envbinder.core.internal.lookup.LayerWalk;
import dev.envbinder.core.internal.source.AbsentFile;
import dev.envbinder.core.internal.source.FixedValues;
import dev.envbinder.core.internal.source.Layers;
import dev.envbinder.core.internal.source.MapSource;
import dev.envbinder.core.internal.source.ProcessSource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the references of the files in a stack of layers, each value once and only when needed.
 * A live resolver keeps no values, and hands each read to a fixed one. Thread-safe.
 */
public final class Resolver implements Supplier<Source> {
  /** How many operators may wait on the call stack; deeper ones start again instead. */
  private static final int MOST_WAITING = 3;

  /** For each layer its definitions, or null if it is not a {@code .env} file. */
  final @Nullable Definitions[] files;

  /** For each layer the source itself or, for a file, the context that it resolves against last. */
  final Source[] sources;

  private final boolean fixed;
  private volatile @Nullable Resolver reusable;

  private final @Nullable Value[] @Nullable [] values;
  private @Nullable Budget budget;
  private int expanded;
  private int waiting;

  /** The values and references that are held, against {@link Limits#KEPT}. */
  int kept;

  private Resolver(@Nullable Definitions[] files, Source[] sources, boolean fixed) {
    this.files = files;
    this.sources = sources;
    this.fixed = fixed;
    this.values = new Value[files.length][];
  }

  /** Returns a live view of the file, whose references see earlier lines and then the context. */
  public static Source resolve(Definitions file, Source context) {
    return new Resolver(new Definitions[] {file}, new Source[] {context}, false).layer(0);
  }

  /** Stacks the sources, and lets the references of the files among them see the whole stack. */
  public static Source layered(List<Source> stack) {
    Layers plain = new Layers(stack);
    Source[] sources = plain.layers().toArray(new Source[0]);
    @Nullable Definitions[] files = new Definitions[sources.length];
    for (int i = 0; i < sources.length; i++) {
      if (sources[i] instanceof FileLayer layer) {
        files[i] = layer.file;
        sources[i] = layer.resolver.sources[layer.index];
      }
    }
    return new Resolver(files, sources, false).stack();
  }

  /** Returns a snapshot of the whole stack. */
  @Override
  public Source get() {
    return snapshot().stack();
  }

  private Source stack() {
    List<Source> layers = new ArrayList<>();
    for (int i = 0; i < files.length; i++) {
      layers.add(layer(i));
    }
    return new Layers(layers, this);
  }

  Source layer(int index) {
    return files[index] == null ? sources[index] : new FileLayer(this, index);
  }

  /** Takes one snapshot of each source, however many times it occurs. */
  Resolver snapshot() {
    if (fixed) {
      return this;
    }
    Source[] snapshots = new Source[sources.length];
    for (int i = 0; i < sources.length; i++) {
      int first = 0;
      while (sources[first] != sources[i]) {
        first++;
      }
      snapshots[i] = first < i ? snapshots[first] : sources[i].snapshot();
    }
    return new Resolver(files, snapshots, true);
  }

  /** Returns the resolver for one read. It is kept only if no layer can change under it. */
  Resolver current() {
    if (fixed) {
      return this;
    }
    Source[] present = sources.clone();
    boolean constant = true;
    for (int i = 0; i < present.length; i++) {
      present[i] = present[i] instanceof ProcessSource ? present[i].snapshot() : present[i];
      constant &= sources[i] instanceof ProcessSource || isConstant(present[i]);
    }
    Resolver last = reusable;
    if (last != null && Arrays.equals(last.sources, present)) {
      return last;
    }
    Resolver resolver = new Resolver(files, present, true);
    reusable = constant ? resolver : null;
    return resolver;
  }

  private static boolean isConstant(Source source) {
    return source instanceof MapSource
        || source instanceof AbsentFile
        || source instanceof FixedValues;
  }

  Definitions file(int layer) {
    Definitions file = files[layer];
    if (file == null) {
      throw new IllegalStateException("Layer " + layer + " is not a file");
    }
    return file;
  }

  /** Returns the definition's value, settled. */
  synchronized Value settled(int layer, int definition, String name) {
    Value value = value(layer, definition, name);
    if (!value.settled) {
      settle(value);
    }
    return value;
  }

  synchronized Origin origin(Value value) {
    return value.origin(this);
  }

  /** Returns the definition's value, which may not be settled yet. */
  Value value(int layer, int definition, String name) {
    Definitions file = file(layer);
    @Nullable Value[] cells = values[layer];
    if (cells == null) {
      cells = new Value[file.count];
      values[layer] = cells;
    }
    Value value = cells[definition];
    if (value == null) {
      value = new Value(name, layer, definition);
      if (kept < Limits.KEPT) {
        cells[definition] = value;
      }
      kept = Math.min(kept, Limits.KEPT) + 1;
      if (file.literal[definition]) {
        value.settle(file.literalValue(definition), null);
      }
    }
    return value;
  }

  /** Settles a value for an operator that waits for it, if the stack allows and it is no cycle. */
  boolean settleWithin(Value value) {
    if (waiting == MOST_WAITING || value.partial != null) {
      return false;
    }
    waiting++;
    try {
      settle(value);
      return true;
    } finally {
      waiting--;
    }
  }

  private void settle(Value wanted) {
    Deque<Value> pending = new ArrayDeque<>(4);
    pending.push(wanted);
    try {
      while (!pending.isEmpty()) {
        Value value = pending.element();
        if (!value.settled && isFull()) {
          ValueFaults.pastLimit(value, file(value.layer), Limits.PAST_KEPT);
        }
        Value needed = value.settled ? null : value.advance(this);
        if (needed == null) {
          // A fault's message takes more memory than the rest of its value.
          kept += value.fault == null ? 0 : 2;
          pending.pop();
        } else if (needed.partial != null) {
          ValueFaults.cycle(value, file(value.layer), needed);
        } else {
          pending.push(needed);
        }
      }
    } finally {
      // Left only if a user's source threw. They must not look like a cycle to the next read.
      for (Value abandoned; (abandoned = pending.poll()) != null; ) {
        abandoned.partial = null;
        abandoned.position = 0;
      }
    }
  }

  /**
   * Returns what a reference sees: a settled value, which may be unset, or one that must be settled
   * before that is known.
   */
  Value lookUp(Value from, String name) {
    List<Source> visible = new ArrayList<>(files.length);
    for (int layer = name.equals(from.name) ? from.layer : 0; layer < files.length; layer++) {
      if (files[layer] == null) {
        visible.addAll(sources[layer].layers());
      } else {
        visible.add(new VisibleLines(this, layer, from));
      }
    }
    Found found = LayerWalk.findOrEmpty(visible, name);
    if (found == null) {
      found = LayerWalk.findOrEmpty(sources[from.layer].layers(), name);
    }
    if (found == null) {
      return Value.of(name, null, Origin.DEFAULT);
    }
    if (found.layer instanceof VisibleLines lines) {
      return Objects.requireNonNull(lines.value(name));
    }
    Value value = Value.of(name, found.faults.isEmpty() ? found.text : null, found.origin);
    value.fault = found.faults.isEmpty() ? null : found.faults.get(0);
    return value;
  }

  boolean isFull() {
    return kept > Limits.KEPT;
  }

  /** Counts expanded text, unless it would pass the limit. */
  boolean admit(int length) {
    boolean fits = length <= Limits.TOTAL - expanded;
    expanded += fits ? length : 0;
    return fits;
  }

  Budget budget() {
    if (budget == null) {
      budget = new Budget();
    }
    return budget;
  }
}
